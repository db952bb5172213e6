import { addDays, addMonths, type Day, daysBetween, earlierOf, laterOf } from '../../basics/day';
import { big, fromNumber, ZERO } from '../../basics/decimal';
import { sumFloatsOf } from '../../basics/floats';
import { fxRateOn } from '../../facts/fx';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond, LossTable } from '../../facts/types';
import { plainLayer } from '../../risk/layer';
import { hazard, perilsOf } from '../../risk/season';
import type { LayerOnTable } from '../../risk/table-risk';
import type { Exposure } from '../kind';
import { daysAtRisk, type Outlook, renewalOf, type Term } from '../outlook';
import {
  type PositionAtRisk,
  onTable,
  perilsOrTable,
  severityOf,
  sharesOf,
  type StakeOrReason,
} from '../stake';
import { faceOn } from '../traded/trades';
import type { BondValue } from './mark';
import type { BondPosition } from './position';
import { isDistressed, spreadLeft } from './price';
import { expectedLossOn, isOrdinary, maturityOf } from './terms';

type Held = Pick<BondValue, 'face' | 'factor' | 'price'>;

export function bondStake(position: BondPosition, outlook: Outlook): StakeOrReason {
  const { snapshot, bond } = position;
  const { day } = outlook;
  const isOnTable = bond.lossTable !== undefined;
  if (isOrdinary(bond) && !isOnTable) return [];
  if (!position.isHeldOn(day)) return bond.issueDate > day ? newIssueStake(position, outlook) : [];
  const mark = position.markOn(day);
  if (mark.source === 'written-off' || ZERO.gte(mark.face)) return [];
  if (day >= mark.maturity) return 'distressed';
  const signalsLoss = isDistressed(snapshot, bond, mark, day);
  if (!isOnTable && signalsLoss) return 'distressed';
  if (!isOnTable && expectedLossOn(snapshot, bond, day) === undefined) return 'no-expected-loss';

  const own = bondHolding(snapshot, bond, mark, outlook, signalsLoss);
  const renewal = renewalOf(termOf(snapshot, bond), outlook);
  if (!renewal) return own;
  const copy = { ...bond, issueDate: renewal.inception, maturity: renewal.expiry };
  const fresh = { face: mark.face, factor: '1', price: bond.issuePrice ?? '100' };
  const copies = bondHolding(snapshot, copy, fresh, outlook);
  return [...own, ...copies.map((holding) => ({ ...holding, isCopy: true }))];
}

/** What the fund has agreed to take of a bond that is yet to be issued is bound, as a contract is. */
function newIssueStake({ snapshot, bond, trades }: BondPosition, outlook: Outlook): StakeOrReason {
  const face = faceOn(trades, bond.issueDate);
  if (ZERO.gte(face)) return [];
  if (!outlook.countsBound) return 'not-begun';
  if (bond.issueDate > (outlook.last ?? bond.issueDate)) return [];
  if (bond.lossTable === undefined && bond.expectedLoss === undefined) return 'no-expected-loss';
  const held = { face: face.toFixed(), factor: '1', price: trades[0].price };
  const holdings = bondHolding(snapshot, bond, held, outlook);
  return holdings.map((holding) => ({ ...holding, isBound: true }));
}

function termOf(snapshot: Snapshot, bond: Bond): Term {
  return { inception: bond.issueDate, expiry: maturityOf(snapshot, bond) };
}

function tableOf(snapshot: Snapshot, { lossTable }: Bond): LossTable | undefined {
  return lossTable === undefined ? undefined : snapshot.find('loss-tables', lossTable);
}

function widthOf({ attachment = '0', exhaustion }: Bond): number {
  return Number(exhaustion) - Number(attachment);
}

/**
 * It earns its spread and its way back to par, unless its price signals a loss; the index is
 * interest on collateral, not pay for risk. A loss is taken to come when half of the spread is paid.
 */
export function bondHolding(
  snapshot: Snapshot,
  bond: Bond,
  held: Held,
  outlook: Outlook,
  signalsLoss = false,
): PositionAtRisk[] {
  const { day } = outlook;
  const whole = termOf(snapshot, bond);
  const term = daysAtRisk(whole, outlook);
  if (!term) return [];
  const face = Number(held.face) * Number(fxRateOn(snapshot, bond.currency, day));
  const amount = face * Number(held.factor);
  const price = Number(held.price) / 100;
  const from = laterOf(day, bond.issueDate);
  const partRun = daysBetween(from, term.expiry) / daysBetween(from, whole.expiry);
  const spread = (spreadLeft(snapshot, bond, from, day) * partRun) / 100;
  const toPar = signalsLoss ? 0 : (1 - price) * partRun;

  const table = tableOf(snapshot, bond);
  const perils = perilsOf(snapshot, bond.perils ?? [], day);
  const stake = {
    id: bond.id,
    name: bond.name ?? bond.id,
    side: 1 as const,
    term,
    amount,
    costPerUnit: price + toPar + spread / 2,
    income: amount * (spread + toPar),
    perils: sharesOf(perilsOrTable(perils, table), day, term),
  };
  if (!table) {
    const expectedLoss = amount * statedLoss(snapshot, bond, term, day);
    const severity = severityOf(bond.expectedLoss, bond.attachmentProbability);
    return [{ ...stake, basis: 'bond', expectedLoss, severity }];
  }
  const exposures = layersOf(snapshot, bond, table, held, day).flatMap((exposure) => {
    const days = daysAtRisk(exposure, outlook);
    return days ? { ...exposure, ...days } : [];
  });
  const scale = face / widthOf(bond);
  const resets = bond.basis === 'aggregate';
  return [{ ...stake, ...onTable(table), exposures, resets, scale, mostLost: Infinity }];
}

/** The part of its principal that it expects to lose in `term`. */
function statedLoss(snapshot: Snapshot, bond: Bond, term: Term, day: Day): number {
  const seasons = sumFloatsOf(
    perilsOf(snapshot, bond.perils ?? [], day),
    (peril) => peril.weight * hazard(peril, term.inception, term.expiry),
  );
  return Math.min(Number(expectedLossOn(snapshot, bond, day) ?? 0) * seasons, 1);
}

/** An aggregate bond adds its losses up afresh from each anniversary of its issue. */
function riskYearsOf(bond: Bond, whole: Term): Term[] {
  if (bond.basis !== 'aggregate') return [whole];
  const { inception: issue, expiry: maturity } = whole;
  const years: Term[] = [];
  for (let year = 0; addMonths(issue, 12 * year) <= maturity; year++) {
    const expiry = earlierOf(addDays(addMonths(issue, 12 * (year + 1)), -1), maturity);
    years.push({ inception: addMonths(issue, 12 * year), expiry });
  }
  return years;
}

function layersOf(
  snapshot: Snapshot,
  bond: Bond,
  table: LossTable,
  { factor }: Held,
  day: Day,
): LayerOnTable[] {
  const width = widthOf(bond);
  const terms = { attachment: Number(bond.attachment ?? 0), width, cover: width * Number(factor) };
  const layer = plainLayer(bond.basis ?? 'occurrence', terms);
  const perils = perilsOf(snapshot, bond.perils ?? [], day);
  const { yearWeights } = snapshot.rules;
  return riskYearsOf(bond, termOf(snapshot, bond)).map((year) => ({
    ...{ table, layer, perils, reported: 0, yearWeights },
    ...year,
  }));
}

/** To maturity, by the expected loss that it states, or else by its table. */
function expectedLossOf(snapshot: Snapshot, bond: Bond, mark: BondValue, day: Day): number {
  const face = Number(mark.face);
  const principal = face * Number(mark.factor);
  const table = expectedLossOn(snapshot, bond, day) === undefined && tableOf(snapshot, bond);
  if (!table) {
    const left = { inception: addDays(day, 1), expiry: mark.maturity };
    return principal * statedLoss(snapshot, bond, left, day);
  }
  const years = principal > 0 ? layersOf(snapshot, bond, table, mark, day) : [];
  const loss = sumFloatsOf(years, (year) => snapshot.tableRisk.leftAfter(year, day).el);
  return Math.min((loss * face) / widthOf(bond), principal);
}

export function bondExposure(mark: BondValue, day: Day, snapshot: Snapshot): Exposure {
  const bond = snapshot.find('bonds', mark.id);
  const named = mark.perils.filter(({ weight }) => ZERO.lt(weight));
  const byTable = bond?.lossTable ? [{ curve: `Loss table ${bond.lossTable}`, weight: '1' }] : [];
  return {
    perils: named.length > 0 ? named : byTable,
    cover: day < mark.maturity ? big(mark.face).times(mark.factor) : ZERO,
    expectedLoss: bond ? fromNumber(expectedLossOf(snapshot, bond, mark, day)) : ZERO,
  };
}
