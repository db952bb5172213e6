import { compareDays, type Day } from '../../basics/day';
import { big, ZERO } from '../../basics/decimal';
import { moneyText } from '../../basics/money';
import type { Loss } from '../../facts/types';
import type { Claims, Hit } from '../kind';
import type { CountedReport } from '../loss-reports';
import type { ContractPosition } from './position';
import { claimsOf, eventAmount, fundShare } from './recovery';
import { bufferedRecovery } from './trust';

/** A loss far below the layer is news, but no reason to keep investors from dealing. */
function matters({ snapshot, contract }: ContractPosition, report: Loss, day: Day): boolean {
  if (report.loss !== undefined && ZERO.lt(eventAmount(contract, big(report.loss)))) return true;
  return ZERO.lt(bufferedRecovery(snapshot, contract, [report], day));
}

/** The events that erode an aggregate, or would reach the layer at their buffer factor. */
export function eventsFelt(position: ContractPosition, day: Day): Hit[] {
  const { contract, reports } = position;
  const { events } = position.lossesOn(day);
  const hitBy = ({ event, eventDate, loss: reported, countsFrom }: CountedReport): Hit => {
    const cost = moneyText(claimsOfEvent(position, events, event).incurred, contract.currency);
    return {
      event: { name: event, date: eventDate },
      known: reports.find((report) => report.event === event)?.countsFrom ?? countsFrom,
      loss: { reported, attachment: contract.attachment, cost },
    };
  };
  return events.filter((report) => matters(position, report, day)).map(hitBy);
}

/** A loss on protection that the fund has bought is a gain. */
export function contractHits(position: ContractPosition, day: Day): Hit[] {
  return position.isBought ? [] : eventsFelt(position, day);
}

/** What an event adds to the recovery on those before it, so that all events add up to the whole. */
function claimsOfEvent(
  { contract }: ContractPosition,
  events: readonly CountedReport[],
  event: string,
): Claims {
  const inOrder = events.toSorted((a, b) => compareDays(a.eventDate, b.eventDate));
  const place = inOrder.findIndex((report) => report.event === event);
  if (place < 0) return { incurred: ZERO, paid: ZERO };
  const [before, after] = [place, place + 1].map((count) =>
    fundShare(contract, claimsOf(contract, inOrder.slice(0, count)).recovery),
  );
  return {
    incurred: after.minus(before),
    paid: fundShare(contract, big(inOrder[place].paid ?? '0')),
  };
}

export function contractClaims(position: ContractPosition, day: Day, event?: string): Claims {
  const { events, recovery, claimsPaid } = position.lossesOn(day);
  const { incurred, paid } =
    event === undefined
      ? { incurred: recovery, paid: claimsPaid }
      : claimsOfEvent(position, events, event);
  return position.isBought ? { incurred: incurred.neg(), paid: paid.neg() } : { incurred, paid };
}
