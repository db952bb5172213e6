// The shared table, day field and chart, as the Marks and Position screens use them.
import { expect, test } from 'vitest';
import { contract, loss } from '../support/facts';
import { newBook } from '../support/session';
import { openWindow } from '../support/window';

async function openMarks(facts) {
  const { file } = await newBook(facts);
  const window = await openWindow();
  await window.openBook(file);
  await window.goTo('marks');
  const day = window.page.getByLabel('Valuation day');
  const typeDay = async (text) => {
    await day.fill(text);
    await day.press('Enter');
    await window.settle();
  };
  await typeDay('2024-04-01');
  return { ...window, day, typeDay };
}

test('a long table draws few rows, works by keyboard, and is as it was left after Back', async () => {
  const contracts = Array.from({ length: 1000 }, (_, index) => contract({ id: `C${index + 1}` }));
  const { page, settle, clickMenu, clipboardText, errors } = await openMarks({ contracts });
  const table = page.getByRole('grid', { name: 'Positions' });
  expect(await table.getByRole('row').count()).toBeLessThan(60);
  // Each layer is still at its limit less its premium, 513m.
  expect(await table.getByRole('row').last().innerText()).toContain('513,000,000,000.00');

  await table.press('End');
  await table.press('ArrowUp');
  await table.press('Enter');
  await page.getByRole('heading', { level: 1, name: 'C999' }).waitFor();
  await clickMenu('Go', 'Back');
  await table.waitFor();
  await settle();
  expect(await table.getByRole('gridcell', { name: 'C999', exact: true }).first().isVisible()).toBe(
    true,
  );

  await page.getByLabel('Filter Positions').fill('c100');
  await table.press('Control+c');
  await page.getByText('Copied 2 rows').waitFor();
  const copied = (await clipboardText()).split('\n').map((line) => line.split('\t'));
  expect(copied.slice(1).map(([id]) => id)).toEqual(['C100', 'C1000']);
  expect(copied[1]).toContain('513000000');
  expect(errors).toEqual([]);
});

test('the day field steps, and does not guess at a day that has two readings', async () => {
  const { page, day, typeDay } = await openMarks({ contracts: [contract()] });
  await page.getByRole('button', { name: 'Previous day' }).click();
  expect(await day.inputValue()).toBe('31 Mar 2024');

  await typeDay('03/09/2024');
  expect(await page.getByRole('alert').innerText()).toBe('Type 3 Sep 2024 or 9 Mar 2024.');
  await day.press('Escape');
  expect(await day.inputValue()).toBe('31 Mar 2024');
});

test('markup in a name stays text in a table, a heading and a chart’s tooltip', async () => {
  const name = '<b id="markup">Layer</b>';
  const { page, settle, errors } = await openMarks({
    contracts: [contract({ name })],
    losses: [loss(1_200_000_000, '2024-03-01', { event: name })],
  });
  await page.getByRole('gridcell', { name }).click();
  await page.getByRole('heading', { level: 1, name }).waitFor();
  await settle();

  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.drawn = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      window.drawn.push(text);
      fillText.call(this, text, ...rest);
    };
  });
  await page.getByRole('img', { name: /^The daily value/ }).hover();
  await expect.poll(() => page.evaluate(() => window.drawn.join('\n'))).toContain(name);
  expect(await page.locator('#markup').count()).toBe(0);
  expect(errors).toEqual([]);
});
