// Cat bonds move together with the season and the market, so one that moves alone is news or a slip.
import { about, type Warning, warning } from '../../basics/check';
import { latest } from '../../basics/collections';
import { addDays, type Day } from '../../basics/day';
import { formatNumber } from '../../basics/format';
import { pricesSeen } from '../traded/quotes';
import type { BondPosition } from './position';
import { isOrdinary } from './terms';

const WEEK = 7;
/** In points, from the median move. */
const LARGEST_LIKELY_GAP = 2;
/** With fewer, nothing says which of them is the odd one. */
const FEWEST_COMPARED = 3;

interface Move {
  position: BondPosition;
  from: number;
  to: number;
}

/** Only where brokers priced it at both ends of the week, on the same principal. */
function weeksMove(position: BondPosition, day: Day): Move[] {
  const { snapshot, bond, id } = position;
  const { source, price } = position.markOn(day);
  if (source !== 'bids' || isOrdinary(bond)) return [];
  const countsFrom = latest(snapshot.about('writedowns', id), day)?.date;
  const { fresh } = pricesSeen(snapshot, id, addDays(day, -WEEK), { countsFrom });
  if (fresh?.source !== 'bids') return [];
  return [{ position, from: Number(fresh.price), to: Number(price) }];
}

function medianOf(figures: readonly number[]): number {
  const sorted = figures.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function lonePriceMoves(held: readonly BondPosition[], day: Day): Warning[] {
  if (held.length < FEWEST_COMPARED) return [];
  const moves = held.flatMap((position) => weeksMove(position, day));
  if (moves.length < FEWEST_COMPARED) return [];
  const usual = medianOf(moves.map(({ from, to }) => to - from));
  return moves.flatMap(({ position, from, to }) => {
    const gap = Number(Math.abs(to - from - usual).toFixed(2));
    if (gap <= LARGEST_LIKELY_GAP) return [];
    const [then, now, median] = [from, to, usual].map((figure) => formatNumber(figure, 2));
    const cause = `Its price went from ${then} to ${now} in a week, when the fund's cat bonds moved by a median of ${median} points.`;
    const remedy = 'Check its bids with the brokers, unless there is news of this bond.';
    return warning('lone-price-move', about(position, cause, remedy));
  });
}
