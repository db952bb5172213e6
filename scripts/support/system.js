// What Linux needs beside npm's packages. Windows and macOS need nothing.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isOnPath, run } from './run.js';

const IS_LINUX = process.platform === 'linux';

const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libxss1'];
const A_FONT = 'fonts-dejavu-core';

export function hasDisplay() {
  return !IS_LINUX || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Newer Debian and Ubuntu have renamed some libraries. */
function localName(name) {
  return run('apt-cache', ['show', `${name}t64`], { stdio: 'ignore' }) === 0 ? `${name}t64` : name;
}

/** Installs them if this user may. If not, says how and gives false. */
function install(packages) {
  if (process.getuid() === 0 && isOnPath('apt-get')) {
    console.error(`Installing ${packages.join(', ')}…`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    const apt = (...args) =>
      run('apt-get', ['-qq', ...args], { env, stdio: ['ignore', 'ignore', 2] });
    apt('update');
    if (apt('install', '--no-install-recommends', ...packages.map(localName)) === 0) return true;
  }
  console.error('Some system packages are missing. On Debian or Ubuntu, this installs them:');
  console.error(`  sudo apt-get install ${packages.map(localName).join(' ')}`);
  return false;
}

/** `programs` gives the Debian package of each program. False if any is still missing. */
export function installPrograms(programs) {
  if (!IS_LINUX) return true;
  const missing = Object.keys(programs).filter((program) => !isOnPath(program));
  return missing.length === 0 || install(missing.map((program) => programs[program]));
}

export function requirePrograms(programs) {
  if (!installPrograms(programs)) process.exit(1);
}

export function requireLibrariesOf(electron) {
  if (!IS_LINUX) return;
  const { stdout } = spawnSync('ldd', [electron], { encoding: 'utf8' });
  if (stdout?.includes('not found') && !install([...ELECTRON_LIBRARIES, A_FONT])) process.exit(1);
}

/** The program and arguments that run a command on a virtual screen, if there is no real one. */
export function withScreen([program, args]) {
  if (hasDisplay()) return [program, args];
  requirePrograms({ 'xvfb-run': 'xvfb', xauth: 'xauth' });
  // Left to itself, xvfb-run can fail to remove its own folder, and then reports a failure.
  const authority = join(tmpdir(), `perilbook-xauth-${process.pid}`);
  process.once('exit', () => rmSync(authority, { force: true }));
  const screen = ['--auto-servernum', '--server-args=-screen 0 1440x900x24'];
  return ['xvfb-run', [...screen, `--auth-file=${authority}`, program, ...args]];
}
