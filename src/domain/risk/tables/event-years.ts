// Years for a table that lacks years or dates of its own. Every draw is fixed by an event's id, so
// each table of a catalogue can be worked out alone and still agree with the others.
import { firstAbove, runningTotals, sumFloats } from '../../basics/floats';
import { type EventColumns, type TableColumns, type YearColumns, yearCount } from './columns';
import { countingSort, inOrder, rowNumbers, type UndatedYears } from './dating';
import { eachOutcome } from './outcomes';
import { hashOf, log, scrambled } from './portable-math';

const YEARS = 100_000;
const MOST_EVENTS = 10_000_000;
const LEAST_OUTCOMES = 80;
const MOST_OUTCOMES = 5000;

/** Where an event's own run of draws starts. */
function streamOf(table: TableColumns, row: number): number {
  const id = table.eventId[row];
  return hashOf(`event ${id < 0 ? table.eventNames[-1 - id] : id}`);
}

/** An event's loss, from the chance of a smaller one. A storm that is bad for one is bad for all. */
function lossAtChance(table: EventColumns, row: number): (chance: number) => number {
  const [losses, chances]: number[][] = [[], []];
  const occurrences = Math.round(table.rate[row] * YEARS);
  const count = Math.min(Math.max(occurrences, LEAST_OUTCOMES), MOST_OUTCOMES);
  eachOutcome(table, row, { count, offset: 0.5 }, (loss, chance) => {
    losses.push(loss);
    chances.push(chance);
  });
  const reached = runningTotals(chances.reverse());
  losses.reverse();
  return (chance) => losses[firstAbove(reached, 1 - chance, losses.length)] ?? 0;
}

/** The tables of a catalogue must have the same count of years, however frequent their events. */
export function yearsFromRates(table: EventColumns, isInCatalogue: boolean): UndatedYears {
  const fewest = Math.ceil(MOST_EVENTS / sumFloats(table.rate));
  const years = isInCatalogue ? YEARS : Math.min(YEARS, fewest);
  const drawn: Record<'year' | 'loss' | 'season' | 'row', number[]> = {
    year: [],
    loss: [],
    season: [],
    row: [],
  };
  for (const [row, rate] of table.rate.entries()) {
    let draws = streamOf(table, row);
    const draw = (): number => scrambled(draws++);
    let lossAt: ((chance: number) => number) | undefined;
    // A table that gives the event a lower rate has the first of the same occurrences.
    for (let sum = -log(draw()); sum < rate * years; sum -= log(draw())) {
      lossAt ??= lossAtChance(table, row);
      drawn.year.push(Math.floor(draw() * years));
      drawn.loss.push(lossAt(draw()));
      drawn.season.push(draw());
      drawn.row.push(row);
    }
  }
  const order = rowNumbers(drawn.year.length);
  const firstRow = countingSort(order, Uint32Array.from(drawn.year), years);
  const [loss, season] = [drawn.loss, drawn.season].map((column) =>
    inOrder(column, order, new Float64Array(order.length)),
  );
  return {
    firstRow,
    loss,
    season,
    tableRow: inOrder(drawn.row, order, new Uint32Array(order.length)),
  };
}

/** An undated year table, with each event at the same point of its season as in its catalogue's others. */
export function withSeasons(table: YearColumns): UndatedYears {
  const { firstRow, loss, weight } = table;
  const season = new Float64Array(loss.length);
  for (let year = 0; year < yearCount(table); year++) {
    for (let row = firstRow[year]; row < firstRow[year + 1]; row++) {
      season[row] = scrambled(streamOf(table, row) + year);
    }
  }
  return { firstRow, loss, weight, season };
}
