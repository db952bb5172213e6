// A deal's own chances, over all that is left of its term.
import type { Day } from '../basics/day';
import { type PositionAtRisk, isOnTable } from '../holdings/stake';
import { chancesOf } from './assumed-losses';
import { LossSource, type Tables } from './source';

export interface Odds {
  /** As a part of one limit. */
  expectedLoss: number;
  /** The chance of any loss. */
  attach: number;
  /** The chance of losing a whole limit. */
  exhaust: number;
}

const ALL_BUT_ROUNDING = 1 - 1e-9;

function tally(odds: Odds, partLost: number, chance: number): void {
  odds.expectedLoss += chance * partLost;
  if (partLost > 0) odds.attach += chance;
  if (partLost >= ALL_BUT_ROUNDING) odds.exhaust += chance;
}

export function oddsOf(
  holding: PositionAtRisk,
  { tables, date }: { tables: Tables; date: Day },
): Odds {
  const { amount } = holding;
  if (!isOnTable(holding)) {
    return { expectedLoss: holding.expectedLoss / amount, ...chancesOf(holding) };
  }
  const source = new LossSource(holding, tables, date, holding.term.expiry);
  const odds = { expectedLoss: 0, attach: 0, exhaust: 0 };
  source.eachYear(holding, (year, { claims }) =>
    tally(odds, claims / amount, source.chanceOf(year)),
  );
  if (!holding.marked || odds.expectedLoss === 0) return odds;
  // On an event table the mark's expected loss is exact, and corrects the sample's chances too.
  const expectedLoss = holding.marked.loss / amount;
  const corrected = (chance: number): number =>
    Math.min((chance * expectedLoss) / odds.expectedLoss, 1);
  return { expectedLoss, attach: corrected(odds.attach), exhaust: corrected(odds.exhaust) };
}

export function oddsOverTrials(claims: Float64Array, chance: Float64Array, limit: number): Odds {
  const odds = { expectedLoss: 0, attach: 0, exhaust: 0 };
  claims.forEach((amount, trial) => tally(odds, Math.abs(amount) / limit, chance[trial]));
  return odds;
}
