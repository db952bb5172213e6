// What the lab asks of a worker.
import { runStudy, type StudyResult } from '@domain/lab/run';
import { Runner } from '@domain/lab/runner';
import type { Study } from '@domain/lab/study';
import { runTask, type Task } from '@domain/lab/tasks';
import type { Reporter } from '../jobs/job';

export const PROGRESS_LABEL = 'Simulating';

/** A result, with the process that made it. */
export interface Worked<Value> {
  value: Value;
  pid: number;
  isUtility: boolean;
}

function worked<Value>(value: Value): Worked<Value> {
  return { value, pid: process.pid, isUtility: 'parentPort' in process };
}

export function labTask(task: Task): Worked<unknown> {
  return worked(runTask(task));
}

/** Runs the whole of a study whose years are too many to send to each worker in turn. */
export async function labStudy(
  { study }: { study: Study },
  report: Reporter,
): Promise<Worked<StudyResult>> {
  // One after another, so that each is reported as it ends.
  let queue: Promise<unknown> = Promise.resolve();
  const runner = new Runner(
    (task) => (queue = queue.then(() => runTask(task))),
    (done) => report({ label: PROGRESS_LABEL, done }),
  );
  return worked(await runStudy(study, runner));
}
