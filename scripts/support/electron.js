import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FALLBACK_PROGRAM } from './fallback-electron.js';
import { ROOT } from './run.js';

const OFFICIAL_PACKAGE = join(ROOT, 'node_modules', 'electron');

function officialElectron() {
  const pointer = join(OFFICIAL_PACKAGE, 'path.txt');
  if (!existsSync(pointer)) return undefined;
  return join(OFFICIAL_PACKAGE, 'dist', readFileSync(pointer, 'utf8'));
}

/** The Electron program that is on this machine already: the official one before the fallback. */
export function installedElectron() {
  return [officialElectron(), FALLBACK_PROGRAM].find((path) => path && existsSync(path));
}

/** Chromium will not start its sandbox for the root user. */
export function sandboxFlags() {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}
