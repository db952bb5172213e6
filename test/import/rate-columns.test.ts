// Exchange rates with a column for each currency or pair.
import { expect, test } from 'vitest';
import { columnChoices, importingBook } from '../support/importing';

async function ratesOf(file, options = {}) {
  const { apply, facts } = await importingBook();
  await apply(file, options);
  return facts('fx')
    .map(({ date, currency, rate }) => `${date.slice(8)} ${currency} ${rate}`)
    .sort();
}

const RATES = ['02 EUR 1.25', '02 JPY 0.008', '09 EUR 1.6'];
const history = (headings, first, second) =>
  `${headings}\n2024-10-02,${first}\n2024-10-09,${second}`;

test.each([
  history('Date,EUR/USD,USD/JPY', '1.25,125', '1.6,'),
  history('WM/R closing rates\n\nDate,USDEUR,JPYUSD', '0.8,0.008', '0.625,-'),
  history('Date,USD per EUR,JPY per 1 USD', '1.25,125', '1.6,n/a'),
  history('Details,Values,\nDate,EUR/USD,USD/JPY\n,$,¥', '1.25,125', '1.6,'),
  history('Date,EUR/USD Rate,USD/JPY Rate', '1.25,125', '1.6,#N/A'),
  history('Date,EUR/USD,100 JPY,GBP/CHF', '1.25,0.8,1.1', '1.6,,1.1'),
  history('Date,EUR/USD,EUR/JPY', '1.25,156.25', '1.6,'),
  history('Date,EUR/USD,USD/JPY,EUR/JPY', '1.25,125,156', '1.6,,170'),
  history(',EURUSD Curncy,USDJPY BGN Curncy\nDates,PX_LAST,PX_LAST', '1.25,125', '1.6,#N/A N/A'),
  'Date,EURUSD,Date,USDJPY\n2024-10-09,1.6,2024-10-02,125\n2024-10-02,1.25,,',
  'Datum;EUR/USD;USD/JPY\n02.10.2024;1,25;125,000\n09.10.2024;1,6;',
])('%j needs no question', async (file) => expect(await ratesOf(file)).toEqual(RATES));

test('a bare currency is settled by its size only where one reading fits', async () => {
  expect(await ratesOf('Date,JPY,KRW\n2024-10-02,125,1250')).toEqual([
    '02 JPY 0.008',
    '02 KRW 0.0008',
  ]);
  await expect(ratesOf('Date,SEK\n2024-10-02,10')).rejects.toThrow('--quoted');
  await expect(ratesOf('Date,EUR,JPY\n2024-10-02,0.8,125')).rejects.toThrow('--quoted');
});

test('and is otherwise read as the user says, this time and the next', async () => {
  const perDollar = history('Date,EUR,JPY,USD', '0.8,125,1', '0.625,,1');
  expect(await ratesOf(perDollar, { quoted: 'per-USD' })).toEqual(RATES);
  await expect(ratesOf(perDollar, { quoted: 'in-USD' })).rejects.toThrow('currency:JPY=USDJPY');

  const mixed = history('Date,EUR,JPY', '1.25,125', '1.6,');
  await expect(ratesOf(mixed, { quoted: 'mixed' })).rejects.toThrow('currency:EUR=EURUSD');
  const choices = [{ type: 'word', column: 'currency', written: 'EUR', value: 'EURUSD' }];
  expect(await ratesOf(mixed, { choices })).toEqual(RATES);

  const { apply, facts } = await importingBook();
  await apply(perDollar, { quoted: 'per-USD' });
  await apply('Date,EUR,JPY,USD\n2024-10-16,0.5,,1');
  expect(facts('fx').at(-1)).toEqual({ date: '2024-10-16', currency: 'EUR', rate: '2' });
});

test("a central bank's rates against its own currency are crossed into the fund's", async () => {
  const file = history('Date,USD,JPY,CYP,', '1.25,156.25,N/A,', '1.6,N/A,N/A,');
  await expect(ratesOf(file)).rejects.toThrow(/against another currency.*per-EUR/s);
  expect(await ratesOf(file, { quoted: 'per-EUR' })).toEqual(RATES);
  await expect(ratesOf(`${file}\n2024-10-16,N/A,150,,`, { quoted: 'per-EUR' })).rejects.toThrow(
    'cell C4 (JPY)',
  );
});

test('one cell can be corrected or left out, and one column chosen', async () => {
  const file = history('Date,EUR/USD,USD/JPY', '12.5,125', '1.6,999');
  const cell = { type: 'cell', column: 'rate', line: 2, value: '1.25' };
  const omit = { type: 'omit', line: 3, letter: 'C' };
  expect(await ratesOf(file, { choices: [{ ...cell, letter: 'B' }, omit] })).toEqual(RATES);
  await expect(ratesOf(file, { choices: [cell, omit] })).rejects.toThrow('--cell B2:rate');
  expect(await ratesOf(file, { choices: [...columnChoices({ rate: 'C' }), omit] })).toEqual([
    '02 JPY 0.008',
  ]);
});

test('a column of money headed by its currency is not taken for rates', async () => {
  await expect(ratesOf('Date,Payee,EUR\n2024-10-02,Courier,1.25')).rejects.toThrow('what kind');
});
