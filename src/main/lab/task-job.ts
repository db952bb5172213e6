// Kept apart from the studies' schemas, so that a worker loads little before it starts.
import { runTask, type Task } from '@domain/lab/tasks';

export const PROGRESS_LABEL = 'Simulating';

/** A result, with the process that made it. */
export interface Worked<Value> {
  value: Value;
  pid: number;
  isUtility: boolean;
}

export function worked<Value>(value: Value): Worked<Value> {
  return { value, pid: process.pid, isUtility: 'parentPort' in process };
}

export function labTask(task: Task): Worked<unknown> {
  return worked(runTask(task));
}
