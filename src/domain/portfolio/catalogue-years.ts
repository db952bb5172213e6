// Years for a table that shares a catalogue, and lacks years or dates of its own. Every draw is
// fixed by an event's id, so each table can be worked out alone and still agree with the others.
import { runningTotals, firstAbove } from '../basics/floats';
import { eachBetaOutcome, isAllOrNothing, isUncertain, uncertainLossAt } from '../risk/tables/beta';
import {
  type EventColumns,
  type LossColumns,
  type TableColumns,
  yearCount,
} from '../risk/tables/columns';
import { countingSort, inOrder, rowNumbers } from '../risk/tables/dating';
import { log, scrambled } from '../risk/tables/portable-math';
import { hashOf } from './trial-set';

const YEARS = 100_000;
const OUTCOMES = 80;

/** Where an event's own run of draws starts. */
function streamOf(table: TableColumns, row: number): number {
  const id = table.eventId[row];
  return hashOf(`event ${id < 0 ? table.eventNames[-1 - id] : id}`);
}

/** An event's loss, from the chance of a smaller one. A storm that is bad for one is bad for all. */
function lossAtChance(table: EventColumns, row: number): (chance: number) => number {
  const event = uncertainLossAt(table, row);
  if (!isUncertain(event)) return () => event.mean;
  if (isAllOrNothing(event)) {
    return (chance) => (1 - chance < event.mean / event.exposure ? event.exposure : 0);
  }
  const losses: number[] = [];
  const chances: number[] = [];
  eachBetaOutcome(event, OUTCOMES, 0.5, (loss, chance) => {
    losses.unshift(loss);
    chances.unshift(chance);
  });
  const reached = runningTotals(chances);
  return (chance) => losses[firstAbove(reached, 1 - chance, OUTCOMES)] ?? 0;
}

function drawYears(table: EventColumns): LossColumns {
  const drawn = { year: [] as number[], loss: [] as number[], season: [] as number[] };
  for (const [row, rate] of table.rate.entries()) {
    let draws = streamOf(table, row);
    const draw = (): number => scrambled(draws++);
    let lossAt: ((chance: number) => number) | undefined;
    // A table that gives the event a lower rate has the first of the same occurrences.
    for (let sum = -log(draw()); sum < rate * YEARS; sum -= log(draw())) {
      lossAt ??= lossAtChance(table, row);
      drawn.year.push(Math.floor(draw() * YEARS));
      drawn.loss.push(lossAt(draw()));
      drawn.season.push(draw());
    }
  }
  const order = rowNumbers(drawn.year.length);
  const firstRow = countingSort(order, Uint32Array.from(drawn.year), YEARS);
  const [loss, season] = [drawn.loss, drawn.season].map((column) =>
    inOrder(column, order, new Float64Array(order.length)),
  );
  return { layout: 'year', firstRow, loss, season };
}

export function catalogueYears(table: TableColumns): LossColumns {
  if (table.layout === 'event') return drawYears(table);
  const { firstRow, loss, weight } = table;
  const season = new Float64Array(loss.length);
  for (let year = 0; year < yearCount(table); year++) {
    for (let row = firstRow[year]; row < firstRow[year + 1]; row++) {
      season[row] = scrambled(streamOf(table, row) + year);
    }
  }
  return { layout: 'year', firstRow, loss, weight, season };
}
