import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Downloads and compiled code are kept here, outside the checkout. */
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'perilbook');

/** Runs a program in the checkout, showing its output, and gives its exit code. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error && options.stdio !== 'ignore') {
    console.error(`${program} could not be run (${error.code}). Check that it is installed.`);
  }
  return status ?? 1;
}

export function runOrStop(program, args, options) {
  const status = run(program, args, options);
  if (status !== 0) process.exit(status);
}

export function stop(message) {
  console.error(message);
  process.exit(1);
}

function foldersOnPath() {
  return (process.env.PATH ?? '').split(delimiter);
}

/** npm names its own script only to what it starts. On Windows, the script lies beside `npm.cmd`. */
function npmScript() {
  const named = process.env.npm_execpath;
  if (named?.endsWith('npm-cli.js')) return named;
  return [...foldersOnPath(), dirname(process.execPath)]
    .filter((folder) => existsSync(join(folder, 'npm.cmd')))
    .map((folder) => join(folder, 'node_modules', 'npm', 'bin', 'npm-cli.js'))
    .find((script) => existsSync(script));
}

/** The program and arguments that run npm. On Windows `npm` is a batch file, which Node cannot run. */
export function npm(...args) {
  const script = npmScript();
  return script ? [process.execPath, [script, ...args]] : ['npm', args];
}

/** The program and arguments that run the command of an installed package. */
export function tool(name, ...args) {
  const folder = join(ROOT, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return [process.execPath, [join(folder, bin[name] ?? bin), ...args]];
}

export function isOnPath(program) {
  return foldersOnPath().some((folder) => existsSync(join(folder, program)));
}
