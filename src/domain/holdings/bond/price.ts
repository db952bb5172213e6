import { latest } from '../../basics/collections';
import { type Day, daysBetween, END_OF_TIME } from '../../basics/day';
import { type Big, big, type Decimal, fromNumber, isZero } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond } from '../../facts/types';
import { mixedHazardAfter, perilsOf } from '../../risk/season';
import { type LastPrice, PRICE_PLACES, pricesSeen } from '../traded/quotes';
import { PAR } from '../traded/trades';
import type { BondPrice } from './mark';
import { isOrdinary, maturityOf, spreadOn } from './terms';

/** A bond about to be repaid is bid at par, so a price under this in its last days says it may not be. */
const DOUBTFUL_PRICE = '98';
const DOUBTFUL_DAYS = 30;

export function bondPriceOn(snapshot: Snapshot, bond: Bond, day: Day): BondPrice {
  const writeDown = latest(snapshot.about('writedowns', bond.id), day);
  if (writeDown && isZero(big(writeDown.factor))) {
    return { price: '0', source: 'written-off', bids: [] };
  }

  // Prices from before a write-down already held the loss.
  const countsFrom = writeDown?.date ?? '';
  const { fresh, last } = pricesSeen(snapshot, bond.id, day, { countsFrom });
  if (fresh) return fresh;
  if (!last) throw noPrice(bond, day, countsFrom);

  const { anchor } = last;
  const maturity = maturityOf(snapshot, bond);
  const held: BondPrice = { price: anchor.price, source: 'held', bids: [], ...last };
  const hasMatured = day > maturity || anchor.date >= maturity;
  if (hasMatured || !bond.perils || isDistressed(snapshot, bond, held, day)) return held;
  return { ...held, price: modelPrice(snapshot, bond, anchor, day), source: 'model' };
}

/** Whether the price that a bond has on `day` signals a loss. */
export function isDistressed(snapshot: Snapshot, bond: Bond, priced: BondPrice, day: Day): boolean {
  const { price, source, bids, anchor } = priced;
  const seen = source === 'model' ? day : (bids.at(0)?.date ?? anchor?.date ?? day);
  const level = accretedPrice(snapshot, bond, seen).times(snapshot.policyOn(day).distressedPrice);
  return big(price).times(PAR).lt(level);
}

/** The straight line from the issue price to par at maturity. */
function accretedPrice(snapshot: Snapshot, bond: Bond, day: Day): Big {
  const maturity = maturityOf(snapshot, bond);
  if (bond.issuePrice === undefined || day >= maturity) return big(PAR);
  const [gone, term] = [day, maturity].map((end) => Math.max(0, daysBetween(bond.issueDate, end)));
  const discount = big(PAR).minus(bond.issuePrice);
  return discount.times(fromNumber(gone)).div(fromNumber(term)).plus(bond.issuePrice);
}

/** Whether the last price seen by maturity signals a loss, or is recent and short of par. */
function isDoubtedAt(snapshot: Snapshot, bond: Bond, maturity: Day): boolean {
  const countsFrom = latest(snapshot.about('writedowns', bond.id), maturity)?.date;
  const { fresh, last } = pricesSeen(snapshot, bond.id, maturity, { countsFrom });
  if (!last) return false;
  const seen = fresh?.bids.at(0)?.date ?? fresh?.anchor?.date ?? last.anchor.date;
  const level = accretedPrice(snapshot, bond, seen).times(DOUBTFUL_PRICE);
  const price = big(fresh?.price ?? last.anchor.price);
  return daysBetween(seen, maturity) <= DOUBTFUL_DAYS && price.times(PAR).lt(level);
}

/** Nobody bids for a bond that has been repaid. */
export function isBidAfter(snapshot: Snapshot, { id }: Bond, maturity: Day): boolean {
  for (const { date, bid = '0' } of snapshot.quotesBackFrom(id, END_OF_TIME)) {
    if (date <= maturity) break;
    if (!isZero(big(bid))) return true;
  }
  return false;
}

/** A bond that is extended, or in doubt at maturity, is held until its repayment is recorded. */
export function isHeldPastMaturity(snapshot: Snapshot, bond: Bond): boolean {
  const maturity = maturityOf(snapshot, bond);
  const priced = bondPriceOn(snapshot, bond, maturity);
  if (priced.source === 'written-off') return false;
  if (bond.extended) return true;
  const isInDistress = isDistressed(snapshot, bond, priced, maturity);
  if (!snapshot.rules.holdsDoubtfulBonds) return isInDistress;
  if (isOrdinary(bond)) return false;
  return (
    isInDistress || isDoubtedAt(snapshot, bond, maturity) || isBidAfter(snapshot, bond, maturity)
  );
}

/** `K(from)`: the spread still to be paid, in points, at the spread of the valuation `day`. */
export function spreadLeft(snapshot: Snapshot, bond: Bond, from: Day, day: Day): number {
  const days = daysBetween(from, maturityOf(snapshot, bond));
  return (100 * Number(spreadOn(snapshot, bond, day)) * days) / 360;
}

/**
 * `S(from)`: the years of risk left, partly by the season and partly by the calendar, by the policy
 * and the curves of the valuation `day`.
 */
export function riskYearsLeft(snapshot: Snapshot, bond: Bond, from: Day, day: Day): number {
  const timeWeight = Number(snapshot.policyOn(day).timeWeight);
  const maturity = maturityOf(snapshot, bond);
  const season = mixedHazardAfter(perilsOf(snapshot, bond.perils ?? [], day), from, maturity);
  return (1 - timeWeight) * season + (timeWeight * daysBetween(from, maturity)) / 365;
}

function modelPrice(snapshot: Snapshot, bond: Bond, anchor: LastPrice, day: Day): Decimal {
  const maturity = maturityOf(snapshot, bond);
  const riskPriceThen = 100 + spreadLeft(snapshot, bond, anchor.date, day) - Number(anchor.price);
  const yearsThen = riskYearsLeft(snapshot, bond, anchor.date, day);
  // With no time weight and no season left, only the calendar can run the price off.
  const runOff =
    yearsThen > 0
      ? riskYearsLeft(snapshot, bond, day, day) / yearsThen
      : daysBetween(day, maturity) / daysBetween(anchor.date, maturity);
  const price = 100 + spreadLeft(snapshot, bond, day, day) - riskPriceThen * runOff;
  return fromNumber(price).round(PRICE_PLACES).toFixed();
}

function noPrice(bond: Bond, day: Day, writtenDown: Day): Refusal {
  const since = writtenDown ? ` since its write-down on ${formatDay(writtenDown)}` : '';
  return new Refusal({
    place: bond.id,
    cause: `On ${formatDay(day)} it has had no price${since}.`,
    remedy: "Add a broker's bid, or set a price by hand, for the principal that is left.",
  });
}
