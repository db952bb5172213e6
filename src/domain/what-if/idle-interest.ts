// Interest that a book records only when it is paid: on cash, and on collateral with no index.
import { groupBy, latest, unique } from '../basics/collections';
import { type Day, daysBetween } from '../basics/day';
import { type Decimal, fromNumber, isZero, sumOf } from '../basics/decimal';
import { type Currency, roundMoney } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { CashEntry } from '../facts/types';
import type { Mark } from '../holdings/mark';
import { positionNamed, positionsOf, trustOf } from '../holdings/marks';
import type { Nav } from '../nav/types';

const DAYS_IN_YEAR = '360';

export interface IdleRate {
  currency: Currency;
  index: string;
  rate: Decimal;
}

/**
 * A currency earns the index that most of its positions name. Where none does, the base currency
 * earns the book's only other index, if it has just one.
 */
export function idleRatesOn(snapshot: Snapshot, day: Day): IdleRate[] {
  const named = positionsOf(snapshot).flatMap((position) => {
    const { index } = position.describe();
    return index ? [{ currency: position.currency, index }] : [];
  });
  const byUse = [...groupBy(named, ({ currency, index }) => `${currency} ${index}`).values()];
  const usual = byUse.sort((a, b) => b.length - a.length).map(([first]) => first);
  const others = unique(snapshot.all('rates').map(({ index }) => index)).filter(
    (index) => !named.some((each) => each.index === index),
  );
  if (others.length === 1) usual.push({ currency: snapshot.settings.currency, index: others[0] });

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
  const years = fromNumber(daysBetween(nav.date, date)).div(DAYS_IN_YEAR);
  return rates.flatMap(({ currency, rate }): CashEntry[] => {
    const held = idle.filter((each) => each.currency === currency);
    const amount = roundMoney(
      sumOf(held, ({ value }) => value)
        .times(rate)
        .times(years),
      currency,
    );
    return isZero(amount) ? [] : [{ date, type: 'interest', currency, amount: amount.toFixed() }];
  });
}
