import { describe, expect, it } from 'vitest';
import { factHash } from '@main/book/fact-log';
import { headlineIn, pack, recordOf } from '@main/book/strike-log';
import { newKeyPair } from '@main/people/keys';
import { interest, redemption, shareClass, subscription } from '../support/facts';
import { ELM, namePeople, OAK } from '../support/people';
import { newBook } from '../support/session';

const [START, SECOND, THIRD] = ['2024-01-05', '2024-01-12', '2024-01-19'];
const FACTS = {
  classes: [shareClass({ managementFee: '0.01' })],
  dealing: [
    subscription(START, 'Ash', 90_000),
    subscription(START, 'Beech', 10_000),
    redemption(SECOND, 'Beech'),
  ],
};

async function fundWithPeople() {
  const fund = await newBook(FACTS);
  await namePeople(fund.call);
  const strikeUpTo = async (date) => {
    await fund.call('nav.approve', { date, ...OAK });
    await fund.call('nav.strikeDue', { upTo: date, ...ELM });
  };
  const errors = async () => (await fund.call('book.verify')).errors.map(({ cause }) => cause);
  return { ...fund, book: fund.session.book, strikeUpTo, errors };
}

describe('a book with people', { timeout: 60_000 }, () => {
  it('is struck only by one of them, on the signed approval of another', async () => {
    const { call, record } = await fundWithPeople();
    const strike = (who, date = START) => call('nav.strike', { date, ...who });
    await expect(strike({ by: 'Pine' })).rejects.toThrow(/not one of this book's people/);
    await expect(strike({ by: 'Elm' })).rejects.toThrow(/needs Elm's passphrase/);
    await expect(strike(ELM)).rejects.toThrow(/second person's approval/);
    const asOak = { date: START, by: 'Oak', passphrase: ELM.passphrase };
    await expect(call('nav.approve', asOak)).rejects.toThrow(/not Oak's passphrase/);

    await call('nav.approve', { date: START, ...OAK });
    await expect(strike({ ...OAK, by: 'oak' })).rejects.toThrow(/cannot also strike/);
    record({ cash: [interest(SECOND, 1)] });
    await expect(strike(ELM)).rejects.toThrow(/second person's approval/);
    expect(await call('nav.history')).toEqual([]);

    // One approval covers NAVs that are then struck one by one, and no later one.
    const { signatures } = await call('nav.approve', { date: SECOND, ...OAK });
    const struck = [await strike(ELM), await strike(ELM, SECOND)].map((view) => view.strike);
    expect(struck.map(({ fingerprint }) => fingerprint)).toEqual(Object.keys(signatures));
    expect(struck[0]).toMatchObject({ by: 'Elm', approvedBy: 'Oak' });
    await expect(strike(ELM, THIRD)).rejects.toThrow(/What Oak approved is not this/);
    expect(await call('book.verify')).toMatchObject({ errors: [], signatures: { signed: 2 } });
  });

  it('needs both of them to restate and to withdraw', async () => {
    const { call, record, strikeUpTo } = await fundWithPeople();
    await strikeUpTo(THIRD);
    record({ cash: [interest('2024-01-08', -2000)] });
    const restate = () => call('nav.restate', { from: SECOND, reason: 'Missed', ...OAK });
    const withdraw = () => call('nav.withdraw', { date: THIRD, reason: 'Too soon', ...OAK });
    await expect(restate()).rejects.toThrow(/second person's approval/);
    await call('nav.approve', { date: THIRD, restateFrom: SECOND, ...ELM });
    await expect(withdraw()).rejects.toThrow(/What Elm approved is not this/);
    expect((await restate()).cash).toHaveLength(1);

    await call('nav.approve', { date: THIRD, withdrawal: true, ...ELM });
    expect((await withdraw()).lastStruck).toBe(SECOND);
    expect(await call('book.verify')).toMatchObject({ errors: [], signatures: { signed: 5 } });
  });

  it('has a forgotten passphrase reset by another, and tells of it at the next strike', async () => {
    const { call, strikeUpTo, errors } = await fundWithPeople();
    await strikeUpTo(START);
    const reset = { name: 'Oak', newPassphrase: 'a new leaf turned over', reason: 'Forgotten' };
    await expect(call('people.reset', { ...reset, by: 'Oak' })).rejects.toThrow(/passphrase/);
    const { change } = await call('people.reset', { ...reset, ...ELM });
    await expect(call('changes.undo', { change, reason: 'No' })).rejects.toThrow(/be undone/);
    await expect(call('nav.approve', { date: SECOND, ...OAK })).rejects.toThrow(/not Oak's/);
    await call('nav.approve', { date: SECOND, by: 'Oak', passphrase: reset.newPassphrase });
    const { strike } = await call('nav.strike', { date: SECOND, ...ELM });
    expect(strike.peopleChanged).toEqual([
      `Reset Oak to key ${strike.signed.approverKey}, vouched for by Elm`,
    ]);

    const restating = { date: SECOND, restateFrom: SECOND };
    await call('nav.approve', { ...restating, by: 'Oak', passphrase: reset.newPassphrase });
    await call('nav.restate', { from: SECOND, reason: 'A trial', ...ELM });
    const restated = (await call('nav.on', { date: SECOND })).strike;
    expect(restated).toMatchObject({ version: 2, peopleChanged: strike.peopleChanged });

    await call('people.remove', { name: 'Oak', reason: 'Left', ...ELM });
    await expect(call('nav.strike', { date: THIRD, ...ELM })).rejects.toThrow(/names only Elm/);
    expect(await errors()).toEqual([]);
  });

  it('goes on when every passphrase is lost, and says so for ever', async () => {
    const { call, book, strikeUpTo } = await fundWithPeople();
    await strikeUpTo(START);
    expect(book.db.serialize().includes(OAK.passphrase)).toBe(false);
    await call('people.removeAll', { reason: 'Both have left' });
    const { strike } = await call('nav.strike', { date: SECOND, by: 'Pine' });
    expect(strike.peopleChanged).toEqual(['Removed all the people, with no passphrase given']);
    expect(await call('book.verify')).toMatchObject({
      errors: [],
      signatures: { signed: 1, notes: [expect.stringMatching(/Tester removed all.*have left/)] },
    });
  });
});

describe('verifying, where the hashes have been made good', { timeout: 60_000 }, () => {
  /** Takes out the last strike, lets `edit` change the book or the sign-off, and writes it again. */
  function rewriteLastStrike(book, edit, figures = {}) {
    const row = book.strikes.last();
    const nav = {
      ...pack(book.strikes.asStored(row)),
      headline: { ...headlineIn(row), ...figures },
    };
    book.write(() => {
      book.db.exec(`DROP TRIGGER IF EXISTS strikes_never_deleted`);
      book.db.prepare('DELETE FROM strikes WHERE id = ?').run(row.id);
      book.strikes.append(nav, row.lastFact, edit(JSON.parse(row.signOff)));
    });
  }

  it('finds a sign-off that was altered, borrowed or stripped', async () => {
    const { book, strikeUpTo, errors } = await fundWithPeople();
    await strikeUpTo(SECOND);
    const first = recordOf(book.strikes.on(START)).signed;
    const sound = JSON.parse(book.strikes.last().signOff);
    const borrowed = { ...sound.signed, approverSignature: first.approverSignature };
    for (const [altered, cause] of [
      [{ at: '2024-01-12T09:00:00.000Z' }, "It does not carry Elm's signature."],
      [{ signed: borrowed }, "The approval does not carry Oak's signature."],
      [{ signed: first }, 'The NAV, or the history before it, is not what was signed.'],
      [{ signed: undefined }, 'It is unsigned, though the book had people.'],
    ]) {
      rewriteLastStrike(book, () => ({ ...sound, ...altered }));
      expect(await errors()).toEqual([cause]);
    }
    rewriteLastStrike(book, () => sound);
    expect(await errors()).toEqual([]);
  });

  it('finds a price that was altered where the charts and returns read it', async () => {
    const { book, strikeUpTo, errors } = await fundWithPeople();
    await strikeUpTo(SECOND);
    const classes = headlineIn(book.strikes.last()).classes.map((each) => ({
      ...each,
      price: '150.0000',
    }));
    rewriteLastStrike(book, (signOff) => signOff, { classes });
    expect(await errors()).toEqual(['It was edited, added or removed outside Perilbook.']);
  });

  it('finds a change to the history before a signed NAV', async () => {
    const { book, strikeUpTo, errors } = await fundWithPeople();
    await strikeUpTo(START);
    rewriteLastStrike(book, (signOff) => {
      book.db.exec(`DROP TRIGGER facts_never_updated; DROP TRIGGER changes_never_updated;
        UPDATE changes SET made_by = 'Pine' WHERE id = 2`);
      let hash = Buffer.alloc(0);
      for (const row of book.db.prepare('SELECT * FROM facts ORDER BY id').all()) {
        hash = factHash(hash, row, book.facts.change(row.change));
        book.db.prepare('UPDATE facts SET hash = ? WHERE id = ?').run(hash, row.id);
      }
      return signOff;
    });
    expect(await errors()).toContain('The NAV, or the history before it, is not what was signed.');
  });

  it('finds a withdrawal or a person that nobody signed for', async () => {
    const { record, strikeUpTo, errors } = await fundWithPeople();
    await strikeUpTo(START);
    record({ withdrawals: [{ date: START }] });
    expect(await errors()).toEqual(['It is unsigned, though the book had people.']);
    const keys = await newKeyPair('needles all the year');
    record({ people: [{ action: 'add', name: 'Pine', vouchedBy: 'Oak', ...keys }] });
    expect(await errors()).toEqual(["None of the book's people signed this change."]);
  });
});

it("records the system's account beside a typed name", async () => {
  const { call, session } = await newBook(FACTS);
  session.host.account = 'desk-4';
  await call('nav.approve', { date: START, by: 'Oak' });
  const { strike } = await call('nav.strike', { date: START, by: 'Elm' });
  expect(strike).toMatchObject({ by: 'Elm', account: 'desk-4' });
  expect((await call('changes.list'))[0]).toMatchObject({ madeBy: 'Oak', account: 'desk-4' });
  expect((await call('book.verify')).errors).toEqual([]);
});
