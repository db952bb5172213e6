import { type Ref, shallowRef } from 'vue';
import { usePreferences } from '../shell';

/** Who signs a form. It has a passphrase only where the book has people. */
export interface SignerInput {
  by: string;
  passphrase?: string;
}

export function useSigner(): Ref<SignerInput> {
  return shallowRef({ by: usePreferences().userName });
}
