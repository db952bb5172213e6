// The entry point of every worker: a thread under the command line, a utility process otherwise.
import { parentPort } from 'node:worker_threads';
import type { JobRequest } from '../jobs/job';
import { JOBS } from './registry';
import { serve } from './serve';
import { wholeCommandJob } from './whole-command-job';

const jobs = [...JOBS, wholeCommandJob];
const thread = parentPort;
if (thread) {
  thread.on('message', (request: JobRequest) => {
    void serve(request, (message) => thread.postMessage(message), jobs);
  });
} else {
  process.parentPort.on('message', ({ data }: { data: JobRequest }) => {
    void serve(data, (message) => process.parentPort.postMessage(message), jobs);
  });
}
