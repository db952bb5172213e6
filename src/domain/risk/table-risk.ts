import type { Day } from '../basics/day';
import type { YearWeights } from '../facts/rules';
import type { LossTable } from '../facts/types';
import type { Layer } from './layer';
import type { Peril } from './peril';

/** The risk that a contract has left. */
export interface RiskLeft {
  /** The expected further loss. */
  el: number;
  /** The expected further reinstatement premium. */
  erp: number;
  /** The standard deviation of the first less the second. */
  sd: number;
}

export const NO_RISK: RiskLeft = { el: 0, erp: 0, sd: 0 };

/** A contract as a loss table sees it: plain data, so that it can be sent to a worker. */
export interface LayerOnTable {
  table: LossTable;
  layer: Layer;
  inception: Day;
  expiry: Day;
  perils: Peril[];
  /** `Σz` over the events reported so far. */
  reported: number;
  /** The rule of that name. */
  yearWeights: YearWeights;
}

export interface TableRisk {
  /**
   * The risk, at 100% of the layer, from the close of `day` to expiry. The day before inception
   * gives the whole term. A NAV is verified to the cent, so the same question must always get the
   * same answer, whatever was asked before.
   */
  leftAfter(exposure: LayerOnTable, day: Day): RiskLeft;
}
