import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

/** Runs the built command line. */
export function perilbook(...args) {
  return spawnSync(process.execPath, ['bin/perilbook.js', ...args], { encoding: 'utf8' });
}

export const json = (...args) => JSON.parse(perilbook(...args, '--json').stdout);

/** The same, beside other work. `onStart` is given the process. */
export async function perilbookMeanwhile(args, onStart = () => undefined) {
  const child = spawn(process.execPath, ['bin/perilbook.js', ...args]);
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].on('data', (text) => (output[name] += text));
  onStart(child);
  const [status] = await once(child, 'close');
  return { status, ...output };
}
