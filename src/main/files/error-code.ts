/** The code of a system's or SQLite's error, such as `ENOENT`, or '' if it has none. */
export function codeOf(error: unknown): string {
  const hasCode = error instanceof Error && 'code' in error;
  return hasCode ? String(error.code) : '';
}
