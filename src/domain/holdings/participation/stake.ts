import { addDays } from '../../basics/day';
import { toNumber } from '../../basics/decimal';
import { fxRateOn } from '../../facts/fx';
import { plainLayer } from '../../risk/layer';
import { hazard, perilsOf, seasonLeft } from '../../risk/season';
import { yearsOfRisk } from '../contract/risk';
import { daysAtRisk, type Outlook, renewalOf, type Term } from '../outlook';
import { type PositionAtRisk, onTable, sharesOf, type StakeOrReason } from '../stake';
import type { ParticipationPosition } from './position';

export function participationStake(
  position: ParticipationPosition,
  outlook: Outlook,
): StakeOrReason {
  const { terms, closed } = position;
  if (terms.inception > outlook.day && !outlook.countsBound) return 'not-begun';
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
  const table = terms.lossTable && snapshot.find('loss-tables', terms.lossTable);
  if (!table) {
    const loss =
      capital * Number(terms.expectedLoss) * yearsOfRisk(snapshot, terms, perils) * season;
    const expectedLoss = Math.min(loss, stake.amount);
    return { ...stake, basis: 'participation', expectedLoss, severity: 1 };
  }
  const share = Number(terms.share ?? 1);
  const layer = plainLayer('aggregate', { attachment: 0, width: Infinity, cover: value / share });
  const { yearWeights } = snapshot.rules;
  const exposures = [{ table, layer, ...term, perils, reported: 0, yearWeights }];
  return { ...stake, ...onTable(table), exposures, scale: share * rate, mostLost: Infinity };
}
