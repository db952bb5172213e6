import { describe, expect, it, vi } from 'vitest';
import { big } from '@domain/basics/decimal';
import { Series } from '@domain/capital/series';
import { ContractPosition } from '@domain/holdings/contract/position';
import { Ledger } from '@domain/ledger/ledger';
import { errorsOf, nextNav } from '@domain/nav/nav';
import {
  bond,
  contract,
  interest,
  redemption,
  shareClass,
  snapshotWith,
  subscription,
} from '../support/facts';
import { mergeFacts, strikeAll } from '../support/random-fund';
import { newBook } from '../support/session';

const [START, SECOND, THIRD] = ['2024-01-05', '2024-01-12', '2024-01-19'];
const FOUNDING = { classes: [shareClass()], dealing: [subscription(START, 'Ash', 2_000_000)] };
const euro = (date, rate) => ({ date, currency: 'EUR', rate });
const navsOf = (facts, dates) => strikeAll(snapshotWith(mergeFacts(FOUNDING, facts)), dates);
const cashOf = (nav, code = 'USD') => nav.cash.find(({ currency }) => currency === code).balance;
const linesOf = ({ postings }) =>
  postings.map(({ account, amount, currency, baseAmount }) =>
    [account, currency, amount, baseAmount].join(' '),
  );

describe('the ledger refuses', () => {
  it('an entry that does not balance, in its own currency or in the base', () => {
    const line = (account, amount, baseAmount) => ({
      account,
      currency: 'EUR',
      amount: big(amount),
      baseAmount: big(baseAmount),
    });
    const post = (credit) => () =>
      new Ledger('USD', []).post({ date: START, type: 'interest', pool: 'main' }, [
        line('cash', '10', '11'),
        credit,
      ]);
    expect(post(line('interest', '-9.99', '-11'))).toThrow('out of balance by EUR 0.01');
    expect(post(line('interest', '-10', '-11.01'))).toThrow('out of balance by USD 0.01');
    expect(post(line('interest', '-10', '-11'))).not.toThrow();
  });

  it('a position whose gains do not explain its mark', ({ onTestFinished }) => {
    const gains = vi.spyOn(ContractPosition.prototype, 'gainsUpTo').mockReturnValue({});
    onTestFinished(() => gains.mockRestore());
    const facts = { contracts: [contract({ inception: SECOND })] };
    expect(() => navsOf(facts, [START, '2024-09-30'])).toThrow(/LAYER.*out of balance/);
  });

  it('a register that has lost a cent', ({ onTestFinished }) => {
    const { addShares } = Series.prototype;
    const leak = vi.spyOn(Series.prototype, 'addShares').mockImplementation(function (...shares) {
      addShares.apply(this, shares);
      this.capital = this.capital.minus('0.01');
    });
    onTestFinished(() => leak.mockRestore());
    expect(errorsOf(navsOf({}, [START])[0])).toMatchObject([
      { code: 'out-of-balance', cause: expect.stringMatching(/2,000,000.00.*1,999,999.99/) },
      { code: 'out-of-balance', cause: expect.stringMatching(/1,999,999.99.*2,000,000.00/) },
    ]);
  });
});

describe('an entry', () => {
  it("has its own day and that day's rate, and the balance is revalued at the NAV's", () => {
    const facts = {
      fx: [euro(START, '1.1'), euro(SECOND, '1.2')],
      cash: [{ ...interest('2024-01-08', 1000), currency: 'EUR' }],
    };
    const [earned, revalued] = navsOf(facts, [START, SECOND])[1].entries;
    expect([earned.date, ...linesOf(earned)]).toEqual([
      '2024-01-08',
      'cash EUR 1000.00 1100.00',
      'interest EUR -1000.00 -1100.00',
    ]);
    expect([revalued.date, ...linesOf(revalued)]).toEqual([
      SECOND,
      'cash EUR 0.00 100.00',
      'currency USD -100.00 -100.00',
    ]);
  });

  it('is reversed and posted again by the next NAV when its fact is corrected', () => {
    const [seen, now] = [100, 130].map((amount) =>
      snapshotWith({ ...FOUNDING, cash: [interest('2024-01-08', amount), interest(SECOND, 7)] }),
    );
    const nav = nextNav(now, THIRD, { nav: strikeAll(seen, [START, SECOND])[1], seen });
    expect(nav.entries.map((entry) => [entry.date, entry.isReversal, linesOf(entry)[0]])).toEqual([
      ['2024-01-08', true, 'cash USD -100.00 -100.00'],
      ['2024-01-08', undefined, 'cash USD 130.00 130.00'],
    ]);
    expect(nav.netAssets).toBe('2000137.00');
  });
});

describe('what settles later', () => {
  it('is receivable or payable until its day, and earns from the day that it is dealt', () => {
    const dealing = [
      subscription(SECOND, 'Beech', 500, { settleDate: '2024-01-16' }),
      redemption(SECOND, 'Ash', 200, { settleDate: '2024-02-15' }),
    ];
    const navs = navsOf({ dealing }, [START, SECOND, THIRD, '2024-02-16']).slice(1);
    expect(navs.map((nav) => cashOf(nav))).toEqual(['2000000.00', '2000500.00', '2000300.00']);
    expect(navs.map((nav) => nav.pools[0].other)).toEqual(['300.00', '-200.00', '0.00']);
    expect(new Set(navs.map((nav) => nav.netAssetsAfterDealing))).toEqual(new Set(['2000300.00']));
  });

  it("leaves a subscription that is paid in advance the investor's until it is dealt", () => {
    const dealing = [subscription(THIRD, 'Beech', 500, { settleDate: '2024-01-10' })];
    const navs = navsOf({ dealing }, [START, SECOND, THIRD]).slice(1);
    expect(navs.map((nav) => [cashOf(nav), nav.netAssetsAfterDealing])).toEqual([
      ['2000500.00', '2000000.00'],
      ['2000500.00', '2000500.00'],
    ]);
  });

  it('can be given another day while it is awaited, but not once it is posted', () => {
    const paidOn = (settleDate) =>
      snapshotWith(
        mergeFacts(FOUNDING, { dealing: [redemption(SECOND, 'Ash', 9, { settleDate })] }),
      );
    const next = (was, is) => {
      const seen = paidOn(was);
      return nextNav(paidOn(is), THIRD, { nav: strikeAll(seen, [START, SECOND])[1], seen });
    };
    const putOff = next('2024-01-16', '2024-01-23');
    expect([putOff.checks, cashOf(putOff)]).toEqual([[], '2000000.00']);
    expect(errorsOf(next(undefined, '2024-01-23'))).toMatchObject([
      { code: 'dealt-entry-changed' },
    ]);
  });

  it("brings a bond's price risk on its date, and its interest and cash as it settles", () => {
    const facts = {
      bonds: [bond()],
      trades: [
        {
          date: '2024-02-02',
          settleDate: '2024-02-06',
          bond: 'BOND',
          face: '1000000',
          price: '99',
        },
      ],
      prices: [{ date: '2024-02-02', bond: 'BOND', broker: 'N', bid: '100' }],
    };
    const [, traded, settled] = navsOf(facts, [START, '2024-02-02', '2024-02-09']);
    expect([traded.positions[0].value, cashOf(traded), traded.pools[0].other]).toEqual([
      '1000000.00',
      '2000000.00',
      '-990000.00',
    ]);
    // It pays for 22 days of interest, and has earned 3 of its own, at 200 a day.
    expect([cashOf(settled), settled.netAssets]).toEqual(['1005600.00', '2010600.00']);
  });
});

describe('an accrual', () => {
  const accruals = [
    { id: 'AUDIT', currency: 'USD', amount: '-36600', from: '2024-01-06', to: '2025-01-05' },
  ];
  const payment = (date, amount, final) => ({
    ...interest(date, amount),
    type: 'expense',
    accrual: 'AUDIT',
    final,
  });

  it('is charged by the day, and its payment is no expense', () => {
    const navs = navsOf({ accruals, cash: [payment(THIRD, -5000)] }, [START, SECOND, THIRD]);
    expect(navs.map((nav) => nav.netAssetsAfterDealing - 2e6)).toEqual([0, -700, -1400]);
    expect(navs.map((nav) => nav.pools[0].other)).toEqual(['0.00', '-700.00', '3600.00']);
  });

  it('comes to what was paid once it is closed', () => {
    const facts = { accruals, cash: [payment(SECOND, -500, true)] };
    const navs = navsOf(facts, [START, SECOND, THIRD]);
    expect(navs.map((nav) => nav.netAssetsAfterDealing - 2e6)).toEqual([0, -500, -500]);
  });
});

describe('a currency deal', () => {
  const legs = { buyCurrency: 'EUR', buyAmount: '1000000', sellCurrency: 'USD' };
  const forward = { id: 'F', date: '2024-01-08', settleDate: '2024-02-07', ...legs };
  const facts = {
    fx: [euro(START, '1.1'), euro('2024-01-18', '1.2')],
    exchanges: [{ ...forward, sellAmount: '1103000' }],
  };
  const valueOn = (date, more = {}) =>
    navsOf({ ...facts, ...more }, [START, date])[1].positions[0].value;

  it('is worth nothing on its day, and its own points run off evenly', () => {
    expect(valueOn('2024-01-08')).toBe('0.00');
    expect(valueOn('2024-01-18')).toBe('99000.00');
  });

  it('takes its points from forward rates, between them and past the last', () => {
    const quotes = (...pairs) => ({
      'forward-rates': pairs.map(([days, rate]) => ({ ...euro(START, rate), days })),
    });
    // Twenty days are left.
    expect(valueOn('2024-01-18', quotes([10, '1.101'], [30, '1.105']))).toBe('100000.00');
    expect(valueOn('2024-01-18', quotes([10, '1.101']))).toBe('99000.00');
    expect(valueOn('2024-01-18', quotes([40, '1.108']))).toBe('101000.00');
  });

  it('moves both legs as it settles, and makes only what the rate has', () => {
    const nav = navsOf(facts, [START, '2024-02-09'])[1];
    expect([cashOf(nav), cashOf(nav, 'EUR'), nav.positions]).toEqual([
      '897000.00',
      '1000000.00',
      [],
    ]);
    expect(nav.netAssets).toBe('2097000.00');
  });
});

describe('the views of the ledger', () => {
  const facts = mergeFacts(FOUNDING, {
    bonds: [bond()],
    trades: [{ date: '2024-01-15', bond: 'BOND', face: '1000000', price: '100' }],
    prices: [{ date: '2024-04-19', bond: 'BOND', broker: 'N', bid: '100' }],
    contracts: [contract({ inception: SECOND, limit: '1000', premium: '100' })],
  });

  it('list every movement with a running balance, and leave out what was taken back', async () => {
    const { call, record, session } = await newBook({ ...facts, cash: [interest(SECOND, 5)] });
    await call('nav.strikeDue', { upTo: THIRD, acceptWarnings: 'Test' });
    const [{ id }] = session.book.facts.standing('cash');
    await call('rows.remove', { kind: 'cash', id, reason: 'Test' });
    record({ cash: [interest('2024-01-09', 6)] });

    const [{ lines }] = (await call('ledger.cash', { date: '2024-04-19' })).books;
    expect(lines.map(({ date, memo, balance }) => `${date} ${memo} ${balance}`)).toEqual([
      '2024-01-05 Subscription 2000000.00',
      '2024-01-09 Interest 2000006.00',
      '2024-01-12 Collateral posted, net of premium 1999106.00',
      '2024-01-15 Trade 999106.00',
      '2024-04-15 Coupon 1017306.00',
    ]);
  });

  it('give a trial balance that brings earlier years forward', async () => {
    const { call } = await newBook(facts);
    await call('nav.strike', { date: START });
    await call('nav.strike', { date: '2024-04-19' });
    const balanceFrom = async (from) => {
      const { accounts, debits, credits } = await call('ledger.trialBalance', {
        from,
        date: '2024-04-19',
      });
      expect([debits, credits]).toEqual(['2019000.00', '2019000.00']);
      return accounts.map(({ code, debit, credit }) => `${code} ${debit - credit}`);
    };
    const assets = ['1000 1017300', '1100 900', '1200 1000800'];
    expect(await balanceFrom(undefined)).toEqual([...assets, '3000 -2000000', '4400 -19000']);
    expect(await balanceFrom('2024-02-01')).toEqual([...assets, '3800 -2000000', '4400 -19000']);
  });
});
