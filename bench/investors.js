// A draft's cost grows no faster than its count of new investors.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { medianOf, perilbook, scratchFolder } from './support/processes.js';
import { target } from './support/targets.js';

const RUNS = 3;
const DATE = '2025-01-03';
const folder = scratchFolder();

function secondsToDraft(investors) {
  const book = join(folder, `${investors}.perilbook`);
  const load = (kind, lines) => {
    const file = join(folder, `${kind}.csv`);
    writeFileSync(file, lines.join('\n'));
    perilbook('import', book, file);
  };
  perilbook('init', book, '--name', 'Benchmark', '--currency', 'USD');
  load('classes', ['class,management_fee,performance_fee,initial_price', 'A,1%,10%,100']);
  const orderOf = (_, index) => `${DATE},INV${index},A,subscription,${100_000 + index}`;
  load('dealing', [
    'date,investor,class,type,amount',
    ...Array.from({ length: investors }, orderOf),
  ]);
  return medianOf(RUNS, () => perilbook('nav', book, '--date', DATE)).seconds;
}

const [few, many] = [2000, 8000].map(secondsToDraft);
const label = `A draft with 8,000 new investors took ${many.toFixed(2)} s. Against 2,000`;
target(label, `${(many / few).toFixed(1)} times`, 'at most 5', many / few <= 5);
