import { describe, expect, it } from 'vitest';
import { rulesOf } from '@domain/facts/rules';
import { nextNav } from '@domain/nav/nav';
import {
  contract,
  interest,
  loss,
  redemption,
  shareClass,
  snapshotWith,
  subscription,
} from '../support/facts';
import { mergeFacts, strikeAll } from '../support/random-fund';
import { newBook } from '../support/session';

const [START, SECOND, THIRD] = ['2024-01-05', '2024-01-12', '2024-01-19'];

async function fund(facts = {}, terms = {}) {
  const founding = { classes: [shareClass(terms)], dealing: [subscription(START, 'Ash', 100_000)] };
  const opened = await newBook(mergeFacts(founding, facts));
  const { book } = opened.session;
  /** Corrects the first fact of a kind. */
  const correct = (kind, changes) => {
    const [{ id, fact }] = book.facts.standing(kind);
    const edit = { kind, fact: { ...fact, ...changes }, replaces: id };
    book.write(() => book.facts.append(opened.session.change('Corrected'), [edit]));
  };
  const strikeUpTo = (upTo) => opened.call('nav.strikeDue', { upTo, acceptWarnings: 'Test' });
  return { ...opened, book, correct, strikeUpTo };
}

describe('a strike', () => {
  it('records who struck it, and stands in place of the draft', async () => {
    const { call } = await fund();
    expect((await call('nav.on', { date: START })).status).toBe('draft');
    await call('nav.strike', { date: START, by: 'Maple' });
    const view = await call('nav.on', { date: START });
    expect(view).toMatchObject({ status: 'struck', strike: { by: 'Maple', version: 1 } });
  });

  it('goes in order, and only once', async () => {
    const { call } = await fund();
    await expect(call('nav.strike', { date: SECOND })).rejects.toThrow(/2024-01-05.*struck first/);
    await call('nav.strike', { date: START });
    await expect(call('nav.strike', { date: START })).rejects.toThrow(/restate/);
  });

  it('needs a reason for its warnings, and keeps it', async () => {
    const { call } = await fund({ cash: [interest(SECOND, 9000)] });
    await call('nav.strike', { date: START });
    await expect(call('nav.strike', { date: SECOND })).rejects.toThrow(/--accept-warnings/);
    const view = await call('nav.strike', { date: SECOND, acceptWarnings: 'A windfall' });
    expect(view.strike.warningsReason).toBe('A windfall');
    await call('nav.restate', { from: SECOND, reason: 'A trial' });
    const restated = await call('nav.on', { date: SECOND });
    expect(restated.strike.warningsReason).toBe('A windfall (Restated: A trial)');
  });

  it('is refused if the book has changed since the review', async () => {
    const { call, record } = await fund();
    const { revision } = await call('book.info');
    record({ cash: [interest(SECOND, 1)] });
    await expect(call('nav.strike', { date: START, revision })).rejects.toThrow(/has changed/);
  });

  it("can need a second person's approval, which a later fact withdraws", async () => {
    const { call, correct, record } = await fund();
    correct('settings', { requireApproval: true });
    const strike = (by) => call('nav.strike', { date: START, by });
    await call('nav.approve', { date: START, by: 'Oak' });
    await expect(strike('oak')).rejects.toThrow(/cannot also strike/);
    record({ cash: [interest(SECOND, 1)] });
    await expect(strike('Maple')).rejects.toThrow(/second person/);
    await call('nav.approve', { date: START, by: 'Oak' });
    expect((await strike('Maple')).strike.approvedBy).toBe('Oak');
  });
});

describe('the calendar', () => {
  it('has Fridays, month ends and dealing dates due', async () => {
    const { call, strikeUpTo } = await fund({ dealing: [subscription('2024-01-30', 'Beech', 1)] });
    await strikeUpTo(THIRD);
    const { due, upcoming } = await call('nav.calendar', { upTo: '2024-01-31' });
    expect(due).toEqual([
      { date: '2024-01-26', reasons: ['weekly'], required: false },
      { date: '2024-01-30', reasons: ['dealing'], required: true },
      { date: '2024-01-31', reasons: ['month-end'], required: false },
    ]);
    expect(upcoming.date).toBe('2024-02-02');
  });

  it('is struck whole or not at all', async () => {
    const { call, strikeUpTo } = await fund({ dealing: [redemption(THIRD, 'Ash', 200_000)] });
    await expect(strikeUpTo(THIRD)).rejects.toThrow(/19 Jan 2024.*beyond the holding/);
    expect(await call('nav.history')).toEqual([]);
  });
});

describe('a back-dated fact', () => {
  const dealing = [subscription(SECOND, 'Beech', 50_000), redemption(SECOND, 'Ash', 10_000)];
  const restate = (call, from) => call('nav.restate', { from, reason: 'Missed' });

  it('flows into the next strike, and shows the NAVs that it would have moved', async () => {
    const { call, record, strikeUpTo } = await fund();
    await strikeUpTo(SECOND);
    record({ cash: [interest('2024-01-08', 400)] });
    expect((await call('nav.calendar', { upTo: THIRD })).backDated).toMatchObject([
      { from: SECOND },
    ]);
    expect((await call('nav.strike', { date: THIRD })).nav.netAssets).toBe('100400.00');
    const { restatement } = await call('nav.impact');
    expect(restatement.moves).toMatchObject([{ date: SECOND, error: '0.004', material: false }]);
  });

  // At 98 a share for 100, Ash's 10,000 takes more shares and Beech's 50,000 buys more. With a fee,
  // Beech's new series opens at 100 whatever the NAV.
  it.each([
    ['0', { Ash: '-2.0408', Beech: '10.2041' }],
    ['0.2', { Ash: '-2.0408' }],
  ])(
    "is restated with each dealer's shares corrected, at a performance fee of %s",
    async (performanceFee, corrected) => {
      const { call, record, strikeUpTo } = await fund({ dealing }, { performanceFee });
      await strikeUpTo(THIRD);
      record({ cash: [interest('2024-01-08', -2000)] });
      const { shares } = await restate(call, SECOND);
      expect(shares.map(({ investor, change }) => [investor, change])).toEqual(
        Object.entries(corrected),
      );
      const old = await call('nav.on', { date: SECOND, version: 1 });
      expect(old).toMatchObject({ status: 'superseded', nav: { netAssets: '100000.00' } });
      expect((await call('nav.on', { date: SECOND })).nav.netAssets).toBe('98000.00');
      expect((await call('nav.impact')).changes).toEqual([]);
      expect(await call('book.verify')).toMatchObject({ strikes: 5, errors: [] });
    },
  );

  it('owes nothing to those who dealt outside the pocket that it hit', async () => {
    const terms = { inception: '2024-01-06', attachment: '0', limit: '20000', premium: '0' };
    const pockets = [{ date: SECOND, pocket: 'Storm', action: 'open', positions: ['LAYER'] }];
    const { call, record, strikeUpTo } = await fund({
      dealing,
      pockets,
      contracts: [contract(terms)],
    });
    await strikeUpTo(THIRD);
    record({ losses: [loss(15_000, '2024-01-08')] });
    expect(await restate(call, SECOND)).toMatchObject({ moves: [{}, {}], cash: [] });
    const { nav } = await call('nav.on', { date: THIRD });
    const values = nav.investors.map(({ id, main }) => [id, Math.round(main)]);
    expect(Object.fromEntries(values)).toEqual({ Ash: 70_000, Beech: 50_000 });
  });

  it('that is an order stops the next strike, until restating deals it on its own date', async () => {
    const { call, record, strikeUpTo } = await fund();
    await strikeUpTo(SECOND);
    record({ dealing: [subscription('2024-01-09', 'Beech', 500)] });
    const { nav } = await call('nav.on', { date: THIRD });
    expect(nav.checks).toMatchObject([{ severity: 'error', code: 'entered-late' }]);
    await expect(strikeUpTo(THIRD)).rejects.toThrow('Restate from 9 Jan 2024');
    expect((await restate(call, SECOND)).addedDates).toEqual(['2024-01-09']);
    expect((await call('nav.on', { date: THIRD })).nav).toMatchObject({ deals: [], checks: [] });
  });

  it('that is an order was dealt at the next strike under rules 2', () => {
    const founding = { classes: [shareClass()], dealing: [subscription(START, 'Ash', 100_000)] };
    const seen = snapshotWith(founding).under(rulesOf(2));
    const nav = strikeAll(seen, [START, SECOND]).at(-1);
    const late = seen.with({ dealing: [subscription('2024-01-09', 'Beech', 500)] });
    expect(nextNav(late, THIRD, { nav, seen })).toMatchObject({
      deals: [{ ordered: '2024-01-09' }],
      checks: [{ severity: 'warning', code: 'late-entry' }],
    });
  });

  it('that changes an order already dealt must be restated', async () => {
    const { call, correct, strikeUpTo } = await fund();
    await strikeUpTo(SECOND);
    correct('dealing', { amount: '90000' });
    await expect(strikeUpTo(THIRD)).rejects.toThrow(/Restate from 5 Jan 2024/);
    await restate(call, START);
    expect(await strikeUpTo(THIRD)).toMatchObject([{ netAssets: '90000.00' }]);
  });
});

it.each([
  ['facts', `body = replace(body, '100000', '900000')`, /Fact \d+ \(dealing Ash\)/],
  ['changes', `made_by = 'Someone else'`, /Fact 1 /],
  ['strikes', `sign_off = '{"by":"Someone else"}'`, /NAV of 5 Jan 2024/],
])('verifies that no row of %s was edited outside the app', async (table, edit, place) => {
  const { book, call, strikeUpTo } = await fund();
  await strikeUpTo(SECOND);
  book.db.exec(`DROP TRIGGER ${table}_never_updated; UPDATE ${table} SET ${edit}`);
  expect((await call('book.verify')).errors).toMatchObject([
    { place: expect.stringMatching(place) },
  ]);
});
