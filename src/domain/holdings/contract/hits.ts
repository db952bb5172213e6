import type { Day } from '../../basics/day';
import { big, type Big, isZero, sumOf, ZERO } from '../../basics/decimal';
import { moneyText } from '../../basics/money';
import { collecting } from '../../basics/refusal';
import type { Loss } from '../../facts/types';
import type { Claims, Hit } from '../kind';
import type { CountedReport } from '../loss-reports';
import type { ContractPosition } from './position';
import { fundShare } from './fund-share';
import type { LossState } from './losses';
import { bufferedRecoveries } from './trust';

/** A loss far below the layer is news, but no reason to keep investors from dealing. */
function matters(position: ContractPosition, { event }: Loss, day: Day): boolean {
  const { snapshot, contract } = position;
  const { covers, whole } = position.lossesOn(day);
  if (whole.events.some(({ report, amount }) => report.event === event && ZERO.lt(amount)))
    return true;
  const alone = covers.map((cover) => ({
    ...cover,
    reports: cover.reports.filter((report) => report.event === event),
  }));
  const { recovery, counted } = bufferedRecoveries(snapshot, contract, alone, day)[
    covers.length - 1
  ];
  return ZERO.lt(fundShare(contract, recovery)) || (counted > 0 && contract.nthEvent !== undefined);
}

/** The events that erode an aggregate, or would reach the layer at their buffer factor. */
export function eventsFelt(position: ContractPosition, day: Day): Hit[] {
  const { contract, reports } = position;
  const losses = position.lossesOn(day);
  const hitBy = ({ event, eventDate, loss: reported, countsFrom }: CountedReport): Hit => {
    const cost = moneyText(claimsOfEvent(position, losses, event).incurred, contract.currency);
    const erodes = losses.whole.events.some(
      ({ report, amount, isBeforeNth }) =>
        report.event === event && ZERO.lt(amount) && !isBeforeNth,
    );
    return {
      ...(ZERO.eq(cost) && { withoutClaim: erodes ? 'erodes' : 'nears' }),
      event: { name: event, date: eventDate },
      known: reports.find((report) => report.event === event)?.countsFrom ?? countsFrom,
      loss: { reported, attachment: contract.attachment, cost },
    };
  };
  return losses.events.filter((report) => matters(position, report, day)).map(hitBy);
}

/** A loss on protection that the fund has bought is a gain. */
export function contractHits(position: ContractPosition, day: Day): Hit[] {
  return position.isBought ? [] : eventsFelt(position, day);
}

/** What an event adds to the recovery on those before it, so that all events add up to the whole. */
function claimsOfEvent(
  { contract }: ContractPosition,
  { whole }: LossState,
  event: string,
): Claims {
  const place = whole.events.findIndex(({ report }) => report.event === event);
  if (place < 0) return { incurred: ZERO, paid: ZERO };
  const [before, after] = [place, place + 1].map((count) =>
    fundShare(
      contract,
      sumOf(whole.events.slice(0, count), ({ recovery }) => recovery),
    ),
  );
  return {
    incurred: after.minus(before),
    paid: fundShare(contract, big(whole.events[place].report.paid ?? '0')),
  };
}

export function contractClaims(position: ContractPosition, day: Day, event?: string): Claims {
  const losses = position.lossesOn(day);
  const { incurred, paid } =
    event === undefined
      ? { incurred: losses.recovery, paid: losses.claimsPaid }
      : claimsOfEvent(position, losses, event);
  const own = (amount: Big): Big => (position.isBought ? amount.neg() : amount);
  return { incurred: own(incurred).minus(commutationGain(position, day, event)), paid: own(paid) };
}

/** What the final settlement differed by. It goes to the event that had cost the most. */
function commutationGain(position: ContractPosition, day: Day, event?: string): Big {
  const { closed } = position;
  if (closed === undefined || day < closed) return ZERO;
  const losses = position.lossesOn(day);
  const costOf = (report: CountedReport): Big =>
    claimsOfEvent(position, losses, report.event).incurred;
  const costliest = losses.events.toSorted((a, b) => costOf(b).cmp(costOf(a))).at(0);
  if (!costliest || isZero(costOf(costliest)) || (event ?? costliest.event) !== costliest.event)
    return ZERO;
  return collecting([], () => position.settlementGain(day)) ?? ZERO;
}
