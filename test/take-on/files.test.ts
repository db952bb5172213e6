import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isPricedAt, skipsMonths } from '@domain/accounts/returns';
import { hasPoppler, pdfPages } from '../support/documents';
import { importingBook } from '../support/importing';

const CLASSES = 'class,management_fee,performance_fee,initial_price\nA,0%,0%,100';
const REGISTER = 'date,investor,class,shares,price,value\n2024-06-30,Alder,A,10000,100,1000000\n';
const BALANCES = 'date,type,currency,amount\n2024-06-30,cash,USD,1000000\n';
const order = (date) => `date,investor,class,type,amount\n${date},Beech,A,subscription,5000`;

describe('is refused', () => {
  it.each([
    ['a value that is not shares × price', '2024-06-30,Beech,A,500,100,5000', /are worth 50,000/],
    ['a second price for one series', '2024-06-30,Beech,A,500,101,', /same series have 100.0000/],
    ['a second date', '2024-07-31,Beech,A,500,100,', /open the book on 30 Jun 2024/],
  ])('a register with %s', async (_what, row, message) => {
    const { apply, facts } = await importingBook({ classes: CLASSES });
    await expect(apply(REGISTER + row)).rejects.toThrow(message);
    expect(facts('register')).toEqual([]);
  });

  it('a deal up to the opening date, whichever comes first', async () => {
    const first = await importingBook({ classes: CLASSES, register: REGISTER });
    await expect(first.apply(order('2024-06-30'))).rejects.toThrow('would count twice');
    await first.apply(order('2024-07-01'));
    const second = await importingBook({ classes: CLASSES, dealing: order('2024-03-31') });
    await expect(second.apply(REGISTER)).rejects.toThrow(/Beech of 31 Mar 2024.*count twice/);
  });

  it('a payable with no later day to settle on', async () => {
    const { apply } = await importingBook();
    await expect(apply(`${BALANCES}2024-06-30,payable,USD,500`)).rejects.toThrow('its cash moves');
  });
});

describe('a handed-over sheet', () => {
  const UNDATED = 'Investor,Share Class,Units Held,NAV per Unit\nAlder,A,10000,100';

  it('takes its date from its title, or else the opening date', async () => {
    const { preview } = await importingBook({ classes: CLASSES });
    const dateOf = async (text) =>
      (await preview(text, { openingDate: '2024-06-30' })).parts[0].rows[0].cells.date;
    expect(await dateOf(UNDATED)).toBe('2024-06-30');
    expect(await dateOf(`Register as at 31 May 2024\n${UNDATED}`)).toBe('2024-05-31');
    expect((await preview(UNDATED)).questions).toMatchObject([{ option: 'date' }]);
  });

  it('of past prices may have a column for each class', async () => {
    const { apply, facts } = await importingBook({
      classes: `${CLASSES}\nB,0%,0%,10`,
      register: REGISTER,
    });
    const history = 'Month End,Class A,Class B NAV per share\n2024-04-30,98,\n2024-05-31,990,10.5';
    const { notices } = await apply(history, { kind: 'past-prices' });
    expect(facts('past-prices').map((past) => [past.date, past.class, past.price])).toEqual([
      ['2024-04-30', 'A', '98'],
      ['2024-05-31', 'A', '990'],
      ['2024-05-31', 'B', '10.5'],
    ]);
    expect(notices).toMatchObject([{ cause: expect.stringContaining('990.0000') }]);
    await expect(apply(`Monthly returns\n${history}`, { kind: 'past-prices' })).rejects.toThrow(
      'no column',
    );
  });

  it("of past prices may be headed by the book's own classes", async () => {
    const { apply, facts } = await importingBook({ classes: CLASSES, register: REGISTER });
    await apply('NAV Date,A\n2024-05-31,98');
    expect(facts('past-prices')).toEqual([{ date: '2024-05-31', class: 'A', price: '98' }]);
  });

  it('of contracts never hides which are bought', async () => {
    const { preview } = await importingBook();
    const partOf = async (heading) => {
      const { parts, questions } = await preview(
        `id,type,inception,expiry,currency,attachment,limit,premium,el,perils,${heading}\n` +
          'ILW,ilw,2024-01-01,2024-12-31,USD,4000000,1000000,90000,5%,flat,Bought',
      );
      return {
        side: parts[0].rows[0].cells.side,
        asks: questions.map(({ cause }) => cause).join(),
      };
    };
    expect(await partOf('Bought / Sold')).toEqual({ side: 'bought', asks: '' });
    expect((await partOf('Stance')).asks).toContain('"Stance" (Bought)');
  });

  it('of bills and funds gives their purchases too', async () => {
    const { apply, facts } = await importingBook();
    await apply(
      'Security ID,Asset Type,Ccy,Maturity,Trade Date,Nominal / Units,Cost Price\n' +
        'BILL,Treasury Bill,USD,2024-12-17,2024-06-18,6000000,98',
    );
    expect(facts('trades')).toMatchObject([{ bond: 'BILL', face: '6000000', price: '98' }]);
  });

  it('of holders is doubted if a hurdle has no start', async () => {
    const classes = 'class,management_fee,performance_fee,initial_price,hurdle\nA,0%,10%,100,4%';
    const { preview } = await importingBook({ classes });
    const marked = REGISTER.replace('value', 'high_water_mark').replace('1000000', '100');
    expect((await preview(marked)).notices).toMatchObject([{ field: 'hurdle_from' }]);
    const dated = marked.replace('mark', 'mark,Last Crystallised').replace(/\n$/, ',2023-12-31');
    expect((await preview(dated)).parts).toMatchObject([{ kind: 'register' }]);
    expect((await preview(dated)).notices).toEqual([]);
  });

  it('of balances is told from cash entries by its types', async () => {
    const { preview } = await importingBook();
    const kindOf = async (text) => (await preview(text)).parts[0].kind;
    expect(await kindOf(BALANCES)).toBe('balances');
    expect(await kindOf(BALANCES.replace('cash', 'interest'))).toBe('cash');
  });
});

it('strikes, verifies and restates a fund that was taken on', async () => {
  const files = { classes: CLASSES, register: REGISTER, balances: BALANCES };
  const { apply, call } = await importingBook(files);
  for (const date of ['2024-06-30', '2024-07-31']) await call('nav.strike', { date, by: 'Tester' });
  await apply(REGISTER.replace('10000,100,', '8000,125,'), { reason: 'Their final register' });
  await call('nav.restate', { from: '2024-06-30', by: 'Tester', reason: 'Their final register' });

  const { nav } = await call('nav.on', { date: '2024-07-31' });
  expect(nav.classes[0].price).toBe('125.0000');
  const { books } = await call('ledger.cash', { date: '2024-07-31' });
  expect(books).toMatchObject([{ opening: '1000000.00', closing: '1000000.00', lines: [] }]);
  await expect(call('book.verify')).resolves.toMatchObject({ errors: [] });
});

it('takes no quarter for a month', () => {
  const prices = ['2024-03-28', '2024-06-28'].map((date) => ({ date, price: 100 }));
  const days = ['2024-03-31', '2024-04-07', '2024-04-30', '2024-05-31'];
  expect(days.map((day) => isPricedAt(prices, day))).toEqual([true, true, false, false]);
  expect([skipsMonths(prices), skipsMonths(prices.slice(1))]).toEqual([true, false]);
});

it.runIf(hasPoppler())('calls no part of a year "this year" on a statement', async () => {
  const files = { classes: CLASSES, register: REGISTER, balances: BALANCES };
  const { call, folder } = await importingBook(files);
  for (const date of ['2024-06-30', '2024-07-31']) await call('nav.strike', { date, by: 'Tester' });
  const { path } = await call('reports.save', {
    kind: 'statements',
    date: '2024-07-31',
    investor: 'Alder',
    file: join(folder, 'Alder.pdf'),
  });
  const text = pdfPages(path).join();
  expect(text).toContain('Your return since 30 Jun 2024');
  expect(text).not.toContain('this year');
});
