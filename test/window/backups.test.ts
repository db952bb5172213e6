import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { backupsOf } from '@main/book/backup-folder';
import { spoilNav } from '../support/damage';
import { shareClass, subscription } from '../support/facts';
import { ELM, namePeople, OAK } from '../support/people';
import { colleaguesLock, newBook } from '../support/session';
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
  await w.page.getByText('This takes back 1 struck NAV: 12 Jan 2024').waitFor();
  await w.page.getByText('Reports that were saved for it move').waitFor();
  await w.page.getByLabel('Reason').fill('Struck too soon');
  await w.page.getByRole('button', { name: 'Restore', exact: true }).click();
  await w.page.getByText('Before a restore').waitFor();
  expect(await w.call('nav.history')).toHaveLength(1);
  expect(await w.accessibilityFaults()).toEqual([]);
});

it('says that a book is an older copy, and what restoring it drops and brings back', async () => {
  const { call, file, record } = await twiceStruckBook();
  writeFileSync(file, readFileSync(backupsOf(file)[1].path));
  await call('book.open', { file });
  record({ dealing: [subscription('2024-01-19', 'Birch', 500)] });
  await call('book.close');
  const w = await openWindow();
  await w.openBook(file);
  await w.page.getByText('Backup 2 has 1 struck NAV that this book lacks').waitFor();
  await w.page.getByRole('button', { name: 'See the backups' }).click();
  await w.page.getByRole('button', { name: 'Restore…' }).first().click();
  await w.page.getByText('This brings back 1 struck NAV: 12 Jan 2024').waitFor();
  await w.page.getByRole('listitem').getByText('Test facts (Tester').waitFor();
  expect(await w.accessibilityFaults()).toEqual([]);
  await w.page.getByLabel('Reason').fill('A colleague saved over it');
  await w.page.getByRole('button', { name: 'Restore', exact: true }).click();
  await w.page.getByText('After a restore').waitFor();
  await w.page.getByText('This may be an older copy').waitFor({ state: 'detached' });
});

it("finishes a large book's backup when the app is quit straight after a strike", async () => {
  const { call, file, session } = await twiceStruckBook();
  await call('book.open', { file });
  session.book.write(() => session.book.blobs.put(new Uint8Array(30e6)));
  await call('book.close');
  const w = await openWindow();
  await w.openBook(file);
  await outcomeOf(w.page, 'nav.strike', { date: '2024-01-19' });
  await w.quit();
  expect(existsSync(`${file}.in-use`)).toBe(false);
  await call('book.open', { file: backupsOf(file)[0].path });
  expect(await call('nav.history')).toHaveLength(3);
});

it('says who else has a book open, and keeps others from changing its own', async () => {
  const { call, file } = await twiceStruckBook();
  writeFileSync(`${file}.in-use`, colleaguesLock('desk-2'));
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
  expect(existsSync(`${file}.in-use`)).toBe(true);
  await w.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].emit('session-end'));
  expect(existsSync(`${file}.in-use`)).toBe(false);
});

it('offers the backups of a book that has gone, and has two people restore one', async () => {
  const { call, file } = await twiceStruckBook();
  await call('book.open', { file });
  await namePeople(call);
  await call('backups.make');
  await call('book.close');
  rmSync(file);
  const w = await openWindow();
  await w.willChoose(file);
  await w.page.getByRole('button', { name: 'Open a book' }).click();
  await w.page.getByText('holds 5 backups. The newest is of Test Fund').waitFor();
  await w.page.getByRole('button', { name: 'Open the newest backup' }).click();
  await w.page.getByRole('button', { name: 'Restore…' }).last().click();
  await w.page.getByLabel('Reason').fill('The file was deleted');
  await w.page.getByLabel('Restored by').selectOption('Oak');
  await w.page.locator('[name=passphrase]').fill(OAK.passphrase);
  await w.page.getByLabel('Their passphrase').fill(OAK.passphrase);
  await w.page.getByRole('button', { name: 'Restore', exact: true }).click();
  await w.page.getByText("This is not Elm's passphrase").waitFor();
  expect(await w.accessibilityFaults()).toEqual([]);
  await w.page.getByLabel('Their passphrase').fill(ELM.passphrase);
  await w.page.getByRole('button', { name: 'Restore', exact: true }).click();
  await w.page.getByText('The backup is restored').waitFor();
  expect(await w.call('book.info')).toMatchObject({ path: file, readOnly: undefined });
  expect(await w.call('people.list')).toHaveLength(2);
});

it('has two people vouch for a third', async () => {
  const { call, file } = await twiceStruckBook();
  await call('book.open', { file });
  await namePeople(call);
  const w = await openWindow();
  await w.openBook(file);
  await w.goTo('data');
  await w.page.getByRole('tab', { name: 'People' }).click();
  await w.page.getByRole('button', { name: 'Add a person…' }).click();
  await w.page.locator('dialog [name=name]').fill('Pine');
  await w.page.locator('[name=newPassphrase]').fill('needles all the year');
  await w.page.getByLabel('The same again').fill('needles all the year');
  await w.page.getByLabel('Vouched for by').selectOption('Oak');
  await w.page.locator('[name=passphrase]').fill(OAK.passphrase);
  await w.page.getByLabel('Their passphrase').fill(ELM.passphrase);
  await w.page.getByRole('button', { name: 'Add the person' }).click();
  await w.page.getByText('vouched for by Oak and Elm').waitFor();
});

it('says that a book is damaged, and that its file was replaced', async () => {
  const { call, file } = await twiceStruckBook();
  await call('book.open', { file });
  await call('nav.strike', { date: '2024-01-19' });
  await call('book.close');
  spoilNav(file, 1);
  const w = await openWindow();
  await w.openBook(file);
  await w.call('nav.strike', { date: '2024-01-26' });
  await w.page.getByRole('button', { name: 'See the backups' }).click();
  await w.page.getByText('Damaged', { exact: true }).waitFor();

  writeFileSync(file, readFileSync(backupsOf(file)[1].path));
  await w.call('book.info');
  await w.page.getByText('moved or replaced while it was open').waitFor();
  await w.page.getByRole('button', { name: 'Open it again' }).click();
  await w.page.locator('main[data-screen=overview]').waitFor();
  expect(await w.call('book.info')).toMatchObject({ readOnly: undefined, damage: undefined });
});

it('opens its file dialogs where Windows cannot name the Documents folder', async () => {
  const { file } = await twiceStruckBook();
  const w = await openWindow();
  await w.app.evaluate(({ app }) => {
    const getPath = app.getPath.bind(app);
    app.getPath = (name) => {
      if (name === 'documents') throw new Error("Failed to get 'documents' path");
      return getPath(name);
    };
  });
  await w.willChoose(file);
  expect(await w.call('desktop.chooseFolder', { title: 'Test' })).toBe(file);
});
