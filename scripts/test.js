// `npm test [-- VITEST ARGUMENTS]`: installs what is missing, builds once and runs the tests.
import { requireElectron } from './support/electron.js';
import { build, prepareSqlite } from './support/project.js';
import { run, tool } from './support/run.js';
import { installPrograms, withScreen } from './support/system.js';

const args = process.argv.slice(2);
// The installation tests need the npm registry, and those under Wine a Windows Node, so they run
// only when asked for.
const projects = args.includes('--project') ? [] : ['--project', 'unit', '--project', 'window'];

build();
// Some tests read reports back with these, and are skipped without them.
installPrograms({ pdftotext: 'poppler-utils', localc: 'libreoffice-calc' });
await prepareSqlite({ forFallback: false });
await requireElectron();
process.exitCode = run(...withScreen(tool('vitest', 'run', ...projects, ...args)));
