// The reported losses that a participation's statement does not hold.
import { addDays, type Day } from '../../basics/day';
import { type Big, big, max, sumOf, ZERO } from '../../basics/decimal';
import { type Currency, roundMoney } from '../../basics/money';
import type { SponsorStatement } from '../../facts/types';
import { amountReported, eventsOn, type CountedReport } from '../loss-reports';

/** A statement as of this long after a report is the sponsor's considered view of that loss. */
const LAPSE_DAYS = 60;

export interface CountedLoss {
  /** The event's latest report. */
  report: CountedReport;
  amount: Big;
}

export interface LossesBeyond {
  /** The events after the statement's day. */
  later: CountedLoss[];
  /** The events up to that day whose reports still count. */
  earlier: CountedLoss[];
  /** How much of those the statement is taken to hold. */
  held: Big;
  /** What they come to beyond that. */
  omitted: Big;
  total: Big;
}

export interface StatementOnDay {
  statement: SponsorStatement | undefined;
  /** How far it is below a season with no loss. Undefined under rules that do not read that. */
  gap: Big | undefined;
  day: Day;
  currency: Currency;
}

type Held = Pick<LossesBeyond, 'earlier' | 'held'>;

function totalOf(losses: readonly CountedLoss[]): Big {
  return sumOf(losses, ({ amount }) => amount);
}

function heldInGap(
  { asOf, received, losses }: SponsorStatement,
  gap: Big,
  all: CountedLoss[],
): Held {
  if (losses !== undefined) {
    return {
      earlier: all.filter(({ report }) => report.reportedDate > received),
      held: big(losses),
    };
  }
  const earlier = all.filter(({ report }) => asOf < addDays(report.reportedDate, LAPSE_DAYS));
  const lapsed = totalOf(all).minus(totalOf(earlier));
  return { earlier, held: max(gap.minus(lapsed), ZERO) };
}

/** Before version 3, a statement held whatever had been reported when it came. */
function heldOnReceipt(known: readonly CountedLoss[], earlier: CountedLoss[]): Held {
  const held = sumOf(earlier, ({ report, amount }) => {
    const then = known.find((each) => each.report.event === report.event)?.amount ?? ZERO;
    return then.lt(amount) ? then : amount;
  });
  return { earlier, held };
}

export function lossesBeyond(
  { statement, gap, day, currency }: StatementOnDay,
  reports: readonly CountedReport[],
): LossesBeyond {
  const countedOn = (date: Day): CountedLoss[] =>
    eventsOn(reports, date).map((report) => ({
      report,
      amount: roundMoney(amountReported(report), currency),
    }));
  const all = countedOn(day);
  if (!statement)
    return { later: all, earlier: [], held: ZERO, omitted: ZERO, total: totalOf(all) };

  const later = all.filter(({ report }) => report.eventDate > statement.asOf);
  const upToIt = all.filter((each) => !later.includes(each));
  const { earlier, held } = gap
    ? heldInGap(statement, gap, upToIt)
    : heldOnReceipt(countedOn(statement.received), upToIt);
  const omitted = roundMoney(max(totalOf(earlier).minus(held), ZERO), currency);
  return { later, earlier, held, omitted, total: totalOf(later).plus(omitted) };
}
