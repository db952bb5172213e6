import { describe, expect, it } from 'vitest';
import { cashToCome } from '@domain/accounts/cash-to-come';
import { lastStatements, premiumDueOn } from '@domain/reconciling/trusts';
import { codesOf, founding, navsOf, report } from '../events/support';
import { mergeFacts } from '../support/random-fund';
import { importingBook } from '../support/importing';
import { newBook } from '../support/session';
import { bookOf, CASH_INDEX, causesOf, markOf, release, statement, written } from './support';

const gainsOf = (nav, id) => nav.accounts.find((account) => account.id === id).gains;
const cashOf = (nav) => nav.cash[0].balance;

describe('collateral in trust', () => {
  const contracts = [written()];

  it('earns its currency’s cash index, unless it is said to earn nothing', () => {
    const book = bookOf(CASH_INDEX, {
      contracts: [written(), written({ id: 'DRY', index: 'none' })],
    });
    expect(['ONE', 'DRY'].map((id) => markOf(book, id, '2025-01-31').interest)).toEqual([
      '60000.00',
      undefined,
    ]);
  });

  it('is a warning after 45 days in which nothing says what it earned', () => {
    const warns = (facts, day) =>
      codesOf(navsOf([founding(), { contracts }, facts], [day])[day]).includes('no-trust-income');
    const stated = { 'trust-statements': [statement('2025-01-31', 'ONE', 20_050_000, 50_000)] };
    const lateRates = { ...CASH_INDEX, rates: [{ ...CASH_INDEX.rates[0], date: '2025-03-01' }] };
    expect([warns({}, '2025-02-14'), warns({}, '2025-02-15')]).toEqual([false, true]);
    expect([CASH_INDEX, stated, lateRates].map((facts) => warns(facts, '2025-03-31'))).toEqual([
      false,
      false,
      true,
    ]);
  });

  it('takes a statement’s income in place of the estimate, which carries on from it', () => {
    const statements = [statement('2025-01-31', 'ONE', 20_055_000, 55_000)];
    const book = bookOf(CASH_INDEX, { contracts, 'trust-statements': statements });
    const interest = ['2025-01-30', '2025-01-31', '2025-02-10'].map(
      (day) => markOf(book, 'ONE', day).interest,
    );
    expect(interest).toEqual(['58000.00', '55000.00', '75000.00']);
  });

  it('keeps the estimate for a statement that gives no income, and shows the break', () => {
    const book = bookOf(CASH_INDEX, {
      contracts,
      'trust-statements': [statement('2025-01-31', 'ONE', 20_055_000)],
    });
    expect(markOf(book, 'ONE', '2025-01-31').interest).toBe('60000.00');
    expect(lastStatements(book, '2025-02-28')).toMatchObject([
      { difference: '5000.00', isBreak: true },
    ]);
  });

  it('shares a statement by what each holds, without what a closed contract took with it', () => {
    const shared = (id, limit, more) => written({ id, limit, trust: 'Joint', ...more });
    const book = bookOf({
      contracts: [
        shared('A', '30000000'),
        shared('B', '10000000'),
        shared('OLD', '20000000', { expiry: '2025-01-15' }),
      ],
      collateral: [release('2025-01-20', 'OLD', 20_030_000, { final: true, interest: '30000' })],
      'trust-statements': [statement('2025-01-31', 'Joint', 40_120_000, 150_000)],
    });
    expect(['A', 'B'].map((id) => markOf(book, id, '2025-01-31').interest)).toEqual([
      '90000.00',
      '30000.00',
    ]);
    expect(lastStatements(book, '2025-01-31')[0].difference).toBe('0.00');
  });

  it('has a break that warns until it is noted or booked, and that outlives another import', async () => {
    const { call, apply, record } = await importingBook();
    record(mergeFacts(founding(), { contracts }));
    const file =
      'Trust Account,Statement Date,Opening Balance,Interest,Closing Balance\nONE,31 Jan 2025,20000000,50000,20070000';
    await apply(file);
    const state = async () => {
      const { nav } = await call('nav.on', { date: '2025-01-31' });
      return [codesOf(nav).includes('trust-break'), nav.positions[0].interest];
    };
    const about = { trust: 'ONE', date: '2025-01-31' };
    expect(await state()).toEqual([true, '50000.00']);
    await call('trusts.noteBreak', { ...about, note: 'Asked the trustee' });
    expect(await state()).toEqual([false, '50000.00']);
    await call('trusts.bookBreak', about);
    await apply(file);
    expect(await state()).toEqual([false, '70000.00']);
  });
});

describe('a release', () => {
  const hit = {
    contracts: [written()],
    losses: [report('ONE', 112e6, '2025-11-20', { paid: '12000000' })],
  };
  const final = (amount, more) => release('2026-02-02', 'ONE', amount, { final: true, ...more });

  it('is refused beyond the trust, unless the rest is its interest, which is no loss', () => {
    expect(causesOf(bookOf(hit), 'collateral', final(8_500_000))).toContain(
      'should hold USD 8,000,000.00 for ONE, and this is USD 500,000.00 more',
    );
    const collateral = [final(8_500_000, { interest: '500000' })];
    expect(causesOf(bookOf(hit), 'collateral', ...collateral)).toBe('');
    const nav = navsOf([founding(), hit, { collateral }], ['2026-02-27'])['2026-02-27'];
    expect(gainsOf(nav, 'ONE')).toMatchObject({
      trustInterest: '500000.00',
      losses: '-12000000.00',
    });
  });

  it('corrects the interest that was estimated on a clean contract', () => {
    const facts = [
      founding(),
      CASH_INDEX,
      { contracts: [written()], collateral: [final(20_700_000)] },
    ];
    const nav = navsOf(facts, ['2026-02-27'])['2026-02-27'];
    expect(gainsOf(nav, 'ONE')).toMatchObject({ trustInterest: '700000.00', losses: '0.00' });
  });

  it.each([
    [
      'with a claim, it earns all its premium',
      [report('ONE', 101e6, '2025-09-25')],
      19_100_000,
      ['3000000.00', '-900000.00'],
    ],
    ['with none, what it gives back is premium', [], 19_400_000, ['2400000.00', '0.00']],
  ])('may close a contract early: %s', (_, losses, amount, [premium, lost]) => {
    const collateral = [release('2025-10-01', 'ONE', amount, { final: true })];
    const nav = navsOf(
      [founding(), { contracts: [written()], losses, collateral }],
      ['2025-09-30', '2025-10-31'],
    )['2025-10-31'];
    expect(gainsOf(nav, 'ONE')).toMatchObject({ premium, losses: lost, riskLeft: '0.00' });
  });

  it('warns when it is final, and materially off the mark', () => {
    const warns = (amount) => {
      const nav = navsOf([founding(), hit, { collateral: [final(amount)] }], ['2026-02-27'])[
        '2026-02-27'
      ];
      return codesOf(nav).includes('final-release');
    };
    expect([warns(7_900_000), warns(7_000_000)]).toEqual([false, true]);
  });

  it('tops the trust up when it is negative', () => {
    const facts = [founding(), { contracts: [written()] }];
    const [plain, topped] = [[], [release('2025-06-02', 'ONE', -1e6)]].map(
      (collateral) => navsOf([...facts, { collateral }], ['2025-06-30'])['2025-06-30'],
    );
    expect([topped.netAssets, cashOf(plain) - cashOf(topped)]).toEqual([plain.netAssets, 1e6]);
  });

  it('rolls over into the next contract, as one net movement at the bank', async () => {
    const next = written({ id: 'TWO', inception: '2026-01-01', expiry: '2026-12-31' });
    const rollover = release('2026-01-01', 'ONE', 20e6, { final: true, to: 'TWO' });
    const lines = [{ date: '2026-01-02', currency: 'USD', amount: '3000000' }];
    const facts = mergeFacts(founding(), { contracts: [written(), next], 'bank-lines': lines });
    expect(causesOf(bookOf(facts), 'collateral', { ...rollover, date: '2026-01-05' })).toContain(
      'on its inception',
    );
    const { call } = await newBook({ ...facts, collateral: [rollover] });
    const bank = await call('reconcile.bank', { date: '2026-01-09' });
    expect([bank.unmatchedLines, bank.unmatchedMovements]).toEqual([[], []]);
    expect(bank.matches[0].movements).toMatchObject([{ type: 'rollover', subject: 'TWO' }]);
  });
});

it('offers two contracts’ collateral to the one wire of the next day, which is the bank’s first line', async () => {
  const contracts = [written(), written({ id: 'TWO' })];
  const lines = [{ date: '2025-01-02', currency: 'USD', amount: '-34000000' }];
  const { call } = await newBook({ ...founding(), contracts, 'bank-lines': lines });
  const { unmatchedMovements } = await call('reconcile.bank', { date: '2025-01-31' });
  expect(unmatchedMovements.map(({ subject }) => subject)).toEqual(['ONE', 'TWO']);
});

describe('premium', () => {
  const terms = { brokerage: '0.1', tax: '0.01', instalments: 4, index: 'none' };
  const premiums = [{ date: '2025-01-20', contract: 'ONE', amount: '667500' }];
  const toBank = { contracts: [written({ ...terms, premiumTo: 'cash' })], premiums };

  it('to the bank is receivable, and gives the same NAV as premium to the trust', () => {
    const [bank, trust] = [toBank, { contracts: [written(terms)], premiums }].map(
      (facts) => navsOf([founding(), facts], ['2025-06-30'])['2025-06-30'],
    );
    expect(bank.netAssets).toBe(trust.netAssets);
    expect([cashOf(bank), cashOf(trust)]).toEqual(['80667500.00', '82670000.00']);
    expect(bank.positions[0].premiumDue).toBe('2002500.00');
    expect(bank.notices.find(({ code }) => code === 'premium-overdue').cause).toBe(
      'USD 667,500.00 of premium is overdue, since 1 Apr 2025.',
    );
  });

  it('falls due in advance, and is in the cash to come', () => {
    const book = bookOf(toBank);
    expect(premiumDueOn(book, '2025-04-11').map(({ date, daysLate }) => [date, daysLate])).toEqual([
      ['2025-04-01', 10],
      ['2025-07-01', 0],
      ['2025-10-01', 0],
    ]);
    const expected = cashToCome(book, '2025-04-11').lines.map(({ date, amount }) => [date, amount]);
    expect(expected).toEqual([
      ['2025-04-11', '667500.00'],
      ['2025-07-01', '667500.00'],
      ['2025-10-01', '667500.00'],
      ['2025-12-31', '20000000.00'],
    ]);
  });

  it('that is still due to a trust is not expected in it', () => {
    const facts = {
      contracts: [written(terms)],
      premiums,
      'trust-statements': [statement('2025-01-31', 'ONE', 17_997_500, 0)],
    };
    expect(lastStatements(bookOf(facts), '2025-01-31')[0].difference).toBe('0.00');
  });

  it('is refused when it is given gross', () => {
    const gross = { date: '2025-02-01', contract: 'ONE', amount: '2250000' };
    expect(causesOf(bookOf(toBank), 'premiums', gross)).toContain(
      'whose net premium is USD 2,670,000.00',
    );
  });
});

describe('a contract with no attachment', () => {
  const contracts = [written({ attachment: undefined })];

  it('takes no event’s loss', () => {
    expect(causesOf(bookOf({ contracts }), 'losses', report('ONE', 5e6, '2025-11-20'))).toContain(
      'has no attachment',
    );
  });

  it('takes instalments in words', async () => {
    const { apply, record, facts } = await importingBook();
    record(founding());
    const terms = 'occurrence,USD,2025-01-01,2025-12-31,1000000,100000,0.05,flat';
    await apply(
      `id,type,currency,inception,expiry,limit,premium,expected_loss,perils,instalments\nA,${terms},Quarterly\nB,${terms},2`,
      { kind: 'contracts' },
    );
    expect(facts('contracts').map(({ instalments }) => instalments)).toEqual([4, 2]);
  });

  it('takes a reserve in three parts, at the fund’s share or the layer’s', async () => {
    const reserveOf = async (whose) => {
      const { apply, record, facts } = await importingBook();
      record({ contracts: [written({ attachment: undefined, share: '0.5' })] });
      const parts = ['Paid', 'Outstanding', 'IBNR'].map((part) => `${part} (${whose})`);
      await apply(
        `Contract,Event,Event Date,Reported Date,${parts}\nONE,Storm,2025-09-10,2025-11-20,100,200,1300`,
        { kind: 'losses' },
      );
      return facts('losses')[0];
    };
    expect(await reserveOf('our share')).toMatchObject({
      reserve: '1600',
      ibnr: '1300',
      paid: '200',
    });
    expect(await reserveOf('100%')).toMatchObject({ reserve: '800', ibnr: '650', paid: '100' });
  });
});
