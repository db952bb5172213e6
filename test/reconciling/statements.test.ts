import { describe, expect, test } from 'vitest';
import { atBankOn, statedBalances } from '@domain/nav/bank-balances';
import { formatted, importingBook, workbookOf } from '../support/importing';

const HEADINGS = 'Booking date,Value date,Description,Debit,Credit,Balance';
const statement = (rows, titles = 'Account number:,0042 7781\nCurrency:,USD') =>
  ['Harbour Bank', 'Account statement', titles, '', HEADINGS, ...rows].join('\n');
const WEEK = [
  '2025-03-03,,Opening balance,,,"1,000.00"',
  '2025-03-04,2025-03-05,Wire charge,35.00,,965.00',
  '2025-03-04,2025-03-05,Wire charge,35.00,,930.00',
  '2025-03-06,2025-03-06,Interest on closing balance,,70.50,"1,000.50"',
  ',,Closing balance,,,"1,000.50"',
];
const LINES = { kind: 'bank-lines' };
const amountsIn = (facts) => facts('bank-lines').map(({ amount }) => amount);
const heldOn = ({ session }, day) =>
  atBankOn(statedBalances(session.book.snapshot(), 'USD'), day)?.balance;

describe('a statement as the bank exports it', () => {
  test('is recognised, with its currency and account from the titles and its balances left out', async () => {
    const { apply, facts } = await importingBook();
    await apply(statement(WEEK));
    expect(amountsIn(facts)).toEqual(['-35', '-35', '70.5']);
    expect(facts('bank-lines')[0]).toEqual({
      date: '2025-03-04',
      currency: 'USD',
      amount: '-35',
      text: 'Wire charge',
      account: '0042 7781',
      balance: '965',
    });
  });

  test('may be newest first, in a workbook, with no running balance', async () => {
    const book = await importingBook();
    const money = (value) => formatted(value, '#,##0.00');
    const rows = [
      ['USD call account'],
      ['Opening balance', money(1000)],
      [],
      ['Date', 'Narrative', 'Paid out', 'Paid in'],
      ['14 Mar 2025', 'Interest', null, money(12)],
      ['13 Mar 2025', 'Charge', money(2), null],
    ];
    await book.apply(workbookOf({ Sheet1: rows }), LINES);
    expect([amountsIn(book.facts), heldOn(book, '2025-03-14')]).toEqual([['-2', '12'], '1010']);
  });

  test("signs each amount by its flag and each balance by its own, in an ILS fund's name", async () => {
    const { apply, facts } = await importingBook();
    const file = `Account name: Heron ILS Fund - USD Operating
Date,Details,Amount,D/C,Balance
2025-03-13,Fee,4,D,6.00 CR
2025-03-14,Fee,9,D,3.00 DR
2025-03-17,Interest,1,C,2.00 DR`;
    await apply(file);
    expect(
      facts('bank-lines').map(({ currency, amount, balance }) => [currency, amount, balance]),
    ).toEqual([
      ['USD', '-4', '6'],
      ['USD', '-9', '-3'],
      ['USD', '1', '-2'],
    ]);
  });

  test('is refused if its lines do not lead to its closing balance', async () => {
    const { apply, facts } = await importingBook();
    await expect(apply(statement(WEEK.toSpliced(2, 1)), LINES)).rejects.toThrow(
      /1,000.00 to USD 1,035.50, but the closing balance is USD 1,000.50/,
    );
    expect(facts('bank-lines')).toEqual([]);
  });

  test('is not given a currency that it does not state, nor one that another stated', async () => {
    const { apply, facts } = await importingBook();
    const bare = statement(WEEK, 'ALL TRANSACTIONS');
    await expect(apply(bare, LINES)).rejects.toThrow(/currency.*no column/);
    await apply(bare, { ...LINES, choices: [{ type: 'value', column: 'currency', value: 'USD' }] });
    await apply(statement(WEEK, 'Currency:,EUR'), LINES);
    expect(facts('bank-lines').filter(({ currency }) => currency === 'EUR')).toHaveLength(3);
  });

  test('leaves a file of cash entries to be read as one', async () => {
    const { preview } = await importingBook();
    const file =
      'date,type,currency,amount,description,account,balance\n2025-03-04,interest,USD,5,March,1,5';
    expect((await preview(file)).parts[0].kind).toBe('cash');
  });
});

describe('statements that overlap', () => {
  test('add only the new lines, though reworded and in another order', async () => {
    const book = await importingBook();
    await book.apply(statement(WEEK), LINES);
    const next = [
      '2025-03-07,,Custody,0.50,,"1,000.00"',
      '2025-03-06,,INTEREST FEB,,70.50,"1,000.50"',
      '2025-03-04,,CHG 2,35.00,,930.00',
      '2025-03-04,,CHG 1,35.00,,965.00',
    ];
    await book.apply(statement(next, 'Account 00427781 USD'), LINES);
    expect(amountsIn(book.facts)).toEqual(['-35', '-35', '70.5', '-0.5']);
    expect(heldOn(book, '2025-03-07')).toBe('1000');
  });

  test('keep a like line from later in the day', async () => {
    const { apply, facts } = await importingBook();
    await apply(statement([WEEK[1]]), LINES);
    await apply(statement([WEEK[2]]), LINES);
    expect(amountsIn(facts)).toEqual(['-35', '-35']);
  });

  test('keep the like lines of another account, and add up the accounts', async () => {
    const book = await importingBook();
    await book.apply(statement(WEEK), LINES);
    await book.apply(statement(WEEK.slice(0, 2), 'Account: Operating\nCurrency: USD'), LINES);
    await book.apply('date,currency,balance,account\n2025-03-05,USD,7,Escrow');
    expect(book.facts('bank-lines')).toHaveLength(4);
    expect(heldOn(book, '2025-03-06')).toBe('1972.5');
  });
});
