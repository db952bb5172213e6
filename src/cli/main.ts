// The entry point of the command line.
import { threadWorker } from '@main/jobs/thread-worker';
import { WorkerPool } from '@main/jobs/worker-pool';
import { bookJobs } from '@main/book/jobs';
import { importJobs } from '@main/import/jobs';
import { labJobs } from '@main/lab/jobs';
import { tableJobs } from '@main/tables/jobs';

/** A worker takes as long to start as the program takes to load, so the two overlap. */
function startLikelyWorkers([command, ...args]: string[], workers: WorkerPool): void {
  if (command === 'lab') workers.preload(labJobs.task, workers.size);
  if (command === 'marks' || command === 'risk') workers.preload(bookJobs.runOffs);
  if (command === 'import') {
    workers.preload(args.includes('loss-table') ? tableJobs.encodeFile : importJobs.read);
  }
}

/** Gives the exit code. `workerScript` is the built worker entry. */
export async function main(argv: string[], workerScript: URL): Promise<number> {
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
