// The next strike of a large fund, after one year of weekly strikes and after five.
import { copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { launchApp } from '../scripts/support/launch.js';
import { FRIDAYS, growFund, makeLargeFund } from './support/large-fund.js';
import { medianOf, perilbook, scratchFolder } from './support/processes.js';
import { note, target } from './support/targets.js';

const SIGNED = ['--by', 'Benchmark', '--accept-warnings', 'Benchmark'];
const WEEKS_PER_YEAR = 52;
const RUNS = 5;

const folder = scratchFolder();
const book = makeLargeFund(folder);
let weeksLoaded = 0;
let copies = 0;

function freshCopy() {
  const copy = join(folder, `copy-${++copies}.perilbook`);
  copyFileSync(book, copy);
  return copy;
}

/** Runs in the page. A fact is added first, so that no earlier draft can serve. */
async function timeStrike(date) {
  async function run(name, input) {
    const { outcome } = await window.perilbook.run({ id: 0, name, input });
    if (outcome.type !== 'result') throw new Error(JSON.stringify(outcome));
  }
  await run('nav.approve', { date, by: 'A second person' });
  const start = performance.now();
  await run('nav.strike', { date, acceptWarnings: 'Benchmark' });
  return (performance.now() - start) / 1000;
}

/** From the request to the answer: the valuation, the checks, the write and the backup. */
async function inWindow(date) {
  const app = await launchApp(join(folder, 'user'), [freshCopy()]);
  try {
    const page = await app.firstWindow();
    await page.locator('[data-screen=overview] canvas').first().waitFor();
    await page.waitForFunction(() => !document.querySelector('[data-busy=true]'));
    return await page.evaluate(timeStrike, date);
  } finally {
    await app.close();
  }
}

async function timeNextStrike(years) {
  const next = years * WEEKS_PER_YEAR + 2;
  growFund(folder, book, weeksLoaded, next + 1);
  weeksLoaded = next + 1;
  perilbook('strike', book, '--date', FRIDAYS[next - 1], '--all-due', ...SIGNED);

  const date = FRIDAYS[next];
  const runs = [];
  while (runs.length < RUNS) runs.push({ seconds: await inWindow(date) });
  const { seconds } = medianOf(RUNS, (run) => runs[run]);
  const whole = medianOf(RUNS, () => perilbook('strike', freshCopy(), '--date', date, ...SIGNED));
  note(`After year ${years}, the book is ${(statSync(book).size / 1e6).toFixed(0)} MB`);
  return { 'in the window': seconds, 'as a whole command-line process': whole.seconds };
}

const afterOne = await timeNextStrike(1);
const afterFive = await timeNextStrike(5);
for (const [how, seconds] of Object.entries(afterFive)) {
  const ratio = seconds / afterOne[how];
  target(`After five years, ${how}`, `${seconds.toFixed(2)} s`, 'under 1 s', seconds < 1);
  const against = `Against ${afterOne[how].toFixed(2)} s after one year`;
  target(against, `${ratio.toFixed(2)} times`, 'at most 2', ratio <= 2);
}
