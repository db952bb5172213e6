import { addDays, type Day, laterOf } from '../../basics/day';
import { max, toNumber, ZERO } from '../../basics/decimal';
import { fxRateOn } from '../../facts/fx';
import { hazard, hazardAfter, type Peril } from '../../risk/season';
import { type Holding, sharesOf, type Standing } from '../stake';
import type { ContractPosition } from './position';

export function contractStake(position: ContractPosition, day: Day): Standing {
  const { inception, expiry } = position.contract;
  if (inception > day) return 'not-begun';
  const isOnRisk = position.isHeldOn(day) && day < expiry && position.lossesOn(day).room > 0;
  return isOnRisk ? contractHolding(position, day) : undefined;
}

/** A contract that begins after `day` has all of its premium and all of its risk ahead. */
export function contractHolding(position: ContractPosition, day: Day): Holding {
  const { snapshot, id, name, contract } = position;
  const risk = position.riskOn(day);
  const { inception, expiry } = contract;
  const from = laterOf(day, addDays(inception, -1));
  const { losses, left, released, value } = position.workingOn(from);
  const rate = Number(fxRateOn(snapshot, contract.currency, day));
  const atExpiry = max(position.collateral.minus(losses.p1).minus(released), ZERO);
  const stake = {
    id,
    name,
    income: toNumber(atExpiry.minus(value)) * rate,
    expectedLoss: left.el * rate,
  };

  const exposure = risk.exposureGiven(losses);
  if (!exposure) {
    const seasonLeft = (peril: Peril): number =>
      hazardAfter(peril, from, expiry) / hazard(peril, inception, expiry);
    const atRisk = Math.max(losses.room, left.el);
    return {
      ...stake,
      basis: 'curve',
      amount: atRisk * rate,
      costPerUnit: Math.min(toNumber(atExpiry) / atRisk, 1),
      perils: sharesOf(risk.perils, seasonLeft),
    };
  }
  const perils = sharesOf(risk.perils, (peril) => hazardAfter(peril, from, expiry));
  return {
    ...stake,
    basis: exposure.table.layout === 'year' ? 'year-table' : 'event-table',
    exposure,
    expectedPremium: left.erp * rate,
    scale: Number(contract.share) * rate,
    mostLost: toNumber(atExpiry) * rate,
    perils: perils.length > 0 ? perils : [{ name: `Table ${exposure.table.name}`, share: 1 }],
  };
}
