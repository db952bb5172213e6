import { remembered, upTo } from '../basics/collections';
import { type Day, eachDay } from '../basics/day';
import { type Big, big, type Decimal, min } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import { collecting, type Message, Refusal, refuseAny } from '../basics/refusal';
import { convert, fxRateOn } from '../facts/fx';
import { isPartRelease, pocketMoves } from '../facts/pocket-actions';
import type { Snapshot } from '../facts/snapshot';
import type { LayerOnTable } from '../risk/table-risk';
import type { Hit, Trust } from './kind';
import { MAIN_POOL, type Mark } from './mark';
import type { Position } from './position';
import type { LossEstimate } from './range';
import { HOLDING_KINDS, kindOf } from './registry';

const positionsBySnapshot = new WeakMap<
  Snapshot,
  { all: Position[]; byId: Map<string, Position> }
>();

function indexOf(snapshot: Snapshot): { all: Position[]; byId: Map<string, Position> } {
  return remembered(positionsBySnapshot, snapshot, () => {
    const all = HOLDING_KINDS.flatMap((kind) => kind.positionsIn(snapshot));
    return { all, byId: new Map(all.map((position) => [position.id, position])) };
  });
}

/** Every position in the book, whether or not it is held on any given day. */
export function positionsOf(snapshot: Snapshot): readonly Position[] {
  return indexOf(snapshot).all;
}

export function findPosition(snapshot: Snapshot, id: string): Position | undefined {
  return indexOf(snapshot).byId.get(id);
}

export function positionNamed(snapshot: Snapshot, id: string): Position {
  const position = findPosition(snapshot, id);
  if (position) return position;
  throw new Refusal({
    cause: `The book has no position with the id "${id}".`,
    remedy: 'Look for it in the marks, as it may have been renamed or removed.',
  });
}

/** What valuing some positions from `from` to `to` will ask of the book's loss tables. */
export function tablesNeeded(positions: readonly Position[], from: Day, to: Day): LayerOnTable[] {
  return positions.flatMap((position) => kindOf(position).tablesNeeded?.(position, from, to) ?? []);
}

/** The signs of a loss on a position that has been marked on `day`. */
export function hitsOn(snapshot: Snapshot, { id }: { id: string }, day: Day): Hit[] {
  const position = positionNamed(snapshot, id);
  return kindOf(position).hitsOn?.(position, day) ?? [];
}

export function estimatesOn(position: Position, day: Day): LossEstimate[] {
  return kindOf(position).estimatesOn?.(position, day) ?? [];
}

/** Nothing for a kind that holds no collateral against claims. */
export function trustOf(mark: Mark): Trust | undefined {
  return kindOf(mark).trustOf?.(mark);
}

/** The part of the trapped collateral that is for claims not yet paid. */
export function claimsInTrust(trust: Pick<Trust, 'recovery' | 'claimsPaid' | 'trapped'>): Big {
  return min(big(trust.recovery).minus(trust.claimsPaid), big(trust.trapped));
}

/** With no claim expected, a hit has only eroded a deductible, or left the position exposed. */
export type Harm = 'Loss' | 'Eroded' | 'Exposed';

export function harmOn(snapshot: Snapshot, mark: { id: string }, day: Day): Harm | undefined {
  const hits = hitsOn(snapshot, mark, day);
  if (hits.length === 0) return undefined;
  if (hits.some(({ withoutClaim }) => !withoutClaim)) return 'Loss';
  return hits.some(({ withoutClaim }) => withoutClaim === 'erodes') ? 'Eroded' : 'Exposed';
}

export function isHit(snapshot: Snapshot, mark: { id: string }, day: Day): boolean {
  return hitsOn(snapshot, mark, day).length > 0;
}

/** The side pocket of each position that is in one at the close of `day`. */
export function pocketsOn(snapshot: Snapshot, day: Day): Map<string, string> {
  const open = new Map<string, readonly string[]>();
  for (const move of upTo(pocketMoves(snapshot), day)) {
    const { pocket, action, positions = [] } = move;
    const staying = (open.get(pocket) ?? []).filter((id) => !positions.includes(id));
    if (action === 'open') open.set(pocket, positions);
    else open.set(pocket, isPartRelease(snapshot, move) ? staying : []);
  }
  return new Map([...open].flatMap(([pocket, ids]) => ids.map((id) => [id, pocket] as const)));
}

export interface MarksOnDay {
  marks: Mark[];
  /** Why any held position is missing from `marks`. */
  errors: Message[];
}

/** Marks every position held at the close of `day`, as far as its rates and prices allow. */
export function markPositions(snapshot: Snapshot, day: Day): MarksOnDay {
  const base = snapshot.settings.currency;
  const pockets = pocketsOn(snapshot, day);
  const errors: Message[] = [];
  const marks: Mark[] = [];
  for (const position of positionsOf(snapshot)) {
    collecting(errors, () => {
      if (!position.isHeldOn(day)) return;
      const valued = position.markOn(day);
      const fxRate = fxRateOn(snapshot, position.currency, day);
      const baseValue = moneyText(convert(valued.value, fxRate, base), base);
      marks.push({ ...valued, fxRate, baseValue, pool: pockets.get(position.id) ?? MAIN_POOL });
    });
  }
  return { marks, errors };
}

export interface DailyMarks {
  dates: Day[];
  /** Those held on any of the dates. A value is in its own currency, and null where not held. */
  positions: { id: string; currency: Currency; values: (Decimal | null)[] }[];
}

export function dailyMarks(wanted: readonly Position[], from: Day, to: Day): DailyMarks {
  const dates = eachDay(from, to);
  const errors: Message[] = [];
  const positions = wanted.flatMap((position) => {
    const values = collecting(errors, () =>
      dates.map((day) => (position.isHeldOn(day) ? position.valueOn(day) : null)),
    );
    const { id, currency } = position;
    return values?.some((value) => value !== null) ? [{ id, currency, values }] : [];
  });
  refuseAny(errors);
  return { dates, positions };
}
