// Ed25519 signing keys, each kept under a passphrase with scrypt and AES-256-GCM.
import {
  createCipheriv,
  createDecipheriv,
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  type KeyObject,
  randomBytes,
  scrypt,
  sign,
  verify,
} from 'node:crypto';
import type { KeyPair } from '@domain/facts/types';
import { digestOf } from '../book/hash';

/** What is signed: its purpose first, so that a signature serves for nothing else. */
export type SignedMessage = readonly [purpose: string, ...values: (string | number)[]];

/** Names the costs below, so that a later release can raise them and still unlock these keys. */
const SCHEME = 'scrypt-1';
const COST = { N: 2 ** 15, r: 8, p: 3, maxmem: 2 ** 26 };
const CIPHER = 'aes-256-gcm';
const [SECRET_BYTES, SALT_BYTES, IV_BYTES] = [32, 16, 12];

const bytesOf = (text: string): Buffer => Buffer.from(text, 'base64');
const messageOf = (statement: SignedMessage): Buffer =>
  Buffer.from(JSON.stringify(['perilbook', ...statement]));

function secretFrom(passphrase: string, salt: Buffer): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they spell an accented letter.
    scrypt(passphrase.normalize('NFKC'), salt, SECRET_BYTES, COST, (error, secret) =>
      error ? reject(error) : resolve(secret),
    );
  });
}

export async function newKeyPair(passphrase: string): Promise<KeyPair> {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const [salt, iv] = [randomBytes(SALT_BYTES), randomBytes(IV_BYTES)];
  const cipher = createCipheriv(CIPHER, await secretFrom(passphrase, salt), iv);
  const plain = privateKey.export({ type: 'pkcs8', format: 'der' });
  const locked = Buffer.concat([cipher.update(plain), cipher.final()]);
  const parts = [salt, iv, cipher.getAuthTag(), locked].map((part) => part.toString('base64'));
  return {
    publicKey: publicKey.export({ type: 'spki', format: 'der' }).toString('base64'),
    lockedKey: [SCHEME, ...parts].join(':'),
  };
}

/** Undefined if the passphrase is not the key's. */
export async function unlock(
  lockedKey: string,
  passphrase: string,
): Promise<KeyObject | undefined> {
  const [salt, iv, tag, locked] = lockedKey.split(':').slice(1).map(bytesOf);
  const secret = await secretFrom(passphrase, salt);
  try {
    const decipher = createDecipheriv(CIPHER, secret, iv).setAuthTag(tag);
    const key = Buffer.concat([decipher.update(locked), decipher.final()]);
    return createPrivateKey({ key, type: 'pkcs8', format: 'der' });
  } catch {
    return undefined;
  }
}

export function signWith(privateKey: KeyObject, statement: SignedMessage): string {
  return sign(null, messageOf(statement), privateKey).toString('base64');
}

export function isSignedBy(
  publicKey: string,
  statement: SignedMessage,
  signature: string,
): boolean {
  try {
    const key = createPublicKey({ key: bytesOf(publicKey), type: 'spki', format: 'der' });
    return verify(null, messageOf(statement), key, bytesOf(signature));
  } catch {
    // What is not a key has signed nothing.
    return false;
  }
}

/** Short enough to print and compare by eye, such as `9F2C-41AB-07D3-E586`. */
export function keyIdOf(publicKey: string): string {
  const digits = digestOf(publicKey).slice(0, 16).toUpperCase();
  return digits.replace(/(.{4})(?=.)/g, '$1-');
}
