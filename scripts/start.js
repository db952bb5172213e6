// `npm start [BOOK]`: installs what is missing, builds the app and opens it.
import { resolve } from 'node:path';
import { requireElectron, sandboxFlags } from './support/electron.js';
import { build } from './support/project.js';
import { ROOT, run } from './support/run.js';
import { hasDisplay } from './support/system.js';

// npm runs scripts in the checkout, wherever the user is.
const cwd = process.env.INIT_CWD ?? process.cwd();
const args = process.argv.slice(2);

build();
if (hasDisplay()) {
  process.exitCode = run(await requireElectron(), [...sandboxFlags(), ROOT, ...args], { cwd });
} else {
  console.error('There is no display to open a window on, so here is `perilbook demo` instead.');
  process.exitCode = run(process.execPath, [resolve(ROOT, 'bin/perilbook.js'), 'demo'], { cwd });
}
