// Interest that a book records only when it is paid: on cash, and on collateral with no index.
import { groupBy, latest, unique } from '../basics/collections';
import { type Day, daysBetween } from '../basics/day';
import { type Big, type Decimal, fromNumber, isZero, sumOf } from '../basics/decimal';
import { type Currency, roundMoney } from '../basics/money';
import { ratesOf } from '../facts/index-rates';
import type { Snapshot } from '../facts/snapshot';
import type { CashEntry } from '../facts/types';
import type { Mark } from '../holdings/mark';
import { positionNamed, positionsOf, trustOf } from '../holdings/marks';
import type { Nav } from '../nav/types';

export interface IdleRate {
  currency: Currency;
  index: string;
  rate: Decimal;
}

/**
 * A currency earns its cash index, or else the one that most of its positions name. Where none
 * does, the base currency earns the book's only other index, if it has just one.
 */
export function idleRatesOn(snapshot: Snapshot, day: Day): IdleRate[] {
  const named = positionsOf(snapshot).flatMap((position) => {
    const { index } = position.describe();
    return index ? [{ currency: position.currency, index }] : [];
  });
  const byUse = [...groupBy(named, ({ currency, index }) => `${currency} ${index}`).values()];
  const ofCash = snapshot
    .all('indexes')
    .flatMap(({ currency, index, cash }) => (cash ? { currency, index } : []));
  const usual = [...ofCash, ...byUse.sort((a, b) => b.length - a.length).map(([first]) => first)];
  const others = unique(snapshot.all('rates').map(({ index }) => index)).filter(
    (index) => !named.some((each) => each.index === index),
  );
  if (others.length === 1) {
    const { currency } = snapshot.find('indexes', others[0]) ?? snapshot.settings;
    usual.push({ currency, index: others[0] });
  }

  return [...groupBy(usual, ({ currency }) => currency).values()].flatMap(([first]) => {
    const fixing = latest(snapshot.about('rates', first.index), day);
    return fixing ? [{ ...first, rate: fixing.rate }] : [];
  });
}

/** Collateral with no index, and a money fund, which bears no risk and has no end. */
function isIdle(mark: Mark, snapshot: Snapshot): boolean {
  const { index, end, perils } = positionNamed(snapshot, mark.id).describe();
  return trustOf(mark) ? index === undefined : end === '' && perils.length === 0;
}

/** The rate stays where it is, so a lag changes nothing. */
function earnedOnOne(snapshot: Snapshot, { index, rate }: IdleRate, days: number): Big {
  const { basis, compounds } = ratesOf(snapshot, index);
  if (compounds) return fromNumber((1 + Number(rate) / basis) ** days - 1);
  return fromNumber(days).div(fromNumber(basis)).times(rate);
}

/** What the idle money of `nav` earns up to `date`. */
export function idleInterest(
  snapshot: Snapshot,
  rates: readonly IdleRate[],
  nav: Nav,
  date: Day,
): CashEntry[] {
  const idle = [
    ...nav.cash.map(({ currency, balance: value }) => ({ currency, value })),
    ...nav.positions.filter((mark) => isIdle(mark, snapshot)),
  ];
  const days = daysBetween(nav.date, date);
  return rates.flatMap((idleRate): CashEntry[] => {
    const { currency } = idleRate;
    const held = idle.filter((each) => each.currency === currency);
    const amount = roundMoney(
      sumOf(held, ({ value }) => value).times(earnedOnOne(snapshot, idleRate, days)),
      currency,
    );
    return isZero(amount) ? [] : [{ date, type: 'interest', currency, amount: amount.toFixed() }];
  });
}
