// A bond has no loss reports, so what an event cost it shows in its principal or its price.
import { upTo } from '../../basics/collections';
import { addDays, type Day, earlierOf } from '../../basics/day';
import { big, sumOf } from '../../basics/decimal';
import { formatDay, formatNumber } from '../../basics/format';
import { collecting } from '../../basics/refusal';
import { eventsOf } from '../../facts/events';
import type { LossEvent } from '../../facts/types';
import type { PriceFall } from '../kind';
import { faceOn } from '../traded/trades';
import type { BondPosition } from './position';
import { bondPriceOn } from './price';
import { factorOn } from './terms';

/** A later move in the price may have another cause. */
const DAYS_TO_SHOW = 30;
/** And so may a smaller one, in points. */
const SMALLEST_FALL = '2';

function principalLost(
  { snapshot, bond, trades }: BondPosition,
  event: string,
  day: Day,
): PriceFall | undefined {
  const writeDowns = upTo(snapshot.about('writedowns', bond.id), day).filter(
    (each) => each.event === event,
  );
  if (writeDowns.length === 0) return undefined;
  const amount = sumOf(writeDowns, ({ date, factor, repaid = '0' }) => {
    const lost = big(factorOn(snapshot, bond, addDays(date, -1)))
      .minus(factor)
      .minus(repaid);
    return lost.times(faceOn(trades, date));
  });
  return { amount, basis: 'Principal written down' };
}

function fallInPrice(position: BondPosition, event: LossEvent, day: Day): PriceFall | undefined {
  const { snapshot, bond, trades } = position;
  const eve = addDays(event.date, -1);
  const next = eventsOf(snapshot).find(({ date }) => date > event.date);
  const last = [day, addDays(event.date, DAYS_TO_SHOW), next ? addDays(next.date, -1) : day].reduce(
    earlierOf,
  );
  const isComparable =
    position.isHeldOn(eve) && factorOn(snapshot, bond, eve) === factorOn(snapshot, bond, last);
  if (!isComparable) return undefined;
  const [before, after] = [eve, last].map((date) => bondPriceOn(snapshot, bond, date).price);
  const fall = big(before).minus(after);
  if (fall.lte(SMALLEST_FALL)) return undefined;
  const basis = `Price from ${formatNumber(before, 2)} to ${formatNumber(after, 2)} by ${formatDay(last)}`;
  return { amount: position.cleanWorth(faceOn(trades, eve), fall.toFixed(), eve), basis };
}

export function bondPriceFall(
  position: BondPosition,
  event: LossEvent,
  day: Day,
): PriceFall | undefined {
  return (
    principalLost(position, event.event, day) ??
    collecting([], () => fallInPrice(position, event, day))
  );
}
