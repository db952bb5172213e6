import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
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

const FILES = {
  classes: 'class,management_fee,performance_fee,initial_price\nA,0%,0%,100',
  dealing: 'date,investor,class,type,amount\n2025-01-01,Investor,A,subscription,600000000',
  contracts:
    'id,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils\n' +
    'C1,occurrence,USD,2025-01-01,2025-12-31,1000000000,604000000,91000000,6%,us-hurricane',
};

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
    const { call, settle, quit } = await start(program, flags);
    await settle();

    const work = await call('desktop.sampleFolder');
    await call('book.create', {
      file: join(work, 'fund.perilbook'),
      name: 'Fund',
      currency: 'USD',
    });
    for (const [kind, text] of Object.entries(FILES)) {
      writeFileSync(join(work, `${kind}.csv`), text);
      await call('import.apply', { file: join(work, `${kind}.csv`), kind });
    }
    await call('nav.strikeDue', { upTo: '2025-12-31', acceptWarnings: 'A test' });
    // A year without a loss earns the whole premium.
    expect((await call('nav.history')).at(-1)).toMatchObject({
      date: '2025-12-31',
      netAssets: '691000000.00',
    });

    const [{ presets }] = await call('lab.catalogue');
    const { study } = presets[0];
    const run = await call('lab.run', { study });
    expect(run.processes.map(({ isUtility }) => isUtility)).toContain(true);
    await call('lab.export', { study, file: join(work, 'study.pdf') });
    expect(readFileSync(join(work, 'study.pdf'), 'latin1')).toMatch(/^%PDF-/);

    await quit();
    expect(networkActivity(log)).toEqual([]);
  },
);
