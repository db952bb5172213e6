// The parts of a table's events that a cover takes.
import { unique } from '../../basics/collections';
import { isAmong } from '../../facts/perils';
import type { Covered } from '../../facts/types';
import type { LossColumns, Parts } from './columns';

/** For each of a table's labels, 1 if its parts count. */
export type PartMask = Uint8Array;

/** The parts that any of `covers` takes. */
export function maskOf({ labels }: Parts, covers: readonly Covered[]): PartMask {
  return Uint8Array.from(labels, ({ peril, region }) =>
    Number(
      covers.some(
        (cover) => isAmong(cover.coveredPerils, peril) && isAmong(cover.coveredRegions, region),
      ),
    ),
  );
}

/** In the order of the table's labels. */
export function perilsIn({ labels }: Parts, mask?: PartMask): string[] {
  return unique(labels.flatMap(({ peril }, label) => ((mask?.[label] ?? 1) && peril) || []));
}

/** The sum of one event's parts, by their losses or by another of their columns. */
export function sumOfParts(parts: Parts, row: number, mask: PartMask, column = parts.loss): number {
  const { first, label } = parts;
  let sum = 0;
  for (let part = first[row]; part < first[row + 1]; part++) {
    if (mask[label[part]]) sum += column[part];
  }
  return sum;
}

/** A row's loss to one cover. In an event table, that is its mean. */
export function coveredLoss({ loss, parts }: LossColumns, row: number, cover: Covered): number {
  return parts ? sumOfParts(parts, row, maskOf(parts, [cover])) : loss[row];
}

/** The same rows, each with only the parts in `mask` added up. */
export function withParts<Table extends LossColumns>(table: Table, mask: PartMask): Table {
  const { parts } = table;
  if (!parts) return table;
  const summed = (column?: Float64Array): Float64Array =>
    table.loss.map((_, row) => (column ? sumOfParts(parts, row, mask, column) : 0));
  const loss = summed(parts.loss);
  if (table.layout === 'year') return { ...table, loss };
  // Correlated deviations add, and independent ones add in squares.
  const variance = summed(parts.independent?.map((deviation) => deviation * deviation));
  const deviation = summed(parts.correlated).map((sum, row) => sum + Math.sqrt(variance[row]));
  return { ...table, loss, deviation, exposure: summed(parts.exposure) };
}

export function allParts({ labels }: Parts): PartMask {
  return new Uint8Array(labels.length).fill(1);
}
