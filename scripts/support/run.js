import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Downloads and compiled code are kept here, outside the checkout. */
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'perilbook');

/** Runs a program in the checkout, showing its output, and gives its exit code. */
export function run(program, args, options = {}) {
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options }).status ?? 1;
}

export function runOrStop(program, args, options) {
  const status = run(program, args, options);
  if (status !== 0) process.exit(status);
}

export function stop(message) {
  console.error(message);
  process.exit(1);
}

/** The program and arguments that run npm. On Windows `npm` itself is a shell script. */
export function npm(...args) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js') ? [process.execPath, [script, ...args]] : ['npm', args];
}

/** The program and arguments that run the command of an installed package. */
export function tool(name, ...args) {
  const folder = join(ROOT, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return [process.execPath, [join(folder, bin[name] ?? bin), ...args]];
}

export function isOnPath(program) {
  return (process.env.PATH ?? '').split(':').some((folder) => existsSync(join(folder, program)));
}
