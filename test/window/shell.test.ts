import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { appArguments } from '../../scripts/support/launch.js';
import { installedElectron } from '../../scripts/support/electron.js';
import { newSession } from '../support/session';
import { openWindow } from '../support/window';

async function closedBook(name) {
  const { call, folder } = newSession();
  const file = join(folder, `${name}.perilbook`);
  await call('book.create', { file, name, currency: 'USD' });
  await call('book.close');
  return file;
}

const showsBook = (page, name) => page.getByRole('complementary').getByText(name).waitFor();

test('a new book, the user’s name and the theme are there after a restart', async () => {
  const first = await openWindow();
  expect(await first.accessibilityFaults()).toEqual([]);
  await first.page.getByRole('button', { name: `Preferences for ${userInfo().username}` }).click();
  await first.page.getByLabel('Your name').fill('Fund Administrator');
  await first.page.getByLabel('Theme').selectOption({ label: 'Dark' });
  await first.page.getByRole('button', { name: 'Save' }).click();
  await first.page.getByRole('dialog').waitFor({ state: 'detached' });

  await first.clickMenu('File', 'New Book');
  await first.page.getByLabel('Fund name').fill('Yen & Co');
  await first.page.getByLabel('Base currency').selectOption('JPY');
  expect(await first.accessibilityFaults()).toEqual([]);
  await first.willChoose(join(first.folder, 'yen'));
  await first.page.getByLabel('Fund name').press('Enter');
  await showsBook(first.page, 'Base currency JPY');
  expect(existsSync(join(first.folder, 'yen.perilbook'))).toBe(true);
  await first.quit();

  const { page, errors, accessibilityFaults } = await openWindow({ folder: first.folder });
  await page.getByRole('button', { name: 'Preferences for Fund Administrator' }).waitFor();
  expect(await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true);
  await page.getByRole('button', { name: /^Yen & Co/ }).waitFor();
  expect(await accessibilityFaults()).toEqual([]);
  await page.getByRole('button', { name: /^Yen & Co/ }).click();
  await showsBook(page, 'Base currency JPY');
  expect([...first.errors, ...errors]).toEqual([]);
});

test('a new book never replaces a file, and the form says why', async () => {
  const file = await closedBook('Old Fund');
  const { page, willChoose } = await openWindow();
  await page.getByRole('button', { name: /^New book/ }).click();
  await page.getByLabel('Fund name').fill('New Fund');
  await willChoose(file);
  await page.getByRole('button', { name: 'Create book' }).click();
  await page.getByRole('dialog').getByText('exists already').waitFor();
  expect(await page.getByLabel('Fund name').inputValue()).toBe('New Fund');
});

test('a book opens from the system, from a second start, by a drop and from the menu', async () => {
  const [alpha, beta, gamma] = await Promise.all(['Alpha', 'Beta', 'Gamma'].map(closedBook));
  const { app, page, folder, drop, clickMenu } = await openWindow({ args: [alpha] });
  await showsBook(page, 'Alpha');

  const second = spawn(installedElectron(), appArguments(join(folder, 'user-data'), [beta]));
  expect(await once(second, 'exit')).toEqual([0, null]);
  await showsBook(page, 'Beta');

  await drop(gamma);
  await showsBook(page, 'Gamma');

  await clickMenu('File', 'Open Recent', 'Alpha');
  await showsBook(page, 'Alpha');
  const titles = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows().map((window) => window.getTitle()),
  );
  expect(titles).toEqual(['Alpha – Perilbook']);
});

test('a recent book that has gone is reported, and can be taken off the list', async () => {
  const file = await closedBook('Moved');
  const { page, clickMenu } = await openWindow({ args: [file] });
  await showsBook(page, 'Moved');
  await clickMenu('File', 'Close Book');
  await showsBook(page, 'No book is open');
  rmSync(file);

  await page.getByRole('button', { name: /^Moved/ }).click();
  expect(await page.getByRole('alert').innerText()).toContain(file);
  await page.getByRole('button', { name: 'Take Moved off this list' }).click();
  await page.getByText('No books yet').waitFor();
});

test('a form names all that it lacks, and its Undo is not carried into another book', async () => {
  const [first, second] = [await closedBook('First'), await closedBook('Second')];
  const { page, openBook } = await openWindow();
  const undo = page.getByRole('button', { name: 'Undo' });
  await openBook(first);
  await page.getByRole('button', { name: 'Add a class' }).click();
  await page.getByRole('button', { name: 'Add share class' }).click();
  expect(await page.getByRole('alert').allInnerTexts()).toEqual(Array(4).fill('This is needed.'));

  const typed = {
    Class: 'A',
    'Management fee': '1',
    'Performance fee': '0',
    'Initial price': '100',
  };
  for (const [label, text] of Object.entries(typed)) {
    await page.getByLabel(label, { exact: true }).fill(text);
  }
  await page.keyboard.press('Enter');
  await undo.waitFor();
  await openBook(second);
  await showsBook(page, 'Second');
  expect(await undo.count()).toBe(0);

  await page.getByRole('button', { name: 'Add a contract' }).click();
  await page.getByRole('button', { name: 'Add contract' }).click();
  const [id, type] = ['ID', 'Type'].map((label) => page.getByLabel(label, { exact: true }));
  await id.pressSequentially('GULF');
  await type.press('ArrowDown');
  expect([await id.inputValue(), await type.inputValue()]).toEqual(['GULF', 'occurrence']);
  expect(await type.getAttribute('aria-invalid')).toBe('false');
});

test('takes a file that is let go just as it crosses into another element', async () => {
  const { page } = await openWindow();
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files: [await closedBook('Dropped Fund')], dragOperationsMask: 1 };
  const send = (type, x) => devTools.send('Input.dispatchDragEvent', { type, x, y: 400, data });
  await send('dragEnter', 100);
  await send('dragOver', 100);
  await send('drop', 600);
  await expect.poll(() => page.getByLabel('Sidebar').innerText()).toContain('Dropped Fund');
});
