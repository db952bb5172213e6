// The typhoon study: as whole processes against NumPy, and under a dragged trigger in the window.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchApp } from '../scripts/support/launch.js';
import { baseline, medianOf, perilbook, scratchFolder } from './support/processes.js';
import { note, target } from './support/targets.js';

const YEARS = 10_000_000;
const TURNS = 7;
const folder = scratchFolder();

const layer = {
  id: 'layer',
  type: 'reinsurance',
  attachment: 6,
  limit: 28,
  reinstatements: 1,
  reinstatementRate: 1,
};
const bond = { id: 'bond', type: 'bond', principal: 28 };

/** Gives a function that runs the study once. */
function typhoon(years, bonds) {
  const severity = { family: 'lognormal', mu: -5.3327, sigma: 2.2558, shift: 0.001, scale: 25 };
  const study = {
    study: 'cash-flow',
    years,
    loading: 0.7,
    insurer: { premiums: 40, otherClaims: 15, expenses: 16 },
    losses: { frequency: 2, severity },
    covers: [layer, ...bonds],
  };
  const file = join(folder, 'study.json');
  writeFileSync(file, JSON.stringify(study));
  return () => perilbook('lab', file);
}

const timeTyphoon = (years, bonds) => medianOf(5, typhoon(years, bonds));

const seconds = (run) => `${run.seconds.toFixed(2)} s`;

const setBond = [{ ...bond, triggers: [16.08] }];
const runOwn = typhoon(YEARS, setBond);
const runNumPy = baseline('cash_flow.py');
// In turns, so that whatever else the machine is doing slows both alike.
const turns = Array.from({ length: TURNS }, () => [runOwn(), runNumPy?.(String(YEARS))]);
const own = medianOf(TURNS, (turn) => turns[turn][0]);
if (runNumPy) {
  const numPy = medianOf(TURNS, (turn) => turns[turn][1]);
  const ratio = numPy.seconds / own.seconds;
  const times = `${ratio.toFixed(1)} times as fast (${seconds(own)} against ${seconds(numPy)})`;
  target('Ten million years, against NumPy', times, '2.5 times', ratio >= 2.5);

  // Two independent runs differ by √2 standard errors.
  const gaps = own.output.covers.flatMap((cover) =>
    Object.entries(numPy.output[cover.id]).map(
      ([name, figure]) =>
        Math.abs(cover[name] - figure) / (Math.SQRT2 * cover.standardErrors[name]),
    ),
  );
  const gap = Math.max(...gaps);
  target('Largest gap from its figures', `${gap.toFixed(1)} standard errors`, 'under 4', gap < 4);
} else {
  note(`Ten million years: ${seconds(own)}. The NumPy baseline is not here to compare.`);
}
target('Memory for them', `${own.megabytes.toFixed(0)} MB`, 'under 400 MB', own.megabytes < 400);

const growth = timeTyphoon(4 * YEARS, setBond).seconds / own.seconds;
target('Four times the years', `${growth.toFixed(1)} times the time`, 'at most 4.4', growth <= 4.4);

const solvedBonds = [1, 4].map((steps) => ({
  ...bond,
  id: `${steps} steps`,
  steps,
  sameCostAs: 'layer',
}));
const coldStart = seconds(timeTyphoon(100_000, solvedBonds));
note(`The typhoon preset as a whole command-line process: ${coldStart}`);

/** Runs in the page. Gives the seconds from moving the trigger to a frame with the new answer. */
async function drag(slider, trigger) {
  const table = () => document.querySelector('[data-section] table').textContent;
  const before = table();
  const start = performance.now();
  slider.value = trigger;
  slider.dispatchEvent(new Event('input'));
  while (table() === before) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return (performance.now() - start) / 1000;
}

const app = await launchApp(join(folder, 'user'));
try {
  const page = await app.firstWindow();
  await page.locator('[data-go=lab]').click();
  await page.getByRole('button', { name: 'Japanese typhoons' }).click();
  await page.locator('[data-section] canvas').last().waitFor();
  const times = [];
  for (const trigger of [15, 14, 13, 12, 11, 10, 9, 8, 7]) {
    times.push(await page.getByRole('slider').evaluate(drag, trigger));
  }
  const slowest = Math.max(...times);
  const figure = `${slowest.toFixed(2)} s at the slowest of ${times.length} moves`;
  target(
    'The typhoon preset, from a dragged trigger to the answer',
    figure,
    'under 0.5 s',
    slowest < 0.5,
  );
} finally {
  await app.close();
}
