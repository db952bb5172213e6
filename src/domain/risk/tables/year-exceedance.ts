import { firstAbove, runningTotals } from '../../basics/floats';
import { yearCount, type YearColumns, yearlyLosses } from './columns';
import type { Exceedance, LossDistribution } from './distribution';

/** Keeps a rank that is met exactly from being missed by rounding. */
const MARGIN = 1e-12;

/** Ranks years as Oasis does, so that the figures match its own. */
export function yearDistribution(table: YearColumns): LossDistribution {
  const years = yearCount(table);
  const { largest, total } = yearlyLosses(table);
  const chanceOf = (year: number): number => table.weight?.[year] ?? 1 / years;
  const aal = total.reduce((sum, loss, year) => sum + chanceOf(year) * loss, 0);
  const variance = total.reduce((sum, loss, year) => sum + chanceOf(year) * (loss - aal) ** 2, 0);

  let eventsPerYear = 0;
  for (let year = 0; year < years; year++) {
    eventsPerYear += chanceOf(year) * (table.firstRow[year + 1] - table.firstRow[year]);
  }
  return {
    aal,
    sd: years > 1 ? Math.sqrt((variance * years) / (years - 1)) : 0,
    eventsPerYear,
    longestReturnPeriod: Math.min(...[largest, total].map((each) => rarestOf(each, table.weight))),
    occurrence: exceedanceOf(largest, table.weight),
    aggregate: exceedanceOf(total, table.weight),
  };
}

/** The return period of the worst year. Nothing says what a rarer one would bring. */
function rarestOf(losses: Float64Array, weight?: Float64Array): number {
  if (!weight) return losses.length;
  let worst = weight.findIndex((chance) => chance > 0);
  for (let year = worst; year < losses.length; year++) {
    if (weight[year] > 0 && losses[year] > losses[worst]) worst = year;
  }
  return (1 + MARGIN) / weight[worst];
}

/** The losses from the largest down, and how many years' worth of chance each stands for. */
function ranked(losses: Float64Array, weight?: Float64Array): [Float64Array, Float64Array] {
  if (!weight) return [losses.slice().sort().reverse(), new Float64Array(losses.length).fill(1)];
  const order = [...losses.keys()].filter((year) => weight[year] > 0);
  order.sort((a, b) => losses[b] - losses[a]);
  return [
    Float64Array.from(order, (year) => losses[year]),
    Float64Array.from(order, (year) => weight[year] * losses.length),
  ];
}

function exceedanceOf(losses: Float64Array, weight?: Float64Array): Exceedance {
  const years = losses.length;
  const [sorted, worth] = ranked(losses, weight);
  const rank = runningTotals(worth);

  return (returnPeriod) => {
    const at = firstAbove(rank, (years / returnPeriod) * (1 - MARGIN), rank.length - 1);
    let loss = sorted[at];
    if (at > 0 && loss > 0) {
      const [shorter, longer] = [years / rank[at], years / rank[at - 1]];
      loss += ((sorted[at - 1] - loss) * (returnPeriod - shorter)) / (longer - shorter);
    }
    let tail = worth[at] * loss;
    for (let index = 0; index < at; index++) tail += worth[index] * sorted[index];
    return { loss, tvar: tail / rank[at] };
  };
}
