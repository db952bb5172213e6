import { addDays, type Day, daysBetween, laterOf } from '../../basics/day';
import { big, fromNumber, ZERO } from '../../basics/decimal';
import { sumFloatsOf } from '../../basics/floats';
import { fxRateOn } from '../../facts/fx';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond } from '../../facts/types';
import { hazard, perilsOf } from '../../risk/season';
import type { Exposure } from '../kind';
import { daysAtRisk, type Outlook, renewalOf, type Term } from '../outlook';
import { type PositionAtRisk, onTable, severityOf, sharesOf, type StakeOrReason } from '../stake';
import { faceOn } from '../traded/trades';
import { bondExposureIn, bondLayerOn, tableOn, termOf } from './layer';
import type { BondValue } from './mark';
import type { BondPosition } from './position';
import { isDistressed, spreadLeft } from './price';
import { expectedLossOn, isOrdinary } from './terms';

type Held = Pick<BondValue, 'face' | 'factor' | 'price'>;

export function bondStake(position: BondPosition, outlook: Outlook): StakeOrReason {
  const { snapshot, bond } = position;
  const { day } = outlook;
  const isOnTable = bond.lossTable !== undefined;
  if (isOrdinary(bond) && !isOnTable) return [];
  if (!position.isHeldOn(day)) return bond.issueDate > day ? newIssueStake(position, outlook) : [];
  const mark = position.markOn(day);
  if (mark.source === 'written-off' || ZERO.gte(mark.face)) return [];
  if (outlook.first > mark.maturity) return 'matured';
  if (!isOnTable && expectedLossOn(snapshot, bond, day) === undefined) return 'no-expected-loss';

  const own = bondHolding(snapshot, bond, mark, outlook, isDistressed(snapshot, bond, mark, day));
  const renewal = renewalOf({ id: bond.id, ...termOf(snapshot, bond) }, outlook);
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
  if (bond.issueDate > (outlook.last ?? bond.issueDate)) return [];
  if (bond.lossTable === undefined && bond.expectedLoss === undefined) return 'no-expected-loss';
  const held = { face: face.toFixed(), factor: '1', price: trades[0].price };
  const holdings = bondHolding(snapshot, bond, held, outlook);
  return holdings.map((holding) => ({ ...holding, isBound: true }));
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
  const principal = face * Number(held.factor);
  const price = Number(held.price) / 100;
  const from = laterOf(day, bond.issueDate);
  const partRun = daysBetween(from, term.expiry) / Math.max(daysBetween(from, whole.expiry), 1);
  const spread = (spreadLeft(snapshot, bond, from, day) * partRun) / 100;
  const toPar = signalsLoss ? 0 : (1 - price) * partRun;

  const costPerUnit = price + toPar + spread / 2;
  const income = principal * (spread + toPar);
  const stake = { id: bond.id, name: bond.name ?? bond.id, side: 1 as const, term, income };

  const table = tableOn(snapshot, bond, day);
  if (table) {
    const layer = bondLayerOn(snapshot, bond, { table, factor: held.factor, day });
    const scale = face / layer.width;
    const modelled = onTable(snapshot, bondExposureIn(layer, term), { day, term });
    const amount = scale * layer.left;
    return amount > 0
      ? [{ ...stake, ...modelled, amount, costPerUnit, scale, mostLost: Infinity }]
      : [];
  }
  // What a distressed bond's price has given up already cannot be lost again.
  const atRisk = signalsLoss ? price : 1;
  const amount = principal * atRisk;
  if (amount <= 0) return [];
  return [
    {
      ...stake,
      basis: 'bond',
      amount,
      costPerUnit: costPerUnit / atRisk,
      expectedLoss: Math.min(principal * statedLoss(snapshot, bond, term, day), amount),
      severity: severityOf(bond.expectedLoss, bond.attachmentProbability),
      perils: sharesOf(perilsOf(snapshot, bond.perils ?? [], day), day, term),
    },
  ];
}

/** The part of its principal that it expects to lose in `term`. */
function statedLoss(snapshot: Snapshot, bond: Bond, term: Term, day: Day): number {
  const seasons = sumFloatsOf(
    perilsOf(snapshot, bond.perils ?? [], day),
    (peril) => peril.weight * hazard(peril, term.inception, term.expiry),
  );
  return Math.min(Number(expectedLossOn(snapshot, bond, day) ?? 0) * seasons, 1);
}

/** To maturity, by the expected loss that it states, or else by its table. */
function expectedLossOf(snapshot: Snapshot, bond: Bond, mark: BondValue, day: Day): number {
  const face = Number(mark.face);
  const principal = face * Number(mark.factor);
  const table = expectedLossOn(snapshot, bond, day) === undefined && tableOn(snapshot, bond, day);
  if (!table) {
    const left = { inception: addDays(day, 1), expiry: mark.maturity };
    return principal * statedLoss(snapshot, bond, left, day);
  }
  const { width, left, years } = bondLayerOn(snapshot, bond, { table, factor: mark.factor, day });
  const loss =
    left > 0 ? sumFloatsOf(years, (year) => snapshot.tableRisk.leftAfter(year, day).el) : 0;
  return (Math.min(loss, left) * face) / width;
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
