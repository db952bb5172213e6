import type { Message } from '@domain/basics/refusal';
import type { Reporter } from '../jobs/job';
import type { Context } from '../session/context';
import { valuationJobs } from './jobs';
import { restoreReport } from './restore-notes';
import { type SignatureReport, signatureReport } from './signatures';

export interface Verification {
  facts: number;
  strikes: number;
  /** Only for a book that has had people. */
  signatures?: SignatureReport;
  /** Only for a book that has been put back to an earlier state. */
  restores?: string[];
  /** Empty if the book is sound. */
  errors: Message[];
}

const FEWEST_TO_A_WORKER = 20;

/** Each NAV rests on the stored one before it, so every worker can take a run of them. */
async function strikeErrors(context: Context, ids: number[]): Promise<Message[]> {
  const { book, host } = context.session;
  const runLength = Math.max(FEWEST_TO_A_WORKER, Math.ceil(ids.length / host.workers.size));
  const count = Math.ceil(ids.length / runLength);
  let begun = 0;
  const report: Reporter = ({ label }) => context.report({ label, done: begun++ / ids.length });
  const jobs = Array.from({ length: count }, (_, index) => {
    const run = ids.slice(index * runLength, (index + 1) * runLength);
    const options = { report, signal: context.signal };
    return host.workers.run(valuationJobs.recompute, { path: book.path, ids: run }, options);
  });
  return (await Promise.all(jobs)).flat();
}

/** Checks the history against its hashes and signatures, and works out every struck NAV again. */
export async function verifyBook(context: Context): Promise<Verification> {
  const { book, host } = context.session;
  book.checkNotReplaced();
  context.report({ label: 'Checking the history', done: 0 });
  const rows = book.strikes.all();
  const counts = { facts: book.facts.lastId(), strikes: rows.length };
  const history = await host.workers.run(valuationJobs.checkHistory, book.path, context);
  if (history.broken) return { ...counts, errors: [history.broken] };
  const ofStrikes = await strikeErrors(
    context,
    rows.map(({ id }) => id),
  );
  book.checkNotReplaced();
  const errors = [...history.errors, ...ofStrikes];
  return { ...counts, signatures: signatureReport(book, rows), ...restoreReport(book), errors };
}
