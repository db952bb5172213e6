import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { installedElectron, sandboxFlags } from '../../scripts/support/electron.js';
import { FALLBACK_PROGRAM } from '../../scripts/support/fallback-electron.js';
import { ROOT } from '../../scripts/support/run.js';
import { networkActivity } from '../support/net-log';
import { scratchFolder } from '../support/session';
import { drivePage } from '../support/window';

function packageApp(folder) {
  const electron = installedElectron() === FALLBACK_PROGRAM ? '--fallback-electron' : '--dir';
  const args = ['scripts/package.js', electron, `-c.directories.output=${folder}`];
  execFileSync(process.execPath, args, { cwd: ROOT, env: { ...process.env, NODE_ENV: undefined } });
  return join(
    folder,
    process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
    'perilbook',
  );
}

async function fusesOf(program) {
  const wire = await getCurrentFuseWire(program);
  return (name) => String.fromCharCode(wire[FuseV1Options[name]]) === '1';
}

/** The fuses keep Playwright out of the main process, so it is given the page alone. */
async function start(program, flags) {
  const app = spawn(program, [...sandboxFlags(), '--remote-debugging-port=0', ...flags]);
  onTestFinished(() => void app.kill());
  const address = await new Promise((resolve, reject) => {
    app.once('exit', (code) => reject(new Error(`The app ended with ${code} as it started.`)));
    createInterface(app.stderr).on('line', (line) => {
      if (line.startsWith('DevTools listening')) resolve(line.split(' ').at(-1));
    });
  });
  const [context] = (await chromium.connectOverCDP(address)).contexts();
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  const quit = () => Promise.all([once(app, 'exit'), page.close()]);
  return { ...drivePage(page), quit };
}

test.runIf(process.platform === 'linux')(
  'the packaged app strikes a NAV and runs a study, offline',
  async () => {
    const folder = scratchFolder();
    const program = packageApp(join(folder, 'dist'));
    const isOn = await fusesOf(program);
    const ways = [
      'RunAsNode',
      'EnableNodeOptionsEnvironmentVariable',
      'EnableNodeCliInspectArguments',
    ];
    expect(ways.filter(isOn)).toEqual([]);
    expect(isOn('OnlyLoadAppFromAsar')).toBe(true);

    const log = join(folder, 'net-log.json');
    const flags = [`--user-data-dir=${join(folder, 'user-data')}`, `--log-net-log=${log}`];
    const { page, call, goTo, quit } = await start(program, flags);
    await page.getByRole('button', { name: /^Try the sample fund/ }).click();
    await page.getByText('This is a sample fund').waitFor({ timeout: 120_000 });

    const before = await call('nav.history');
    await goTo('strike');
    await page.getByRole('button', { name: 'Strike…' }).click();
    const dialog = page.getByRole('dialog');
    await dialog.waitFor();
    for (const reason of await dialog.getByLabel(/^Reason/).all()) await reason.fill('A test');
    await dialog.getByRole('button', { name: 'Strike', exact: true }).click();
    await dialog.waitFor({ state: 'detached' });
    const struck = (await call('nav.history')).slice(before.length);
    expect(struck).toHaveLength(1);

    const file = join(await call('desktop.sampleFolder'), 'pack.pdf');
    const pack = await call('reports.save', { kind: 'pack', date: struck[0].date, file });
    expect(pack.status).toBe('struck');
    expect(readFileSync(file, 'latin1')).toMatch(/^%PDF-/);

    await goTo('lab');
    await page.getByRole('button', { name: 'Japanese typhoons' }).first().click();
    await page.getByText(/^Ran in [\d.]+ s$/).waitFor();
    expect(await page.locator('.answer').innerText()).toMatch(/^Layer costs/);

    await quit();
    expect(networkActivity(log)).toEqual([]);
  },
);
