import { join } from 'node:path';
import { expect, test } from 'vitest';
import { networkActivity } from '../support/net-log';
import { scratchFolder } from '../support/session';
import { openWindow } from '../support/window';

/** Shows each screen in the sidebar and each of its tabs, and calls `inspect` on every one. */
async function tour({ page, goTo, settle }, inspect) {
  const buttons = await page.locator('[data-go]').all();
  for (const screen of await Promise.all(buttons.map((button) => button.getAttribute('data-go')))) {
    await goTo(screen);
    await inspect(screen);
    const tabs = page.getByRole('tablist').first().getByRole('tab');
    for (let index = 1; index < (await tabs.count()); index++) {
      await tabs.nth(index).click();
      await settle();
      await inspect(`${screen}, ${await tabs.nth(index).innerText()}`);
    }
  }
}

test('every screen is accessible, light and dark, and the app never uses the network', async () => {
  const log = join(scratchFolder(), 'net-log.json');
  const window = await openWindow({ args: [`--log-net-log=${log}`] });
  const { page } = window;

  // Typing is what would wake the spell checker.
  await page.getByRole('button', { name: /^New book/ }).click();
  await page.getByLabel('Fund name').pressSequentially('Mispeled naem ');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Discard' }).click();
  await page.getByRole('button', { name: /^Try the sample fund/ }).click();
  await page.getByText('This is a sample fund').waitFor({ timeout: 120_000 });

  const errors = [];
  const seen = [];
  await tour(window, async (place) => {
    seen.push(place);
    for (const theme of ['light', 'dark']) {
      await window.setTheme(theme);
      const found = await window.accessibilityFaults();
      errors.push(...found.map((error) => `${place}, ${theme}: ${error}`));
    }
  });
  await window.quit();

  expect(seen).toEqual(expect.arrayContaining(['overview', 'marks', 'strike', 'lab', 'data']));
  expect([...errors, ...window.errors]).toEqual([]);
  expect(networkActivity(log)).toEqual([]);
}, 600_000);

/** Runs in the page. Gives each figure that is broken over two lines, or cut by its own cell. */
function brokenFigures() {
  const walker = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
  const broken = [];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    for (const { 0: figure, index } of node.data.matchAll(/\d{1,3}(,\d{3})+(\.\d+)?/g)) {
      const range = document.createRange();
      range.setStart(node, index);
      range.setEnd(node, index + figure.length);
      const boxes = [...range.getClientRects()];
      const cell = node.parentElement.closest('.number, .stat')?.getBoundingClientRect();
      const isCut = cell && boxes.some(({ right }) => right > cell.right + 1);
      if (isCut || new Set(boxes.map(({ top }) => top)).size > 1) broken.push(figure);
    }
  }
  return broken;
}

test('no screen breaks a figure in the smallest window', async () => {
  const window = await openWindow();
  const { app, page } = window;
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(960, 600));
  await page.getByRole('button', { name: /^Try the sample fund/ }).click();
  await page.getByText('This is a sample fund').waitFor({ timeout: 120_000 });
  expect(await page.evaluate(() => innerWidth)).toBeLessThanOrEqual(960);

  const errors = [];
  await tour(window, async (place) => {
    errors.push(...(await page.evaluate(brokenFigures)).map((figure) => `${place}: ${figure}`));
  });
  expect(errors).toEqual([]);
  expect(await window.accessibilityFaults()).toEqual([]);
}, 600_000);
