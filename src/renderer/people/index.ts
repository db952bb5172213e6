export { useSigner } from './signer';
export { default as SignerFields } from './SignerFields.vue';
