// What a series must be worth before it pays a performance fee, and the fee beyond that.
import { addDays, type Day, daysBetween } from '../basics/day';
import { type Big, type Decimal, fromNumber, max, min, ONE, ZERO } from '../basics/decimal';
import { Refusal } from '../basics/refusal';
import { rateNeededOn, ratesOf } from '../facts/index-rates';
import type { Snapshot } from '../facts/snapshot';
import type { ShareClass } from '../facts/types';

export const DAYS_PER_YEAR = '365';

/** How far a high-water mark has grown, as factors. */
export interface Growth {
  hurdle: Big;
  trigger?: Big;
}

export interface FeeWorking {
  /** The shares at their mark, grown by the hurdle. */
  threshold: Big;
  /** The rate, on the capital beyond the threshold. */
  onGain: Big;
  /** With a trigger: the shares at their mark, grown by it. The fee takes nothing below this. */
  floor?: Big;
  fee: Big;
}

/** What the index earns over the days after `after` and up to `last`, in days of a hurdle's year. */
function indexDays(snapshot: Snapshot, index: string, after: Day, last: Day): Big {
  const rates = ratesOf(snapshot, index);
  const [from, to] = [addDays(after, 1), addDays(last, 1)];
  if (rates.rateOn(from) === undefined) {
    throw new Refusal({
      place: index,
      cause: `A hurdle grows by this index, which has no rate ${rateNeededOn(rates, from)}.`,
      remedy: 'Add its rate.',
    });
  }
  return rates.terms ? rates.earned(from, to).times(DAYS_PER_YEAR) : rates.rateDays(from, to);
}

/** Over the days after `after` and up to `last`. Only an index can compound. */
export function growthOver(snapshot: Snapshot, terms: ShareClass, after: Day, last: Day): Growth {
  const { hurdle, trigger, hurdleIndex } = terms;
  const days = Math.max(daysBetween(after, last), 0);
  const floating = hurdleIndex && days > 0 ? indexDays(snapshot, hurdleIndex, after, last) : ZERO;
  const at = (rate: Decimal): Big =>
    fromNumber(days).times(rate).plus(floating).div(DAYS_PER_YEAR).plus(ONE);
  return {
    hurdle: hurdle === undefined ? ONE : at(hurdle),
    trigger: trigger === undefined ? undefined : at(trigger),
  };
}

/** `atMark` is what the shares are worth at their mark, in the currency of `capital`. */
export function performanceFee(
  rate: Decimal,
  capital: Big,
  atMark: Big,
  growth: Growth,
): FeeWorking {
  const threshold = atMark.times(growth.hurdle);
  const onGain = max(capital.minus(threshold), ZERO).times(rate);
  if (!growth.trigger) return { threshold, onGain, fee: onGain };
  const floor = atMark.times(growth.trigger);
  return { threshold, onGain, floor, fee: min(onGain, max(capital.minus(floor), ZERO)) };
}
