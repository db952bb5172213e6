// The layer that a bond on a loss table covers, after its write-downs and the losses reported on it.
import { addDays, addMonths, type Day, earlierOf } from '../../basics/day';
import { type Big, big, type Decimal, max, min, sumOf, toNumber, ZERO } from '../../basics/decimal';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond, Loss, LossTable, PerilWeight } from '../../facts/types';
import { perilsOf } from '../../risk/season';
import { type LayerOnTable, perilWeightsOf } from '../../risk/table-risk';
import { inFloats, layerFrom } from '../../terms/layer';
import { type Recovery, recoveriesOf } from '../../terms/reported-claims';
import { alone } from '../../terms/simulated-claims';
import { bondTerms } from '../../terms/terms';
import { eventsOn, reportsOn } from '../loss-reports';
import type { Term } from '../outlook';
import { maturityOf } from './terms';

export function termOf(snapshot: Snapshot, bond: Bond): Term {
  return { inception: bond.issueDate, expiry: maturityOf(snapshot, bond) };
}

export function tableOn(snapshot: Snapshot, { lossTable }: Bond, day: Day): LossTable | undefined {
  return lossTable === undefined ? undefined : snapshot.inForce('loss-tables', lossTable, day);
}

/** An aggregate bond adds its losses up afresh from each anniversary of its issue. */
function riskYearsOf(snapshot: Snapshot, bond: Bond): Term[] {
  const { inception: issue, expiry: maturity } = termOf(snapshot, bond);
  if (bond.basis !== 'aggregate') return [{ inception: issue, expiry: maturity }];
  const years: Term[] = [];
  for (let year = 0; addMonths(issue, 12 * year) <= maturity; year++) {
    const expiry = earlierOf(addDays(addMonths(issue, 12 * (year + 1)), -1), maturity);
    years.push({ inception: addMonths(issue, 12 * year), expiry });
  }
  return years;
}

function recoveriesByYear(
  snapshot: Snapshot,
  bond: Bond,
  reports: readonly Loss[],
): (Term & Recovery)[] {
  const cover = { terms: bondTerms(bond), share: '1', placed: '1', netOf: [], reports };
  return riskYearsOf(snapshot, bond).map((year) => ({
    ...year,
    ...recoveriesOf([{ ...cover, ...year }])[0],
  }));
}

/** The part of its original principal that one more event would take. */
export function principalTakenBy(snapshot: Snapshot, bond: Bond, event: Loss): Big {
  const before = eventsOn(reportsOn(snapshot, bond.id), event.reportedDate);
  const [was, is] = [before, [...before, event]].map((reports) =>
    sumOf(recoveriesByYear(snapshot, bond, reports), ({ recovery }) => recovery),
  );
  return is.minus(was).div(bondTerms(bond).limit);
}

export interface BondLayer {
  /** The width of its layer, which stands for all of its face. */
  width: number;
  /** The part of that which can still be lost. */
  left: number;
  years: (LayerOnTable & { isReported: boolean })[];
}

/** A loss may be reported before it is written down, or the other way about. It counts once. */
export function bondLayerOn(
  snapshot: Snapshot,
  bond: Bond,
  { table, factor, day }: { table: LossTable; factor: Decimal; day: Day },
): BondLayer {
  const terms = bondTerms(bond);
  const width = big(terms.limit);
  const byYear = recoveriesByYear(snapshot, bond, eventsOn(reportsOn(snapshot, bond.id), day));
  const unreported = width.minus(sumOf(byYear, ({ recovery }) => recovery));
  const left = max(min(width.times(factor), unreported), ZERO);
  const { coveredPerils, coveredRegions } = bond;
  const perils = perilsOf(snapshot, bond.perils ?? [], day);
  const { yearWeights } = snapshot.rules;
  const years = byYear.map(({ inception, expiry, total, recovery, events }) => {
    const layer = layerFrom(inFloats({ ...terms, limit: left.plus(recovery).toFixed() }));
    return {
      ...alone(layer, { reported: toNumber(total), counted: 0 }),
      ...{ inception, expiry, coveredPerils, coveredRegions, table, perils, yearWeights },
      inuring: [],
      isReported: events.length > 0,
    };
  });
  return { width: toNumber(width), left: toNumber(left), years };
}

/** Over the days of `term`. With no report in its risk year so far, the trial's own events erode it. */
export function bondExposureIn({ years }: BondLayer, term: Term): LayerOnTable {
  const [{ isReported, ...year }, ...later] = years.filter(
    ({ expiry }) => expiry >= term.inception,
  );
  if (year.layer.deductible === 0 && later.length === 0) return { ...year, ...term };
  const resets = later.map(({ inception }) => inception);
  const isEroded = !isReported && year.layer.deductible > 0 && year.inception < term.inception;
  const erosion = isEroded && { inception: year.inception, paysFrom: term.inception };
  return { ...year, ...term, resets, ...erosion };
}

/** Where its table names perils, each one's part of its expected loss in a risk year. */
export function bondPerilsOn(snapshot: Snapshot, bond: Bond, day: Day): PerilWeight[] {
  const table = tableOn(snapshot, bond, day);
  const layer =
    table?.perils && bondLayerOn(snapshot, bond, { table, factor: '1', day: bond.issueDate });
  return (layer && perilWeightsOf(snapshot.tableRisk.ofTerm(layer.years[0]))) ?? bond.perils ?? [];
}
