// The NAV from a day on, if nothing more happens.
import { between, unique } from '../basics/collections';
import { addDays, type Day, daysBetween, eachDay, earlierOf, isMonthEnd } from '../basics/day';
import { big, type Decimal, ZERO } from '../basics/decimal';
import { formatDay, formatPercent } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { firstDayOf } from '../facts/evidence';
import type { Snapshot } from '../facts/snapshot';
import { yearEndOf } from '../facts/fund-year';
import type { Contract, FactSet } from '../facts/types';
import { type Outlook, renewalOf } from '../holdings/outlook';
import type { Nav } from '../nav/types';
import { type Base, baseOf, shareOf, sizeWithShare } from '../portfolio/base';
import type { IdleRate } from './idle-interest';

/** Enough to show a season's shape. Each is a whole NAV. */
const MOST_STEPS = 12;

export interface CleanPath {
  currency: Currency;
  base: Base;
  summary: string;
  /** What it takes for granted, a sentence each. */
  assumptions: string[];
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
  return snapshot.reading({
    all: (kind) =>
      snapshot
        .all(kind)
        .filter((fact) => kind === 'holidays' || firstDayOf(snapshot, kind, fact) <= day),
    quotesBackFrom: (bond, from) => snapshot.quotesBackFrom(bond, earlierOf(from, day)),
  });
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

/** Each month end of the next 12 months, the year end, at which fees fall due, and the last day. */
export function monthlyDates(snapshot: Snapshot, { first, last = first }: Outlook): Day[] {
  return unique([
    ...eachDay(first, last).filter(isMonthEnd),
    yearEndOf(snapshot, first),
    last,
  ]).sort();
}

/** The contracts that begin within `outlook`: those that are bound, and any renewals. */
export function contractsToCome(snapshot: Snapshot, outlook: Outlook): Contract[] {
  const contracts = snapshot.all('contracts');
  const isToCome = ({ inception }: Contract): boolean =>
    inception > outlook.day && inception <= (outlook.last ?? outlook.day);
  const renewed = contracts
    .flatMap((contract) => {
      const term = renewalOf(contract, outlook);
      return term ? [{ ...contract, ...term }] : [];
    })
    .filter(isToCome);
  const nextId = (id: string): string =>
    renewed.some((each) => each.id === id) ? `${id} (renewed)` : id;
  const copies = renewed.map((copy) => ({
    ...copy,
    id: nextId(copy.id),
    inuring: copy.inuring?.map(nextId),
  }));
  return [...contracts.filter(isToCome), ...copies];
}

/** The bonds that the fund has agreed to take as they are issued, within `outlook`. */
export function issuesToCome(snapshot: Snapshot, { day, last = day }: Outlook): FactSet {
  const bonds = snapshot
    .all('bonds')
    .filter(({ issueDate }) => issueDate > day && issueDate <= last);
  const trades = bonds.flatMap(({ id, issueDate }) =>
    between(snapshot.about('trades', id), day, issueDate),
  );
  return { bonds, trades };
}

export function assumptionsOver({ last, renews }: Outlook, rates: readonly IdleRate[]): string[] {
  if (!last) return [];
  const earned = rates.map(
    ({ currency, index, rate }) => `${currency} ${formatPercent(rate)} (${index})`,
  );
  return [
    renews
      ? 'Contracts that end are renewed as bound, or else on the same terms, and bonds that mature become cash.'
      : 'Contracts that are bound begin, and nothing is renewed.',
    rates.length > 0
      ? `Rates stay as they are. Cash, money funds and collateral with no index earn ${earned.join(', ')}.`
      : 'Cash and collateral earn nothing, as the book has no index rate for them.',
  ];
}

export function cleanPathOf(start: Nav, later: readonly Nav[], assumptions: string[]): CleanPath {
  const { currency } = start;
  const base = baseOf(start, 'after dealing');
  let gained = ZERO;
  const points = [start, ...later].map((nav, index, navs) => {
    // A redemption that a gate carried forward is no loss.
    if (index > 0) gained = gained.plus(nav.netAssets).minus(navs[index - 1].netAssetsAfterDealing);
    const gain = moneyText(gained, currency);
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
  return { currency, base, summary, assumptions, points };
}
