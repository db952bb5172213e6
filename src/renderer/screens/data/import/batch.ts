// Files that arrive together. Those that raise no question are imported at one click.
import { formatCount } from '@domain/basics/format';
import { type Message, placeOf, Refusal } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import { call, type CallResult, fileNameOf } from '@renderer/shell';
import type { ImportSource } from '../data-screen';

type Preview = CallResult<'import.preview'>;

export interface BatchEntry {
  source: ImportSource;
  name: string;
  /** Absent if the file cannot be read at all. */
  preview?: Preview;
  /** Why it needs its own preview, if it does. */
  obstacle?: string;
}

function obstacleIn({ errorCount, questions, parts }: Preview): string | undefined {
  if (parts.some(({ waitsForNames }) => waitsForNames))
    return 'It has names that are not in the book yet.';
  if (errorCount > 0) return `It has ${formatCount(errorCount, 'error')}.`;
  if (questions.at(0)?.option === 'kind') return 'Its headings do not show what it holds.';
  if (questions.length > 0) return `It raises ${formatCount(questions.length, 'question')}.`;
  if (parts.length === 0) return 'No rows were found in it.';
  const changed = parts.reduce((sum, { counts }) => sum + counts.changed, 0);
  return changed > 0
    ? `It corrects ${formatCount(changed, 'row')}, which needs a reason.`
    : undefined;
}

async function read(source: ImportSource): Promise<BatchEntry> {
  const name = 'file' in source ? fileNameOf(source.file) : 'Pasted rows';
  try {
    const preview = await call('import.preview', source);
    return { source, name, preview, obstacle: obstacleIn(preview) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { source, name, obstacle: error.errors[0].cause };
  }
}

/** For a file whose kind is not known. */
function likeliestKind({ preview }: BatchEntry): RowKind | undefined {
  const question = preview?.questions.find(({ option }) => option === 'kind');
  return question?.choices.at(0)?.value as RowKind | undefined;
}

/** A list of purchases may have the terms of its bonds too, and then waits for no other file. */
function offersItsBonds({ preview }: BatchEntry): boolean {
  return !!preview?.parts.some(
    ({ kind, offers, waitsForNames }) =>
      kind === 'trades' && waitsForNames && offers.includes('bonds'),
  );
}

function seemsToValue(entry: BatchEntry): boolean {
  const kind = likeliestKind(entry);
  return kind === 'prices' || kind === 'their-values';
}

/** Any other file of unknown kind may be the portfolio. */
function mayBring(entry: BatchEntry, ...kinds: RowKind[]): boolean {
  if (likeliestKind(entry)) return !seemsToValue(entry);
  if (offersItsBonds(entry)) return kinds.includes('bonds');
  return !!entry.preview?.parts.some(
    ({ kind, counts }) => kinds.includes(kind) && counts.new + counts.wrong > 0,
  );
}

/** Prices and values of what the book lacks raise no error, so they would be imported too soon. */
function waitsFor(entry: BatchEntry, other: BatchEntry): boolean {
  const parts = entry.preview?.parts ?? [];
  const positions: RowKind[] = ['bonds', 'securities', 'contracts', 'participations', 'exchanges'];
  if (other === entry || mayBring(entry, ...positions)) return false;
  // A series that only its heading names must take the name that the bonds have for it.
  const needsBonds = parts.some(
    ({ kind, counts, mapping }) =>
      (kind === 'prices' && counts.skipped > 0) ||
      (kind === 'rates' && mapping.index === mapping.rate),
  );
  const valuesOthers = seemsToValue(entry) || parts.some(({ kind }) => kind === 'their-values');
  return (
    (needsBonds && mayBring(other, 'bonds', 'securities')) ||
    (valuesOthers && mayBring(other, ...positions))
  );
}

/** Contracts must come before their losses, and so on, as in `order`. */
export async function readInOrder(
  sources: readonly ImportSource[],
  order: readonly RowKind[],
): Promise<BatchEntry[]> {
  const readings: BatchEntry[] = [];
  for (const source of sources) readings.push(await read(source));
  const early = readings.filter((entry) => readings.some((other) => waitsFor(entry, other)));
  for (const entry of early) entry.obstacle = 'It may need what another of these files brings.';
  const lacksNames = (entry: BatchEntry): boolean =>
    !offersItsBonds(entry) && !!entry.preview?.parts.some(({ waitsForNames }) => waitsForNames);
  const waits = (entry: BatchEntry): number => Number(early.includes(entry) || lacksNames(entry));
  const rank = (entry: BatchEntry): number => {
    const kind = entry.preview?.parts.at(0)?.kind ?? likeliestKind(entry);
    return kind ? order.indexOf(kind) : order.length;
  };
  return readings.sort((a, b) => waits(a) - waits(b) || rank(a) - rank(b));
}

export function describeNotice({ place, field, cause }: Message): string {
  return `${placeOf(place, field)}: ${cause}`;
}
