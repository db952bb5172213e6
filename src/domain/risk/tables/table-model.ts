import { LRUCache } from 'lru-cache';
import { remembered } from '../../basics/collections';
import { firstAbove, runningTotals } from '../../basics/floats';
import type { Peril } from '../season';
import type { LayerOnTable } from '../table-risk';
import type { EventLosses, LossColumns } from './columns';
import { datedByPerils, type UndatedYears } from './dating';
import { poissonRunOff } from './poisson-risk';
import { log, scrambled } from './portable-math';
import type { RunOff } from './run-off';
import { type Severity, severityOf } from './severity';
import { Trials } from './trials';

const DATINGS_KEPT = 4;
const SIMULATED_YEARS = 100_000;
const MOST_SIMULATED_EVENTS = 10_000_000;
/** Keeps the draws of simulated years apart from the draws that date them. */
const FIRST_DRAW = 0x4000_0000;

/** A loss table, with what has been worked out from it for any contract to use. */
export class TableModel {
  private readonly trialsByPerils = new LRUCache<string, Trials>({ max: DATINGS_KEPT });
  private severity?: Severity;
  private simulated?: UndatedYears;

  constructor(private readonly columns: LossColumns) {}

  runOff(exposure: LayerOnTable): RunOff {
    const { columns } = this;
    if (columns.layout === 'year') return this.trials(exposure.perils).runOff(exposure);
    return poissonRunOff(this.severityFrom(columns), exposure);
  }

  /**
   * The table as dated years, to follow many contracts through the same events. `perils` date the
   * events of a table that has no dates; trial `y` has the same losses whatever they are.
   */
  trials(perils: readonly Peril[]): Trials {
    const day = this.columns.layout === 'year' ? this.columns.day : undefined;
    return remembered(this.trialsByPerils, day ? '' : JSON.stringify(perils), () => {
      const years = this.years();
      return new Trials(day ? { ...years, day } : datedByPerils(years, perils));
    });
  }

  /** A year table's own years, or a fixed sample from an event table, which marks do not use. */
  years(): UndatedYears {
    const { columns } = this;
    if (columns.layout === 'year') return columns;
    return (this.simulated ??= simulateYears(this.severityFrom(columns)));
  }

  private severityFrom(columns: EventLosses): Severity {
    return (this.severity ??= severityOf(columns));
  }
}

function simulateYears(severity: Severity): UndatedYears {
  const runningRate = runningTotals(severity.rate);
  const annualRate = runningRate.at(-1) ?? 0;
  const years = Math.min(SIMULATED_YEARS, Math.ceil(MOST_SIMULATED_EVENTS / annualRate));
  let draws = FIRST_DRAW;
  const nextGap = (): number => -log(scrambled(draws++)) / annualRate;

  const firstRow = new Uint32Array(years + 1);
  const losses: number[] = [];
  let time = nextGap();
  for (let year = 1; year <= years; year++) {
    for (; time < year; time += nextGap()) {
      const drawn = scrambled(draws++) * annualRate;
      losses.push(severity.loss[firstAbove(runningRate, drawn, runningRate.length - 1)]);
    }
    firstRow[year] = losses.length;
  }
  return { firstRow, loss: Float64Array.from(losses) };
}
