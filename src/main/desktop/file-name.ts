const LONGEST_NAME = 120;

/** A name made from users' text that is one plain file name on every system. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ').replace(/\s+/g, ' ');
  return plain.replace(/^[. ]+|[. ]+$/g, '').slice(-LONGEST_NAME) || 'Untitled';
}
