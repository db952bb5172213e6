import { describe, expect, it } from 'vitest';
import { level3RollForward } from '@domain/accounts/hierarchy';
import { investorAccounts } from '@domain/accounts/investor-account';
import { linkedPrices, returnSince } from '@domain/accounts/returns';
import { trialBalanceOf } from '@domain/accounts/trial-balance';
import { rulesOf } from '@domain/facts/rules';
import { bridgeOver } from '@domain/nav/bridge';
import { nextNav } from '@domain/nav/nav';
import {
  bond,
  contract,
  FLAT,
  interest,
  shareClass,
  snapshotWith,
  subscription,
} from '../support/facts';
import { balance, holding, OPENING } from '../support/handover';
import { strikeAll } from '../support/random-fund';
import { newBook } from '../support/session';

const LATER = '2024-07-31';

/** 10,000 shares at 100, against 1m of cash. */
const handedOver = (facts = {}) =>
  snapshotWith({ classes: [shareClass()], register: [holding()], balances: [balance()], ...facts });

/** Worth 998,000 on the opening date, and 10 more each day. */
const LAYER = contract({
  perils: FLAT,
  limit: '999840',
  premium: '3660',
  expectedLoss: '0.001',
});

const open = (facts) => nextNav(handedOver(facts), OPENING);
const cashOf = (nav) => nav.cash[0].balance;
const codes = (nav) => nav.checks.map(({ code }) => code);
const moves = (period) =>
  Object.fromEntries(
    bridgeOver(period)
      .lines.filter(({ amount }) => Number(amount) !== 0)
      .map(({ cause, amount }) => [cause, amount]),
  );

/** The NAV that follows the opening, once `late` has been entered. */
function corrected(facts, late) {
  const seen = handedOver(facts);
  const opening = nextNav(seen, OPENING);
  return { opening, navs: [nextNav(seen.with(late), LATER, { nav: opening, seen })] };
}

describe('the register', () => {
  const classes = [shareClass({ performanceFee: '0.2', managementFee: '0.02' })];

  it('gives each series the capital that leaves its price after the fee', () => {
    const register = [
      holding({ series: 'Above', price: '108', highWaterMark: '100' }),
      holding({ series: 'Below', price: '95', highWaterMark: '100' }),
    ];
    const nav = open({ classes, register, balances: [balance({ amount: '2050000' })] });
    expect(nav.register).toMatchObject([
      { capital: '1100000.00', performanceFeeAccrued: '20000.00', price: '108.0000' },
      { capital: '950000.00', performanceFeeAccrued: '0.00', price: '95.0000' },
    ]);
    expect([nav.takeOn.difference, nav.feesPayable, nav.checks]).toEqual(['0.00', '0.00', []]);
  });

  it.each([
    ['by holding', ['5000', '15000']],
    ['on every row', ['20000', '20000']],
    ['once', ['20000', undefined]],
  ])("takes a series' accrued fee given %s", (_how, fees) => {
    const register = [
      { investor: 'Ash', shares: '2500' },
      { investor: 'Beech', shares: '7500' },
    ].map((row, index) =>
      holding({ ...row, price: '108', highWaterMark: '100', accruedFee: fees[index] }),
    );
    const nav = open({ classes, register, balances: [balance({ amount: '1100000' })] });
    expect([nav.takeOn.difference, nav.checks]).toEqual(['0.00', []]);
  });

  it("warns of an accrued fee that the class's terms do not give", () => {
    const register = [holding({ accruedFee: '4000' })];
    const nav = open({ classes, register, balances: [balance({ amount: '1004000' })] });
    expect(nav.checks).toMatchObject([
      { code: 'take-on-fee', cause: expect.stringMatching(/4,000.00.*800.00/) },
    ]);
  });

  it("counts a foreign class's price, and a hurdle, as a strike does", () => {
    const euros = [shareClass({ performanceFee: '0.2', currency: 'EUR', hurdle: '0.0365' })];
    const register = [holding({ price: '109', highWaterMark: '100', hurdleFrom: '2024-03-22' })];
    const fx = [{ date: OPENING, currency: 'EUR', rate: '2' }];
    // 100 days raise the mark to 101, and a gross 111 leaves 109.
    const nav = open({ classes: euros, register, fx, balances: [balance({ amount: '2220000' })] });
    expect([nav.takeOn.difference, nav.classes[0].price]).toEqual(['0.00', '109.0000']);
  });

  it('must give the accrued fee of a price that sits at its trigger', () => {
    const triggered = [shareClass({ performanceFee: '0.2', trigger: '0.365' })];
    const row = { price: '110', highWaterMark: '100', hurdleFrom: '2024-03-22' };
    const facts = { classes: triggered, balances: [balance({ amount: '1115000' })] };
    expect(open({ ...facts, register: [holding(row)] }).checks[0].cause).toContain(
      'at its trigger',
    );
    const nav = open({ ...facts, register: [holding({ ...row, accruedFee: '15000' })] });
    expect([nav.takeOn.difference, nav.checks]).toEqual(['0.00', []]);
  });

  it('is already past the year end of its own day', () => {
    const date = '2024-12-31';
    const register = [holding({ date, price: '108', highWaterMark: '100' })];
    const balances = [balance({ date, amount: '1100000' })];
    const nav = nextNav(handedOver({ classes, register, balances }), date);
    expect([nav.feesPayable, nav.register[0].highWaterMark]).toEqual(['0.00', '100.0000']);
  });

  it("keeps a series' name, unless another class or pool has it too", () => {
    const nav = open({
      classes: [shareClass(), shareClass({ class: 'B' })],
      register: [
        holding({ series: 'Lead' }),
        holding({ class: 'B', series: 'Lead' }),
        holding({ series: 'May' }),
      ],
    });
    expect(nav.register.map(({ name }) => name)).toEqual(['A Lead', 'B Lead', 'May']);
  });
});

describe('cash', () => {
  it('is the balances, whatever settled earlier', () => {
    const nav = open({
      contracts: [LAYER],
      cash: [interest('2024-03-01', 5000), interest(OPENING, 70)],
      balances: [balance({ amount: '1500', name: 'Custody' }), balance({ amount: '500' })],
    });
    expect([cashOf(nav), nav.netAssets]).toEqual(['2000.00', '1000000.00']);
  });

  it('moves on its day for a trade, a redemption and a subscription that settle later', () => {
    const snapshot = handedOver({
      bonds: [bond({ spread: '0' })],
      trades: [
        {
          date: '2024-06-28',
          settleDate: '2024-07-03',
          bond: 'BOND',
          face: '100000',
          price: '100',
        },
      ],
      balances: [
        balance({ amount: '1020000' }),
        balance({ type: 'payable', amount: '50000', settleDate: '2024-07-10', name: 'June' }),
        balance({ type: 'receivable', amount: '30000', settleDate: '2024-07-20' }),
      ],
    });
    const navs = strikeAll(snapshot, [OPENING, '2024-07-03', '2024-07-10', LATER]);
    expect(navs.map(cashOf)).toEqual(['1020000.00', '920000.00', '870000.00', '900000.00']);
    expect(navs.flatMap(codes)).not.toContain('overdrawn');
    expect(new Set(navs.map(({ netAssets }) => netAssets))).toEqual(new Set(['1000000.00']));
  });

  it('that came early for a later subscription is still owed, and does not come twice', () => {
    const dealing = [subscription(LATER, 'Beech', 200_000, { settleDate: '2024-06-25' })];
    const snapshot = handedOver({ dealing, balances: [balance({ amount: '1200000' })] });
    const [opening, later] = strikeAll(snapshot, [OPENING, LATER]);
    expect(opening.takeOn.difference).toBe('0.00');
    expect([cashOf(later), later.netAssetsAfterDealing]).toEqual(['1200000.00', '1200000.00']);
  });
});

it('needs no rate for a coupon or a currency deal that was over by the opening date', () => {
  const deal = { id: 'FX', date: '2024-02-01', buyCurrency: 'CHF', buyAmount: '90' };
  const snapshot = handedOver({
    bonds: [bond({ index: 'BILL', currency: 'EUR' })],
    trades: [{ date: '2024-01-15', bond: 'BOND', face: '100000', price: '100' }],
    exchanges: [{ ...deal, sellCurrency: 'USD', sellAmount: '100' }],
    rates: [{ date: '2024-04-15', index: 'BILL', rate: '0.036' }],
    fx: [{ date: OPENING, currency: 'EUR', rate: '1.25' }],
  });
  const later = strikeAll(snapshot, [OPENING, LATER])[1];
  // 91 days at 10.8%.
  expect(later.cash[1]).toMatchObject({ currency: 'EUR', balance: '2730.00' });
});

describe('the difference', () => {
  const facts = { contracts: [LAYER], balances: [balance({ amount: '1000' })] };

  it('is a line of its own, after the net assets that were taken on', () => {
    const navs = strikeAll(handedOver(facts), [OPENING, LATER]);
    expect(navs[0].takeOn.difference).toBe('-1000.00');
    expect(bridgeOver({ navs })).toMatchObject({ opening: '1000000.00', unexplained: '0.00' });
    expect(moves({ navs })).toEqual({ takeOnDifference: '-1000.00', premium: '310.00' });
    expect(trialBalanceOf({ navs }).accounts.slice(2)).toMatchObject([
      { code: '3700', credit: '1000000.00' },
      { code: '3750', debit: '1000.00' },
      { code: '4000', credit: '310.00' },
    ]);
  });

  it('is no purchase or gain of a position, and is in the gain of the investors', () => {
    const navs = strikeAll(handedOver(facts), [OPENING, LATER]);
    const { opening, purchases, gains } = level3RollForward({ navs });
    expect([opening, purchases, gains].map((line) => line.contract.toFixed())).toEqual([
      '998000',
      '0',
      '310',
    ]);
    // 310 of premium, less the difference of 1,000.
    const account = investorAccounts({ navs }).get('Alder');
    expect(account).toMatchObject({
      opening: '1000000.00',
      subscriptions: '0.00',
      gain: '-690.00',
    });
  });

  it("was in no investor's gain under rules 2", () => {
    const navs = strikeAll(handedOver(facts).under(rulesOf(2)), [OPENING, LATER]);
    const account = investorAccounts({ navs }).get('Alder');
    expect(account).toMatchObject({ opening: '999000.00', subscriptions: '0.00', gain: '310.00' });
  });

  it('takes the performance fee that it saves with it', () => {
    const classes = [shareClass({ performanceFee: '0.2' })];
    const register = [holding({ price: '108', highWaterMark: '100' })];
    const nav = open({ classes, register, balances: [balance({ amount: '1099000' })] });
    expect(nav.takeOn.difference).toBe('-1000.00');
    expect(moves({ navs: [nav] })).toEqual({ takeOnDifference: '-800.00' });
  });

  it.each([
    ['is in the first return', 3, 99.931 / 80 - 1],
    ['was in no return under rules 2', 2, (100 / 80) * (99.931 / 99.9) - 1],
  ])('%s, which runs on from the past prices', (_what, version, expected) => {
    const past = (date, price) => ({ date, class: 'A', price });
    const returnFrom = (prices) => {
      const snapshot = handedOver({ ...facts, 'past-prices': prices }).under(rulesOf(version));
      const navs = strikeAll(snapshot, [OPENING, LATER]);
      return returnSince(linkedPrices(navs, 'A', snapshot), '2023-12-31');
    };
    expect(returnFrom([past('2023-12-31', '80')])).toBeCloseTo(expected, 6);
    expect(returnFrom([past('2023-12-31', '160'), past(OPENING, '200')])).toBeCloseTo(expected, 6);
  });

  it('needs a reason when it is material', () => {
    expect(codes(open({ balances: [balance({ amount: '995000' })] }))).toEqual([]);
    const [check] = open({ balances: [balance({ amount: '994000' })] }).checks;
    expect(check).toMatchObject({ severity: 'warning', code: 'take-on-difference' });
    expect(check.cause).toContain('USD 6,000.00 (0.60%) less');
  });
});

describe('a correction after the opening is struck', () => {
  const facts = { contracts: [LAYER], balances: [balance({ amount: '2000' })] };
  const release = { date: '2024-05-01', contract: 'LAYER', released: '300000', final: false };

  it.each([
    ['a release', { collateral: [release] }, { takeOnDifference: '-300000.00', premium: '310.00' }],
    [
      'a commutation',
      { collateral: [{ ...release, final: true }] },
      { takeOnDifference: '-998000.00' },
    ],
    ['interest', { cash: [interest('2024-05-01', 900)] }, { premium: '310.00' }],
    [
      'a purchase',
      {
        bonds: [bond({ spread: '0' })],
        trades: [{ date: '2024-02-01', bond: 'BOND', face: '50000', price: '100' }],
      },
      { takeOnDifference: '50000.00', premium: '310.00' },
    ],
    [
      'an accrual',
      {
        accruals: [
          { id: 'AUDIT', currency: 'USD', amount: '-366', from: '2024-01-01', to: '2024-12-31' },
        ],
      },
      { takeOnDifference: '-182.00', premium: '310.00', expenses: '-31.00' },
    ],
  ])('moves no cash for %s before it', (_what, late, expected) => {
    const period = corrected(facts, late);
    expect(cashOf(period.navs[0])).toBe('2000.00');
    expect(moves(period)).toEqual(expected);
    expect(level3RollForward(period).gains.contract.toFixed(2)).toBe(expected.premium ?? '0.00');
    expect(period.navs[0].checks.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it('shares among all what a forgotten hedge had made, and gives its class only what follows', () => {
    const hedged = {
      classes: [shareClass(), shareClass({ class: 'E', currency: 'EUR' })],
      register: [holding(), holding({ class: 'E', shares: '5000' })],
      balances: [balance({ amount: '1980000' })],
      fx: [{ date: '2024-06-01', currency: 'EUR', rate: '2' }],
      'forward-rates': [{ date: '2024-06-01', currency: 'EUR', days: 365, rate: '2' }],
    };
    const legs = {
      buyCurrency: 'EUR',
      buyAmount: '500000',
      sellCurrency: 'USD',
      sellAmount: '980000',
    };
    const hedge = { id: 'H', date: '2024-06-03', settleDate: '2024-12-02', class: 'E', ...legs };
    const [nav] = corrected(hedged, { exchanges: [hedge] }).navs;
    expect(nav.classes.map(({ price }) => price)).toEqual(['100.0000', '100.0000']);
  });

  it('to a balance is no income', () => {
    const period = corrected(facts, { balances: [balance({ amount: '2500' })] });
    expect(cashOf(period.navs[0])).toBe('2500.00');
    expect(moves(period)).toEqual({ takeOnDifference: '500.00', premium: '310.00' });
  });

  it('to the register asks for a restatement', () => {
    const [nav] = corrected(facts, { register: [holding({ shares: '9000' })] }).navs;
    expect(nav.checks[0]).toMatchObject({
      severity: 'error',
      remedy: expect.stringContaining('Restate from 30 Jun 2024'),
    });
  });
});

describe('what cannot be struck', () => {
  it('is a day before the opening, or one after it while it is not struck', async () => {
    const facts = { classes: [shareClass()], register: [holding()], balances: [balance()] };
    const { call } = await newBook(facts);
    await expect(call('nav.on', { date: '2024-06-28' })).rejects.toThrow('taken on at 30 Jun 2024');
    const { nav } = await call('nav.on', { date: LATER });
    expect(nav.checks[0].cause).toContain('is the opening date');
  });

  it.each([
    ['no balances', { balances: [] }, 'but no cash'],
    ['no register', { register: [] }, 'but no shares'],
    ['a pocket with no positions', { register: [holding({ pocket: 'Storm' })] }, 'no positions'],
    [
      'a pocket with no shares',
      {
        contracts: [LAYER],
        pockets: [{ date: '2024-05-01', pocket: 'Storm', action: 'open', positions: ['LAYER'] }],
      },
      'no shares in it',
    ],
  ])('is an opening with %s', (_what, facts, words) => {
    expect(open(facts).checks[0]).toMatchObject({
      code: 'take-on',
      cause: expect.stringContaining(words),
    });
  });
});
