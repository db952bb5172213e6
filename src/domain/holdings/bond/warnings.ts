import { about, type Warning, warning } from '../../basics/check';
import type { Message } from '../../basics/refusal';
import { latest } from '../../basics/collections';
import { addDays, type Day } from '../../basics/day';
import { ZERO } from '../../basics/decimal';
import { formatDay, formatPrice } from '../../basics/format';
import { wrongHolidaysIn } from '../../facts/calendars';
import type { LossEvent } from '../../facts/types';
import type { Hit } from '../kind';
import { marketWithdrawn } from '../traded/quotes';
import { brokerGap } from '../traded/warnings';
import { knownDays } from './business-days';
import { lonePriceMoves } from './outliers';
import type { BondPosition } from './position';
import { isDistressed } from './price';
import { hasLostPrincipal, isOrdinary } from './terms';
import { eventNamed } from '../../facts/events';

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

/** A coupon at either end of the day's period has rolled off a day on which the market is open. */
function wrongHoliday(position: BondPosition, day: Day): Warning[] {
  const { snapshot, bond, schedule } = position;
  const period = schedule.periodOn(day);
  const moved = [schedule.periodOn(addDays(period.start, -1)), period].filter(
    ({ stated, paid }) => stated !== paid,
  );
  if (moved.length === 0) return [];
  const wrong = wrongHolidaysIn(snapshot).find(
    ({ calendar, date }) =>
      calendar === bond.calendar && moved.some(({ stated }) => stated === date),
  );
  if (!wrong) return [];
  const cause = `Its coupon of ${formatDay(wrong.date)} rolls, as the book's ${wrong.calendar} is closed on that Good Friday. The market is open.`;
  const remedy = 'Correct the calendar under Holidays, or run "perilbook calendars --correct".';
  return [warning('wrong-holiday', about(position, cause, remedy))];
}

/** A price from before the market closed is no price to deal at. */
export function withdrawnMarket(position: BondPosition, day: Day): Message[] {
  const { snapshot, id, trades } = position;
  const { source } = position.markOn(day);
  const withdrawn = (source === 'model' || source === 'held') && marketWithdrawn(snapshot, id, day);
  if (!withdrawn) return [];
  const isTraded = (latest(trades, day)?.date ?? '') > withdrawn.lastBid;
  const isSetByHand =
    (latest(snapshot.about('manual-prices', id), day)?.date ?? '') >= withdrawn.since;
  if (isTraded || isSetByHand) return [];
  const cause = `Every broker has withdrawn its bid, the last on ${formatDay(withdrawn.since)}, and investors deal.`;
  return [about(position, cause, 'Set a price by hand, or put it in a side pocket.')];
}

/** Only a price from the event's day or later can hold it. */
export function isPricedBefore(position: BondPosition, event: LossEvent, day: Day): boolean {
  const { source, bids, anchor } = position.markOn(day);
  return source !== 'written-off' && (bids.at(0)?.date ?? anchor?.date ?? '') < event.date;
}

export function bondWarnings(held: readonly BondPosition[], day: Day): Warning[] {
  const ofEach = held.flatMap((position) =>
    [brokerGap, modelPrice, beyondCalendar, wrongHoliday].flatMap((find) => find(position, day)),
  );
  return [...ofEach, ...lonePriceMoves(held, day)];
}

/** A loss shows in principal that was not repaid, or in a cat bond's price. */
export function bondHits(position: BondPosition, day: Day): Hit[] {
  const { snapshot, bond, id } = position;
  const mark = position.markOn(day);
  const { price, factor } = mark;
  const showsInPrice =
    !isOrdinary(bond) && ZERO.lt(factor) && isDistressed(snapshot, bond, mark, day);
  if (!showsInPrice && !hasLostPrincipal(snapshot, bond, day)) return [];
  const writeDown = latest(snapshot.about('writedowns', id), day);
  const named = writeDown?.event === undefined ? undefined : eventNamed(snapshot, writeDown.event);
  const event = named && { name: named.event, date: named.date };
  return [{ event, known: writeDown?.date ?? day, priced: { price, factor } }];
}
