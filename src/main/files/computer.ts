import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir, hostname } from 'node:os';
import { join } from 'node:path';

/** A folder that stays on this computer. On Windows, `APPDATA` follows its user to others. */
function localFolder(): string {
  const { LOCALAPPDATA, XDG_STATE_HOME } = process.env;
  const folder = LOCALAPPDATA || XDG_STATE_HOME || join(homedir(), '.local', 'state');
  return join(folder, 'perilbook');
}

/** Tells this computer from any other. Its name cannot: a Mac's changes with its network. */
export function computerToken(): string {
  const path = join(localFolder(), 'computer');
  try {
    if (!existsSync(path)) {
      mkdirSync(localFolder(), { recursive: true });
      writeFileSync(path, randomUUID());
    }
    return readFileSync(path, 'utf8') || hostname();
  } catch {
    return hostname();
  }
}
