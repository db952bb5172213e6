import { utilityProcess } from 'electron';
import type { WorkerHandle } from '../jobs/job';
import { builtPath } from '../resources';

export function utilityWorker(): WorkerHandle {
  const script = builtPath('main', 'worker.js');
  const child = utilityProcess.fork(script, [], { serviceName: 'Perilbook worker' });
  // A fatal error ends the process, and the pool reports its exit.
  child.on('error', () => undefined);
  return {
    send: (request) => child.postMessage(request),
    onMessage: (listener) => child.on('message', listener),
    onExit: (listener) => child.on('exit', listener),
    kill: () => {
      // A process that is still starting cannot be ended yet.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
}
