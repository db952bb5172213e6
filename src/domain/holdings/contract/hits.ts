import { compareDays, type Day } from '../../basics/day';
import { big, type Big, isZero, ZERO } from '../../basics/decimal';
import { moneyText } from '../../basics/money';
import { collecting } from '../../basics/refusal';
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
  const own = (amount: Big): Big => (position.isBought ? amount.neg() : amount);
  return { incurred: own(incurred).minus(commutationGain(position, day, event)), paid: own(paid) };
}

/** What the final settlement differed by. It goes to the event that had cost the most. */
function commutationGain(position: ContractPosition, day: Day, event?: string): Big {
  const { closed } = position;
  if (closed === undefined || day < closed) return ZERO;
  const { events } = position.lossesOn(day);
  const costOf = (report: CountedReport): Big =>
    claimsOfEvent(position, events, report.event).incurred;
  const costliest = events.toSorted((a, b) => costOf(b).cmp(costOf(a))).at(0);
  if (!costliest || isZero(costOf(costliest)) || (event ?? costliest.event) !== costliest.event)
    return ZERO;
  return collecting([], () => position.settlementGain(day)) ?? ZERO;
}
