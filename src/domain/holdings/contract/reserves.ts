// What reports ask about a contract's losses beyond its mark. A recovery is negative.
import type { Day } from '../../basics/day';
import { type Big, type Decimal, ZERO } from '../../basics/decimal';
import { amountReported, type CountedReport, withAmount } from '../loss-reports';
import { finalRelease, type Outcome, type SinceMark } from '../outcome';
import { fundShare } from './fund-share';
import { type LossState, lossStateOn, withReports } from './losses';
import type { ContractValue } from './mark';
import type { ContractPosition } from './position';

/** With each event's latest report at another amount. */
function lossesGiven(
  position: ContractPosition,
  day: Day,
  amountOf: (report: CountedReport) => Big,
): LossState {
  let { reports } = position;
  for (const report of position.lossesOn(day).events) {
    reports = withAmount(reports, report, amountOf(report));
  }
  return lossStateOn(position.contract, withReports(position.programme, reports, day), day);
}

function toTheFund({ isBought }: ContractPosition, cost: Big): Big {
  return isBought ? cost.neg() : cost;
}

/** What the event costs beyond what it would on the cedants' advices alone. */
export function ibnrOn(position: ContractPosition, day: Day, event: string): Big {
  const reported = position.lossesOn(day);
  if (reported.events.every(({ ibnr }) => ibnr === undefined)) return ZERO;
  const advised = lossesGiven(position, day, (report) =>
    amountReported(report).minus(report.ibnr ?? ZERO),
  );
  const [all, known] = [reported, advised].map(
    ({ whole }) => whole.events.find(({ report }) => report.event === event)?.recovery ?? ZERO,
  );
  return toTheFund(position, fundShare(position.contract, all.minus(known)));
}

/** Through the layer's terms, and net of reinstatement premium. */
export function costOfGreaterLosses(
  position: ContractPosition,
  day: Day,
  events: readonly string[],
  rise: Decimal,
): Big {
  const greater = lossesGiven(position, day, (report) => {
    const amount = amountReported(report);
    return events.includes(report.event) ? amount.plus(amount.times(rise)) : amount;
  });
  return toTheFund(position, greater.p1.minus(position.lossesOn(day).p1));
}

export function contractOutcomes(
  position: ContractPosition,
  since: SinceMark<ContractValue>,
): Outcome[] {
  return finalRelease(position, since, (day) => {
    const { recovery, claimsPaid } = position.lossesOn(day);
    return { incurred: recovery, paid: claimsPaid };
  });
}
