// The entry point of the command line.
import { threadWorker } from '@main/jobs/thread-worker';
import { WorkerPool } from '@main/jobs/worker-pool';

/** A worker takes as long to start as the program takes to load, so the two overlap. */
function startLikelyWorkers([command, ...args]: string[], workers: WorkerPool): void {
  if (command === 'lab') workers.preload('labTask', workers.size);
  if (command === 'marks' || command === 'risk') workers.preload('tables.runOffs');
  if (command === 'import') {
    workers.preload(args.includes('loss-table') ? 'tables.encodeFile' : 'readImport');
  }
}

/** Gives the exit code. `workerScript` is the built worker entry. */
export async function main(argv: string[], workerScript: URL): Promise<number> {
  const workers = new WorkerPool(() => threadWorker(workerScript));
  startLikelyWorkers(argv.slice(2), workers);
  const { runProgram } = await import('./program');
  return runProgram(argv, workers);
}
