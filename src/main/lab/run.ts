import { setMaxListeners } from 'node:events';
import { isDivisible, runStudy, type StudyResult } from '@domain/lab/run';
import { Runner } from '@domain/lab/runner';
import type { Study } from '@domain/lab/study';
import type { Context } from '../session/context';
import { bookLossesOf, bookSourceOf, checkedTables } from './book-source';
import { PROGRESS_LABEL, type Worked } from './task-job';
import { labJobs } from './jobs';

export interface StudyRun {
  result: StudyResult;
  /** The processes that did the work. Worker threads share one. */
  processes: { pid: number; isUtility: boolean }[];
}

export async function runOnWorkers(context: Context, study: Study): Promise<StudyRun> {
  checkedTables(context.session, study);
  const losses = bookLossesOf(study);
  const table = losses && (await bookSourceOf(context, losses));
  const { workers } = context.session.host;
  const processes = new Map<number, StudyRun['processes'][number]>();
  const received = <Value>({ value, ...process }: Worked<Value>): Value => {
    processes.set(process.pid, process);
    return value;
  };

  // If one task fails, the rest of the run is of no use and must not hold up the next.
  const rest = new AbortController();
  const { signal } = rest;
  const stop = (): void => rest.abort();
  setMaxListeners(0, signal);
  if (context.signal.aborted) stop();
  context.signal.addEventListener('abort', stop);
  const runner = new Runner(
    async (task) => received(await workers.run(labJobs.task, task, { signal })),
    (done) => context.report({ label: PROGRESS_LABEL, done }),
  );
  try {
    const result = isDivisible(study)
      ? await runStudy(study, runner)
      : received(await workers.run(labJobs.study, { study, table }, context));
    return { result, processes: [...processes.values()] };
  } finally {
    context.signal.removeEventListener('abort', stop);
    stop();
  }
}
