// Where each position stands on a day, those that are not held or cannot be valued included.
import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import { collecting, type Fault, Refusal } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import type { ContractType, PerilWeight } from '../facts/types';
import { convert, fxRateOn } from '../terms/exchange';
import { isHit } from './hit';
import { type AnyPosition, pocketsOn, positionsOf } from './marks';
import { type BondValue, type ContractValue, MAIN_POOL } from './types';

export interface PositionOnDay<Marked = ContractValue | BondValue> {
  id: string;
  name: string;
  type: ContractType | 'bond';
  cedant?: string;
  currency: Currency;
  /** The inception and the expiry, or a bond's issue date and maturity. */
  start: Day;
  end: Day;
  perils: PerilWeight[];
  lossTable?: string;
  isHeld: boolean;
  isHit: boolean;
  pool: string;
  /** Null if it is not held, or lacks a price. */
  mark: Marked | null;
  /** Null also if it lacks an exchange rate. */
  baseValue: Decimal | null;
  faults: Fault[];
}

export type ContractFigures = Pick<
  ContractValue,
  'kind' | 'value' | 'basis' | 'collateral' | 'p1' | 'p2' | 'm' | 'released' | 'el'
>;
export type BondFigures = Pick<
  BondValue,
  'kind' | 'value' | 'source' | 'face' | 'factor' | 'price' | 'accrued'
>;

/** Only the figures that a list shows: copying whole marks to the window costs more than making them. */
export type ListedPosition = PositionOnDay<ContractFigures | BondFigures>;

export function positionNamed(snapshot: Snapshot, id: string): AnyPosition {
  const position = positionsOf(snapshot).find((each) => each.id === id);
  if (position) return position;
  throw new Refusal({
    cause: `The book has no contract or bond with the id "${id}".`,
    remedy: 'Look for it in the marks, as it may have been renamed or removed.',
  });
}

function termsOf(
  position: AnyPosition,
): Pick<PositionOnDay, 'type' | 'cedant' | 'start' | 'end' | 'perils' | 'lossTable'> {
  if (position.kind === 'bond') {
    const { issueDate, maturity, perils } = position.bond;
    return { type: 'bond', start: issueDate, end: maturity, perils };
  }
  const { type, cedant, inception, expiry, perils = [], lossTable } = position.contract;
  return { type, cedant, start: inception, end: expiry, perils, lossTable };
}

export function positionOn(
  snapshot: Snapshot,
  position: AnyPosition,
  day: Day,
  pockets = pocketsOn(snapshot, day),
): PositionOnDay {
  const { id, name, currency } = position;
  const base = snapshot.settings.currency;
  const faults: Fault[] = [];
  // A matured bond with no price may still be held, so it is shown with its fault.
  const isHeld = collecting(faults, () => position.isHeldOn(day)) ?? true;
  const mark = isHeld ? collecting(faults, () => position.markOn(day)) : undefined;
  const rate = isHeld ? collecting(faults, () => fxRateOn(snapshot, currency, day)) : undefined;
  return {
    id,
    name,
    currency,
    isHeld,
    faults,
    ...termsOf(position),
    isHit: mark !== undefined && isHit(mark, snapshot.settings),
    pool: pockets.get(id) ?? MAIN_POOL,
    mark: mark ?? null,
    baseValue: mark && rate ? moneyText(convert(mark.value, rate, base), base) : null,
  };
}

function figuresOf(mark: ContractValue | BondValue): ContractFigures | BondFigures {
  if (mark.kind === 'bond') {
    const { kind, value, source, face, factor, price, accrued } = mark;
    return { kind, value, source, face, factor, price, accrued };
  }
  const { kind, value, basis, collateral, p1, p2, m, released, el } = mark;
  return { kind, value, basis, collateral, p1, p2, m, released, el };
}

export function positionsOn(snapshot: Snapshot, day: Day): ListedPosition[] {
  const pockets = pocketsOn(snapshot, day);
  return positionsOf(snapshot).map((position) => {
    const onDay = positionOn(snapshot, position, day, pockets);
    return { ...onDay, mark: onDay.mark && figuresOf(onDay.mark) };
  });
}
