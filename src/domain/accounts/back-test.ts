// Sets what was realised beside what was carried, to show whether the marks lean one way.
import { groupBy } from '../basics/collections';
import { compareDays, type Day } from '../basics/day';
import { type Big, big, type Decimal, fromNumber, sumOf, toNumber } from '../basics/decimal';
import { sumFloats } from '../basics/floats';
import { type Currency, moneyText } from '../basics/money';
import { convert } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import type { KindName, Level } from '../holdings/mark';
import { findPosition } from '../holdings/marks';
import type { OutcomeType } from '../holdings/outcome';
import { kindOf } from '../holdings/registry';
import { closingOf, openingOf, stepsOf } from '../nav/period';
import type { Nav } from '../nav/types';
import { seenBy, type SeenPeriod } from './seen-period';

/** In the base currency, at the mark's rate on both sides, so that currency is no part of an error. */
export interface Comparison {
  date: Day;
  type: OutcomeType;
  position: string;
  name: string;
  kind: KindName;
  /** The NAV before, and the mark's level in it. */
  marked: Day;
  level: Level;
  carried: Decimal;
  realised: Decimal;
  /** `realised − carried`, so it is negative where the mark was too high. */
  error: Decimal;
  /** As a part of what was carried. Null where that was nothing. */
  relativeError: number | null;
}

export interface MeanErrors {
  count: number;
  meanError: Decimal;
  meanSize: Decimal;
  /** Over those that have a relative error. */
  meanRelativeError: number | null;
  meanRelativeSize: number | null;
}

export interface BackTest {
  /** The NAV that the period opens with. Null from the fund's beginning. */
  from: Day | null;
  date: Day;
  currency: Currency;
  comparisons: Comparison[];
  /** Null if there is nothing to compare. */
  all: MeanErrors | null;
  byType: (MeanErrors & Pick<Comparison, 'type'>)[];
  byKind: (MeanErrors & Pick<Comparison, 'kind'>)[];
  byLevel: (MeanErrors & Pick<Comparison, 'level'>)[];
}

function comparisonsAfter(from: Nav, last: Day, snapshot: Snapshot): Comparison[] {
  const { date: after, currency } = from;
  return from.positions.flatMap((mark) => {
    const { id, name, kind, level, fxRate } = mark;
    const position = findPosition(snapshot, id);
    // A correction can have made it another position altogether.
    if (position?.kind !== kind || position.currency !== mark.currency) return [];
    const outcomes = kindOf(mark).outcomesOf?.(position, { mark, after, last }) ?? [];
    return outcomes.map(({ date, type, ...own }) => {
      const carried = convert(own.carried, fxRate, currency);
      const realised = convert(own.realised, fxRate, currency);
      const error = realised.minus(carried);
      return {
        date,
        type,
        position: id,
        name,
        kind,
        marked: after,
        level,
        carried: moneyText(carried, currency),
        realised: moneyText(realised, currency),
        error: moneyText(error, currency),
        relativeError: toNumber(carried) === 0 ? null : toNumber(error.div(carried.abs())),
      };
    });
  });
}

function meanOf(figures: readonly number[]): number | null {
  return figures.length > 0 ? sumFloats(figures) / figures.length : null;
}

function meansOf(comparisons: readonly Comparison[], currency: Currency): MeanErrors {
  const count = comparisons.length;
  const mean = (amountOf: (each: Comparison) => Big): Decimal =>
    moneyText(sumOf(comparisons, amountOf).div(fromNumber(count)), currency);
  const relative = comparisons.flatMap(({ relativeError }) => relativeError ?? []);
  return {
    count,
    meanError: mean(({ error }) => big(error)),
    meanSize: mean(({ error }) => big(error).abs()),
    meanRelativeError: meanOf(relative),
    meanRelativeSize: meanOf(relative.map(Math.abs)),
  };
}

/** The marks are as they were struck, and what became of them is as the last NAV knew it. */
export function backTestOver(period: SeenPeriod): BackTest {
  const nav = closingOf(period);
  const { date, currency } = nav;
  const snapshot = seenBy(period, nav);
  const comparisons = stepsOf(period)
    .flatMap(([from, to]) => (from && !to.takeOn ? comparisonsAfter(from, to.date, snapshot) : []))
    .sort((a, b) => compareDays(a.date, b.date));
  const meansBy = <Key>(keyOf: (each: Comparison) => Key): [Key, MeanErrors][] =>
    [...groupBy(comparisons, keyOf)]
      .sort(([a], [b]) => String(a).localeCompare(String(b), 'en'))
      .map(([key, own]) => [key, meansOf(own, currency)]);
  return {
    from: openingOf(period)?.date ?? null,
    date,
    currency,
    comparisons,
    all: comparisons.length > 0 ? meansOf(comparisons, currency) : null,
    byType: meansBy(({ type }) => type).map(([type, means]) => ({ type, ...means })),
    byKind: meansBy(({ kind }) => kind).map(([kind, means]) => ({ kind, ...means })),
    byLevel: meansBy(({ level }) => level).map(([level, means]) => ({ level, ...means })),
  };
}
