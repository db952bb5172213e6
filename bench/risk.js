// The risk run on 500 layers and a million events, as a whole process with nothing cached.
import { makeLayerBook, writeWorkload } from './support/layer-book.js';
import { medianOf, perilbook, scratchFolder } from './support/processes.js';
import { note, target } from './support/targets.js';

const MOST_SECONDS = 5;
const RUNS = 3;
/** At inception the whole season is still to come, which is the most work. */
const DATES = ['2025-01-01', '2025-08-31'];

const folder = scratchFolder();
writeWorkload(folder);
const { book } = makeLayerBook(folder);

for (const date of DATES) {
  const { seconds, megabytes, output } = medianOf(RUNS, () =>
    perilbook('risk', book, '--date', date, '--horizon', 'run-off'),
  );
  const figure = `${seconds.toFixed(2)} s`;
  target(
    `Risk and year-end path from ${date}`,
    figure,
    `under ${MOST_SECONDS} s`,
    seconds < MOST_SECONDS,
  );
  note(`${output.positions.length} positions, ${output.trials} trials, ${megabytes.toFixed(0)} MB`);

  const { positions } = perilbook('marks', book, '--date', date).output;
  const marked = positions.reduce((sum, { el }) => sum + Number(el), 0);
  const gap = Math.abs(Number(output.simulatedLoss) - marked);
  const rounding = 0.005 * (positions.length + 1);
  target(
    "The trials' mean claim less the marks' el",
    gap.toFixed(2),
    'only rounding',
    gap <= rounding,
  );
}
