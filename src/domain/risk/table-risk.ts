import type { Day } from '../basics/day';
import type { YearWeights } from '../facts/rules';
import type { Covered, LossTable, PerilWeight } from '../facts/types';
import type { SimulatedCover } from '../terms/simulated-claims';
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

/** A cover as it stands after the reported losses, with the days and the parts that it takes. */
export interface CoverOnTable extends SimulatedCover, Covered {
  inception: Day;
  expiry: Day;
}

/** A position as a loss table sees it: plain data, so that it can be sent to a worker. */
export interface LayerOnTable extends CoverOnTable {
  table: LossTable;
  /** The rest of its programme, in order. */
  inuring: CoverOnTable[];
  /** The seasons of its events, if the table has no dates. */
  perils: Peril[];
  /** The rule of that name. */
  yearWeights: YearWeights;
  /** The days on which `Σz` starts again. What it has paid still comes off its cover. */
  resets?: Day[];
  /** Events before this day erode its deductible, and nothing else. */
  paysFrom?: Day;
}

/** The covers in the order in which an event meets them. */
export function coversOf(exposure: LayerOnTable): CoverOnTable[] {
  return [...exposure.inuring, exposure];
}

/** What is known of a term's risk as a whole. */
export interface TermRisk {
  /** Where it was simulated, the standard error of its expected loss, as a part of that. */
  error?: number;
  /** Where the table names them, each peril's part of its expected loss. */
  perils?: { name: string; share: number }[];
}

export interface TableRisk {
  /**
   * The risk, at 100% of the layer, from the close of `day` to expiry. The day before inception
   * gives the whole term. A NAV is verified to the cent, so the same question must always get the
   * same answer, whatever was asked before.
   */
  leftAfter(exposure: LayerOnTable, day: Day): RiskLeft;
  ofTerm(exposure: LayerOnTable): TermRisk;
}

/** Equal for positions that meet the same rows on the same days, and so share what is worked out. */
export function viewOf(exposure: LayerOnTable): string {
  const covered = coversOf(exposure).map((each) => [each.coveredPerils, each.coveredRegions]);
  const { name, effective, dated } = exposure.table;
  return JSON.stringify([name, effective, covered, dated || exposure.perils]);
}

/** Undefined for a table that names no perils. */
export function perilWeightsOf({ perils }: TermRisk): PerilWeight[] | undefined {
  return perils
    ?.map(({ name, share }) => ({ curve: name, weight: share.toFixed(4) }))
    .filter(({ weight }) => Number(weight) > 0);
}
