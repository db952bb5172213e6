// The most rows that one import takes: ten years of 200 bonds' weekly prices from five brokers.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { perilbook, scratchFolder } from './support/processes.js';
import { target } from './support/targets.js';

const [BONDS, WEEKS] = [200, 500];
const BROKERS = ['North', 'South', 'Harbour', 'Marlow', 'Quay'];
const DAY = 86_400_000;

const folder = scratchFolder();
const [book, bonds, prices] = ['fund.perilbook', 'bonds.csv', 'prices.csv'].map((name) =>
  join(folder, name),
);
const ids = Array.from({ length: BONDS }, (_, index) => `BOND-${index}`);

const terms = ids.map((id) => `${id},USD,2014-01-02,2026-01-02,6%,flat`);
writeFileSync(bonds, ['id,currency,issue_date,maturity,spread,perils', ...terms].join('\n'));
const rows = Array.from({ length: WEEKS }, (_, week) => {
  const date = new Date(Date.UTC(2015, 0, 2) + 7 * week * DAY).toISOString().slice(0, 10);
  return ids.flatMap((id, bond) =>
    BROKERS.map((broker, index) => {
      const bid = 100 + 4 * Math.sin(bond + week / 40) + index / 20;
      return `${date},${id},${broker},${bid.toFixed(2)},${(bid + 0.5).toFixed(2)}`;
    }),
  );
}).flat();
// The limit counts the row of headings.
writeFileSync(prices, ['date,bond,broker,bid,offer', ...rows.slice(1)].join('\n'));

perilbook('init', book, '--name', 'Bench', '--currency', 'USD');
perilbook('import', book, bonds);
const { seconds, cpuSeconds, megabytes, output } = perilbook('import', book, prices);
const label = `Importing ${output.parts[0].new.toLocaleString('en')} prices`;
target(
  label,
  `${seconds.toFixed(1)} s, with ${cpuSeconds.toFixed(1)} s of processor time`,
  'under 15 s',
  seconds < 15,
);
target('Its peak memory', `${megabytes.toFixed(0)} MB`, 'under 1,000 MB', megabytes < 1000);
