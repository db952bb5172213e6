// Where each position stands on a day, those that are not held or cannot be valued included.
import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { formatDay } from '../basics/format';
import { moneyText } from '../basics/money';
import { collecting, type Message, Refusal } from '../basics/refusal';
import { convert, fxRateOn } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import type { Recording, Tile } from './display';
import type { HoldingKind } from './kind';
import { type MarkFigures, figuresOf, type Level, MAIN_POOL, type PositionValue } from './mark';
import { type Harm, harmOn, pocketsOn, positionsOf } from './marks';
import type { Description, Position } from './position';
import { headingFor, HOLDING_KINDS, kindOf } from './registry';
import type { Step } from './step';

/** Only what a list shows: copying whole marks to the window costs more than making them. */
export interface ListedMark extends Pick<PositionValue, 'modelValue' | 'override'> {
  value: Decimal;
  level: Level;
  source: string;
  /** Those of its kind's columns. */
  figures: MarkFigures;
}

export interface ListedPosition
  extends Description, Pick<Position, 'id' | 'name' | 'kind' | 'currency'> {
  isHeld: boolean;
  harm?: Harm;
  pool: string;
  /** Null if it is not held, or lacks a price. */
  mark: ListedMark | null;
  /** Null also if it lacks an exchange rate. */
  baseValue: Decimal | null;
  errors: Message[];
}

export interface PositionInFull extends ListedPosition, Pick<HoldingKind, 'terms'> {
  date: Day;
  tiles: Tile[];
  working: Step | null;
  recording: Recording;
}

export type ListedKind = Pick<
  HoldingKind,
  'name' | 'one' | 'many' | 'terms' | 'columns' | 'secondList'
>;

export function listedKinds(positions: readonly ListedPosition[]): ListedKind[] {
  return HOLDING_KINDS.map((kind) => {
    const { name, one, terms, columns, secondList } = kind;
    return { name, one, many: headingFor(kind, positions), terms, columns, secondList };
  });
}

export function listedMark(mark: PositionValue, measures: MarkFigures = {}): ListedMark {
  const kind = kindOf(mark);
  const source = kind.sourceOf(mark);
  const all: MarkFigures = {
    ...figuresOf(mark),
    ...kind.listedFiguresOf?.(mark),
    ...measures,
    source,
  };
  const columns = [...kind.columns, ...(kind.secondList?.columns ?? [])];
  const figures = Object.fromEntries(columns.map(({ key }) => [key, all[key]]));
  const { value, level, modelValue, override } = mark;
  return { value, level, modelValue, override, source, figures };
}

function listed(position: Position, day: Day, pockets: Map<string, string>): ListedPosition {
  const { snapshot, id, name, kind, currency } = position;
  const base = snapshot.settings.currency;
  const errors: Message[] = [];
  // A matured bond with no price may still be held, so it is shown with its fault.
  const isHeld = collecting(errors, () => position.isHeldOn(day)) ?? true;
  const mark = isHeld ? collecting(errors, () => position.markOn(day)) : undefined;
  const rate = isHeld ? collecting(errors, () => fxRateOn(snapshot, currency, day)) : undefined;
  return {
    id,
    name,
    kind,
    currency,
    isHeld,
    errors,
    ...position.describe(),
    // A loss table that names perils knows them better than the position's terms do.
    ...(mark && mark.perils.length > 0 && { perils: mark.perils }),
    harm: mark && harmOn(snapshot, mark, day),
    pool: pockets.get(id) ?? MAIN_POOL,
    mark: mark ? listedMark(mark, kindOf(position).measuresOn?.(position, day)) : null,
    baseValue: mark && rate ? moneyText(convert(mark.value, rate, base), base) : null,
  };
}

export function positionsOn(snapshot: Snapshot, day: Day): ListedPosition[] {
  const pockets = pocketsOn(snapshot, day);
  return positionsOf(snapshot).map((position) => listed(position, day, pockets));
}

export function positionInFull(position: Position, date: Day): PositionInFull {
  const kind = kindOf(position);
  const onDay = listed(position, date, pocketsOn(position.snapshot, date));
  return {
    ...onDay,
    date,
    terms: kind.terms,
    tiles: onDay.mark ? kind.tilesOf(position.markOn(date), date) : [],
    working: onDay.mark && kind.explain(position, date),
    recording: kind.recordingFor(position, date),
  };
}

/** A mark's working as a tree. Its figures are the engine's own: the formulas only describe them. */
export function explainMark(position: Position, day: Day): Step {
  if (position.isHeldOn(day)) return kindOf(position).explain(position, day);
  const cause = `The fund does not hold it on ${formatDay(day)}.`;
  throw new Refusal({ place: position.id, cause, remedy: 'Choose a day on which it is held.' });
}
