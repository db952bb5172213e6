import { extname } from 'node:path';

const LONGEST_NAME = 120;

/** A name made from users' text that is one plain file name on every system. */
export function safeFileName(name: string): string {
  const spaced = name.replace(/[\p{Cc}\s<>:"/\\|?*]+/gu, ' ');
  const plain = spaced.replace(/^[. ]+|[. ]+$/g, '') || 'Untitled';
  if (plain.length <= LONGEST_NAME) return plain;
  const extension = extname(plain);
  return plain.slice(0, LONGEST_NAME - extension.length) + extension;
}
