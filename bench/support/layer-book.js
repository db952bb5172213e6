// A book of 500 layers on one year table: the workload of the NumPy baseline `year_table.py`.
import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { perilbook } from './processes.js';
import { seededRandom } from './random.js';

export const YEARS = 100_000;
export const EVENTS = 1_000_000;
const LAYERS = 500;
const TOWERS = 50;

function writeTable(path, years, events) {
  const random = seededRandom();
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const counts = new Uint32Array(years);
  for (let event = 0; event < events; event++) counts[Math.floor(random() * years)]++;

  const file = openSync(path, 'w');
  let text = 'Year,EventID,DayOfYear,Loss\n';
  let id = 0;
  for (const [year, count] of counts.entries()) {
    for (let event = 0; event < count; event++) {
      const day = Math.floor(Math.min(Math.max(250 + 35 * normal(), 1), 365));
      text += `${year + 1},${++id},${day},${Math.exp(13.5 + 2 * normal()).toFixed(2)}\n`;
    }
    if (text.length < 1e6 && year < years - 1) continue;
    writeFileSync(file, text);
    text = '';
  }
  closeSync(file);
}

function writeContracts(path) {
  const rows = Array.from({ length: LAYERS }, (_, index) => {
    const type = index % 5 === 0 ? 'aggregate' : 'occurrence';
    const size = 1000 * Math.round((20e6 + (380e6 * index) / (LAYERS - 1)) / 1000);
    return `C${index},Layer ${index},${type},USD,2025-01-01,2025-12-31,${size},${size},${size / 5},bench`;
  });
  const header = 'id,name,type,currency,inception,expiry,attachment,limit,premium,loss_table';
  writeFileSync(path, [header, ...rows, ''].join('\n'));
}

/** Fifty towers, each of a state fund, a layer net of it, and a second-event layer. */
export function writeTowers(folder) {
  const rows = Array.from({ length: TOWERS }, (_, index) => {
    const size = 20e6 + 7e6 * index;
    const row = (id, terms) => `${id}${index},occurrence,USD,2025-01-01,2025-12-31,bench,${terms}`;
    return [
      row('FUND', `inuring,${size},${2 * size},,90%,,`),
      row('NET', `written,${size},${size},${size / 5},100%,FUND${index},`),
      row('SECOND', `written,${size / 2},${size},${size / 20},100%,,2`),
    ];
  });
  const header =
    'id,type,currency,inception,expiry,loss_table,side,attachment,limit,premium,share,inuring,nth_event';
  writeFileSync(join(folder, 'towers.csv'), [header, ...rows.flat(), ''].join('\n'));
}

/** Writes `table.csv` and `contracts.csv` as the baseline does, from random numbers of its own. */
export function writeWorkload(folder, { years = YEARS, events = EVENTS } = {}) {
  mkdirSync(folder, { recursive: true });
  writeTable(join(folder, 'table.csv'), years, events);
  writeContracts(join(folder, 'contracts.csv'));
}

/** Makes a book from a folder's workload. Gives its path, and how the table's import went. */
export function makeLayerBook(
  folder,
  { years = YEARS, name = 'layers', rows = 'contracts.csv' } = {},
) {
  const book = join(folder, `${name}.perilbook`);
  perilbook('init', book, '--name', 'Benchmark', '--currency', 'USD');
  const asTable = ['--as', 'loss-table', '--name', 'bench', '--years', String(years)];
  const imported = perilbook('import', book, join(folder, 'table.csv'), ...asTable);
  perilbook('import', book, join(folder, rows), '--as', 'contracts');
  return { book, ...imported };
}
