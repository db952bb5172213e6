import { addDays } from '@domain/basics/day';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { checkRevisions } from '@domain/checks';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Contract, LossTable } from '@domain/facts/types';
import { layerOf } from '@domain/risk/layer';
import { perilsOf } from '@domain/risk/season';
import type { LayerOnTable } from '@domain/risk/table-risk';
import { riskFrom } from '@domain/risk/tables/run-off';
import type { Book } from '../book/book';
import type { CurrentRow } from '../book/fact-log';
import type { Context } from '../session/context';
import { contentOf, decodeTable } from '../book/loss-tables/codec';
import { bookJobs } from '../book/jobs';

export type TableOutcome = 'new' | 'unchanged' | 'changed';

function standingTable(book: Book, name: string): CurrentRow<'loss-tables'> | undefined {
  return book.facts.standing('loss-tables').find(({ fact }) => fact.name === name);
}

export function existingTable(book: Book, name: string): CurrentRow<'loss-tables'> {
  const standing = standingTable(book, name);
  if (standing) return standing;
  const cause = `The book has no loss table named "${name}".`;
  throw new Refusal({ field: 'name', cause, remedy: 'Check the name, or import the table.' });
}

export function contractsOn(snapshot: Snapshot, name: string): Contract[] {
  return snapshot.all('contracts').filter((contract) => contract.lossTable === name);
}

/** The contracts on a table, each with the expected loss of its whole term at 100%. */
export async function contractsWithRisk(
  context: Context,
  name: string,
): Promise<(Contract & { modelledLoss: number; lossOnLimit: number })[]> {
  const { book, host } = context.session;
  const snapshot = book.snapshot();
  const table = existingTable(book, name).fact;
  const contracts = contractsOn(snapshot, name);
  const exposures = contracts.map((contract) => wholeTermOn(snapshot, table, contract));
  await book.tables.warm(exposures, host.workers, context);
  return contracts.map((contract, index) => {
    const { el } = book.tables.leftAfter(exposures[index], addDays(contract.inception, -1));
    return { ...contract, modelledLoss: el, lossOnLimit: el / Number(contract.limit) };
  });
}

export function outcomeOf(book: Book, table: LossTable): TableOutcome {
  const old = standingTable(book, table.name);
  if (!old) return 'new';
  const isSame =
    contentOf(old.fact) === contentOf(table) &&
    old.fact.catalogue === table.catalogue &&
    old.fact.industry === table.industry;
  return isSame ? 'unchanged' : 'changed';
}

/** Refuses a table that could not value the contracts which name it. */
export async function checkReplacement(
  { session, report, signal }: Context,
  table: LossTable,
  contents: Uint8Array[],
): Promise<void> {
  const snapshot = session.book.snapshot();
  const contracts = contractsOn(snapshot, table.name);
  const before = snapshot.find('loss-tables', table.name);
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
  const { inception, expiry } = contract;
  const perils = perilsOf(snapshot, contract.perils ?? [], expiry);
  const { yearWeights } = snapshot.rules;
  const layer = layerOf(contract);
  return { table, layer, inception, expiry, perils, reported: 0, yearWeights };
}

/** A table under a name that is taken is a correction. Struck NAVs keep the old one. */
export function recordTable(
  { session }: Context,
  table: LossTable,
  contents: Uint8Array[],
  reason?: string,
): void {
  const { book } = session;
  book.write(() => {
    const replaces = standingTable(book, table.name)?.id;
    const verb = replaces === undefined ? 'Imported' : 'Replaced';
    const change = session.change(`${verb} loss table ${table.name} from ${table.source}`, reason);
    for (const [index, bytes] of contents.entries()) book.blobs.put(bytes, table.blobs[index]);
    book.facts.append(change, [{ kind: 'loss-tables', fact: table, replaces }]);
  });
}

export function removeTable({ session }: Context, name: string, reason?: string): void {
  const { book } = session;
  book.write(() => {
    const { id, fact } = existingTable(book, name);
    refuseAny(checkRevisions(book.snapshot(), [{ kind: 'loss-tables', before: fact }]).flat());
    const change = session.change(`Removed loss table ${name}`, reason);
    book.facts.append(change, [{ kind: 'loss-tables', fact: null, replaces: id }]);
  });
}
