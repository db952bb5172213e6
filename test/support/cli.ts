import { spawnSync } from 'node:child_process';

/** Runs the built command line. */
export function perilbook(...args) {
  return spawnSync(process.execPath, ['bin/perilbook.js', ...args], { encoding: 'utf8' });
}

export const json = (...args) => JSON.parse(perilbook(...args, '--json').stdout);
