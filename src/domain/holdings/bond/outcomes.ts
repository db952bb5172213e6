import { between } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { type Big, big, type Decimal, isZero, ONE, sumOf, ZERO } from '../../basics/decimal';
import { collecting } from '../../basics/refusal';
import type { Outcome, OutcomeType, SinceMark } from '../outcome';
import { faceOn } from '../traded/trades';
import type { BondValue } from './mark';
import type { BondPosition } from './position';
import { bondPriceOn } from './price';

type Since = SinceMark<BondValue>;

/** For one of face: its clean worth at a price, and the principal repaid since `after`. */
function proceeds(position: BondPosition, after: Day, date: Day, price: Decimal): Big {
  const writeDowns = between(position.snapshot.about('writedowns', position.id), after, date);
  const repaid = sumOf(writeDowns, (writeDown) => writeDown.repaid ?? ZERO);
  return position.cleanWorth(ONE, price, date).plus(repaid);
}

/** The day on which it is repaid or written down to nothing, and its price then. */
function endOf(
  position: BondPosition,
  { after, last }: Since,
): { date: Day; price: Decimal } | undefined {
  const writeDowns = between(position.snapshot.about('writedowns', position.id), after, last);
  const total = writeDowns.find(({ factor }) => ZERO.eq(factor));
  return total ? { date: total.date, price: '0' } : position.repaymentBy(last);
}

/** A bid that was entered late is first seen by the next NAV. */
function firstBid(
  { snapshot, bond }: BondPosition,
  { after, last }: Since,
): { date: Day; price: Decimal } | undefined {
  const days = [last];
  for (const { date } of snapshot.quotesBackFrom(bond.id, last)) {
    if (date <= after) break;
    days.unshift(date);
  }
  for (const date of days) {
    const priced = collecting([], () => bondPriceOn(snapshot, bond, date));
    if (priced?.source === 'bids') return { date, price: priced.price };
  }
  return undefined;
}

export function bondOutcomes(position: BondPosition, since: Since): Outcome[] {
  const { mark, after, last } = since;
  if (ZERO.eq(mark.face) || ZERO.eq(mark.factor)) return [];
  const carriedAt = big(mark.value).minus(mark.accrued).div(mark.face);
  const outcome = (type: OutcomeType, date: Day, face: Big, price: Decimal): Outcome => ({
    date,
    type,
    carried: face.times(carriedAt),
    realised: face.times(proceeds(position, after, date, price)),
  });

  const outcomes = between(position.trades, after, last)
    .filter(({ face }) => ZERO.gt(face))
    .map(({ date, face, price }) => outcome('sale', date, big(face).neg(), price));

  const bid = mark.source === 'model' && !mark.override ? firstBid(position, since) : undefined;
  if (bid) outcomes.push(outcome('first-bid', bid.date, big(mark.face), bid.price));

  const end = endOf(position, since);
  const face = end ? faceOn(position.trades, end.date) : ZERO;
  if (end && !isZero(face)) {
    const isWhole = proceeds(position, '', end.date, end.price).gte(ONE);
    outcomes.push(outcome(isWhole ? 'maturity' : 'final-loss', end.date, face, end.price));
  }
  return outcomes;
}
