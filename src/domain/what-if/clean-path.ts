// The NAV from a day to the year end, if nothing more happens.
import { addDays, type Day, daysBetween, earlierOf } from '../basics/day';
import { big, type Decimal } from '../basics/decimal';
import { formatDay } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { dateOf } from '../facts/identity';
import { Snapshot } from '../facts/snapshot';
import { yearEndOf } from '../facts/fund-year';
import type { Nav } from '../nav/types';
import { type Base, baseOf, shareOf, sizeWithShare } from './base';

/** Enough to show a season's shape. Each is a whole NAV. */
const MOST_STEPS = 12;

export interface CleanPath {
  currency: Currency;
  base: Base;
  summary: string;
  /** The first is the starting day. `value` is the base with the gain so far. */
  points: {
    date: Day;
    value: Decimal;
    gain: Decimal;
    gainShare: number | null;
    classes: { id: string; price: Decimal }[];
  }[];
}

/** The book without anything dated after `day`, which on a past day would be hindsight. */
export function knownOn(snapshot: Snapshot, day: Day): Snapshot {
  return new Snapshot(
    {
      all: (kind) => snapshot.all(kind).filter((fact) => dateOf(kind, fact) <= day),
      quotesBackFrom: (bond, from) => snapshot.quotesBackFrom(bond, earlierOf(from, day)),
    },
    snapshot.tableRisk,
  );
}

/** Evenly spaced days after `day`, the last of them the next year end. */
export function pathDates(snapshot: Snapshot, day: Day): Day[] {
  const end = yearEndOf(snapshot, addDays(day, 1));
  const days = daysBetween(day, end);
  const steps = Math.min(days, MOST_STEPS);
  return Array.from({ length: steps }, (_, step) =>
    addDays(day, Math.round((days * (step + 1)) / steps)),
  );
}

export function cleanPathOf(start: Nav, later: readonly Nav[]): CleanPath {
  const { currency } = start;
  const base = baseOf(start, 'after dealing');
  const points = [start, ...later].map((nav) => {
    const gain = moneyText(
      big(nav.netAssetsAfterDealing).minus(start.netAssetsAfterDealing),
      currency,
    );
    return {
      date: nav.date,
      value: moneyText(big(base.amount).plus(gain), currency),
      gain,
      gainShare: shareOf(gain, base.amount),
      classes: nav.classes
        .filter(({ seriesCount }) => seriesCount > 0)
        .map(({ id, price }) => ({ id, price })),
    };
  });
  const { date, gain } = points[points.length - 1];
  const result = `${gain.startsWith('-') ? 'loses' : 'gains'} ${sizeWithShare(gain, currency, base)}`;
  const summary = `With no further loss, the fund ${result} by ${formatDay(date)}, after fees.`;
  return { currency, base, summary, points };
}
