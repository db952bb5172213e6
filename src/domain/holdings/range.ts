// How far a position's value could still move as one event's loss develops.
import type { Day } from '../basics/day';
import { type Big, big, max, ZERO } from '../basics/decimal';
import { bufferFactor } from './buffers';
import { amountReported, eventsOn, type CountedReport, withAmount } from './loss-reports';
import type { Position } from './position';

/** A gap under this part of the higher value is too small to keep anyone from dealing. */
const SMALLEST_GAP = '0.05';

/** How far one event could move a position, in its currency and at the model's values. */
export interface LossEstimate {
  report: CountedReport;
  /** Its value at each end of the loss. */
  lowest: Big;
  highest: Big;
  /** The gap between those two, or 0 where that is small. */
  range: Big;
}

/** A position that is valued from its loss reports. */
export interface Reported extends Pick<Position, 'snapshot' | 'id'> {
  reports: readonly CountedReport[];
  valueGiven(reports: readonly CountedReport[], day: Day): Big;
  /** The most that a report with no `high` could come to, given its buffer factor. */
  highOf(report: CountedReport, factor: Big): Big;
}

export function estimatesOf(position: Reported, day: Day): LossEstimate[] {
  const { snapshot, id, reports } = position;
  return eventsOn(reports, day).map((report) => {
    const amount = amountReported(report);
    const valueAt = (other: Big): Big =>
      position.valueGiven(withAmount(reports, report, other), day);
    const factor = big(bufferFactor(snapshot, id, report.eventDate, day));
    const high = report.high === undefined ? position.highOf(report, factor) : big(report.high);
    const [lowest, highest] = [amount.div(factor), high].map(valueAt).sort((a, b) => a.cmp(b));
    const gap = highest.minus(lowest);
    const range = gap.lt(max(highest, ZERO).times(SMALLEST_GAP)) ? ZERO : gap;
    return { report, lowest, highest, range };
  });
}
