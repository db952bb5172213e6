import { Refusal } from '@domain/basics/refusal';
import type { Job, JobMessage, JobRequest, Reporter } from '../jobs/job';
import { JOBS } from './registry';

/** Runs one job, and sends its progress and then exactly one outcome. */
export async function serve(
  request: JobRequest,
  send: (message: JobMessage) => void,
  jobs: readonly Job[] = JOBS,
): Promise<void> {
  try {
    const job = jobs.find(({ name }) => name === request.name);
    if (!job) throw new Error(`There is no job "${request.name}".`);
    const run = await job.load();
    const report: Reporter = (progress) => send({ type: 'progress', progress });
    const result = request.loadOnly ? null : await run(request.input as never, report);
    send({ type: 'result', result });
  } catch (error) {
    if (error instanceof Refusal) send({ type: 'refusal', errors: error.errors });
    else send({ type: 'defect', stack: (error instanceof Error && error.stack) || String(error) });
  }
}
