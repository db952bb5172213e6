// Orders and payments that the fund's documents would not allow. The directors can waive a term.
import { between } from '../../basics/collections';
import { addMonths, daysBetween } from '../../basics/day';
import { big, sumOf, ZERO } from '../../basics/decimal';
import { formatClass, formatCount, formatDay, formatMoney } from '../../basics/format';
import type { Message } from '../../basics/refusal';
import { describeOrder } from '../../capital/lots';
import { overdueIn } from '../../capital/overdue';
import { asDealt, asWritten } from '../../facts/dealing-dates';
import type { Dealing } from '../../facts/types';
import type { CheckInput } from './review';

const WAIVE = 'Move it to a later dealing day, or give the waiver as the reason.';

function ordersOut({ fund, nav, before }: CheckInput): Dealing[] {
  const dealt = between(asDealt(fund.snapshot).all('dealing'), before?.date ?? '', nav.date);
  return dealt.filter(({ type }) => type === 'redemption' || type === 'switch');
}

export function shortNotice(review: CheckInput): Message[] {
  return ordersOut(review).flatMap((order) => {
    const { date, received, class: id } = asWritten(order);
    const { noticeDays } = review.fund.shareClass(id);
    if (received === undefined || noticeDays === undefined) return [];
    const given = daysBetween(received, date);
    if (given >= noticeDays) return [];
    const when = given < 0 ? 'after its date' : `${formatCount(given, 'day')} before its date`;
    const cause = `It was received on ${formatDay(received)}, ${when}, and ${formatClass(id)} needs ${formatCount(noticeDays, 'day')} of notice.`;
    return { place: describeOrder(order), cause, remedy: WAIVE };
  });
}

/** Series are merged, so the register cannot say how old a share is. The oldest money leaves first. */
function lockUpBroken(order: Dealing, { fund }: CheckInput): Message[] {
  const { investor, class: id, date } = asWritten(order);
  const { lockUpMonths, currency, initialPrice } = fund.shareClass(id);
  if (!lockUpMonths) return [];
  const ofClass = asDealt(fund.snapshot)
    .about('dealing', investor)
    .filter((each) => each.class === id);
  const locked = ofClass.filter(
    (each) =>
      each.type === 'subscription' &&
      each.date <= order.date &&
      addMonths(each.date, lockUpMonths) > date,
  );
  const first = locked.find((each) => each.date < order.date);
  if (!first) return [];

  const price = fund.mainSeriesOf(id).at(0)?.price ?? big(initialPrice);
  const subscribed = sumOf(locked, ({ amount, shares = '0' }) => amount ?? price.times(shares));
  const left = sumOf(fund.series, (series) =>
    series.shareClass.class === id ? series.sharesOf(investor).times(series.price) : ZERO,
  );
  if (left.gte(subscribed)) return [];
  const [kept, owed] = [left, subscribed].map((amount) => formatMoney(amount.toFixed(), currency));
  const cause =
    `It leaves ${kept} in ${formatClass(id)}, where ${owed} of subscriptions is locked up. ` +
    `That of ${formatDay(first.date)} is free from ${formatDay(addMonths(first.date, lockUpMonths))}.`;
  return [{ place: describeOrder(order), cause, remedy: WAIVE }];
}

export function lockUpsBroken(review: CheckInput): Message[] {
  return ordersOut(review).flatMap((order) => lockUpBroken(order, review));
}

export function overpaidInvestors({ fund, nav }: CheckInput): Message[] {
  if (fund.snapshot.all('part-payments').length === 0) return [];
  return overdueIn(nav)
    .filter(({ amount }) => ZERO.lt(amount))
    .map(({ investor, type, currency, amount }) => ({
      place: investor,
      cause: `The payments of their ${type} come to ${formatMoney(amount, currency)} more than was payable.`,
      remedy: 'Correct the row under Part payments. The book pays what has a day by itself.',
    }));
}
