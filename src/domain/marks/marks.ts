import { remembered, upTo } from '../basics/collections';
import { type Day, eachDay } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import { collecting, type Fault, refuseAny } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import type { LayerOnTable } from '../risk/table-risk';
import { convert, fxRateOn } from '../terms/exchange';
import { BondPosition } from './bond-position';
import { ContractPosition } from './contract-position';
import { MAIN_POOL, type Mark } from './types';

export type AnyPosition = ContractPosition | BondPosition;

const positionsBySnapshot = new WeakMap<Snapshot, AnyPosition[]>();

/** Every contract and bond in the book, whether or not it is held on any given day. */
export function positionsOf(snapshot: Snapshot): readonly AnyPosition[] {
  return remembered(positionsBySnapshot, snapshot, () => [
    ...snapshot.all('contracts').map((contract) => new ContractPosition(snapshot, contract)),
    ...snapshot.all('bonds').map((bond) => new BondPosition(snapshot, bond)),
  ]);
}

/** What valuing the book from `from` to `to` will ask of its loss tables. */
export function exposuresBetween(snapshot: Snapshot, from: Day, to: Day): LayerOnTable[] {
  return positionsOf(snapshot).flatMap((position) =>
    position.kind === 'contract' ? position.exposuresBetween(from, to) : [],
  );
}

/** The side pocket of each position that is in one at the close of `day`. */
export function pocketsOn(snapshot: Snapshot, day: Day): Map<string, string> {
  const open = new Map<string, readonly string[]>();
  for (const { pocket, action, positions = [] } of upTo(snapshot.all('pockets'), day)) {
    if (action === 'open') open.set(pocket, positions);
    else open.delete(pocket);
  }
  return new Map([...open].flatMap(([pocket, ids]) => ids.map((id) => [id, pocket] as const)));
}

export interface MarksOnDay {
  marks: Mark[];
  /** Why any held position is missing from `marks`. */
  faults: Fault[];
}

/** Marks every position held at the close of `day`, as far as its rates and prices allow. */
export function markPositions(snapshot: Snapshot, day: Day): MarksOnDay {
  const base = snapshot.settings.currency;
  const pockets = pocketsOn(snapshot, day);
  const faults: Fault[] = [];
  const marks: Mark[] = [];
  for (const position of positionsOf(snapshot)) {
    collecting(faults, () => {
      if (!position.isHeldOn(day)) return;
      const valued = position.markOn(day);
      const fxRate = fxRateOn(snapshot, position.currency, day);
      const baseValue = moneyText(convert(valued.value, fxRate, base), base);
      marks.push({ ...valued, fxRate, baseValue, pool: pockets.get(position.id) ?? MAIN_POOL });
    });
  }
  return { marks, faults };
}

export interface DailyMarks {
  dates: Day[];
  /** Those held on any of the dates. A value is in its own currency, and null where not held. */
  positions: { id: string; currency: Currency; values: (Decimal | null)[] }[];
}

export function dailyMarks(snapshot: Snapshot, from: Day, to: Day): DailyMarks {
  const dates = eachDay(from, to);
  const faults: Fault[] = [];
  const positions = positionsOf(snapshot).flatMap((position) => {
    const values = collecting(faults, () =>
      dates.map((day) => (position.isHeldOn(day) ? position.valueOn(day) : null)),
    );
    const { id, currency } = position;
    return values?.some((value) => value !== null) ? [{ id, currency, values }] : [];
  });
  refuseAny(faults);
  return { dates, positions };
}
