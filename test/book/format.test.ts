// Each fixture is an invented fund, saved by the first release of its format. Never remake one.
import { chmodSync, copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { identityOfBook } from '@main/book/identity';
import { newBook, newSession } from '../support/session';

it('opens a book of format 1 whole, verifies it, and carries on from it', async () => {
  const { call, folder } = newSession();
  const file = join(folder, 'old.perilbook');
  copyFileSync(new URL('../fixtures/format-1.perilbook', import.meta.url), file);
  await call('book.open', { file });

  expect(await call('book.verify')).toEqual({ facts: 64, strikes: 12, errors: [] });
  expect(await call('nav.on', { date: '2025-01-03' })).toMatchObject({
    nav: { netAssets: '25155743.60' },
    strike: {
      version: 2,
      fingerprint: '2a50185235bf68b8da72ae42c069b7a8912b2c1e1ec96db7c23dc0b995c6a11e',
    },
  });
  expect(await call('scenarios.list')).toMatchObject([{ name: 'A storm' }]);
  await call('nav.strike', { date: '2025-01-10', acceptWarnings: 'Test' });
  const next = await call('nav.on', { date: '2025-01-10' });
  // Rules 2 gave 25,153,057.69. Its two class A holders are further below their mark in the main
  // pool than above it in the pocket, so the pocket's fees of 5,342.04 and 802.10 are credited.
  expect(next).toMatchObject({
    nav: { netAssets: '25159201.83' },
    bridge: { unexplained: '0.00' },
  });
});

async function openFixture(prepare = () => undefined) {
  const opened = newSession();
  const file = join(opened.folder, 'old.perilbook');
  copyFileSync(new URL('../fixtures/format-1.perilbook', import.meta.url), file);
  prepare(file);
  await opened.call('book.open', { file });
  return opened;
}

it('reads a book of format 1 that cannot be changed, without upgrading it', async () => {
  const { call, session } = await openFixture((file) => chmodSync(file, 0o444));
  expect(session.book.db.pragma('user_version', { simple: true })).toBe(1);
  expect((await call('book.verify')).errors).toEqual([]);
});

it('gives an upgraded book the identity of its earlier backups, and each new book its own', async () => {
  const { session } = await openFixture();
  const earlier = await openFixture((file) => chmodSync(file, 0o444));
  expect(session.book.db.pragma('user_version', { simple: true })).toBe(3);
  expect(identityOfBook(session.book.db)).toBe(identityOfBook(earlier.session.book.db));
  const [one, other] = [await newBook(), await newBook()];
  expect(identityOfBook(one.session.book.db)).not.toBe(identityOfBook(other.session.book.db));
});

it('keeps one ledger across NAVs of rules 1 and of later rules', async () => {
  const { call } = await openFixture();
  const date = '2025-01-10';
  const { nav, strike } = await call('nav.strike', { date, acceptWarnings: 'Test' });
  expect([(await call('nav.on', { date: '2025-01-03' })).strike.rules, strike.rules]).toEqual([
    1, 3,
  ]);
  const { debits, credits } = await call('ledger.trialBalance', { from: '2000-01-01', date });
  expect(debits).toBe(credits);
  const { books } = await call('ledger.cash', { from: '2000-01-01', date });
  expect(books.map(({ closing }) => closing)).toEqual(nav.cash.map(({ balance }) => balance));
  expect((await call('book.verify')).errors).toEqual([]);
});
