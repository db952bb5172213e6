// The years of a loss table, as they stand or as the fund's positions turn them into its losses.
import type { Day } from '../../basics/day';
import { firstAbove, firstReaching, runningTotals, sumFloats } from '../../basics/floats';
import { Refusal } from '../../basics/refusal';
import { type EventColumns, type TableColumns, yearCount } from '../../risk/tables/columns';
import type { UndatedYears } from '../../risk/tables/dating';
import { outcomesOf } from '../../risk/tables/outcomes';
import { severityOf } from '../../risk/tables/severity';
import { TrialClaims } from '../../risk/tables/trial-claims';
import { normalCdf, normalQuantile } from '../chance/normal';
import { Poisson } from '../chance/poisson';
import { Random } from '../../basics/random';
import { lossCurve } from '../chance/severity';
import { type IndustryEvents, type ListedYears, STREAMS } from './events';
import type { FundYears, IndustryYears } from './fund-years';
import type { StudyLayer } from './holdings';
import { evenlySpaced, startsOf } from './listing';
import { type CashFlowStudy, LIMITS } from './schema';

interface Described {
  /** The day on which the fund's positions are held. */
  day?: Day;
  /** What they earn in a year with no loss. */
  income?: number;
  /** How the losses are found, for the reader. */
  basis: string;
}

/** Without `holdings`, the losses are the table's own. */
interface OneTable extends Described {
  columns: TableColumns;
  holdings?: StudyLayer[];
}

export interface FundSource extends Described {
  fund: FundYears;
  /** The positions at risk that are not among these losses, and a sentence for each reason. */
  leftOut: string[];
  cautions: string[];
}

/** What a study needs of a book. */
export type TableSource = OneTable | FundSource;

type Listed = Pick<ListedYears, 'starts' | 'losses'>;

/** With each event's row in its table, where the table's events have parts. */
type ListedRows = Listed & { rows?: Uint32Array };

/** A table of equally likely years is run once through. Any other is drawn from. */
export function tableYears(study: CashFlowStudy, source: TableSource): ListedYears {
  const random = new Random(study.seed, 0, STREAMS.listing);
  const { starts, losses, industry }: Listed & Pick<ListedYears, 'industry'> =
    'fund' in source
      ? listFund(source.fund, study.years, random)
      : listTable(source, study.years, random);
  const hasIndex =
    study.sweep?.over === 'correlation' ||
    study.covers.some((cover) => cover.type === 'bond' && cover.correlation !== 1);
  const ranks = hasIndex ? ranksOf(losses, random) : undefined;
  return { years: starts.length - 1, seed: study.seed, starts, losses, ranks, industry };
}

function listTable({ columns, holdings }: OneTable, years: number, random: Random): Listed {
  const own =
    columns.layout === 'event'
      ? drawEvents(columns, years, random)
      : inOrder(columns, pickYears(columns, years, random));
  return holdings ? fundLosses(own, columns, holdings) : own;
}

function listFund(
  fund: FundYears,
  years: number,
  random: Random,
): Listed & Pick<ListedYears, 'industry'> {
  const order = pickYears(fund, years, random);
  const eventsOf = (table: IndustryYears): IndustryEvents => {
    const { starts, losses: index } = inOrder(table, order);
    return { starts, index, losses: inOrder({ ...table, loss: table.claims }, order).losses };
  };
  const industry = new Map([...fund.industry].map(([name, table]) => [name, eventsOf(table)]));
  return { ...inOrder(fund, order), industry };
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

function drawEvents(table: EventColumns, years: number, random: Random): ListedRows {
  const outcomes = table.parts && outcomesOf(table);
  const { loss, rate } = outcomes ?? severityOf(table);
  const poisson = new Poisson(sumFloats(rate));
  const starts = checkedStarts(
    new Float64Array(years).map(() => poisson.quantile(random.uniform())),
  );
  const pick = picker(rate);
  const picked = new Uint32Array(starts[years]).map(() => pick(random.uniform()));
  return {
    starts,
    losses: new Float64Array(picked.length).map((_, event) => loss[picked[event]]),
    rows: outcomes && picked.map((outcome) => outcomes.tableRow[outcome]),
  };
}

function pickYears(table: UndatedYears, years: number, random: Random): Float64Array {
  const picked = table.weight
    ? evenlySpaced(years, picker(table.weight))
    : new Float64Array(yearCount(table)).map((_, year) => year);
  random.shuffle(picked);
  return picked;
}

function inOrder({ firstRow, loss }: UndatedYears, order: Float64Array): ListedRows {
  const starts = checkedStarts(order.map((year) => firstRow[year + 1] - firstRow[year]));
  const rows = new Uint32Array(starts[order.length]);
  let next = 0;
  for (const year of order) {
    for (let row = firstRow[year]; row < firstRow[year + 1]; row++) rows[next++] = row;
  }
  return {
    starts,
    rows,
    losses: new Float64Array(rows.length).map((_, event) => loss[rows[event]]),
  };
}

/** Each event becomes what it adds to the fund's claims. Those that add nothing are dropped. */
function fundLosses(listed: ListedRows, table: TableColumns, holdings: StudyLayer[]): Listed {
  const { starts, losses } = listed;
  const claims = new Float64Array(losses.length);
  for (const holding of holdings) addClaims(claims, listed, table, holding);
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
  { starts, losses, rows }: ListedRows,
  table: TableColumns,
  { exposure, weight }: StudyLayer,
): void {
  const trial = new TrialClaims(exposure, table.parts, exposure.inception);
  const places: number[] = [];
  const addClaim = (event: number, recovery: number): void => {
    claims[places[event]] += weight * recovery;
  };
  for (let year = 0; year < starts.length - 1; year++) {
    trial.clear();
    for (let event = starts[year]; event < starts[year + 1]; event++) {
      if (losses[event] < trial.smallest) continue;
      const row = rows?.[event] ?? 0;
      // A loss that was drawn divides as its mean does.
      const loss = table.parts
        ? trial.lossIn(table, row) * (losses[event] / table.loss[row])
        : losses[event];
      places[trial.count] = event;
      trial.add(0, row, loss);
    }
    trial.recoveryFrom(0, addClaim);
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
