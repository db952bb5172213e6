import { homedir } from 'node:os';
import { join } from 'node:path';

/** better-sqlite3's own binaries crash a runtime whose Node-API is older than 10. */
export function nativeBinding(): string | undefined {
  if (Number(process.versions.napi) >= 10) return undefined;
  const file = `better_sqlite3-13.2.0-${process.platform}-${process.arch}.node`;
  return join(homedir(), '.cache', 'perilbook', file);
}
