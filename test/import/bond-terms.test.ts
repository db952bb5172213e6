import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { noticesAbout } from '@domain/unlikely';
import { backDatedChanges } from '@main/valuation/back-dated';
import { bond, snapshotWith } from '../support/facts';
import { importingBook } from '../support/importing';
import { newSession } from '../support/session';

const TERMS = 'id,currency,issue_date,maturity,spread,perils';
const GULF = 'GULF,USD,2024-01-15,2026-01-15,7.2%,flat';
const withTerm = (column, value) => `${TERMS},${column}\n${GULF},${value}`;
const FUND = {
  bonds: `${TERMS}\n${GULF}`,
  securities: `id,type,currency,maturity,isin
BILL,T-bill,USD,2024-07-11,US912797GB79
MONEY,Money market fund,USD,,`,
  trades: 'date,bond,face,price\n2024-01-15,GULF,1000000,100',
  coupons: 'date,bond,amount\n2024-04-15,GULF,18300',
  writedowns: 'date,bond,factor,repaid\n2024-09-02,GULF,60%,40%',
  'manual-prices': 'date,bond,price,reason\n2024-09-02,GULF,100,Repaid at par',
};

it('refuses terms that contradict each other by name, and changes nothing', async () => {
  const { apply, session } = await importingBook(FUND);
  const { revision } = session.book;
  const cases = [
    ['bonds', withTerm('first_coupon', '2024-01-15'), /first coupon.*not after the issue date/],
    ['bonds', withTerm('first_coupon', '2026-02-01'), /first coupon.*after the maturity/],
    ['bonds', withTerm('frequency', '3'), /Use one of: 1, 2, 4, 12/],
    ['bonds', withTerm('day_count', 'act/act isda'), /is not known/],
    ['bonds', withTerm('index_floor', '1%'), /index floor of 1.00% and no index/],
    ['bonds', withTerm('calendar', 'Lilliput'), /no calendar "Lilliput"/],
    ['bonds', withTerm('issue_price', '0'), /not above 0/],
    ['bonds', withTerm('frequency', '2'), /coupons row for GULF.*not a coupon date/],
    ['bonds', withTerm('expected_loss', '2%').replace('flat', ''), /expected loss and no perils/],
    ['bonds', 'id,currency,issue_date,maturity,spread\nNEW,USD,2024-01-15,2026-01-15,7%', /perils/],
    ['coupons', 'date,bond,amount\n2024-07-16,GULF,1', /pays on 15 Jul 2024 and 15 Oct 2024/],
    ['coupons', 'date,bond,amount\n2026-04-15,GULF,1', /was repaid on 15 Jan 2026/],
    ['resets', 'date,bond,spread\n2026-01-15,GULF,8%', /matures on 15 Jan 2026/],
    [
      'writedowns',
      'date,bond,factor,repaid\n2024-10-01,GULF,50%,20%',
      /20% is repaid.*from 60% to 50%/,
    ],
    ['writedowns', 'date,bond,factor\n2024-08-01,GULF,90%', /40% is repaid.*from 90% to 60%/],
    ['securities', 'id,type,currency\nNEW,bill,USD', /bill, and it has no maturity/],
    [
      'securities',
      'id,type,currency,maturity\nNEW,fund,USD,2025-01-01',
      /fund, and it has a maturity/,
    ],
    ['securities', 'id,type,currency\nGULF,fund,USD', /GULF/],
    ['trades', 'date,bond,face,price\n2024-07-11,BILL,1000,100', /matures on 11 Jul 2024/],
    ['trades', 'date,bond,face,price\n2024-02-01,BILL,1000,5.25', /rate of discount/],
    ['trades', 'date,bond,face,price\n2024-02-01,MONEY,-5,10', /exceed purchases by 5.0000 units/],
  ];
  for (const [kind, file, message] of cases) {
    await expect(apply(file, { kind }), file).rejects.toThrow(message);
  }
  expect(session.book.revision).toBe(revision);
});

it("reads terms in a prospectus's words", async () => {
  const { facts } = await importingBook({
    bonds: `${TERMS},Coupon frequency,Day count,Business day convention,Calendar
${GULF},Semi-annual,Actual/365,Modified Following,target`,
  });
  expect(facts('bonds')).toMatchObject([
    { frequency: '2', dayCount: 'act/365', roll: 'modified-following', calendar: 'TARGET' },
  ]);
});

it("matches a bill on a broker's sheet by its codes, and lets a unit cost 1 or 10,000", async () => {
  const { apply, facts } = await importingBook(FUND);
  const sheet = (rows) => apply(`Date,CUSIP,Bid\n${rows}`, { kind: 'prices', broker: 'Bank' });
  await sheet('2024-02-01,912797GB7,97.7\n2024-02-01,NOT HELD,99\n2024-02-01,MONEY,10450.25');
  await sheet('2024-02-02,MONEY,1.0002');
  expect(facts('prices').map(({ bond: id, bid }) => `${id} ${bid}`)).toEqual([
    'BILL 97.7',
    'MONEY 10450.25',
    'MONEY 1.0002',
  ]);
});

it('doubts a bond with no perils, a calendar that ends first, and an odd coupon or unit price', () => {
  const facts = {
    holidays: [{ calendar: 'short', date: '2024-12-25' }],
    bonds: [bond({ perils: undefined, roll: 'following', calendar: 'short' })],
    securities: [{ id: 'MONEY', type: 'fund', currency: 'USD' }],
    trades: ['BOND', 'MONEY'].map((id) => ({
      date: '2024-01-15',
      bond: id,
      face: '1000000',
      price: '100',
    })),
    coupons: [{ date: '2024-04-15', bond: 'BOND', amount: '182000' }],
    prices: [{ date: '2024-04-15', bond: 'MONEY', broker: 'Bank', bid: '10010' }],
  };
  const fields = noticesAbout(snapshotWith(facts), facts).map(({ field }) => field);
  expect(fields).toEqual(['perils', 'calendar', 'amount', 'bid']);
});

describe('a book from before calendars', () => {
  async function oldBook() {
    const opened = newSession();
    const file = join(opened.folder, 'old.perilbook');
    copyFileSync(new URL('../fixtures/format-1.perilbook', import.meta.url), file);
    await opened.call('book.open', { file });
    return opened;
  }

  it('gets the standard ones once, and its NAVs are not touched', async () => {
    const { call, session } = await oldBook();
    const { nav } = await call('nav.on', { date: '2025-01-10' });
    const earlier = backDatedChanges(session.book, 'recent');
    expect((await call('calendars.add')).added).toBeGreaterThan(300);
    expect(await call('calendars.add')).toEqual({ added: 0, change: null });
    expect(backDatedChanges(session.book, 'recent')).toEqual(earlier);
    expect((await call('nav.on', { date: '2025-01-10' })).nav.netAssets).toBe(nav.netAssets);
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('is offered the Good Fridays on which the market opens, and keeps the other days', async () => {
    const { call, session } = await oldBook();
    await call('calendars.add');
    expect(await call('calendars.offers')).toEqual({ lacking: [], wrong: [] });
    const count = session.book.facts.count('holidays');
    for (const calendar of ['us-government-bond', 'Tokyo']) {
      await call('rows.save', { kind: 'holidays', values: { calendar, date: '2026-04-03' } });
    }
    expect((await call('calendars.offers')).wrong).toEqual(['2026-04-03']);
    expect((await call('calendars.correct')).removed).toBe(1);
    expect(session.book.facts.count('holidays')).toBe(count + 1);
    expect(await call('calendars.correct')).toEqual({ removed: 0, change: null });
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('changes its price policy from a day, and back', async () => {
    const { call, session } = await oldBook();
    expect(await call('settings.save', { quotePrice: 'mean-bid' })).toEqual({ change: null });
    await call('settings.save', { quotePrice: 'best-bid', effective: '2025-02-01' });
    await call('settings.save', { quotePrice: 'mean-bid', effective: '2025-03-01' });
    const policyOn = (day) => session.book.snapshot().policyOn(day).quotePrice;
    expect(['2025-01-31', '2025-02-01', '2025-03-01'].map(policyOn)).toEqual([
      undefined,
      'best-bid',
      undefined,
    ]);
    expect((await call('book.verify')).errors).toEqual([]);
  });
});

it('takes in a late holiday that moves a coupon back before the last NAV', async () => {
  const { apply, call, session } = await importingBook({
    classes: 'class,management_fee,performance_fee,initial_price\nA,0%,0%,100',
    dealing: 'date,investor,class,type,amount\n2024-02-29,Ash,A,subscription,1000000',
    bonds: `${TERMS},roll,calendar,first_coupon
GULF,USD,2024-02-29,2026-05-31,7.2%,flat,modified-following,TARGET,2024-05-31`,
    trades: 'date,bond,face,price\n2024-02-29,GULF,1000000,100',
  });
  for (const date of ['2024-02-29', '2024-05-30'])
    await call('nav.strike', { date, acceptWarnings: 'Test' });
  await apply('calendar,date\nTARGET,2041-01-01', { kind: 'holidays' });
  expect(backDatedChanges(session.book, 'recent')).toEqual([]);
  await apply('calendar,date\nTARGET,2024-05-31', { kind: 'holidays' });
  expect(backDatedChanges(session.book, 'recent')).toMatchObject([{ from: '2024-05-30' }]);
  const { nav } = await call('nav.on', { date: '2024-05-31' });
  expect(nav.cash[0].balance).toBe('18200.00');
});
