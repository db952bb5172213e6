// `npm run dev`: opens the app, and reloads it as the source changes.
import { requireElectron, sandboxFlags } from './support/electron.js';
import { build } from './support/project.js';
import { run, stop, tool } from './support/run.js';
import { hasDisplay } from './support/system.js';

if (!hasDisplay()) stop('There is no display to open a window on.');
build();
const env = { ...process.env, ELECTRON_EXEC_PATH: await requireElectron() };
const electronArgs = [...sandboxFlags(), ...process.argv.slice(2)];
process.exitCode = run(...tool('electron-vite', 'dev', '--watch', '--', ...electronArgs), { env });
