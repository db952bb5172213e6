import { type FundQuestion, type FundYears, fundYears } from '@domain/lab/cash-flow/fund-years';
import type { CashFlowStudy } from '@domain/lab/cash-flow/schema';
import { scaledToTable } from '@domain/lab/cash-flow/starter';
import type { TableSource } from '@domain/lab/cash-flow/table-years';
import { runStudy, type StudyResult } from '@domain/lab/run';
import { Runner } from '@domain/lab/runner';
import type { Study } from '@domain/lab/study';
import { runTask } from '@domain/lab/tasks';
import type { Reporter } from '../jobs/job';
import { PROGRESS_LABEL, type Worked, worked } from './task-job';

/** Runs the whole of a study whose years are too many to send to each worker in turn. */
export async function labStudy(
  { study, table }: { study: Study; table?: TableSource },
  report: Reporter,
): Promise<Worked<StudyResult>> {
  // One after another, so that each is reported as it ends.
  let queue: Promise<unknown> = Promise.resolve();
  const runner = new Runner(
    (task) => (queue = queue.then(() => runTask(task))),
    (done) => report({ label: PROGRESS_LABEL, done }),
  );
  return worked(await runStudy(study, runner, table));
}

export function labStarter(input: { study: CashFlowStudy; table: TableSource }): CashFlowStudy {
  return scaledToTable(input.study, input.table);
}

export function labFundYears(question: FundQuestion, report: Reporter): FundYears {
  return fundYears(question, (done) => report({ label: 'Following the fund’s claims', done }));
}
