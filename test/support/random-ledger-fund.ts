import fc from 'fast-check';
import { addDays } from '@domain/basics/day';
import { mergeFacts, randomFund } from './random-fund';
import { trustDraws, withTrusts } from './random-trusts';

const between = (min, max) => fc.integer({ min, max });
const dayAfter = (first, most) => between(0, most).map((days) => addDays(first, days));

const drawn = fc.record({
  delay: between(0, 40),
  newTerms: dayAfter('2024-02-01', 400),
  dealt: dayAfter('2024-01-02', 400),
  term: between(0, 120),
  billed: dayAfter('2024-03-01', 400),
  isWipedOut: fc.boolean(),
});

/** The pocketed contract loses everything, the day after it is pocketed. */
export function wipeOut({ pockets: [{ date }] }) {
  const dates = { eventDate: addDays(date, 1), reportedDate: addDays(date, 1) };
  return { losses: [{ contract: 'C1', event: 'The big one', ...dates, reserve: '9000000' }] };
}

/** A random fund with dated terms, late settlement, accruals, forwards and pockets wiped out. */
const fundWithLedger = fc.tuple(randomFund, drawn).map(([facts, more]) => {
  const { delay, newTerms, dealt, term, billed, isWipedOut } = more;
  const settlingLater = (rows, days) =>
    rows.map((row, index) => (index % 2 ? { ...row, settleDate: addDays(row.date, days) } : row));
  const settled = {
    ...facts,
    dealing: settlingLater(facts.dealing, delay),
    trades: settlingLater(facts.trades, delay % 6),
  };
  const legs = { buyCurrency: 'JPY', buyAmount: '70000001', sellCurrency: 'EUR' };
  const bill = { date: billed, type: 'expense', currency: 'EUR', amount: '-41000.50' };
  return mergeFacts(settled, isWipedOut ? wipeOut(facts) : {}, {
    classes: [
      { ...facts.classes[0], managementFee: '0.01', performanceFee: '0.1', effective: newTerms },
    ],
    policies: [
      {
        effective: newTerms,
        yearEndMonth: 12,
        staleBidDays: 30,
        distressedPrice: '70',
        timeWeight: '0.5',
      },
    ],
    accruals: [
      { id: 'AUDIT', currency: 'EUR', amount: '-50000', from: '2024-01-01', to: '2024-12-31' },
    ],
    cash: [{ ...bill, accrual: 'AUDIT', final: delay % 2 === 0 }],
    exchanges: [
      { id: 'X', date: dealt, settleDate: addDays(dealt, term), ...legs, sellAmount: '440000.07' },
    ],
  });
});

/** Half of them also keep their trusts, and have items that a pocket or a class bears. */
export const randomLedgerFund = fc
  .tuple(fundWithLedger, fc.option(trustDraws, { freq: 2 }))
  .map(([facts, draws]) => (draws ? withTrusts(facts, draws) : facts));
