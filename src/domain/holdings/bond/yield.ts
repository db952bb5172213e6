// What a bond earns at its price, if it has no loss and its index stays where it is.
import { type Day, laterOf } from '../../basics/day';
import { toNumber } from '../../basics/decimal';
import { collecting } from '../../basics/refusal';
import type { MarkFigures } from '../mark';
import { daysEarning, daysPerYear } from './day-count';
import { indexEarned } from './interest';
import type { BondPosition } from './position';
import { isDistressed } from './price';
import { expectedLossOn, isOrdinary, spreadOn } from './terms';

const LOWEST_YIELD = -0.9;
const HIGHEST_YIELD = 10;
const HALVINGS = 50;

/** The price of 1 of principal, when what is left of each period is discounted at simple interest. */
function priceAt(rate: number, coupon: number, years: readonly number[]): number {
  return years.reduceRight((later, span) => (later + coupon * span) / (1 + rate * span), 1);
}

/** Nothing where no believable rate gives the price, as on a bond's last days. */
function yieldAt(price: number, coupon: number, years: readonly number[]): number | undefined {
  let [low, high] = [LOWEST_YIELD / Math.max(1, ...years), HIGHEST_YIELD];
  const isAbove = (rate: number): boolean => priceAt(rate, coupon, years) > price;
  if (!isAbove(low) || isAbove(high)) return undefined;
  for (let halving = 0; halving < HALVINGS; halving += 1) {
    const middle = (low + high) / 2;
    if (isAbove(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** A price that holds a loss has no yield, since the bond is not expected to repay in full. */
export function bondYields(position: BondPosition, day: Day): MarkFigures {
  const { snapshot, bond, schedule } = position;
  const mark = position.markOn(day);
  const { start } = schedule.periodOn(day);
  const index = collecting([], () => toNumber(indexEarned(snapshot, bond, start, day)));
  if (index === undefined || day >= schedule.maturity || mark.source === 'written-off') return {};

  const coupon = index + Number(spreadOn(snapshot, bond, day));
  const expectedLoss = Number(expectedLossOn(snapshot, bond, day) ?? 0);
  const terms = { coupon, ...(expectedLoss > 0 && { expectedLoss }) };
  if (!isOrdinary(bond) && isDistressed(snapshot, bond, mark, day)) return terms;

  const toEarn = schedule.paidBetween(day, schedule.maturity).filter(({ end }) => end > day);
  const years = toEarn.map((period) => {
    const from = laterOf(period.start, day);
    return daysEarning(bond, period.start, from, period.end) / daysPerYear(snapshot, bond, from);
  });
  const rate = yieldAt(Number(mark.price) / 100, coupon, years);
  if (rate === undefined) return terms;
  // A fixed coupon or a discount also pays for the money, and no index says how much of it does.
  const isAllIn = !bond.index && (isOrdinary(bond) || coupon === 0);
  if (isAllIn) return { ...terms, yield: rate };
  const marketSpread = rate - index;
  const multiple = expectedLoss > 0 && { multiple: marketSpread / expectedLoss };
  return { ...terms, yield: rate, marketSpread, ...multiple };
}
