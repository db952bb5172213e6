// The years of a loss table, as they stand or as the fund's contracts turn them into its losses.
import type { Day } from '../../basics/day';
import { firstAbove, firstReaching, runningTotals, sumFloats } from '../../basics/floats';
import { Refusal } from '../../basics/refusal';
import { layerAmount, layerRecovery, smallestLoss } from '../../risk/layer';
import { type EventColumns, type TableColumns, yearCount } from '../../risk/tables/columns';
import type { UndatedYears } from '../../risk/tables/dating';
import { severityOf } from '../../risk/tables/severity';
import { normalCdf, normalQuantile } from '../chance/normal';
import { Poisson } from '../chance/poisson';
import { Random } from '../../basics/random';
import { lossCurve } from '../chance/severity';
import { type ListedYears, STREAMS } from './events';
import type { StudyLayer } from './holdings';
import { evenlySpaced, startsOf } from './listing';
import { type CashFlowStudy, LIMITS } from './schema';

/** What a study needs of a book. Without `holdings`, the losses are the table's own. */
export interface TableSource {
  columns: TableColumns;
  holdings?: StudyLayer[];
  /** The day on which they are held. */
  day?: Day;
  /** How the table is used, for the reader. */
  basis: string;
}

type Listed = Pick<ListedYears, 'starts' | 'losses'>;

/** A table of equally likely years is run once through. Any other is drawn from. */
export function tableYears(study: CashFlowStudy, { columns, holdings }: TableSource): ListedYears {
  const random = new Random(study.seed, 0, STREAMS.listing);
  const own =
    columns.layout === 'event'
      ? drawEvents(columns, study.years, random)
      : inOrder(columns, pickYears(columns, study.years, random));
  const listed = holdings ? fundLosses(own, holdings) : own;
  const hasIndex =
    study.sweep?.over === 'correlation' ||
    study.covers.some((cover) => cover.type === 'bond' && cover.correlation !== 1);
  const ranks = hasIndex ? ranksOf(listed.losses, random) : undefined;
  return { years: listed.starts.length - 1, seed: study.seed, ...listed, ranks };
}

/** Turns a chance into a place in `weights`, each as likely as its weight. */
function picker(weights: Float64Array): (chance: number) => number {
  const running = runningTotals(weights);
  const total = running[running.length - 1];
  return (chance) => firstReaching(running, chance * total);
}

function checkedStarts(counts: Float64Array): Uint32Array {
  if (sumFloats(counts) <= LIMITS.listedEvents) return startsOf(counts);
  throw new Refusal({
    field: 'years',
    cause: `These years would hold more than ${LIMITS.listedEvents / 1e6} million events.`,
    remedy: 'Use fewer years.',
  });
}

function drawEvents(table: EventColumns, years: number, random: Random): Listed {
  const { loss, rate } = severityOf(table);
  const poisson = new Poisson(sumFloats(rate));
  const starts = checkedStarts(
    new Float64Array(years).map(() => poisson.quantile(random.uniform())),
  );
  const pick = picker(rate);
  return {
    starts,
    losses: new Float64Array(starts[years]).map(() => loss[pick(random.uniform())]),
  };
}

function pickYears(table: UndatedYears, years: number, random: Random): Float64Array {
  const picked = table.weight
    ? evenlySpaced(years, picker(table.weight))
    : new Float64Array(yearCount(table)).map((_, year) => year);
  random.shuffle(picked);
  return picked;
}

function inOrder({ firstRow, loss }: UndatedYears, order: Float64Array): Listed {
  const starts = checkedStarts(order.map((year) => firstRow[year + 1] - firstRow[year]));
  const losses = new Float64Array(starts[order.length]);
  for (const [place, year] of order.entries()) {
    losses.set(loss.subarray(firstRow[year], firstRow[year + 1]), starts[place]);
  }
  return { starts, losses };
}

/** Each event becomes what it adds to the fund's claims. Those that add nothing are dropped. */
function fundLosses({ starts, losses }: Listed, holdings: StudyLayer[]): Listed {
  const claims = new Float64Array(losses.length);
  for (const holding of holdings) addClaims(claims, { starts, losses }, holding);
  const counts = new Uint32Array(starts.length - 1).map((_, year) => {
    let count = 0;
    for (let event = starts[year]; event < starts[year + 1]; event++) {
      count += Number(claims[event] > 0);
    }
    return count;
  });
  return { starts: startsOf(counts), losses: claims.filter((claim) => claim > 0) };
}

function addClaims(
  claims: Float64Array,
  { starts, losses }: Listed,
  { layer, weight }: StudyLayer,
): void {
  const smallest = smallestLoss(layer);
  for (let year = 0; year < starts.length - 1; year++) {
    let total = 0;
    let recovery = 0;
    for (let event = starts[year]; event < starts[year + 1]; event++) {
      if (losses[event] < smallest) continue;
      total += layerAmount(layer, losses[event]);
      const risen = layerRecovery(layer, total);
      claims[event] += weight * (risen - recovery);
      recovery = risen;
    }
  }
}

/** Equal losses share their ranks out at random, so that the scores are still normal. */
function ranksOf(losses: Float64Array, random: Random): ListedYears['ranks'] {
  const sorted = losses.toSorted();
  const { length } = sorted;
  const scores = losses.map((loss) => {
    const first = firstReaching(sorted, loss);
    const end = firstAbove(sorted, loss, length);
    return normalQuantile((first + random.uniform() * (end - first)) / length);
  });
  const rankOf = (score: number): number =>
    Math.min(Math.floor(normalCdf(score) * length), length - 1);
  return { scores, curve: lossCurve((score) => sorted[rankOf(score)] ?? 0) };
}
