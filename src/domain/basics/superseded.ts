/** Where a command that saved reports has moved the earlier files to, read off its result. */
export function supersededIn(result: unknown): string[] {
  const hasField = typeof result === 'object' && result !== null && 'superseded' in result;
  return hasField && Array.isArray(result.superseded) ? result.superseded.map(String) : [];
}
