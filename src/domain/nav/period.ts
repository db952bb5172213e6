import { rulesOf } from '../facts/rules';
import type { Entry } from '../ledger/types';
import type { Nav } from './types';
import { entriesFromSums } from './version-1/entries';

/** Consecutive NAVs, each following the one before it. */
export interface Period {
  /** The NAV that the first follows. Absent if the period starts with the fund. */
  opening?: Nav;
  /** Never empty. */
  navs: Nav[];
}

export function closingOf({ navs }: Period): Nav {
  return navs[navs.length - 1];
}

/**
 * What the period starts from. For a fund that is taken on, that is the opening date's own holdings
 * at the register's net assets, so that they are neither a gain nor a subscription.
 */
export function openingOf({ opening, navs: [first] }: Period): Nav | undefined {
  if (opening || !first.takeOn) return opening;
  const { netAssets } = first.takeOn;
  return {
    ...first,
    ...pricesHandedOver(first),
    netAssets,
    netAssetsAfterDealing: netAssets,
    entries: [],
  };
}

/** The investors got the take-on difference, so their returns start from the register's prices. */
function pricesHandedOver({ rules, register, takeOn }: Nav): Partial<Nav> {
  if (!rulesOf(rules)?.continuesHandover) return {};
  const asHandedOver = register.map((series) => ({
    ...series,
    ...takeOn?.register.find(({ name }) => name === series.name),
  }));
  return { register: asHandedOver, netted: undefined };
}

export function startsAtTakeOn({ navs: [first] }: Period): boolean {
  return first.takeOn !== undefined;
}

/** Each NAV of the period, after the one that it follows. */
export function stepsOf(period: Period): [from: Nav | undefined, to: Nav][] {
  const [opening, navs] = [openingOf(period), period.navs];
  return navs.map((nav, index) => [index === 0 ? opening : navs[index - 1], nav]);
}

/** The part of the period that lies in its last calendar month. */
export function lastMonthOf(period: Period): Period {
  const month = closingOf(period).date.slice(0, 7);
  const first = period.navs.findIndex(({ date }) => date.startsWith(month));
  return { opening: stepsOf(period)[first][0], navs: period.navs.slice(first) };
}

/** What the NAV `to` posted, given the one that it follows. */
export function entriesOf(from: Nav | undefined, to: Nav): Entry[] {
  const entries = to.entries ?? entriesFromSums(from, to);
  return from && to.takeOn ? entries.flatMap(beyondOpening) : entries;
}

/** A period's opening stands for what was taken on, which leaves the take-on difference alone. */
function beyondOpening(entry: Entry): Entry[] {
  const postings = entry.postings.filter(({ account }) => account !== 'openingCapital');
  return entry.type === 'take-on' ? [] : [{ ...entry, postings }];
}

export function entriesIn(period: Period): Entry[] {
  return stepsOf(period).flatMap(([from, to]) => entriesOf(from, to));
}
