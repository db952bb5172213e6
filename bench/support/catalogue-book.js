// 500 layers on 20 tables of one catalogue. Each table has a quarter of its million events,
// split by peril and region.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EVENTS, YEARS } from './layer-book.js';
import { perilbook } from './processes.js';
import { seededRandom } from './random.js';

export const TABLES = Array.from({ length: 20 }, (_, index) => `Cedant ${index + 1}`);
const LAYERS = 500;
const PART_MET = 0.25;
const PERILS = ['Hurricane', 'Earthquake', 'Hail', 'Flood'];
const REGIONS = ['FL', 'TX', 'CA', 'NY'];
/** Each table's layers take these in turn, as perils and regions. */
const COVERS = [',', ',', 'Hurricane,', 'Hurricane;Flood,FL;TX', 'Earthquake,CA'];

function layerRow(index) {
  const table = index % TABLES.length;
  const type = index % 7 === 0 ? 'aggregate' : 'occurrence';
  const size = 10e6 + 200_000 * index;
  const risk = `${TABLES[table]},${COVERS[Math.floor(index / TABLES.length) % COVERS.length]}`;
  return `C${index},${type},USD,2025-01-01,2025-12-31,${size},${size},${size / 5},${risk}`;
}

/** A book with these tables and nothing else, and a way to import more into it. */
export function makeCatalogue(folder, tables) {
  const random = seededRandom();
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const events = Array.from({ length: EVENTS }, (_, index) => ({
    year: 1 + Math.floor((index * YEARS) / EVENTS),
    day: Math.floor(Math.min(Math.max(250 + 35 * normal(), 1), 365)),
    peril: PERILS[Math.floor(random() * PERILS.length)],
    size: 13.5 + 1.8 * normal(),
  }));

  const [book, file] = ['catalogue.perilbook', 'rows.csv'].map((name) => join(folder, name));
  const load = (header, rows, ...options) => {
    writeFileSync(file, [header, ...rows, ''].join('\n'));
    perilbook('import', book, file, '--as', ...options);
  };
  perilbook('init', book, '--name', 'Benchmark', '--currency', 'USD');
  for (const name of tables) {
    const rows = events.flatMap(({ year, day, peril, size }, index) => {
      if (random() >= PART_MET) return [];
      const first = Math.floor(random() * REGIONS.length);
      const regions = REGIONS.slice(first, first + 2);
      const part = () => Math.ceil(Math.exp(size + normal()) / regions.length);
      return regions.map((region) => `${year},${index + 1},${day},${peril},${region},${part()}`);
    });
    const options = ['--name', name, '--years', String(YEARS), '--catalogue', 'Model'];
    load('Year,EventID,DayOfYear,Peril,Region,Loss', rows, 'loss-table', ...options);
  }
  return { book, load };
}

export function makeCatalogueBook(folder) {
  const { book, load } = makeCatalogue(folder, TABLES);
  const header =
    'id,type,currency,inception,expiry,attachment,limit,premium,loss_table,covered_perils,covered_regions';
  load(
    header,
    Array.from({ length: LAYERS }, (_, index) => layerRow(index)),
    'contracts',
  );
  return book;
}
