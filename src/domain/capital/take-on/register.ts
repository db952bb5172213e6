// The outgoing administrator's register, as the owners that the opening date's strike starts from.
import { groupBy, unique } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { big, type Decimal, isZero, sum, sumOf } from '../../basics/decimal';
import { seriesKeyOf } from '../../checks/take-on';
import { isYearEnd, yearEndBefore } from '../../facts/fund-year';
import { fxRateOn } from '../../facts/fx';
import type { Snapshot } from '../../facts/snapshot';
import type { RegisterEntry } from '../../facts/types';
import { MAIN_POOL } from '../../holdings/mark';
import { termsOn } from '../terms';
import type { HeldSeries } from '../types';

/** A series whose capital has yet to be worked out from its price. */
export interface RegisteredSeries {
  held: HeldSeries;
  accruedFee?: Decimal;
}

/** A series keeps its own name, with its class or its pocket only where others share it. */
function nameOf(entry: RegisterEntry, all: readonly RegisterEntry[]): string {
  const own = ({ series, class: id }: RegisterEntry): string => series ?? id;
  const namesakes = all.filter((other) => own(other) === own(entry));
  const isInOtherClass = namesakes.some((other) => other.class !== entry.class);
  const isInOtherPool = namesakes.some((other) => other.pocket !== entry.pocket);
  const name = isInOtherClass ? `${entry.class} ${own(entry)}` : own(entry);
  return isInOtherPool && entry.pocket ? `${name} (${entry.pocket})` : name;
}

/** Holdings of different sizes cannot accrue alike, so a figure that they repeat is the series'. */
function accruedFeeOf(rows: readonly RegisterEntry[]): Decimal | undefined {
  const fees = rows.flatMap(({ accruedFee }) => (accruedFee === undefined ? [] : big(accruedFee)));
  if (fees.length === 0) return undefined;
  const differInSize = rows.some(({ shares }) => !big(shares).eq(rows[0].shares));
  const isRepeated = differInSize && fees.every((fee) => fee.eq(fees[0]));
  return (isRepeated ? fees[0] : sum(fees)).toFixed();
}

function usualHurdleStart(snapshot: Snapshot, opening: Day): Day {
  const isNewYear = isYearEnd(snapshot, opening) || !snapshot.rules.continuesHandover;
  return isNewYear ? opening : yearEndBefore(snapshot, opening);
}

export function registeredSeries(snapshot: Snapshot, date: Day): RegisteredSeries[] {
  const groups = [...groupBy(snapshot.all('register'), seriesKeyOf).values()];
  const firsts = groups.map(([first]) => first);
  return groups.map((rows) => {
    const [{ class: id, pocket, price }] = rows;
    const highWaterMark = rows.find((row) => row.highWaterMark)?.highWaterMark ?? price;
    const shares = sumOf(rows, (row) => row.shares);
    const hurdleFrom =
      rows.find((row) => row.hurdleFrom)?.hurdleFrom ?? usualHurdleStart(snapshot, date);
    const { initialPrice, currency } = termsOn(snapshot, id, date);
    const fxRate = fxRateOn(snapshot, currency, date);
    const lastPrice = isZero(big(highWaterMark)) ? initialPrice : highWaterMark;
    const held: HeldSeries = {
      name: nameOf(rows[0], firsts),
      class: id,
      pool: pocket ?? MAIN_POOL,
      issued: hurdleFrom,
      hurdleFrom,
      currency,
      fxRate,
      shares: shares.toFixed(),
      price,
      highWaterMark,
      holdings: rows.map((row) => ({ investor: row.investor, shares: row.shares })),
      weight: isZero(big(price)) ? shares.times(lastPrice).times(fxRate).toFixed() : undefined,
      capital: '0',
      managementFee: '0',
      performanceFeeAccrued: '0',
      netAssets: '0',
    };
    return { held, accruedFee: accruedFeeOf(rows) };
  });
}

export function pocketsInRegister(snapshot: Snapshot): string[] {
  return unique(snapshot.all('register').flatMap(({ pocket }) => pocket ?? []));
}
