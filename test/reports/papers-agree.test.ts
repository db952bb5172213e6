import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cashFlowsOver } from '@domain/accounts/cash-flows';
import { feesCrystallised } from '@domain/accounts/fee-events';
import { investmentsOver } from '@domain/accounts/investments';
import { feesBorne } from '@domain/accounts/investor-fees';
import { addDays } from '@domain/basics/day';
import { big } from '@domain/basics/decimal';
import { bridgeOver } from '@domain/nav/bridge';
import { openingOf } from '@domain/nav/period';
import { headlineOf } from '@domain/nav/summary';
import { contentsOf } from '@main/commands/report-contents';
import { financialStatements } from '@main/reports/accounts/accounts';
import { valuationOn } from '@main/reports/valuation';
import { periodTo } from '@main/valuation/periods';
import { snapshotWith } from '../support/facts';
import { handedOver } from '../support/handover';
import { expectPackToAgree, expectPapersToAgree } from '../support/papers';
import { cents, periodOf, total } from '../support/periods';
import { randomClasses } from '../support/random-classes';
import {
  mergeFacts,
  randomFund,
  requiredDatesAnd,
  LAST_DAY,
  withDealingRates,
} from '../support/random-fund';
import { heldBack, holdbackTerms } from '../support/random-holdbacks';
import { randomLedgerFund } from '../support/random-ledger-fund';
import { trustDraws, withTrusts } from '../support/random-trusts';
import { newSession } from '../support/session';

const between = (min, max) => fc.integer({ min, max });

/** Trusts, premium at the bank, bills, and the user's own accounts. */
const randomMoney = fc
  .record({
    income: between(1, 30_000),
    price: between(9_500, 9_990),
    sold: between(1, 150),
    paid: between(0, 90_000),
  })
  .map(({ income, price, sold, paid }) => {
    const hit = { contract: 'C2', event: 'Hail', eventDate: '2024-05-01', reserve: '100000' };
    const journal = { reference: 'J1', date: '2024-08-08', currency: 'EUR' };
    return {
      securities: [{ id: 'BILL', type: 'bill', currency: 'EUR', maturity: '2025-02-03' }],
      trades: [
        { date: '2024-05-02', bond: 'BILL', face: '500000', price: String(price / 100) },
        { date: addDays('2024-05-02', sold), bond: 'BILL', face: '-100000', price: '99' },
        { date: '2024-10-15', bond: 'BILL', face: '300000', price: '99.1' },
      ],
      'trust-statements': [
        { date: '2024-06-28', trust: 'C3', balance: '0', income: String(income) },
      ],
      premiums: [{ date: '2024-04-02', contract: 'C2', amount: '20000' }],
      losses: [{ ...hit, reportedDate: '2024-05-02', ibnr: '10000', paid: String(paid) }],
      accounts: [
        { account: 'Deposit', type: 'asset' },
        { account: 'Rebates', type: 'income' },
      ],
      journals: [
        { ...journal, account: 'Deposit', amount: '1500.01' },
        { ...journal, account: 'Rebates', amount: '-500' },
        { ...journal, account: 'Cash', amount: '-1000.01' },
      ],
      cash: [
        {
          date: '2024-07-09',
          type: 'expense',
          currency: 'USD',
          amount: '-777.77',
          account: 'Legal',
          class: 'A',
        },
      ],
    };
  });

const withMoney = (funds) =>
  fc.tuple(funds, randomMoney).map(([facts, money]) => {
    const terms = { brokerage: '0.1', tax: '0.01', premiumTo: 'cash' };
    const contracts = facts.contracts.map((each) =>
      each.id === 'C2' ? { ...each, ...terms } : each,
    );
    return mergeFacts({ ...facts, contracts }, money);
  });

function expectToAgree({ period: given, snapshot, nav, investments }) {
  const period = { ...given, opening: openingOf(given) };
  const headlines = period.seen.map((each) => headlineOf(each.nav));
  const valuation = { status: 'draft', nav, snapshot, headlines };
  expectPapersToAgree(financialStatements(valuation, period), bridgeOver(period), period);

  // What is unrealised rolls forward from the schedule of the period before.
  const earlier = period.opening && investmentsOver({ ...period, navs: [period.opening] });
  const change = total(investments, 'unrealised').minus(total(earlier ?? [], 'unrealised'));
  expect(cents(total(investments, 'unrealisedChange'))).toBe(cents(change));

  // Only the journal has no line of its own.
  const others = cashFlowsOver(period).operating.filter(({ name }) => name.startsWith('Other'));
  const journals = period.navs
    .flatMap(({ entries }) => entries)
    .filter(({ type }) => type === 'journal');
  const moved = journals.flatMap(({ postings }) =>
    postings.filter(({ account }) => account === 'cash'),
  );
  expect(cents(total(others))).toBe(cents(total(moved, 'baseAmount')));

  const fees = feesCrystallised(period);
  const madePayable = big(nav.totals.performanceFees).minus(
    period.opening?.totals.performanceFees ?? '0',
  );
  const crystallised = total(fees, 'onRedemption').plus(total(fees, 'otherwise'));
  const refunded = total(period.navs.flatMap(({ refunds = [] }) => refunds));
  expect(cents(crystallised.minus(refunded))).toBe(cents(madePayable));
}

const agree = (facts, first) => expectToAgree(periodOf(facts, undefined, first));

it('agree to the cent over any period of random funds', () => {
  fc.assert(fc.property(withMoney(randomLedgerFund), fc.nat(), agree), { seed: 14, numRuns: 20 });
});

it('agree to the cent with top-ups, own items, a holdback and a pocket released in part', () => {
  const funds = fc
    .tuple(randomFund, trustDraws, holdbackTerms)
    .map(([facts, draws, terms]) =>
      withDealingRates(
        mergeFacts(withTrusts(facts, draws), heldBack('2023-12-29', '2024-03-29', terms)),
      ),
    );
  fc.assert(fc.property(funds, fc.nat(), agree), { seed: 26, numRuns: 12 });
});

it('agree to the cent where classes have their own currencies', () => {
  fc.assert(fc.property(randomClasses, fc.nat(), agree), { seed: 14, numRuns: 10 });
});

it('agree to the cent from the day that a random fund is taken on', () => {
  const fromTakeOn = (facts, place) => {
    const { navs } = periodOf(facts).period;
    const nav = navs[1 + (place % (navs.length - 2))];
    const taken = handedOver(facts, nav);
    // The last administrator's cash was not ours, so there is a difference to tie.
    taken.balances.push({ date: nav.date, type: 'receivable', currency: 'USD', amount: '1234.56' });
    expectToAgree(periodOf(taken, requiredDatesAnd(snapshotWith(taken), LAST_DAY)));
  };
  fc.assert(fc.property(randomFund, fc.nat(), fromTakeOn), { seed: 14, numRuns: 6 });
});

it('agree to the cent on NAVs that were struck under the first rules', async () => {
  const { call, context, folder } = newSession();
  const file = join(folder, 'old.perilbook');
  copyFileSync(join(import.meta.dirname, '../fixtures/format-1.perilbook'), file);
  await call('book.open', { file });
  const { lastStruck: date } = await call('nav.calendar');
  const period = await periodTo(context, '', date);
  const accounts = financialStatements(await valuationOn(context, date), period);
  expectPapersToAgree(accounts, bridgeOver(period), period);
});

it("agree to the cent in each of the sample fund's years", async () => {
  const { call, context, folder } = newSession();
  await call('sample.create', { folder });
  for (const [from, date] of [
    ['2023-12-31', '2024-12-31'],
    ['2024-12-31', '2025-12-31'],
  ]) {
    const valuation = await valuationOn(context, date);
    const subject = { date, type: 'pdf', valuation: async () => valuation };
    const [accounts, pack, letters] = await Promise.all(
      ['accounts', 'pack', 'statements'].map((kind) => contentsOf(context, kind, subject)),
    );
    const bridge = await call('nav.bridgeToDate', { span: 'year', to: date });
    expectPapersToAgree(accounts, bridge, await periodTo(context, from, date));
    expectPackToAgree(pack, accounts);

    const fees = letters
      .flatMap(({ document }) => document.sections)
      .flatMap(({ blocks }) => blocks)
      .filter(({ title }) => title === 'Fees on your shares');
    const inDollars = fees
      .filter(({ columns }) => columns[0].label === 'USD')
      .flatMap(({ rows }) => rows);
    const borne = [...feesBorne(valuation.year).values()].flat();
    expect(cents(total(inDollars, 'year'))).toBe(
      cents(
        total(
          borne.filter(({ currency }) => currency === 'USD'),
          'baseAmount',
        ),
      ),
    );
  }
}, 240_000);
