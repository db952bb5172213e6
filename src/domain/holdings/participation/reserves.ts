// What reports ask about a participation's losses beyond its mark.
import type { Day } from '../../basics/day';
import { type Big, big, type Decimal, sumOf, ZERO } from '../../basics/decimal';
import { roundMoney } from '../../basics/money';
import { amountReported, eventsOn } from '../loss-reports';
import { finalRelease, type Outcome, type SinceMark } from '../outcome';
import type { ParticipationValue } from './mark';
import { claimsOn } from './news';
import type { ParticipationPosition } from './position';

export function ibnrOn({ reports }: ParticipationPosition, day: Day, event: string): Big {
  return big(eventsOn(reports, day).find((report) => report.event === event)?.ibnr ?? '0');
}

/** A loss that a statement holds can still grow, so every report counts. */
export function costOfGreaterLosses(
  { reports, currency }: ParticipationPosition,
  day: Day,
  events: readonly string[],
  rise: Decimal,
): Big {
  const reported = sumOf(eventsOn(reports, day), (report) =>
    events.includes(report.event) ? amountReported(report) : ZERO,
  );
  return roundMoney(reported.times(rise), currency);
}

export function outcomesOf(
  position: ParticipationPosition,
  since: SinceMark<ParticipationValue>,
): Outcome[] {
  return finalRelease(position, since, (day) => claimsOn(position, day));
}
