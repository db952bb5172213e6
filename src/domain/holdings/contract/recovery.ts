// What a contract pays on reported losses, in exact decimals.
import {
  type Big,
  big,
  type Decimal,
  fromNumber,
  max,
  min,
  ONE,
  sum,
  ZERO,
} from '../../basics/decimal';
import { roundMoney } from '../../basics/money';
import type { Contract, Loss } from '../../facts/types';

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
function totalAmount(contract: Contract, losses: readonly Big[]): Big {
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
function recoveryOf(contract: Contract, total: Big): Big {
  return min(max(total.minus(deductibleOf(contract)), ZERO), coverOf(contract));
}

/** `R` and what makes it, at 100%. */
export interface Recovery {
  /** `Σz`, over the events that give a loss. */
  total: Big;
  /** The fund's reserves for the other events, scaled up from its share. */
  reserved: Big;
  recovery: Big;
}

/** `factorOf` multiplies an event's loss, or its reserve, before the terms. */
export function claimsOf(
  contract: Contract,
  events: readonly Loss[],
  factorOf: (event: Loss) => Decimal = () => '1',
): Recovery {
  const scaled = (figure: 'loss' | 'reserve'): Big[] =>
    events.flatMap((event) => (event[figure] ? big(event[figure]).times(factorOf(event)) : []));
  const total = totalAmount(contract, scaled('loss'));
  const reserved = sum(scaled('reserve')).div(contract.share);
  const recovery = min(recoveryOf(contract, total).plus(reserved), coverOf(contract));
  return { total, reserved, recovery };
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
