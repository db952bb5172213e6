// What a contract pays on reported losses, in exact decimals.
import type { Day } from '../basics/day';
import { type Big, big, fromNumber, max, min, ONE, sum, ZERO } from '../basics/decimal';
import { roundMoney } from '../basics/money';
import type { Contract, Loss } from '../facts/types';

/** Each event at its latest report on or before `day`. `reports` are in order of reporting. */
export function eventsReportedBy(reports: readonly Loss[], day: Day): Loss[] {
  const byEvent = new Map<string, Loss>();
  for (const report of reports) {
    if (report.reportedDate > day) break;
    // A report that is silent on payments leaves them as they were.
    const paid = report.paid ?? byEvent.get(report.event)?.paid;
    byEvent.set(report.event, paid === undefined ? report : { ...report, paid });
  }
  return [...byEvent.values()];
}

/** `z`: what one event's loss adds to the layer, at 100%. */
export function eventAmount(contract: Contract, loss: Big): Big {
  if (loss.lt(contract.franchise)) return ZERO;
  switch (contract.type) {
    case 'occurrence':
      return min(max(loss.minus(contract.attachment), ZERO), big(contract.limit));
    case 'aggregate': {
      const amount = max(loss.minus(contract.eventDeductible), ZERO);
      return contract.eventCap === undefined ? amount : min(amount, big(contract.eventCap));
    }
    case 'ilw':
      return loss.gte(contract.attachment) ? big(contract.limit) : ZERO;
  }
}

/** `Σz` */
export function totalAmount(contract: Contract, losses: readonly Big[]): Big {
  return sum(losses.map((loss) => eventAmount(contract, loss)));
}

/** `D` */
export function deductibleOf(contract: Contract): Big {
  return contract.type === 'aggregate' ? big(contract.attachment) : ZERO;
}

/** `K × limit` */
function reinstatedCover(contract: Contract): Big {
  if (contract.type !== 'occurrence') return ZERO;
  return fromNumber(contract.reinstatements).times(contract.limit);
}

/** `C` */
export function coverOf(contract: Contract): Big {
  return reinstatedCover(contract).plus(contract.limit);
}

/** `R`, given `Σz`. */
export function recoveryOf(contract: Contract, total: Big): Big {
  return min(max(total.minus(deductibleOf(contract)), ZERO), coverOf(contract));
}

/** The fund's share of an amount at 100%, as money. */
export function fundShare(contract: Contract, amount: Big): Big {
  return roundMoney(amount.times(contract.share), contract.currency);
}

/** `L` */
export function collateralOf(contract: Contract): Big {
  return fundShare(contract, coverOf(contract));
}

/** `P(0)` */
export function netPremiumOf(contract: Contract): Big {
  return fundShare(contract, ONE.minus(contract.costs).times(contract.premium));
}

/** `RP(R)`, the fund's share. */
export function reinstatementPremiumOf(contract: Contract, recovery: Big): Big {
  const reinstated = min(recovery, reinstatedCover(contract));
  const premium = netPremiumOf(contract).times(contract.reinstatementRate).times(reinstated);
  return roundMoney(premium.div(contract.limit), contract.currency);
}
