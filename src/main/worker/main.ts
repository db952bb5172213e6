// The entry point of every worker: a thread under the command line, a utility process otherwise.
import { parentPort } from 'node:worker_threads';
import type { JobRequest } from '../jobs/job';
import { serve } from './serve';

const thread = parentPort;
if (thread) {
  thread.on('message', (request: JobRequest) => {
    void serve(request, (message) => thread.postMessage(message));
  });
} else {
  process.parentPort.on('message', ({ data }: { data: JobRequest }) => {
    void serve(data, (message) => process.parentPort.postMessage(message));
  });
}
