// `npm run bench [NAME...]`: builds the app, then runs the benchmarks one at a time.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installedElectron, requireElectron } from '../scripts/support/electron.js';
import { build, prepareSqlite } from '../scripts/support/project.js';
import { ROOT, run, stop } from '../scripts/support/run.js';
import { withScreen } from '../scripts/support/system.js';

const known = readdirSync(join(ROOT, 'bench'))
  .filter((file) => file.endsWith('.js') && file !== 'run.js')
  .map((file) => basename(file, '.js'));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) stop(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);

build();
await prepareSqlite({ forFallback: false });
if (!installedElectron()) await requireElectron();

const missed = (asked.length > 0 ? asked : known).filter((name) => {
  console.log(`\n${name}`);
  return run(...withScreen([process.execPath, [join('bench', `${name}.js`)]])) !== 0;
});
if (missed.length > 0) stop(`\nMissed a target: ${missed.join(', ')}.`);
