import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { networkActivity } from '../support/net-log';
import { scratchFolder } from '../support/session';
import { openWindow, outcomeOf } from '../support/window';

const APP_PAGE = 'app://perilbook/index.html';

/** A server of this test's own, which counts the connections that reach it. */
async function localServer() {
  const server = createServer((_request, response) => response.end('reached'));
  const seen = { connections: 0 };
  server.on('connection', () => seen.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${server.address().port}/`, seen };
}

test('the network log would show a connection, if there were one', async () => {
  const { url, seen } = await localServer();
  const log = join(scratchFolder(), 'net-log.json');
  const { app, quit } = await openWindow({ args: [`--log-net-log=${log}`] });
  await app.evaluate(({ session }, url) => session.defaultSession.preconnect({ url }), url);
  await expect.poll(() => seen.connections).toBe(1);
  await quit();
  expect(networkActivity(log).join()).toContain(new URL(url).host);
});

test('the page cannot load from a server, go to one or open a window', async () => {
  const { url, seen } = await localServer();
  const { app, page } = await openWindow();

  const outcomes = await page.evaluate(async (url) => {
    const outcome = (attempt) => attempt.then(() => 'allowed').catch(() => 'refused');
    return {
      fetch: await outcome(fetch(url, { mode: 'no-cors' })),
      image: await outcome(Object.assign(new Image(), { src: url }).decode()),
      window: window.open(url),
    };
  }, url);
  expect(outcomes).toEqual({ fetch: 'refused', image: 'refused', window: null });

  await page.evaluate((url) => void (location.href = url), url);
  // Below the page's policy, the session itself refuses.
  const fromMain = app.evaluate(({ net }, url) => net.fetch(url), url);
  await expect(fromMain).rejects.toThrow('ERR_BLOCKED_BY_CLIENT');

  expect(await page.evaluate(() => location.href)).toBe(APP_PAGE);
  expect(app.windows()).toHaveLength(1);
  expect(seen.connections).toBe(0);
});

test('the page has the bridge and nothing more: no Node, inline script or permission', async () => {
  const { app, page } = await openWindow();
  const found = await page.evaluate(async () => {
    const script = document.createElement('script');
    script.textContent = 'window.inlineScriptRan = true';
    document.head.append(script);
    return {
      globals: ['require', 'process', 'Buffer', 'inlineScriptRan'].filter((name) => name in window),
      bridge: Object.keys(window.perilbook).sort(),
      notifications: await Notification.requestPermission(),
    };
  });
  expect(found).toEqual({
    globals: [],
    bridge: ['acceptDrop', 'cancel', 'listen', 'run'],
    notifications: 'denied',
  });

  const settings = await app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    return {
      ...webContents.getLastWebPreferences(),
      spelling: webContents.session.spellCheckerEnabled,
    };
  });
  expect(settings).toMatchObject({ sandbox: true, contextIsolation: true, spelling: false });
});

test('commands reach only the files that the user chose, and open only documents', async () => {
  const { page, folder, permit, openedFiles } = await openWindow();
  const file = join(folder, 'unchosen.perilbook');
  const create = await outcomeOf(page, 'book.create', { file, name: 'Fund', currency: 'USD' });
  expect(create.errors[0].cause).toContain('only the files that you have chosen');
  expect(existsSync(file)).toBe(false);

  const madeUp = (path) => window.perilbook.acceptDrop([new File([], path)]);
  expect(await page.evaluate(madeUp, file)).toEqual([]);

  const [report, program] = ['report.pdf', 'program.sh'].map((name) => join(folder, name));
  for (const path of [report, program]) {
    writeFileSync(path, '');
    expect((await outcomeOf(page, 'desktop.openFile', { file: path })).type).toBe('refusal');
    await permit(path);
    await outcomeOf(page, 'desktop.openFile', { file: path });
  }
  expect(await openedFiles()).toEqual([report]);
});

test('a malformed call is refused, and so is any call from another window', async () => {
  const { app, page } = await openWindow();
  expect((await outcomeOf(page, 'book.open', { file: 7 })).errors[0].field).toBe('file');
  expect((await outcomeOf(page, 'constructor')).message).toContain('There is no command');
  await expect(page.evaluate(() => window.perilbook.run('book.info'))).rejects.toThrow(
    'expected object',
  );

  const fromAnother = app.evaluate(async ({ app, BrowserWindow }, url) => {
    const preload = `${app.getAppPath()}/out/preload/index.cjs`;
    const other = new BrowserWindow({ show: false, webPreferences: { preload } });
    await other.loadURL(url);
    return other.webContents.executeJavaScript(
      "perilbook.run({ id: 1, name: 'book.info', input: {} }).catch((error) => error.message)",
    );
  }, APP_PAGE);
  expect(await fromAnother).toContain('Only the Perilbook window may ask this');
});
