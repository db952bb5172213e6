import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT, runOrStop, stop, tool } from './run.js';

/** Standard output is kept for the command line's own answer. */
const TO_STANDARD_ERROR = { stdio: ['ignore', 2, 2] };

function readJson(...names) {
  const path = join(ROOT, ...names);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

function hasLockedDependencies() {
  const { packages } = readJson('package-lock.json');
  const names = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });
  return names.every((name) => {
    const folder = `node_modules/${name}`;
    return readJson(folder, 'package.json')?.version === packages[folder].version;
  });
}

export function installDependencies() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    stop(`Perilbook needs Node 20.19 or later, and this is ${process.versions.node}.`);
  }
  if (hasLockedDependencies()) return;
  console.error('Installing the dependencies…');
  // The flags undo what an outer `npm install --global` or `npm pack --dry-run` passes down.
  const flags = ['--global=false', '--dry-run=false', `--prefix=${ROOT}`, '--include=dev'];
  runOrStop(...npm('ci', '--ignore-scripts', '--loglevel=error', ...flags), TO_STANDARD_ERROR);
}

export function build() {
  installDependencies();
  runOrStop(...tool('electron-vite', 'build', '--logLevel', 'warn'), TO_STANDARD_ERROR);
}

/** Compiles SQLite if this Node or the fallback Electron needs that, and gives the binary's path. */
export async function prepareSqlite({ forFallback }) {
  const { compiledBinding, nativeBinding } = await import('../../out/main/native-binding.js');
  try {
    return forFallback ? compiledBinding() : nativeBinding();
  } catch (error) {
    return stop(error.message);
  }
}
