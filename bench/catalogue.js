// Twelve months' risk for 500 positions on 20 tables of 100,000 years, and one more candidate.
import { join } from 'node:path';
import { launchApp } from '../scripts/support/launch.js';
import { makeCatalogueBook, TABLES } from './support/catalogue-book.js';
import { medianOf, perilbook, scratchFolder } from './support/processes.js';
import { note, target } from './support/targets.js';

const RUNS = 3;
const CANDIDATES = 7;
/** The whole season is still to come, which is the most work. */
const QUESTION = { date: '2025-01-01' };

const folder = scratchFolder();
const book = makeCatalogueBook(folder);

const whole = medianOf(RUNS, () => perilbook('risk', book, '--date', QUESTION.date));
const label = '12 months of risk, as a command with nothing cached';
target(label, `${whole.seconds.toFixed(2)} s`, 'under 4 s', whole.seconds < 4);
target('Its memory', `${whole.megabytes.toFixed(0)} MB`, 'under 1 GB', whole.megabytes < 1000);
note(
  `${whole.output.positions.length} positions, ${whole.cpuSeconds.toFixed(2)} s of processor time`,
);

/** Runs a command in the window, and gives its seconds and those of all the app's processes. */
async function inWindow(app, name, input) {
  const page = await app.firstWindow();
  const cpuSeconds = () =>
    app.evaluate(({ app }) =>
      app.getAppMetrics().reduce((sum, { cpu }) => sum + cpu.cumulativeCPUUsage, 0),
    );
  const [cpuBefore, start] = [await cpuSeconds(), performance.now()];
  const request = { id: 0, name, input };
  const { outcome } = await page.evaluate((sent) => window.perilbook.run(sent), request);
  const seconds = (performance.now() - start) / 1000;
  if (outcome.type !== 'result') throw new Error(JSON.stringify(outcome));
  return { seconds, cpuSeconds: (await cpuSeconds()) - cpuBefore, result: outcome.result };
}

function hedge(index) {
  const term = { inception: '2025-01-02', expiry: '2025-12-31', currency: 'USD' };
  const layer = { type: 'occurrence', attachment: `${30 + index}m`, limit: '50m', premium: '5m' };
  const terms = { ...term, ...layer, loss_table: TABLES[index] };
  return { name: `Hedge ${index}`, kind: 'buy-protection', terms };
}

const app = await launchApp(join(folder, 'user'), [book]);
try {
  await (await app.firstWindow()).locator('[data-go=marks]').waitFor();
  await inWindow(app, 'risk.run', QUESTION);
  const runs = [];
  for (let index = 0; index < CANDIDATES; index++) {
    const run = await inWindow(app, 'plans.details', { ...QUESTION, candidates: [hedge(index)] });
    if (run.result.length === 0) throw new Error('The candidate was not priced.');
    runs.push(run);
  }
  const { seconds, cpuSeconds } = medianOf(CANDIDATES, (index) => runs[index]);
  const sheet = 'One more candidate’s whole deal sheet, in the window';
  target(sheet, `${seconds.toFixed(2)} s`, 'under 0.5 s', seconds < 0.5);
  const slowest = Math.max(...runs.map((run) => run.seconds));
  note(`${cpuSeconds.toFixed(2)} s of processor time. The slowest took ${slowest.toFixed(2)} s.`);

  await inWindow(app, 'tables.setCatalogue', { names: TABLES, catalogue: '' });
  const apart = await inWindow(app, 'risk.run', QUESTION);
  note(
    `With the tables in no catalogue, the open window takes ${apart.seconds.toFixed(2)} s (${apart.cpuSeconds.toFixed(2)} s of processor time).`,
  );
} finally {
  await app.close();
}
