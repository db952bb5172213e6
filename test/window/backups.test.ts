import { existsSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { backupsOf } from '@main/book/backups';
import { shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';
import { openWindow, outcomeOf } from '../support/window';

async function twiceStruckBook() {
  const opened = await newBook({
    classes: [shareClass()],
    dealing: [subscription('2024-01-05', 'Ash', 1000)],
  });
  for (const date of ['2024-01-05', '2024-01-12']) await opened.call('nav.strike', { date });
  await opened.call('book.close');
  return opened;
}

it('restores a backup', async () => {
  const { file } = await twiceStruckBook();
  const w = await openWindow();
  await w.openBook(file);
  await w.goTo('data');
  await w.page.getByRole('tab', { name: 'Backups' }).click();
  await w.page.getByRole('button', { name: 'Restore…' }).nth(1).click();
  await w.page.getByRole('button', { name: 'Restore', exact: true }).click();
  await w.page.getByText('Before a restore').waitFor();
  expect(await w.call('nav.history')).toHaveLength(1);
  expect(await w.accessibilityFaults()).toEqual([]);
});

it("finishes a large book's backup when the app is quit straight after a strike", async () => {
  const { call, file, session } = await twiceStruckBook();
  await call('book.open', { file });
  session.book.write(() => session.book.blobs.put(new Uint8Array(30e6)));
  await call('book.close');
  const w = await openWindow();
  await w.openBook(file);
  await outcomeOf(w.page, 'nav.strikeShown', { date: '2024-01-19' });
  await w.quit();
  expect(existsSync(`${file}.lock`)).toBe(false);
  await call('book.open', { file: backupsOf(file)[0].path });
  expect(await call('nav.history')).toHaveLength(3);
});

it('says who else has a book open, and keeps others from changing its own', async () => {
  const { call, file } = await twiceStruckBook();
  writeFileSync(
    `${file}.lock`,
    JSON.stringify({ user: 'A colleague', computer: 'desk-2', pid: 1 }),
  );
  const w = await openWindow();
  await w.openBook(file);
  await w.page.getByText('A colleague has this book open on desk-2').waitFor();
  await w.page.getByRole('button', { name: 'Take over…' }).click();
  await w.page.getByRole('button', { name: 'Take over', exact: true }).click();
  await w.page.getByText('Read only').waitFor({ state: 'detached' });

  expect((await call('book.open', { file })).readOnly.reason).toBe('held');
  await w.quit();
  expect((await call('book.open', { file })).readOnly).toBeUndefined();
});

it('gives up the lock when Windows shuts down, which sends no `will-quit`', async () => {
  const { file } = await twiceStruckBook();
  const w = await openWindow();
  await w.openBook(file);
  expect(existsSync(`${file}.lock`)).toBe(true);
  await w.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].emit('session-end'));
  expect(existsSync(`${file}.lock`)).toBe(false);
});
