import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/support/run.js';

const USAGE = new URL('./usage.js', import.meta.url).href;

/** A folder that is removed when the benchmark ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'perilbook-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function timed(program, args, env) {
  const start = performance.now();
  const done = spawnSync(program, args, {
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (done.status !== 0) throw new Error(`${args.join(' ')} failed: ${done.error ?? done.stderr}`);
  const { maxRSS = 0, userCPUTime, systemCPUTime } = JSON.parse(done.output[3] || '{}');
  const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
  return { seconds, cpuSeconds, output: JSON.parse(done.stdout), megabytes: maxRSS / 1024 };
}

/** Runs the command line as a whole process. Gives its seconds, peak megabytes and JSON output. */
export function perilbook(...args) {
  const entry = join(ROOT, 'bin', 'perilbook.js');
  // Node would first parse any extra certificates, which nothing here uses.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  return timed(process.execPath, ['--import', USAGE, entry, ...args, '--json'], env);
}

/** Gives a function that runs a NumPy baseline, or undefined if the script or NumPy is missing. */
export function baseline(name) {
  const script = join(ROOT, '..', 'shared', 'baselines', name);
  // OpenBLAS is left to choose the quickest code for this processor.
  const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  if (!existsSync(script) || spawnSync('python3', ['-c', 'import numpy'], { env }).status !== 0) {
    return undefined;
  }
  return (...args) => timed('python3', [script, ...args], env);
}

/** The run whose time is in the middle. */
export function medianOf(count, run) {
  const runs = Array.from({ length: count }, (_, index) => run(index));
  return runs.sort((a, b) => a.seconds - b.seconds)[Math.floor(count / 2)];
}
