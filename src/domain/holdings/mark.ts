// A position's value on one day. Amounts are the fund's share, in the position's own currency.
import type { Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type { Override, PerilWeight } from '../facts/types';

/** The pool that holds every position that is not in a side pocket. */
export const MAIN_POOL = 'main';

export type KindName = 'contract' | 'participation' | 'bond' | 'security' | 'exchange';

/** In the fair-value hierarchy: 1 from a market, 2 from brokers or rates, 3 from a model. */
export type Level = 1 | 2 | 3;

/** What every kind says. Each adds figures of its own, which only it knows how to read. */
export interface PositionValue {
  kind: KindName;
  /** It bears no catastrophe risk, unlike most of its kind. */
  isOrdinary?: true;
  id: string;
  /** The id, where the position has no name. */
  name: string;
  currency: Currency;
  value: Decimal;
  level: Level;
  perils: PerilWeight[];
  /** Both are set only while an override stands in for the model. */
  modelValue?: Decimal;
  override?: Override;
}

export interface Placed {
  /** Base currency for one unit. */
  fxRate: Decimal;
  baseValue: Decimal;
  /** `MAIN_POOL`, or a side pocket's name. */
  pool: string;
}

export type Mark = PositionValue & Placed;

export type MarkFigures = Record<string, string | number>;

/** A mark's fields that can stand in a cell, by name. */
export function figuresOf(mark: PositionValue): MarkFigures {
  const cells = Object.entries(mark).filter(
    ([, value]) => typeof value === 'string' || typeof value === 'number',
  );
  return Object.fromEntries(cells) as MarkFigures;
}
