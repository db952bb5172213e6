import { join } from 'node:path';
import axe from 'axe-core';
import { expect, onTestFinished } from 'vitest';
import { launchApp } from '../../scripts/support/launch.js';
import { scratchFolder } from './session';

/** Runs in the main process. A dialog with no answer waiting is cancelled. */
function stubDesktop({ dialog, shell, BrowserWindow }) {
  const stub = { answers: [], opened: [], questions: [], button: 'Discard' };
  globalThis.desktopStub = stub;
  dialog.showOpenDialog = async () => {
    const filePaths = stub.answers.shift() ?? [];
    return { canceled: filePaths.length === 0, filePaths };
  };
  dialog.showSaveDialog = async () => {
    const [filePath = ''] = stub.answers.shift() ?? [];
    return { canceled: !filePath, filePath };
  };
  dialog.showMessageBoxSync = (_window, { message, buttons }) => {
    stub.questions.push(message);
    return buttons.indexOf(stub.button);
  };
  shell.showItemInFolder = (path) => stub.opened.push(path);
  shell.openPath = async (path) => {
    stub.opened.push(path);
    return '';
  };
  BrowserWindow.getAllWindows()[0].setBounds({ x: 0, y: 0, width: 1280, height: 800 });
}

/** Runs a command through the page's own bridge, and gives its outcome as data. */
export async function outcomeOf(page, name, input = {}) {
  const request = { id: 0, name, input };
  return (await page.evaluate((sent) => window.perilbook.run(sent), request)).outcome;
}

/** Helpers for the page alone. */
export function drivePage(page) {
  /** Sets a test up without its screens. The page then reads the book again, as on being focused. */
  async function call(name, input = {}) {
    const outcome = await outcomeOf(page, name, input);
    if (outcome.type !== 'result') throw new Error(`${name}: ${JSON.stringify(outcome)}`);
    await page.evaluate(() => window.dispatchEvent(new Event('focus')));
    return outcome.result;
  }

  /** Waits until no command has run for a few frames. */
  async function settle() {
    await page.locator('main h1').waitFor();
    await page.evaluate(async () => {
      for (let quietFrames = 0; quietFrames < 6;) {
        await new Promise(requestAnimationFrame);
        const isBusy = document.querySelector('[data-busy=true], .chart:not(:has(canvas))');
        quietFrames = isBusy ? 0 : quietFrames + 1;
      }
    });
  }

  async function goTo(screen) {
    await page.locator(`[data-go="${screen}"]`).click();
    await page.locator(`main[data-screen="${screen}"]`).waitFor();
    await settle();
  }

  async function setTheme(theme) {
    const { userName } = await call('desktop.preferences');
    await call('desktop.setPreferences', { userName, theme });
    await expect
      .poll(
        () => page.evaluate((name) => matchMedia(`(prefers-color-scheme: ${name})`).matches, theme),
        { timeout: 10_000 },
      )
      .toBe(true);
  }

  async function screenshot(path) {
    await settle();
    await page.screenshot({ path });
  }

  /** Writes `PREFIX-light.png` and `PREFIX-dark.png`. */
  async function screenshots(prefix) {
    for (const theme of ['dark', 'light']) {
      await setTheme(theme);
      await screenshot(`${prefix}-${theme}.png`);
    }
  }

  /** What axe finds that is serious or critical, one line each. */
  async function accessibilityFaults() {
    await settle();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  /** Drops real files on the window, as from the file manager. */
  async function drop(...files) {
    const devTools = await page.context().newCDPSession(page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await devTools.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
    }
    await devTools.detach();
  }

  return { page, call, settle, goTo, setTheme, screenshot, screenshots, accessibilityFaults, drop };
}

/**
 * Starts the built app in real Electron, and closes it when the test ends. Only the system's
 * dialogs are stubbed. Pass the `folder` of an earlier window to start again as the same user.
 */
export async function openWindow({ folder = scratchFolder(), args = [] } = {}) {
  const app = await launchApp(join(folder, 'user-data'), args);
  const quit = () => app.close();
  onTestFinished(quit);

  const page = await app.firstWindow();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await app.evaluate(stubDesktop);
  const driver = drivePage(page);
  await driver.settle();

  /** What the user will pick in the next open, save or folder dialog. */
  const willChoose = (...paths) =>
    app.evaluate((_, answer) => void globalThis.desktopStub.answers.push(answer), paths);

  /** Lets `call` use a file, or a folder and all in it, as if the user had chosen it. */
  async function permit(path) {
    await willChoose(path);
    await driver.call('desktop.chooseFolder', { title: 'Test' });
  }

  async function openBook(file) {
    await permit(file);
    await driver.call('book.open', { file });
    await driver.settle();
  }

  const clickMenu = (...labels) =>
    app.evaluate(({ Menu }, route) => {
      let item = { submenu: Menu.getApplicationMenu() };
      for (const name of route) {
        item = item.submenu.items.find(({ label }) => label.replace('&', '').startsWith(name));
      }
      item.click();
    }, labels);

  const openedFiles = () => app.evaluate(() => globalThis.desktopStub.opened);
  const clipboardText = () => app.evaluate(({ clipboard }) => clipboard.readText());

  const desktop = { willChoose, permit, openBook, clickMenu, openedFiles, clipboardText, quit };
  return { app, folder, errors, ...driver, ...desktop };
}
