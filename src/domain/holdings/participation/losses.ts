// The losses that a statement does not yet hold.
import type { Day } from '../../basics/day';
import { type Big, max, ZERO } from '../../basics/decimal';
import { type Currency, roundMoney } from '../../basics/money';
import type { Loss, SponsorStatement } from '../../facts/types';
import { amountReported, eventsReportedBy } from '../loss-reports';

export interface CountedLoss {
  /** The event's latest report. */
  report: Loss;
  /** For an event that the statement is taken to hold: what was reported when it came. */
  held?: Big;
  amount: Big;
}

export function lossesBeyond(
  statement: SponsorStatement | undefined,
  reports: readonly Loss[],
  day: Day,
  currency: Currency,
): CountedLoss[] {
  const amountOf = (report: Loss): Big => roundMoney(amountReported(report), currency);
  const known = statement ? eventsReportedBy(reports, statement.received) : [];
  return eventsReportedBy(reports, day).map((report) => {
    if (!statement || report.eventDate > statement.asOf)
      return { report, amount: amountOf(report) };
    const then = known.find(({ event }) => event === report.event);
    const held = then ? amountOf(then) : ZERO;
    return { report, held, amount: max(amountOf(report).minus(held), ZERO) };
  });
}
