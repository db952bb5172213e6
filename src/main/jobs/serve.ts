import { Refusal } from '@domain/basics/refusal';
import type { JobMessage, JobRequest, Reporter } from './job';
import { type JobName, jobs } from './registry';

type Job = (input: unknown, report: Reporter) => unknown;

/** Runs one job, and sends its progress and then exactly one outcome. */
export async function serve(
  request: JobRequest,
  send: (message: JobMessage) => void,
): Promise<void> {
  try {
    const job = (await jobs[request.name as JobName]()) as Job;
    const report: Reporter = (progress) => send({ type: 'progress', progress });
    const result = request.loadOnly ? null : await job(request.input, report);
    send({ type: 'result', result });
  } catch (error) {
    if (error instanceof Refusal) send({ type: 'refusal', faults: error.faults });
    else send({ type: 'defect', stack: (error instanceof Error && error.stack) || String(error) });
  }
}
