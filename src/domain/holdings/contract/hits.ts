import type { Day } from '../../basics/day';
import { big, ZERO } from '../../basics/decimal';
import { moneyText } from '../../basics/money';
import type { Loss } from '../../facts/types';
import type { Claims, Hit } from '../kind';
import type { Report } from '../loss-reports';
import { lossStateOn } from './losses';
import type { ContractPosition } from './position';
import { eventAmount } from './recovery';
import { bufferedRecovery } from './trust';

/** A loss far below the layer is news, but no reason to keep investors from dealing. */
function matters({ snapshot, contract }: ContractPosition, report: Loss, day: Day): boolean {
  if (report.loss !== undefined && ZERO.lt(eventAmount(contract, big(report.loss)))) return true;
  return ZERO.lt(bufferedRecovery(snapshot, contract, [report], day));
}

/** The events that erode an aggregate, or would reach the layer at their buffer factor. */
export function eventsFelt(position: ContractPosition, day: Day): Hit[] {
  const { contract, reports } = position;
  const { events, recovery } = position.lossesOn(day);
  const hitBy = ({ event, eventDate, loss: reported, countsFrom }: Report): Hit => {
    const others = reports.filter((report) => report.event !== event);
    const saving = recovery.minus(lossStateOn(contract, others, day).recovery);
    const cost = moneyText(saving, contract.currency);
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

export function contractClaims(position: ContractPosition, day: Day): Claims {
  const { recovery, claimsPaid } = position.lossesOn(day);
  if (position.isBought) return { incurred: recovery.neg(), paid: claimsPaid.neg() };
  return { incurred: recovery, paid: claimsPaid };
}
