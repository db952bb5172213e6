import { addDays } from '../../basics/day';
import { fromNumber, toNumber } from '../../basics/decimal';
import { fxRateOn } from '../../facts/fx';
import { hazard, perilsOf, seasonLeft } from '../../risk/season';
import { inFloats, layerFrom } from '../../terms/layer';
import { alone } from '../../terms/simulated-claims';
import { quotaShareTerms } from '../../terms/terms';
import { yearsOfRisk } from '../contract/risk';
import { daysAtRisk, type Outlook, renewalOf, type Term } from '../outlook';
import { type PositionAtRisk, onTable, sharesOf, type StakeOrReason } from '../stake';
import type { ParticipationPosition } from './position';

export function participationStake(
  position: ParticipationPosition,
  outlook: Outlook,
): StakeOrReason {
  const { terms, closed } = position;
  if (closed !== undefined && closed <= outlook.day) return [];
  const wholeTerms = [terms, renewalOf(terms, outlook) ?? []].flat();
  const holdings = wholeTerms.flatMap((term) => holdingFor(position, term, outlook) ?? []);
  const isUnmeasured = terms.lossTable === undefined && terms.expectedLoss === undefined;
  return isUnmeasured && holdings.length > 0 ? 'no-expected-loss' : holdings;
}

/** `whole` is its own term or its renewal's. One that is yet to begin is worth its capital. */
function holdingFor(
  position: ParticipationPosition,
  whole: Term,
  outlook: Outlook,
): PositionAtRisk | undefined {
  const { snapshot, id, name, terms } = position;
  const { day } = outlook;
  const term = daysAtRisk(whole, outlook);
  if (!term) return undefined;
  const working = whole.inception <= day ? position.workingOn(day) : undefined;
  const value = toNumber(working?.value ?? position.capital);
  if (value <= 0) return undefined;

  const rate = Number(fxRateOn(snapshot, terms.currency, day));
  const perils = perilsOf(snapshot, terms.perils, day);
  const season =
    seasonLeft(perils, whole, addDays(term.inception, -1)) - seasonLeft(perils, whole, term.expiry);
  const capital = toNumber(position.capital) * rate;
  const stake = {
    id,
    name,
    side: 1 as const,
    term,
    isBound: terms.inception > day,
    isCopy: whole !== terms,
    amount: value * rate,
    costPerUnit: 1,
    income: toNumber(working?.earningRate ?? position.noLossGain) * rate * season,
    perils: sharesOf(perils, day, term, (peril) => hazard(peril, whole.inception, whole.expiry)),
  };
  const table = terms.lossTable && snapshot.inForce('loss-tables', terms.lossTable, day);
  if (!table) {
    const loss =
      capital * Number(terms.expectedLoss) * yearsOfRisk(snapshot, terms, perils) * season;
    const expectedLoss = Math.min(loss, stake.amount);
    return { ...stake, basis: 'participation', expectedLoss, severity: 1 };
  }
  const share = Number(terms.share ?? 1);
  const layer = layerFrom(inFloats(quotaShareTerms(fromNumber(value / share).toFixed())));
  const { yearWeights } = snapshot.rules;
  const exposure = { ...alone(layer), ...term, inuring: [], table, perils, yearWeights };
  const modelled = onTable(snapshot, exposure, { day, term });
  const perilShares = table.perils ? modelled.perils : stake.perils;
  return { ...stake, ...modelled, perils: perilShares, scale: share * rate, mostLost: Infinity };
}
