import { expect, it } from 'vitest';
import { newBook } from '../support/session';
import { openWindow } from '../support/window';

async function windowOnBook() {
  const { call, file } = await newBook();
  await call('book.close');
  const w = await openWindow();
  await w.openBook(file);
  const button = (name) => w.page.getByRole('button', { name, exact: true });
  const question = w.page.getByRole('dialog', { name: 'Discard what you typed?' });
  return { ...w, button, question };
}

async function openSettings(w) {
  await w.goTo('data');
  await w.page.getByRole('tab', { name: 'Settings' }).click();
  return w.page.getByRole('textbox', { name: /^Name/ });
}

it('asks before a half-typed form is dropped, and only then', async () => {
  const w = await windowOnBook();
  const { page, button, question } = w;
  const name = page.getByLabel('Fund name');
  await w.clickMenu('File', 'New Book');
  await name.pressSequentially('x');
  await name.press('Backspace');
  await name.press('Escape');
  await name.waitFor({ state: 'detached' });

  await w.clickMenu('File', 'New Book');
  await name.fill('Half a na');
  for (let round = 0; round < 3; round += 1) {
    await page.keyboard.press('Escape');
    await question.waitFor();
    await page.keyboard.press('Escape');
    await question.waitFor({ state: 'detached' });
  }
  await button('Close').click();
  await button('Keep editing').click();
  expect(await name.isVisible()).toBe(true);
  expect(await name.inputValue()).toBe('Half a na');

  await button('Cancel').click();
  expect(await w.accessibilityFaults()).toEqual([]);
  await button('Discard').click();
  await name.waitFor({ state: 'detached' });
  expect(w.errors).toEqual([]);
});

it('asks before edited settings are lost with the book or the window', async () => {
  const w = await windowOnBook();
  await (await openSettings(w)).fill('Renamed Fund');
  await w.goTo('overview');
  const closing = await w.app.evaluate(async ({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    globalThis.desktopStub.button = 'Keep editing';
    await new Promise((resolve) => window.once('close', resolve).close());
    globalThis.desktopStub.button = 'Discard';
    return globalThis.desktopStub.questions;
  });
  expect(closing).toEqual(['Discard what you typed?']);

  await w.clickMenu('File', 'Close Book');
  await w.button('Keep editing').click();
  expect(await w.call('book.info')).not.toBeNull();
  await w.clickMenu('File', 'Close Book');
  await w.button('Discard').click();
  await expect.poll(() => w.call('book.info')).toBeNull();
});

it('gives Ctrl+Z to the text box that has the focus, and otherwise to the last entry', async () => {
  const w = await windowOnBook();
  const savedName = async () => (await w.call('book.info')).settings.name;
  const name = await openSettings(w);
  await name.fill('Renamed Fund');
  await w.button('Save settings').click();
  await w.page.getByText('Saved the settings').waitFor();
  await w.settle();

  await name.pressSequentially('x');
  await name.press('ControlOrMeta+z');
  await w.settle();
  expect(await name.inputValue()).toBe('Renamed Fund');
  expect(await savedName()).toBe('Renamed Fund');

  await w.goTo('overview');
  await w.page.keyboard.press('ControlOrMeta+z');
  await w.page.getByText(/^Undone: /).waitFor();
  expect(await savedName()).toBe('Test Fund');
  await w.button('Put back').click();
  await expect.poll(savedName).toBe('Renamed Fund');
});

it('opens the manual at each screen, with its pictures and links', async () => {
  const w = await windowOnBook();
  const article = w.page.getByRole('dialog', { name: 'Manual' }).getByRole('article');
  const topHeading = () =>
    article.evaluate((text) => {
      const headings = [...text.querySelectorAll('[data-anchor]')];
      return headings.find(({ offsetTop }) => offsetTop >= text.scrollTop - 1).textContent;
    });

  await w.goTo('lab');
  await w.button('Help').click();
  await expect.poll(topHeading).toBe('Comparing covers');
  await w.page.keyboard.press('Escape');

  await w.goTo('pockets');
  await w.clickMenu('Help', 'Manual');
  await expect.poll(topHeading).toBe('After a catastrophe');
  const widths = await article.locator('img').evaluateAll((all) => all.map((i) => i.naturalWidth));
  expect(Math.min(...widths)).toBeGreaterThan(0);
  expect(await w.accessibilityFaults()).toEqual([]);

  const follow = (name) => article.getByRole('button', { name, exact: true }).first().click();
  await follow('Losses and side pockets');
  await expect.poll(topHeading).toBe('Losses and side pockets');
  await follow('the buffer factor');
  await expect.poll(topHeading).toBe('Trapped collateral');
  await follow('One NAV worked by hand');
  await expect.poll(topHeading).toBe('One NAV worked by hand');
  expect(w.errors).toEqual([]);
});
