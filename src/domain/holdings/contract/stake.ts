import { addDays, type Day, daysBetween, earlierOf, laterOf } from '../../basics/day';
import { max, min, toNumber, ZERO } from '../../basics/decimal';
import { fxRateOn } from '../../facts/fx';
import { hazard } from '../../risk/season';
import type { CoverOnTable, LayerOnTable } from '../../risk/table-risk';
import { UNUSED } from '../../terms/simulated-claims';
import { daysAtRisk, nextTerm, type Outlook, renewalOf, type Term } from '../outlook';
import { type PositionAtRisk, onTable, severityOf, sharesOf, type StakeOrReason } from '../stake';
import { ownClaimsCover } from './own-claims';
import type { ContractPosition } from './position';
import { bufferOnNewEvent } from './trust';

export function contractStake(position: ContractPosition, outlook: Outlook): StakeOrReason {
  const { contract, closed } = position;
  if (closed !== undefined && closed <= outlook.day) return [];
  const terms = [contract, renewalOf(contract, outlook) ?? []].flat();
  return terms.flatMap((term) => holdingFor(position, term, outlook) ?? []);
}

/** `whole` is the contract's term or its renewal's. One that is yet to begin starts afresh. */
function holdingFor(
  position: ContractPosition,
  whole: Term,
  outlook: Outlook,
): PositionAtRisk | undefined {
  const { snapshot, id, name, contract, isBought } = position;
  const { day } = outlook;
  const term = daysAtRisk(whole, outlook);
  if (!term) return undefined;
  const hasBegun = whole.inception <= day;
  const working = position.workingOn(hasBegun ? day : addDays(contract.inception, -1));
  const { risk, losses, remodel, left } = working;
  if (losses.room <= 0) return undefined;

  // A renewal's risk runs off as the contract's own did.
  const asOwn = (end: Day): Day => addDays(contract.inception, daysBetween(whole.inception, end));
  const runsOn = term.expiry < whole.expiry;
  const lossBeyond = runsOn ? risk.leftAfter(asOwn(term.expiry), losses, remodel).el : 0;
  const partEarned = left.el > 0 ? 1 - lossBeyond / left.el : 1;

  const rate = Number(fxRateOn(snapshot, contract.currency, day));
  const released = isBought ? ZERO : working.released.minus(working.interest);
  const inTrust = max(position.collateral.minus(losses.p1).minus(released), ZERO);
  const unearned = hasBegun ? min(working.riskCharge, inTrust) : position.p0;
  const side = isBought ? (-1 as const) : (1 as const);
  const income = toNumber(unearned) * partEarned * rate;
  const isCopy = whole !== contract;
  const stake = { id, name, side, term, isBound: contract.inception > day, isCopy, income };

  const today = position.riskOn(day).exposureGiven(position.lossesOn(day));
  if (!today) {
    const isOnOwnClaims = contract.type === 'own-claims';
    const atRisk = Math.max(losses.room, left.el);
    return {
      ...stake,
      basis: isOnOwnClaims ? 'own-claims' : 'curve',
      ...(isOnOwnClaims && { cover: ownClaimsCover(snapshot, contract, losses, { day, term }) }),
      amount: atRisk * rate,
      expectedLoss: (left.el - lossBeyond) * rate,
      severity: severityOf(contract.expectedLoss, contract.attachmentProbability),
      costPerUnit: Math.min(toNumber(inTrust) / atRisk, 1),
      perils: sharesOf(risk.perils, day, term, (peril) =>
        hazard(peril, contract.inception, contract.expiry),
      ),
    };
  }
  return {
    ...stake,
    ...onTable(snapshot, within(isCopy ? renewed(today, whole) : today, term, outlook), {
      day,
      term,
    }),
    amount: losses.room * rate,
    costPerUnit: 1,
    scale: Number(contract.share) * rate,
    mostLost: toNumber(inTrust) * rate,
    marked: outlook.last ? undefined : { loss: left.el * rate, premium: left.erp * rate },
    buffer: isBought
      ? undefined
      : bufferOnNewEvent(snapshot, contract, position.lossesOn(day), day),
  };
}

/** The covers that inure to a copy are renewed too, if they end before it begins. */
function renewed(exposure: LayerOnTable, term: Term): LayerOnTable {
  const inuring = exposure.inuring.map((cover) =>
    cover.expiry < term.inception ? { ...cover, ...nextTerm(cover), ...UNUSED } : cover,
  );
  return { ...exposure, ...term, ...UNUSED, inuring };
}

/** An inuring cover may begin first, and be eroded before the contract is on risk. */
function within(exposure: LayerOnTable, term: Term, { first }: Outlook): LayerOnTable {
  const inuring = exposure.inuring.map((cover): CoverOnTable => ({
    ...cover,
    inception: laterOf(cover.inception, first),
    expiry: earlierOf(cover.expiry, term.expiry),
  }));
  return { ...exposure, ...term, inuring };
}
