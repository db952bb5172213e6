import { price } from './cash-flow/payouts';
import { listThresholds } from './cash-flow/thresholds';
import { survey } from './cash-flow/survey';
import { tally } from './cash-flow/tally';
import { tallyPaths } from './mix/paths';

/** The pieces of a simulation that can run side by side. Each maps plain data to plain data. */
const tasks = { price, listThresholds, survey, tally, tallyPaths };

export type TaskName = keyof typeof tasks;
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type TaskResult<Name extends TaskName> = ReturnType<(typeof tasks)[Name]>;

export interface Task<Name extends TaskName = TaskName> {
  name: Name;
  input: TaskInput<Name>;
}

export function runTask<Name extends TaskName>({ name, input }: Task<Name>): TaskResult<Name> {
  const task = tasks[name] as (input: TaskInput<Name>) => TaskResult<Name>;
  return task(input);
}
