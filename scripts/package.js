// `npm run package [-- ELECTRON-BUILDER ARGUMENTS]`: builds this system's installer into `dist/`.
import { basename } from 'node:path';
import { downloadOfficial } from './support/electron.js';
import { FALLBACK_FOLDER, FALLBACK_VERSION, requireFallback } from './support/fallback-electron.js';
import { build, prepareSqlite } from './support/project.js';
import { run, stop, tool } from './support/run.js';

const WITH_FALLBACK = '--fallback-electron';

async function fallbackArguments() {
  await requireFallback();
  const sqlite = await prepareSqlite({ forFallback: true });
  return [
    '--dir',
    `-c.electronDist=${FALLBACK_FOLDER}`,
    `-c.electronVersion=${FALLBACK_VERSION}`,
    `-c.extraResources.from=${sqlite}`,
    `-c.extraResources.to=${basename(sqlite)}`,
  ];
}

const asked = process.argv.slice(2);
const args = asked.filter((argument) => argument !== WITH_FALLBACK);

build();
if (asked.includes(WITH_FALLBACK)) {
  args.push(...(await fallbackArguments()));
} else if (!downloadOfficial()) {
  stop(
    'The official Electron could not be downloaded (`npx install-electron` says why).\n' +
      `To try the package on Linux with an old one: npm run package -- ${WITH_FALLBACK}`,
  );
}
process.exitCode = run(
  ...tool('electron-builder', '--config=electron-builder.config.js', '--publish=never', ...args),
);
