import { about, type Warning, warning } from '../../basics/check';
import { latest } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { ZERO } from '../../basics/decimal';
import { formatDay, formatPrice } from '../../basics/format';
import type { Hit } from '../kind';
import { brokerGap } from '../traded/warnings';
import { knownDays } from './business-days';
import type { BondPosition } from './position';
import { isDistressed } from './price';
import { hasLostPrincipal, isOrdinary } from './terms';

function modelPrice(position: BondPosition, day: Day): Warning[] {
  const { anchor, source } = position.markOn(day);
  if (!anchor || source === 'manual') return [];
  const how = source === 'held' ? 'is held at' : 'comes from the model, starting at';
  const seen = `${formatPrice(anchor.price)} of ${formatDay(anchor.date)}`;
  const cause = `It has no fresh bid, so its price ${how} ${seen}.`;
  return [warning('model-price', about(position, cause, "Load the brokers' latest prices."))];
}

/** The day's accrued interest rests on both ends of its coupon period. */
function beyondCalendar(position: BondPosition, day: Day): Warning[] {
  const { snapshot, bond, schedule } = position;
  const known = knownDays(snapshot, bond);
  if (!known) return [];
  const { start, end } = schedule.periodOn(day);
  const isTooEarly = start < known.first && start > bond.issueDate;
  if (!isTooEarly && end <= known.last) return [];
  const cause =
    `Its coupon of ${formatDay(isTooEarly ? start : end)} may fall on a holiday, as the calendar ` +
    `${bond.calendar} runs only from ${formatDay(known.first)} to ${formatDay(known.last)}.`;
  return [warning('calendar-ends', about(position, cause, "Add that year's holidays."))];
}

export function bondWarnings(held: readonly BondPosition[], day: Day): Warning[] {
  return held.flatMap((position) =>
    [brokerGap, modelPrice, beyondCalendar].flatMap((find) => find(position, day)),
  );
}

/** A loss shows in principal that was not repaid, or in a cat bond's price. */
export function bondHits(position: BondPosition, day: Day): Hit[] {
  const { snapshot, bond, id } = position;
  const mark = position.markOn(day);
  const { price, factor } = mark;
  const showsInPrice =
    !isOrdinary(bond) && ZERO.lt(factor) && isDistressed(snapshot, bond, mark, day);
  if (!showsInPrice && !hasLostPrincipal(snapshot, bond, day)) return [];
  const known = latest(snapshot.about('writedowns', id), day)?.date ?? day;
  return [{ known, priced: { price, factor } }];
}
