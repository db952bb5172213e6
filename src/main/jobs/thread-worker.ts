import { Worker } from 'node:worker_threads';
import type { WorkerHandle } from './job';

export function threadWorker(script: URL): WorkerHandle {
  const worker = new Worker(script);
  // An error ends the thread, and the pool reports its exit.
  worker.on('error', () => undefined);
  return {
    send: (request) => worker.postMessage(request),
    onMessage: (listener) => worker.on('message', listener),
    onExit: (listener) => worker.on('exit', listener),
    kill: () => void worker.terminate(),
  };
}
