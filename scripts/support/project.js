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

/** Whether `engines` admits a version. It is read by hand, since nothing may be installed yet. */
export function isSupportedNode(version) {
  const [major, minor] = version.split('.').map(Number);
  const ranges = readJson('package.json').engines.node.split(' || ');
  return ranges.some((range) => {
    const [firstMajor, firstMinor = 0] = range.match(/\d+/g).map(Number);
    return major === firstMajor ? minor >= firstMinor : major > firstMajor && range[0] !== '^';
  });
}

export function installDependencies() {
  if (!isSupportedNode(process.versions.node)) {
    const { node } = readJson('package.json').engines;
    stop(`Perilbook cannot be built with Node ${process.versions.node}. It needs ${node}.`);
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
