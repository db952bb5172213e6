// A deal's own chances, over all that is left of its term.
import { remembered } from '../basics/collections';
import { isOnTable, type TableHolding } from '../holdings/stake';
import { chancesOf } from './assumed-losses';
import type { Hits } from './losses';
import type { Portfolio } from './simulation';
import { LossSource, sourceName } from './source';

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

/** Deals that end on the same day share the years that are drawn and screened for them. */
export function oddsOfEach({
  held,
  tables,
  date,
}: Pick<Portfolio, 'held' | 'tables' | 'date'>): Odds[] {
  const sources = new Map<string, LossSource>();
  return held.map((holding) => {
    if (!isOnTable(holding)) {
      return { expectedLoss: holding.expectedLoss / holding.amount, ...chancesOf(holding) };
    }
    const { expiry } = holding.term;
    const open = (): LossSource => new LossSource(holding, tables, date, expiry);
    return oddsOn(remembered(sources, `${sourceName(holding.table)} ${expiry}`, open), holding);
  });
}

function oddsOn(source: LossSource, holding: TableHolding): Odds {
  const { amount } = holding;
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

export function oddsOverTrials(
  { places, claims }: Hits,
  chance: Float64Array,
  limit: number,
): Odds {
  const odds = { expectedLoss: 0, attach: 0, exhaust: 0 };
  claims.forEach((amount, hit) => tally(odds, Math.abs(amount) / limit, chance[places[hit]]));
  return odds;
}
