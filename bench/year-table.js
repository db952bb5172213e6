// 500 layers on a million events, as whole processes, beside NumPy where its script is present.
// NumPy's year of daily marks takes minutes: `node bench/year-table.js --quick` leaves it out.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { launchApp } from '../scripts/support/launch.js';
import { EVENTS, makeLayerBook, writeTowers, writeWorkload, YEARS } from './support/layer-book.js';
import { baseline, medianOf, perilbook, scratchFolder } from './support/processes.js';
import { note, target } from './support/targets.js';

const RUNS = 3;
const YEAR = ['--from', '2025-01-01', '--to', '2025-12-31'];
const DAY_MOVES = 21;
const STEPS = { imported: 'import', oneDay: "one day's marks", daily: 'a year of daily marks' };

const seconds = (value) => `${value.toFixed(2)} s`;
const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

function measure(folder, years, runs) {
  const imported = medianOf(runs, (run) => makeLayerBook(folder, { years, name: `run-${run}` }));
  const marks = (...days) => medianOf(runs, () => perilbook('marks', imported.book, ...days));
  const oneDay = marks('--date', '2025-08-31');
  return { imported, oneDay, daily: marks(...YEAR) };
}

function compareWithNumpy(numpy, folder, { imported, oneDay, daily }) {
  const { output } = medianOf(RUNS, () => numpy(folder));
  const { readSeconds, valueSeconds, expectedLoss } = output;
  note(`NumPy: reading ${seconds(readSeconds)}, valuing one day ${seconds(valueSeconds)}`);

  const { positions } = oneDay.output;
  const sum = positions.reduce((total, { el }) => total + Number(el), 0);
  // Each mark's expected loss is rounded to the cent.
  const isEqual = Math.abs(sum - expectedLoss) <= 0.005 * positions.length;
  target('sum of el on 31 August', sum.toFixed(2), expectedLoss.toFixed(2), isEqual);

  const importRatio = imported.seconds / readSeconds;
  target("import over NumPy's reading", times(importRatio), 'at most 4×', importRatio <= 4);
  const dayLead = (readSeconds + valueSeconds) / oneDay.seconds;
  target(
    "one day, faster than NumPy's reading and valuing",
    times(dayLead),
    'at least 2.5×',
    dayLead >= 2.5,
  );

  if (process.argv.includes('--quick')) return note("NumPy's daily marks were left out");
  const slow = numpy(folder, 'daily').seconds;
  const lead = slow / daily.seconds;
  target(
    `daily marks, faster than NumPy's ${seconds(slow)}`,
    times(lead),
    'at least 50×',
    lead >= 50,
  );
}

function compareTenfold(folder, years, base) {
  writeWorkload(folder, { years, events: 10 * EVENTS });
  const large = measure(folder, years, 1);
  note(`ten times the events, in ${years.toLocaleString('en')} years`);
  for (const [step, label] of Object.entries(STEPS)) {
    const ratio = large[step].seconds / base[step].seconds;
    const figure = `${times(ratio)}, ${seconds(large[step].seconds)}, ${large[step].megabytes.toFixed(0)} MB`;
    target(label, figure, 'at most 12× the time', ratio <= 12);
  }
  rmSync(folder, { recursive: true });
}

/** Runs in the page. Gives the milliseconds from a click to the frame that shows other figures. */
async function timeNextDay(table) {
  const before = table.textContent;
  const start = performance.now();
  document.querySelector('[data-screen=marks] [aria-label="Next day"]').click();
  while (table.textContent === before) await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

async function moveBetweenDays(folder, book) {
  const app = await launchApp(join(folder, 'user'), [book]);
  try {
    const page = await app.firstWindow();
    await page.locator('[data-go=marks]').click();
    const day = page.locator('[data-screen=marks]').getByLabel('Valuation day');
    await day.fill('2025-08-31');
    await day.press('Enter');
    await page.waitForFunction(() => !document.querySelector('[data-busy=true]'));
    const table = page.locator('[data-screen=marks] [role=grid]').first();
    await table.getByRole('gridcell').nth(20).waitFor();

    const moves = [];
    while (moves.length < DAY_MOVES) moves.push(await table.evaluate(timeNextDay));
    const median = moves.sort((a, b) => a - b)[Math.floor(DAY_MOVES / 2)];
    const figure = `${median.toFixed(0)} ms, and ${moves.at(-1).toFixed(0)} ms at worst`;
    target(
      `another day in the window, median of ${DAY_MOVES}`,
      figure,
      'under 100 ms',
      median < 100,
    );
  } finally {
    await app.close();
  }
}

const folder = scratchFolder();
const numpy = baseline('year_table.py');
// The baseline writes its workload on its first run.
if (numpy) numpy(folder);
else writeWorkload(folder);

const base = measure(folder, YEARS, RUNS);
for (const [step, label] of Object.entries(STEPS)) {
  const { seconds: taken, megabytes } = base[step];
  target(
    `${label} in ${seconds(taken)}`,
    `${megabytes.toFixed(0)} MB`,
    'under 500 MB',
    megabytes < 500,
  );
}
if (numpy) compareWithNumpy(numpy, folder, base);
else note('There is no NumPy baseline here, so nothing is compared with it');

writeTowers(folder);
const towers = makeLayerBook(folder, { name: 'towers', rows: 'towers.csv' });
const ordered = medianOf(RUNS, () => perilbook('marks', towers.book, ...YEAR));
const label = 'daily marks of 100 second-event or inuring layers';
target(label, seconds(ordered.seconds), 'under 5 s', ordered.seconds < 5);

await moveBetweenDays(folder, base.imported.book);
for (const years of [YEARS, 10 * YEARS]) compareTenfold(join(folder, 'tenfold'), years, base);
