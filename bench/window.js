// How soon the window can be used, and how smoothly it scrolls 5,000 positions.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchApp } from '../scripts/support/launch.js';
import { perilbook, scratchFolder } from './support/processes.js';
import { note, target } from './support/targets.js';

const STARTS = 5;
const POSITIONS = 5000;
const FRAMES = 300;
/** As fast as a mouse wheel can be spun: four new rows in every frame. */
const PIXELS_A_FRAME = 120;

const folder = scratchFolder();

function percentile(values, fraction) {
  return values.toSorted((a, b) => a - b)[Math.floor(fraction * values.length)];
}

/** From starting the process to a drawn Start screen, with no caches of the app's own. */
async function secondsToStart(run) {
  const started = performance.now();
  const app = await launchApp(join(folder, `user-${run}`));
  const page = await app.firstWindow();
  await page.waitForFunction(() => document.querySelector('main h1'));
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const seconds = (performance.now() - started) / 1000;
  await app.close();
  return seconds;
}

function makeLargeBook() {
  const year = new Date().getFullYear();
  const rows = Array.from({ length: POSITIONS }, (_, index) => {
    const limit = 1_000_000 + 1000 * index;
    const term = `${year}-01-01,${year + 1}-06-30`;
    return `C${index},Layer ${index},occurrence,USD,${term},${limit},${limit},${limit / 5},6%,flat`;
  });
  const header =
    'id,name,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils';
  const [book, contracts] = ['large.perilbook', 'contracts.csv'].map((name) => join(folder, name));
  writeFileSync(contracts, [header, ...rows].join('\n'));
  perilbook('init', book, '--name', 'Benchmark', '--currency', 'USD');
  perilbook('import', book, contracts, '--as', 'contracts');
  return book;
}

/** Runs in the page. Gives the milliseconds from each frame to the next. */
async function scroll(table, { frames, pixels }) {
  const gaps = [];
  let last = await new Promise(requestAnimationFrame);
  while (gaps.length < frames) {
    table.scrollTop += pixels;
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  if (table.scrollTop < frames * pixels) throw new Error('The table did not scroll all the way.');
  return gaps;
}

async function framesWhileScrolling() {
  const app = await launchApp(join(folder, 'user'), [makeLargeBook()]);
  try {
    const page = await app.firstWindow();
    await page.locator('[data-go=marks]').click();
    const table = page.locator('[data-screen=marks] [role=grid]').first();
    await table.getByRole('gridcell').nth(20).waitFor();
    return await table.evaluate(scroll, { frames: FRAMES, pixels: PIXELS_A_FRAME });
  } finally {
    await app.close();
  }
}

const starts = [];
for (let run = 0; run < STARTS; run++) starts.push(await secondsToStart(run));
const start = percentile(starts, 0.5);
target(
  `Time to the Start screen, median of ${STARTS}`,
  `${start.toFixed(2)} s`,
  'under 2 s',
  start < 2,
);

const gaps = await framesWhileScrolling();
const slow = percentile(gaps, 0.95);
const label = `Scrolling ${POSITIONS} positions, 95% of frames within`;
target(label, `${slow.toFixed(1)} ms`, '34 ms, or two refreshes of the screen', slow <= 34);
note(`The median frame took ${percentile(gaps, 0.5).toFixed(1)} ms.`);
