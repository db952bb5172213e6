import { LRUCache } from 'lru-cache';
import { remembered } from '../../basics/collections';
import { coversOf, type LayerOnTable, type TermRisk } from '../table-risk';
import type { EventLosses, LossColumns, Parts } from './columns';
import { datedByPerils, type UndatedYears } from './dating';
import { type Outcomes, outcomesOf } from './outcomes';
import { maskOf, type PartMask, withParts } from './parts';
import { PerilLosses } from './peril-losses';
import { poissonRunOff } from './poisson-risk';
import type { RunOff } from './run-off';
import { type Severity, severityOf } from './severity';
import { simulatedRunOff } from './simulated-risk';
import { TrialClaims } from './trial-claims';
import { Trials } from './trials';

const COVERS_KEPT = 6;

/** A loss table, with what has been worked out from it for any position to use. */
export class TableModel<Columns extends LossColumns = LossColumns> {
  private readonly yearsByCover = new LRUCache<string, UndatedYears>({ max: COVERS_KEPT });
  private readonly trialsByCover = new LRUCache<string, Trials>({ max: COVERS_KEPT });
  private readonly severities = new LRUCache<string, Severity>({ max: COVERS_KEPT });
  private readonly outcomes = new LRUCache<string, Outcomes>({ max: 2 });

  /** `asYears` is for a table whose years are not its own. Marks draw none. */
  constructor(
    private readonly columns: Columns,
    private readonly asYears = (covered: Columns): UndatedYears => covered as UndatedYears,
  ) {}

  runOff(exposure: LayerOnTable): RunOff {
    const { layout, parts } = this.columns;
    if (layout === 'year') return this.trials(exposure).runOff(exposure);
    const key = this.keyOf(exposure);
    const covered = (): EventLosses => this.coveredBy(exposure) as EventLosses;
    const severity = (): Severity => remembered(this.severities, key, () => severityOf(covered()));
    const outcomes = (): Outcomes => remembered(this.outcomes, key, () => outcomesOf(covered()));
    const runOff =
      exposure.inuring.length > 0
        ? simulatedRunOff(outcomes(), parts, exposure)
        : poissonRunOff(severity(), exposure);
    return { ...runOff, perils: parts && perilsByOneEvent(exposure, parts, outcomes) };
  }

  /** A year table's own, or those drawn for the parts that a position's programme takes. */
  years(exposure: LayerOnTable): UndatedYears {
    const key = this.keyOf(exposure);
    return remembered(this.yearsByCover, key, () => this.asYears(this.coveredBy(exposure)));
  }

  /** The same with dates: their own, or else from the position's perils. */
  trials(exposure: LayerOnTable): Trials {
    const years = this.years(exposure);
    const { day } = years;
    const key = this.keyOf(exposure) + (day ? '' : JSON.stringify(exposure.perils));
    return remembered(this.trialsByCover, key, () => {
      const dated = day ? { ...years, day } : datedByPerils(years, exposure.perils);
      return new Trials(dated, this.columns);
    });
  }

  private keyOf(exposure: LayerOnTable): string {
    return this.maskFor(exposure)?.join('') ?? '';
  }

  private coveredBy(exposure: LayerOnTable): Columns {
    const mask = this.maskFor(exposure);
    return mask?.includes(0) ? withParts(this.columns, mask) : this.columns;
  }

  /** None for a year table, whose parts are picked as each event is met. */
  private maskFor(exposure: LayerOnTable): PartMask | undefined {
    const { layout, parts } = this.columns;
    return layout === 'event' && parts ? maskOf(parts, coversOf(exposure)) : undefined;
  }
}

/** On an event table, by what each event would add to the layer if it were the only one. */
function perilsByOneEvent(
  exposure: LayerOnTable,
  parts: Parts,
  spelledOut: () => Outcomes,
): TermRisk['perils'] {
  const layer = { ...exposure.layer, nthEvent: 1, deductible: 0 };
  const unused = { ...exposure, layer, reported: 0, reserved: 0 };
  const claims = new TrialClaims(unused, parts, exposure.inception);
  const byPeril = new PerilLosses(claims);
  if (!byPeril.isSplit) return byPeril.shares();
  const { loss, rate, tableRow } = spelledOut();
  for (let outcome = 0; outcome < loss.length; outcome++) {
    claims.clear();
    claims.add(0, tableRow[outcome], loss[outcome]);
    byPeril.add(rate[outcome]);
  }
  return byPeril.shares();
}
