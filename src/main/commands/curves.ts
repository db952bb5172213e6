import { hazard, perilsOf } from '@domain/risk/season';
import { formatDay } from '@domain/basics/format';
import { type Day, dayOf, daysInMonth } from '@domain/basics/day';
import { FLAT } from '@domain/facts/perils';
import type { Snapshot } from '@domain/facts/snapshot';
import { MONTHS } from '@domain/facts/types';
import { rowTextOf } from '../import/cells/write-cell';
import { seasonlessIn } from '../import/names';
import { command, noInput } from './command';
import type { ListedRow } from '../import/listed-row';

interface ListedCurve {
  /** With its first day, if it replaces an earlier version. */
  name: string;
  source?: string;
  /** Each month's part of the year's hazard. */
  shares: number[];
  /** Absent where the book needs no row for it. */
  row?: ListedRow;
}

const COMMON_YEAR = 2025;

function sharesOf(curve: string, book: Snapshot, effective: Day = ''): number[] {
  const [peril] = perilsOf(book, [{ curve, weight: '1' }], effective);
  return MONTHS.map((_, index) => {
    const day = (number: number): string => dayOf(COMMON_YEAR, index + 1, number);
    return hazard(peril, day(1), day(daysInMonth(COMMON_YEAR, index + 1)));
  });
}

export const curveCommands = {
  'curves.list': command(noInput, ({ session: { book } }): ListedCurve[] => {
    const snapshot = book.snapshot();
    const own = book.facts.standing('curves').map(({ id, fact }) => ({
      name: fact.effective ? `${fact.curve}, from ${formatDay(fact.effective)}` : fact.curve,
      source: fact.source,
      shares: sharesOf(fact.curve, snapshot, fact.effective),
      row: { id, cells: rowTextOf('curves', fact) },
    }));
    const source = 'Every day has the same weight, as for earthquakes.';
    const shares = sharesOf(FLAT, snapshot);
    const seasonless = seasonlessIn(snapshot)
      .filter((name) => !own.some((curve) => curve.name === name))
      .map((name) => ({
        name,
        source: 'It has no season: every day has the same weight.',
        shares,
      }));
    return [...own, ...seasonless, { name: FLAT, source, shares }];
  }),
};
