import { describe, expect, it } from 'vitest';
import { cashFlowsOver } from '@domain/accounts/cash-flows';
import { highlightsOver } from '@domain/accounts/highlights';
import { feesBorne } from '@domain/accounts/investor-fees';
import { operationsOver } from '@domain/accounts/operations';
import { assetsAndLiabilities } from '@domain/accounts/statements';
import {
  bond,
  contract,
  FLAT,
  interest,
  loss,
  redemption,
  shareClass,
  subscription,
} from '../support/facts';
import { byName, cents, periodOf } from '../support/periods';

const [START, JUNE, END] = ['2023-12-31', '2024-06-30', '2024-12-31'];
const founded = (terms, more = []) => ({
  classes: [shareClass(terms)],
  dealing: [subscription(START, 'Ash', 10_000_000), ...more],
});
const layer = (terms) =>
  contract({ attachment: '5000000', limit: '1000000', premium: '100000', perils: FLAT, ...terms });
const expense = (amount, more) => ({ ...interest(JUNE, -amount), type: 'expense', ...more });
const figuresOf = (investment, ...keys) => keys.map((key) => cents(investment[key]));

function statementsOf(facts, dates = [START, END], first = 1) {
  const { period, investments, nav } = periodOf({ ...founded(), ...facts }, dates, first);
  return { period, investments, nav, ...operationsOver(period, investments) };
}

describe('investment income', () => {
  const bill = {
    securities: [{ id: 'BILL', type: 'bill', currency: 'USD', maturity: '2024-12-27' }],
    // 100 days before the half year ends, and 280 before it matures: 100 of discount a day.
    trades: [{ date: '2024-03-22', bond: 'BILL', face: '1000000', price: '97.2' }],
    prices: [{ date: JUNE, bond: 'BILL', broker: 'N', bid: '98.5' }],
  };

  it("has a bill's accretion, and leaves the move in its price as a gain", () => {
    const { income, investments } = statementsOf(bill, [START, JUNE]);
    expect(byName(income)).toEqual({ 'Accretion on bills': '10000.00' });
    expect(figuresOf(investments[0], 'cost', 'accrued', 'unrealised', 'realised')).toEqual([
      '972000.00',
      '10000.00',
      '3000.00',
      '0.00',
    ]);
  });

  it('has all of the discount of a bill that matures, and of one sold only what had accreted', () => {
    const trades = [...bill.trades, { date: JUNE, bond: 'BILL', face: '-500000', price: '98.5' }];
    const { income, investments } = statementsOf({ ...bill, trades });
    expect(byName(income)).toEqual({ 'Accretion on bills': '19000.00' });
    expect(figuresOf(investments[0], 'realised', 'unrealisedChange')).toEqual(['1500.00', '0.00']);
  });

  it('has interest in trust, in the statement and in the ratio', () => {
    const statement = { date: END, trust: 'LAYER', balance: '1042000', income: '42000' };
    const facts = {
      ...bill,
      contracts: [layer()],
      'trust-statements': [statement],
      cash: [interest(JUNE, 3_200)],
    };
    const { income, period } = statementsOf(facts);
    expect(byName(income)).toEqual({
      'Interest in trust': '42000.00',
      'Accretion on bills': '28000.00',
      'Interest on cash': '3200.00',
    });
    expect(highlightsOver(period)[0].ratios.income).toBeCloseTo(0.0073, 9);
  });
});

describe('expenses', () => {
  const year = { currency: 'USD', from: '2024-01-01', to: END };

  it("stand under the user's accounts, an accrual's name, or Other", () => {
    const { expenses } = statementsOf({
      cash: [expense(100, { account: 'Legal' }), expense(20), expense(5, { account: 'Audit' })],
      accruals: [
        { ...year, id: 'A24', amount: '-3000', account: 'Audit' },
        { ...year, id: 'D24', amount: '-400', name: "Directors' fees" },
      ],
    });
    expect(Object.entries(byName(expenses))).toEqual([
      ['Audit', '-3005.00'],
      ["Directors' fees", '-400.00'],
      ['Legal', '-100.00'],
      ['Other expenses', '-20.00'],
    ]);
  });

  it("of one class are in no other class's highlights", () => {
    const { period } = statementsOf({
      classes: [shareClass(), shareClass({ class: 'B' })],
      dealing: [subscription(START, 'Ash', 1e6), subscription(START, 'Beech', 1e6, { class: 'B' })],
      cash: [expense(10_000, { class: 'B' })],
    });
    const borne = highlightsOver(period).map(({ perShare }) => [perShare.expenses, perShare.gains]);
    expect(borne).toEqual([
      [0, 0],
      [-1, 0],
    ]);
  });
});

it("names the user's own assets, liabilities and income", () => {
  const line = (account, amount) => ({
    reference: 'J',
    date: JUNE,
    currency: 'USD',
    account,
    amount,
  });
  const { nav, income, period } = statementsOf({
    accounts: [
      { account: 'Tax reclaim', type: 'asset' },
      { account: 'Loan', type: 'liability' },
      { account: 'Rebates', type: 'income' },
    ],
    journals: [
      line('Tax reclaim', '70'),
      line('Rebates', '-70'),
      line('Cash', '500'),
      line('Loan', '-500'),
    ],
  });
  const { assets, liabilities } = assetsAndLiabilities(nav);
  expect(byName(assets)).toEqual({ Cash: '10000500.00', 'Tax reclaim': '70.00' });
  expect(byName(liabilities)).toEqual({ Loan: '500.00' });
  expect(byName(income)).toEqual({ Rebates: '70.00' });
  expect(byName(cashFlowsOver(period).operating)).toEqual({
    'Other receipts and payments': '500.00',
  });
});

describe('premium', () => {
  const deductions = { brokerage: '0.1', tax: '0.01', costs: '0.02' };

  it('is gross, with each deduction, and apart from protection bought', () => {
    const hedge = layer({ id: 'HEDGE', side: 'bought', premium: '30000' });
    const { premium } = statementsOf({ contracts: [layer(deductions), hedge] });
    expect(byName(premium)).toEqual({
      'Gross premium earned': '100000.00',
      Brokerage: '-10000.00',
      'Tax on premium': '-1000.00',
      'Other costs of premium': '-2000.00',
      'Protection bought': '-30000.00',
    });
  });

  it('that has come to the bank is no longer accrued, and leaves the cost alone', () => {
    const { investments, period } = statementsOf({
      contracts: [layer({ ...deductions, premiumTo: 'cash' })],
      premiums: [{ date: JUNE, contract: 'LAYER', amount: '60000' }],
    });
    expect(figuresOf(investments[0], 'cost', 'accrued', 'unrealised', 'realised')).toEqual([
      '1000000.00',
      '27000.00',
      '0.00',
      '0.00',
    ]);
    expect(byName(cashFlowsOver(period).operating)).toEqual({
      'Collateral posted': '-1000000.00',
      'Premium received': '60000.00',
    });
  });
});

describe('a claim', () => {
  const facts = {
    contracts: [layer()],
    losses: [loss(5_400_000, JUNE, { paid: '150000' })],
    collateral: [{ date: '2025-01-31', contract: 'LAYER', released: '650000', final: true }],
  };

  it('is realised as far as it is paid', () => {
    const [held] = statementsOf(facts).investments;
    expect(figuresOf(held, 'realised', 'unrealisedChange', 'cost', 'accrued')).toEqual([
      '-150000.00',
      '-250000.00',
      '750000.00',
      '100000.00',
    ]);
  });

  it('that is commuted realises only the rest of what it cost', () => {
    const [closed] = statementsOf(facts, [START, END, '2025-01-31'], 2).investments;
    expect(figuresOf(closed, 'realised', 'unrealisedChange')).toEqual(['-200000.00', '250000.00']);
  });
});

describe('foreign cost', () => {
  const rate = (date, figure) => ({ date, currency: 'EUR', rate: figure });
  const fx = [rate(START, '1.1'), rate('2024-03-01', '1.3'), rate(JUNE, '1.5'), rate(END, '1.4')];

  it('is at the average of the rates paid, and a sale realises the rise since', () => {
    const trade = (date, face) => ({ date, bond: 'BOND', face, price: '100' });
    const [held] = statementsOf({
      fx,
      bonds: [bond({ currency: 'EUR' })],
      trades: [trade('2024-01-15', '100000'), trade('2024-03-15', '100000'), trade(JUNE, '-50000')],
      prices: [{ date: END, bond: 'BOND', broker: 'N', bid: '100' }],
    }).investments;
    // 150,000 at 1.2 is left, and worth 1.4. The 50,000 were sold at 1.5.
    expect(figuresOf(held, 'cost', 'unrealised', 'realised')).toEqual([
      '180000.00',
      '30000.00',
      '15000.00',
    ]);
  });

  it("of a contract is at its inception's rate", () => {
    const [held] = statementsOf({ fx, contracts: [layer({ currency: 'EUR' })] }).investments;
    expect(figuresOf(held, 'cost', 'accrued', 'unrealised', 'realised')).toEqual([
      '990000.00',
      '140000.00',
      '270000.00',
      '0.00',
    ]);
  });
});

describe('the cash flows', () => {
  it('count a redemption when it is paid, and the exchange rate as no flow', () => {
    const leaving = (settleDate, amount) => redemption(JUNE, 'Ash', amount, { settleDate });
    const exchange = (currency, amount) => ({ date: JUNE, type: 'exchange', currency, amount });
    const { period } = statementsOf(
      {
        ...founded({}, [leaving('2024-07-15', 1_000), leaving('2025-01-15', 2_000)]),
        fx: [
          { date: JUNE, currency: 'EUR', rate: '1.1' },
          { date: END, currency: 'EUR', rate: '1.2' },
        ],
        cash: [exchange('USD', '-110'), exchange('EUR', '100'), expense(7)],
      },
      [START, JUNE, END],
      0,
    );
    const { opening, operating, financing, other, closing } = cashFlowsOver(period);
    expect(byName([...operating, ...financing, ...other])).toEqual({
      'Expenses paid': '-7.00',
      'Subscriptions received': '10000000.00',
      'Redemptions paid': '-1000.00',
      'Effect of exchange rates': '10.00',
    });
    expect([opening, closing].map(cents)).toEqual(['0.00', '9999003.00']);
  });

  it('put a holdback and a part payment with what they pay', () => {
    const leaving = redemption(JUNE, 'Ash', 1_000, { holdback: '0.1', holdbackDate: '2024-09-30' });
    const owing = (date, payable, party, amount, unpaid) => ({
      date,
      payable,
      party,
      currency: 'USD',
      amount,
      unpaid,
    });
    const facts = {
      ...founded({}, [leaving]),
      bonds: [bond()],
      trades: [{ date: '2024-01-15', bond: 'BOND', face: '5000', price: '100' }],
      'part-payments': [
        owing('2024-01-15', 'trade', 'BOND', '-400', true),
        owing('2024-02-15', 'trade', 'BOND', '-100', false),
        owing(JUNE, 'redemption', 'Ash', '-30', true),
      ],
    };
    const { operating, financing } = cashFlowsOver(statementsOf(facts, [START, JUNE, END]).period);
    expect(byName(operating)).toEqual({
      'Investments bought': '-4700.00',
      'Coupons received': '274.00',
    });
    expect(byName(financing)).toEqual({ 'Redemptions paid': '-970.00' });
  });

  it('have only the part of a rollover that the bank saw', () => {
    const renewal = layer({ id: 'NEXT', inception: '2025-01-01', expiry: '2025-12-31' });
    const rollover = {
      date: '2025-01-01',
      contract: 'LAYER',
      released: '1000000',
      final: true,
      to: 'NEXT',
    };
    const facts = { contracts: [layer(), renewal], collateral: [rollover] };
    const { operating, rolledOver } = cashFlowsOver(
      statementsOf(facts, [START, END, '2025-01-31'], 2).period,
    );
    expect(byName(operating)).toEqual({ 'Collateral released': '100000.00' });
    expect(cents(rolledOver)).toBe('900000.00');
  });
});

it('gives each investor the fees of their own shares, and of no time before them', () => {
  const dealing = [subscription(JUNE, 'Beech', 11_000_000)];
  const facts = {
    ...founded({ performanceFee: '0.2' }, dealing),
    cash: [interest('2024-03-01', 1_000_000), interest('2024-09-01', 220_000)],
  };
  const fees = feesBorne(periodOf(facts, [START, JUNE, END], 1).period);
  const borne = (investor) => fees.get(investor).map(({ fee, amount }) => [fee, cents(amount)]);
  expect(borne('Ash')).toEqual([['performanceFee', '222000.00']]);
  expect(borne('Beech')).toEqual([['performanceFee', '22000.00']]);
});
