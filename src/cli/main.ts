// The entry point of the command line.
import { setFlagsFromString } from 'node:v8';
import { threadWorker } from '@main/jobs/thread-worker';
import { WorkerPool } from '@main/jobs/worker-pool';
import { bookJobs } from '@main/book/jobs';
import { labJobs } from '@main/lab/jobs';
import { tableJobs } from '@main/tables/jobs';

/** A worker takes as long to start as the program takes to load, so the two overlap. */
function startLikelyWorkers([command, ...args]: string[], workers: WorkerPool): void {
  if (command === 'lab') workers.preload(labJobs.task, workers.size);
  if (command === 'marks' || command === 'risk') workers.preload(bookJobs.runOffs);
  if (command === 'import' && args.includes('loss-table')) workers.preload(tableJobs.encodeFile);
}

/**
 * A NAV runs a great deal of code a few hundred times each. Node 20 would optimise all of it, which
 * takes a third of a strike's time and is never repaid. Later versions have a cheaper compiler.
 */
function optimiseOnlyHotCode(command: string): void {
  const worksOutANav = ['nav', 'approve', 'strike', 'report'].includes(command);
  if (worksOutANav && process.versions.v8.startsWith('11.')) {
    setFlagsFromString('--interrupt-budget=1500000');
  }
}

/** Gives the exit code. `workerScript` is the built worker entry. */
export async function main(argv: string[], workerScript: URL): Promise<number> {
  optimiseOnlyHotCode(argv[2]);
  const workers = new WorkerPool(() => threadWorker(workerScript));
  startLikelyWorkers(argv.slice(2), workers);
  if (argv[2] === 'lab') {
    // A study needs no book, and should not wait for all that works on one.
    const [{ addLab }, { runWith }] = await Promise.all([import('./lab'), import('./run-with')]);
    return runWith([addLab], argv, workers);
  }
  const { runProgram } = await import('./program');
  return runProgram(argv, workers);
}
