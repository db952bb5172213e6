import { readFileSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { backupsOf } from '@main/book/backup-folder';
import { signOffSection } from '@main/reports/pack/sign-off';
import { shareClass, subscription } from '../support/facts';
import { BOTH, ELM, namePeople, OAK } from '../support/people';
import { newBook } from '../support/session';

const [START, SECOND] = ['2024-01-05', '2024-01-12'];
const FACTS = { classes: [shareClass()], dealing: [subscription(START, 'Ash', 1000)] };
const FIRST_BACKUP = { number: 1, reason: 'A wrong price' };
const PINE = { name: 'Pine', newPassphrase: 'needles all the year' };

/** Its first backup is from before it had people, and its second NAV is signed. */
async function signedFund() {
  const fund = await newBook(FACTS);
  const { call } = fund;
  await call('nav.strike', { date: START });
  await namePeople(call);
  async function signSecond() {
    await call('nav.approve', { date: SECOND, ...OAK });
    return call('nav.strike', { date: SECOND, ...ELM });
  }
  const names = async () => (await call('people.list')).map(({ name }) => name);
  const notes = async () => (await call('book.verify')).signatures.notes;
  return { ...fund, signSecond, names, notes, signed: await signSecond() };
}

function signOffOf(view) {
  const [{ items }] = signOffSection(view).blocks;
  return Object.fromEntries(items.map(({ label, value }) => [label, value]));
}

describe('a restore', () => {
  it('needs a reason, and two people where the book has them', async () => {
    const { call, file } = await signedFund();
    const before = readFileSync(file);
    for (const [given, cause] of [
      [{ ...BOTH, reason: undefined }, /reason/],
      [{}, /not one of this book's people/],
      [OAK, /needs two of the book's people/],
      [{ ...BOTH, approvedBy: 'oak', approverPassphrase: OAK.passphrase }, /needs two/],
      [{ ...BOTH, approverPassphrase: OAK.passphrase }, /not Elm's passphrase/],
    ]) {
      await expect(call('backups.restore', { ...FIRST_BACKUP, ...given })).rejects.toThrow(cause);
    }
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  it('keeps the people, and is told of by the history, the next pack and verifying', async () => {
    const { call, names, signSecond, signed } = await signedFund();
    await call('backups.restore', { ...FIRST_BACKUP, ...BOTH });
    expect(await names()).toEqual(['Elm', 'Oak']);
    const [change] = await call('changes.list');
    expect(change).toMatchObject({ summary: 'Restored backup 1', madeBy: 'Oak' });
    await expect(call('changes.undo', { change: change.id, reason: 'No' })).rejects.toThrow(
      /undone/,
    );
    await expect(call('nav.strike', { date: SECOND, by: 'Oak' })).rejects.toThrow(/passphrase/);

    const signOff = signOffOf(await signSecond());
    const note = signOff['Restored from a backup'];
    expect(note).toMatch(/^Oak restored backup 1.*A wrong price\. Oak and Elm signed/);
    expect(note).toContain(`version 1 (signed, ${signed.strike.fingerprint.slice(0, 12)})`);
    expect(signOff.Version).toBe('2');
    expect(await call('book.verify')).toMatchObject({ errors: [], restores: [note] });
  });

  it.each([
    ['deleted', async (call, file) => call('book.open', { file: backupsOf(file).at(-1).path })],
    ['made anew', (call, file) => call('book.create', { file, name: 'New', currency: 'USD' })],
  ])('needs them still once the book is %s', async (_how, carryOn) => {
    const { call, file, names } = await signedFund();
    await call('book.close');
    rmSync(file);
    await carryOn(call, file);
    await expect(call('backups.restore', { ...FIRST_BACKUP, ...OAK })).rejects.toThrow(/needs two/);
    await call('backups.restore', { ...FIRST_BACKUP, ...BOTH });
    expect(await names()).toEqual(['Elm', 'Oak']);
  });

  it('wipes out neither the removal of the people nor an earlier restore', async () => {
    const { call } = await signedFund();
    await call('people.removeAll', { reason: 'Both have left' });
    await call('backups.restore', FIRST_BACKUP);
    await call('backups.restore', { number: 1, reason: 'Once more' });
    expect((await call('book.verify')).restores).toEqual([
      expect.stringMatching(/removed all the people/),
      expect.stringMatching(/A wrong price. Nobody signed.*12 Jan 2024 version 1 \(signed/),
      expect.stringMatching(/Once more/),
    ]);
    expect((await call('nav.strike', { date: SECOND })).strike.version).toBe(2);
  });

  it('that names signers who did not sign it fails verifying', async () => {
    const { call, record, session } = await signedFund();
    await call('backups.restore', { ...FIRST_BACKUP, ...BOTH });
    record({ restores: [session.book.facts.standing('restores')[0].fact] });
    const { errors } = await call('book.verify');
    expect(errors).toMatchObject([{ cause: "None of the book's people signed this change." }]);
  });

  it('leaves a gap in the versions that a restatement is still read across', async () => {
    const { call } = await newBook(FACTS);
    await call('nav.strike', { date: START });
    await call('nav.restate', { from: START, reason: 'First' });
    await call('backups.restore', FIRST_BACKUP);
    await call('nav.restate', { from: START, reason: 'Second' });
    const made = await call('nav.restatement', { date: START, version: 3 });
    expect(made).toMatchObject({ dates: [START], addedDates: [] });
  });
});

describe('one person', () => {
  it('cannot add a signer to two, nor give one of three a new key', async () => {
    const { call, notes } = await signedFund();
    await expect(call('people.add', { ...PINE, ...OAK })).rejects.toThrow(/needs two/);
    await call('people.add', { ...PINE, ...BOTH });
    const reset = { ...PINE, reason: 'Forgotten' };
    await expect(call('people.reset', { ...reset, ...OAK })).rejects.toThrow(/needs two/);
    await call('people.reset', { ...reset, ...BOTH });
    await call('people.reset', { ...reset, by: 'Pine', passphrase: PINE.newPassphrase });
    expect(await notes()).toEqual([]);
  });

  it('who removes the people one by one leaves a lasting note', async () => {
    const { call, notes } = await signedFund();
    await call('people.remove', { name: 'Elm', reason: 'Left', ...OAK });
    await call('people.remove', { name: 'Oak', reason: 'Leaving too', ...OAK });
    expect(await notes()).toEqual([
      expect.stringMatching(/^Oak removed Elm on .*left only Oak: Left/),
      expect.stringMatching(/^Oak removed all the people on .*Leaving too/),
    ]);
  });

  it("who resets the only other's passphrase leaves one too", async () => {
    const { call, notes } = await signedFund();
    await call('people.reset', { ...PINE, name: 'Elm', reason: 'Forgotten', ...OAK });
    expect(await notes()).toEqual([expect.stringMatching(/^Oak gave Elm a new key.*no second/)]);
  });
});

it('never prints a typed approval as it does a signed one', async () => {
  const { call } = await newBook(FACTS);
  await call('nav.approve', { date: START, by: 'Oak' });
  const typed = await call('nav.strike', { date: START, by: 'Elm' });
  expect(signOffOf(typed)['Approved by']).toBe('Oak (a typed name, not signed)');
  expect((await call('changes.list'))[0].summary).toMatch(/with no signature$/);
  expect(signOffOf((await signedFund()).signed)['Approved by']).toBe('Oak');
});
