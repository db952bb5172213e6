// How soon the Marks screen shows another day, on 500 layers over a million events.
import { join } from 'node:path';
import { launchApp } from '../scripts/support/launch.js';
import { makeLayerBook, writeWorkload } from './support/layer-book.js';
import { scratchFolder } from './support/processes.js';
import { note, target } from './support/targets.js';

const MOVES = 21;
const OPENING_MS = 120_000;

/** Runs in the page. Gives the milliseconds from the click to the frame after the new marks. */
async function moveOneDay(button) {
  const total = () => document.querySelector('.table-foot').textContent;
  const before = total();
  const started = performance.now();
  button.click();
  while (total() === before) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return performance.now() - started;
}

const folder = scratchFolder();
writeWorkload(folder);
const app = await launchApp(join(folder, 'user'), [makeLayerBook(folder).book]);
const times = [];
try {
  const page = await app.firstWindow();
  page.setDefaultTimeout(OPENING_MS);
  await page.locator('[data-go=marks]').click();
  // In the season, when the total differs from each day to the next.
  await page.getByLabel('Valuation day').fill('31 Aug 2025');
  await page.getByLabel('Valuation day').press('Enter');
  await page.getByRole('gridcell', { name: 'On risk' }).first().waitFor();
  const next = page.getByRole('button', { name: 'Next day' });
  while (times.length < MOVES) times.push(await next.evaluate(moveOneDay));
} finally {
  await app.close();
}

times.sort((a, b) => a - b);
const median = times[Math.floor(MOVES / 2)];
const label = `Moving to another day on 500 layers, median of ${MOVES}`;
target(label, `${median.toFixed(0)} ms`, 'under 100 ms', median < 100);
note(`The slowest move took ${times.at(-1).toFixed(0)} ms.`);
