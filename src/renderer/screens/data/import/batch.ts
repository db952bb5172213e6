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

function hasUnknownNames(parts: Preview['parts']): boolean {
  return parts.some(({ unknowns }) => unknowns.length > 0);
}

function obstacleIn({ errorCount, questions, parts }: Preview): string | undefined {
  if (errorCount > 0 && hasUnknownNames(parts)) return 'It has names that are not in the book yet.';
  if (errorCount > 0) return `It has ${formatCount(errorCount, 'error')}.`;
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

/** Whatever its first sheet is, a later one may name what another of the files brings. */
function needsOtherFiles({ preview }: BatchEntry): boolean {
  if (!preview) return true;
  const has = (...kinds: RowKind[]): boolean =>
    preview.parts.some(({ kind }) => kinds.includes(kind));
  const valuesOthers = has('their-values') && !has('contracts', 'bonds');
  return valuesOthers || hasUnknownNames(preview.parts);
}

/** Contracts must come before their losses, and so on, as in `order`. */
export async function readInOrder(
  sources: readonly ImportSource[],
  order: readonly RowKind[],
): Promise<BatchEntry[]> {
  const readings: BatchEntry[] = [];
  for (const source of sources) readings.push(await read(source));
  const rank = ({ preview }: BatchEntry): number => {
    const part = preview?.parts.at(0);
    return part ? order.indexOf(part.kind) : order.length;
  };
  const waits = (reading: BatchEntry): number => Number(needsOtherFiles(reading));
  return readings.sort((a, b) => waits(a) - waits(b) || rank(a) - rank(b));
}

export function describeNotice({ place, field, cause }: Message): string {
  return `${placeOf(place, field)}: ${cause}`;
}
