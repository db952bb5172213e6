import { _electron } from 'playwright-core';
import { installedElectron, sandboxFlags } from './electron.js';
import { ROOT } from './run.js';

/** What starts the built app with preferences of its own in `userData`. */
export function appArguments(userData, args = []) {
  return [...sandboxFlags(), ROOT, `--user-data-dir=${userData}`, ...args];
}

/** Starts the built app under Playwright. */
export function launchApp(userData, args) {
  const executablePath = installedElectron();
  if (!executablePath) throw new Error('Electron is not installed. Run `npm test` once.');
  return _electron.launch({
    executablePath,
    args: appArguments(userData, args),
    // The app's own theme decides, and not Playwright's.
    colorScheme: null,
  });
}
