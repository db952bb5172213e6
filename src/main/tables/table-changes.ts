import { addDays, compareDays, type Day, END_OF_TIME } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { checkRevisions } from '@domain/checks';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Contract, LossTable } from '@domain/facts/types';
import { programmeOnTable } from '@domain/holdings/contract/risk';
import { perilsOf } from '@domain/risk/season';
import type { LayerOnTable } from '@domain/risk/table-risk';
import { riskFrom } from '@domain/risk/tables/run-off';
import { programmeOf } from '@domain/terms/programme';
import type { Book } from '../book/book';
import type { CurrentRow } from '../book/fact-log';
import type { Context } from '../session/context';
import { contentOf, decodeTable } from '../book/loss-tables/codec';
import { bookJobs } from '../book/jobs';

export type TableOutcome = 'new' | 'unchanged' | 'version' | 'changed';

/** What the user has said of a table whose name the book knows. */
export interface Versioning {
  /** The day from which it is a new version. */
  effective?: Day;
  /** It takes the place of the latest version, or of that of `effective`. */
  correct?: boolean;
}

/** The earliest first. */
export function versionsOf(book: Book, name: string): CurrentRow<'loss-tables'>[] {
  const versions = book.facts.standing('loss-tables').filter(({ fact }) => fact.name === name);
  return versions.sort((a, b) => compareDays(a.fact.effective ?? '', b.fact.effective ?? ''));
}

function storedAs(
  book: Book,
  { name, effective }: LossTable,
): CurrentRow<'loss-tables'> | undefined {
  return versionsOf(book, name).find(({ fact }) => fact.effective === effective);
}

/** The version in force on `day`, or else the latest. */
export function tableOn(book: Book, name: string, day = END_OF_TIME): LossTable {
  const table = book.snapshot().inForce('loss-tables', name, day);
  if (table) return table;
  const cause = `The book has no loss table named "${name}".`;
  throw new Refusal({ field: 'name', cause, remedy: 'Check the name, or import the table.' });
}

export function contractsOn(snapshot: Snapshot, name: string): Contract[] {
  return snapshot
    .all('contracts')
    .filter(({ lossTable, side }) => lossTable === name && side !== 'inuring');
}

/** The contracts on a table, each with the expected loss of its whole term at 100%. */
export async function contractsWithRisk(
  context: Context,
  table: LossTable,
): Promise<(Contract & { modelledLoss: number; lossOnLimit: number })[]> {
  const { book, host } = context.session;
  const snapshot = book.snapshot();
  const contracts = contractsOn(snapshot, table.name);
  const exposures = contracts.map((contract) => wholeTermOn(snapshot, table, contract));
  await book.tables.warm(exposures, host.workers, context);
  return contracts.map((contract, index) => {
    const { el } = book.tables.leftAfter(exposures[index], addDays(contract.inception, -1));
    return { ...contract, modelledLoss: el, lossOnLimit: el / Number(contract.limit) };
  });
}

/** The table as the version that the user means. If it could be either, they are asked. */
export function asVersion(
  book: Book,
  table: LossTable,
  { effective, correct }: Versioning,
): { table: LossTable; outcome: TableOutcome } {
  const versions = versionsOf(book, table.name).map(({ fact }) => fact);
  const latest = versions.at(-1);
  if (!latest) return { table, outcome: 'new' };
  const dated = (day?: Day): LossTable =>
    day === undefined ? table : { ...table, effective: day };
  const meant = effective ? versions.filter((each) => each.effective === effective) : versions;
  const same = (correct ? meant.slice(-1) : meant).find(
    (each) => contentOf(each) === contentOf(table),
  );
  if (same) {
    const isAlike = same.catalogue === table.catalogue && same.industry === table.industry;
    return { table: dated(same.effective), outcome: isAlike ? 'unchanged' : 'changed' };
  }
  if (effective && meant.length === 0) return { table: dated(effective), outcome: 'version' };
  if (correct) return { table: dated(effective ?? latest.effective), outcome: 'changed' };
  const version = effective
    ? `a version of "${table.name}" from ${formatDay(effective)}`
    : `a loss table named "${table.name}"`;
  throw new Refusal({
    field: 'effective',
    cause: `The book already has ${version}, with other losses. Is this a correction of it, or a new version?`,
    remedy:
      'For a new view of the risk, give the day from which it holds (--effective). If the old one was wrong from the start, correct it (--correct).',
  });
}

/** Refuses a table that could not value the contracts which name it. */
export async function checkReplacement(
  { session, report, signal }: Context,
  table: LossTable,
  contents: Uint8Array[],
): Promise<void> {
  const snapshot = session.book.snapshot();
  const before = storedAs(session.book, table)?.fact;
  const revised = snapshot.with({ 'loss-tables': [table] });
  // Only the version of its inception must reach a contract. A later one may say that it is safe.
  const contracts = contractsOn(snapshot, table.name).filter(
    ({ inception }) => revised.inForce('loss-tables', table.name, inception) === table,
  );
  refuseAny(checkRevisions(snapshot, [{ kind: 'loss-tables', before, after: table }]).flat());
  if (contracts.length === 0) return;

  const exposures = contracts.map((contract) => wholeTermOn(snapshot, table, contract));
  const input = { columns: decodeTable(contents), exposures };
  const runOffs = await session.host.workers.run(bookJobs.runOffs, input, { report, signal });
  refuseAny(
    contracts
      .filter((_, index) => riskFrom(runOffs[index], 0).el === 0)
      .map(({ id }) => ({
        place: `Contract ${id}`,
        cause: 'No loss in the new table reaches it within its term, so it could not be valued.',
        remedy: "Check the table's units and currency, or import it under another name.",
      })),
  );
}

function wholeTermOn(snapshot: Snapshot, table: LossTable, contract: Contract): LayerOnTable {
  const perils = perilsOf(snapshot, contract.perils ?? [], contract.expiry);
  return programmeOnTable(snapshot, programmeOf(snapshot, contract), { table, perils });
}

/** A version that the book has already is corrected. Struck NAVs keep the old one. */
export function recordTable(
  { session }: Context,
  table: LossTable,
  contents: Uint8Array[],
  reason?: string,
): void {
  const { book } = session;
  book.write(() => {
    const replaces = storedAs(book, table)?.id;
    const verb = replaces === undefined ? 'Imported' : 'Replaced';
    const version = table.effective ? `, effective ${formatDay(table.effective)},` : '';
    const summary = `${verb} loss table ${table.name}${version} from ${table.source}`;
    const change = session.change(summary, reason);
    for (const [index, bytes] of contents.entries()) book.blobs.put(bytes, table.blobs[index]);
    book.facts.append(change, [{ kind: 'loss-tables', fact: table, replaces }]);
  });
}

/** The version that begins on `effective`, or without it, all of them. */
export function removeTable(
  { session }: Context,
  { name, effective, reason }: { name: string; effective?: Day; reason?: string },
): void {
  const { book } = session;
  book.write(() => {
    tableOn(book, name);
    const rows = versionsOf(book, name).filter(
      ({ fact }) => !effective || fact.effective === effective,
    );
    const version = effective ? ` of ${formatDay(effective)}` : '';
    if (rows.length === 0) {
      const cause = `"${name}" has no version${version}.`;
      throw new Refusal({ field: 'effective', cause, remedy: 'Give the day on which one begins.' });
    }
    const revisions = rows.map(({ fact }) => ({ kind: 'loss-tables' as const, before: fact }));
    refuseAny(checkRevisions(book.snapshot(), revisions).flat());
    const change = session.change(`Removed loss table ${name}${version}`, reason);
    book.facts.append(
      change,
      rows.map(({ id }) => ({ kind: 'loss-tables', fact: null, replaces: id })),
    );
  });
}
