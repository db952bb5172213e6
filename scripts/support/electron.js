import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FALLBACK_PROGRAM, requireFallback } from './fallback-electron.js';
import { prepareSqlite } from './project.js';
import { ROOT, run } from './run.js';
import { requireLibrariesOf } from './system.js';

const OFFICIAL_PACKAGE = join(ROOT, 'node_modules', 'electron');
const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;

// Some editors' terminals set this, and it would start Electron as plain Node.
delete process.env.ELECTRON_RUN_AS_NODE;

function officialElectron() {
  const pointer = join(OFFICIAL_PACKAGE, 'path.txt');
  if (!existsSync(pointer)) return undefined;
  return join(OFFICIAL_PACKAGE, 'dist', readFileSync(pointer, 'utf8'));
}

/** The Electron program that is on this machine already: the official one before the fallback. */
export function installedElectron() {
  return [officialElectron(), FALLBACK_PROGRAM].find((path) => path && existsSync(path));
}

/** The official Electron, downloaded now if need be. Undefined if that fails. */
export function downloadOfficial() {
  if (!officialElectron()) {
    console.error('Downloading Electron…');
    const options = { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS };
    run(process.execPath, [join(OFFICIAL_PACKAGE, 'install.js')], options);
  }
  return officialElectron();
}

/** Gives an Electron that can run the built app, with all that it needs installed. */
export async function requireElectron() {
  const official = downloadOfficial();
  if (!official) {
    console.error(
      'The official Electron could not be downloaded (`npx install-electron` says why).',
    );
    await requireFallback();
    await prepareSqlite({ forFallback: true });
  }
  const program = official ?? FALLBACK_PROGRAM;
  requireLibrariesOf(program);
  return program;
}

/** Chromium will not start its sandbox for the root user. */
export function sandboxFlags() {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}
