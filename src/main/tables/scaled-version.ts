import { addDays, type Day } from '@domain/basics/day';
import { formatPeril } from '@domain/basics/format';
import { refuseAny } from '@domain/basics/refusal';
import { isAmong, nameKey } from '@domain/facts/perils';
import type { LossTable } from '@domain/facts/types';
import { errorIf } from '@domain/facts/validation';
import { scaled } from '@domain/risk/tables/scaling';
import type { Book } from '../book/book';
import { digestOf } from '../book/hash';
import { encodeTable } from '../book/loss-tables/codec';
import { tableOn } from './table-changes';

/** In `factors`, it stands for each peril that is not named. */
export const ALL_PERILS = 'all';

/** The version before `effective`, with each peril's losses multiplied by its factor. */
export function scaledVersion(
  book: Book,
  { name, effective, factors }: { name: string; effective: Day; factors: Record<string, number> },
): { table: LossTable; contents: Uint8Array[] } {
  const {
    effective: _since,
    warnings: _warnings,
    ...last
  } = tableOn(book, name, addDays(effective, -1));
  const known = [...(last.perils ?? []), ALL_PERILS];
  refuseAny([
    ...Object.keys(factors).flatMap((peril) =>
      errorIf(
        !isAmong(known, peril),
        `factors.${peril}`,
        `"${name}" has no peril "${peril}".`,
        `Use one of: ${known.join(', ')}.`,
      ),
    ),
    ...errorIf(
      Object.values(factors).every((factor) => factor === 1),
      'factors',
      'No factor differs from 1, so nothing would change.',
      'Give one such as 1.2, for losses that are a fifth larger.',
    ),
  ]);
  const byPeril = new Map(
    Object.entries(factors).map(([peril, factor]) => [nameKey(peril), factor]),
  );
  const factorOf = (peril = ALL_PERILS): number =>
    byPeril.get(peril) ?? byPeril.get(ALL_PERILS) ?? 1;
  const contents = encodeTable(scaled(book.tables.columns(last), factorOf));
  const words = [...byPeril].map(
    ([peril, factor]) => `${peril === ALL_PERILS ? 'losses' : formatPeril(peril)} × ${factor}`,
  );
  const source = `the version before, with ${words.join(', ')}`;
  return { table: { ...last, source, blobs: contents.map(digestOf) }, contents };
}
