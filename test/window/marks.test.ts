import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contract, loss } from '../support/facts';
import { newBook } from '../support/session';
import { openWindow } from '../support/window';

const SLOW = { timeout: 300_000 };

async function openMarks(facts) {
  const { file, session } = await newBook(facts);
  session.use(undefined);
  const window = await openWindow();
  await window.openBook(file);
  await window.goTo('marks');
  return window;
}

async function openPosition({ page, goTo, settle }, id) {
  await goTo('marks');
  await page.getByPlaceholder('Filter').fill(id);
  await page.getByRole('gridcell', { name: id, exact: true }).first().click();
  await page.locator('main[data-screen=position]').waitFor();
  await settle();
}

test('the sample opens from Start, and its screens are accessible', SLOW, async () => {
  const window = await openWindow();
  const { page } = window;
  await page.getByRole('button', { name: /^Try the sample fund/ }).click();
  await page.getByText('2 NAVs are due').waitFor(SLOW);
  await page.getByText('This is a sample fund').waitFor();

  for (const theme of ['light', 'dark']) {
    await window.setTheme(theme);
    for (const screen of ['overview', 'marks']) {
      await window.goTo(screen);
      expect(await window.accessibilityFaults()).toEqual([]);
    }
    for (const id of ['STOP-B', 'BLEFUSCU-25']) {
      await openPosition(window, id);
      await page.getByRole('button', { name: 'Open all' }).click();
      expect(await window.accessibilityFaults()).toEqual([]);
    }
  }

  await window.goTo('overview');
  await page.getByRole('button', { name: 'STOP-A' }).click();
  await page.getByRole('button', { name: 'Release…' }).click();
  await page.getByRole('button', { name: 'Add collateral release' }).click();
  await page.getByRole('button', { name: /^Value in USD V 0\.00/ }).waitFor();
  expect(window.errors).toEqual([]);
});

test('markup in a name stays text in the table, the working and the chart tooltip', async () => {
  const name = '<img src=x onerror="alert(1)">{b|bold}';
  const window = await openMarks({
    contracts: [contract({ name })],
    losses: [loss(1200e6, '2024-09-01', { event: '<b>Storm</b>' })],
  });
  const { page } = window;
  await page.getByRole('gridcell', { name, exact: true }).waitFor();
  expect(await page.locator('main img').count()).toBe(0);
  await openPosition(window, 'LAYER');
  expect(await page.locator('main h1').innerText()).toBe(name);
  await page.getByRole('button', { name: 'Open all' }).click();
  await page.getByRole('button', { name: /^<b>Storm<\/b>/ }).waitFor();

  // Tooltips are drawn on the canvas, so what they say is seen by listening to it.
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.drawn = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.drawn.push(text.replaceAll('\u2060', ''));
      fillText.call(this, text, ...place);
    };
  });
  const chart = page.getByRole('img', { name: /^The daily value/ });
  await chart.hover();
  await expect.poll(() => page.evaluate(() => window.drawn)).toContain(name);
  expect(await page.locator('main img, main b').count()).toBe(0);

  await chart.click();
  await expect.poll(() => page.getByLabel('Valuation day').inputValue()).toMatch(/Ju[nl] 2024$/);
  expect(window.errors).toEqual([]);
});

test('a missing rate leaves a gap and no total until it is added, and daily marks export', async () => {
  const window = await openMarks({
    contracts: [contract(), contract({ id: 'EURO', currency: 'EUR' })],
  });
  const { page } = window;
  const field = (label) => page.getByRole('dialog').getByLabel(label, { exact: true });
  await page.getByText('There is no total, as 1 position cannot be valued').waitFor();
  expect(await page.getByRole('row', { name: /^Total/ }).count()).toBe(0);
  expect(await window.accessibilityFaults()).toEqual([]);

  await page.getByRole('button', { name: 'Add an exchange rate' }).click();
  await field('Date').fill('1 Jan 2024');
  await field('Currency').fill('EUR');
  await field('Rate').fill('1.5');
  await page.getByRole('button', { name: 'Add exchange rate' }).click();
  await page.getByRole('row', { name: /^Total.*1,510,000,000\.00/ }).waitFor();

  const file = join(window.folder, 'daily.csv');
  await page.getByRole('button', { name: 'Daily marks…' }).click();
  await field('From').fill('1 Apr 2024');
  await field('To').fill('2 Apr 2024');
  await window.willChoose(file);
  await page.getByRole('button', { name: 'Save…' }).click();
  await expect.poll(() => existsSync(file)).toBe(true);
  expect(readFileSync(file, 'utf8')).toMatch(/2024-04-02.*513000000\.00/);
  expect(window.errors).toEqual([]);
});
