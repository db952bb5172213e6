// What the user says about a file, what the book remembers of it, and what the import would move.
import { describe, expect, test } from 'vitest';
import {
  columnChoices,
  CONTRACT_HEADER,
  EVERY_KIND,
  importingBook,
  WIND,
  WIND_ROW,
  workbookOf,
} from '../support/importing';

const sheetOf = (csv) => csv.split('\n').map((line) => line.split(','));
const CLEAN = `${CONTRACT_HEADER}\n${WIND_ROW}`;
const BONDS = { curves: EVERY_KIND.curves, bonds: EVERY_KIND.bonds };
const brokerSheet = (day, bid = 97.25, title = 'Weekly indications') =>
  `${title},${day}\n\nIssue,CUSIP,Issuance date,Maturity,EL,Coupon,Bid,Offer\nGulf Re,00123XAB4,2024-05-31,2027-06-07,1.1,600,${bid},99\nNew Re,38259P508,2023-12-08,2026-12-08,0.4,900,98,99`;

describe('what the user states', () => {
  test('beats a column and a title, and the conflict is said', async () => {
    const { apply, facts } = await importingBook(BONDS);
    const stated = { date: '2025-02-07', broker: 'North' };
    const byColumn = await apply(
      'Date,CUSIP,Source,Bid\n2024-05-31,00123XAB4,Indicative,97',
      stated,
    );
    expect(facts('prices')).toEqual([{ ...stated, bond: 'GULF', bid: '97' }]);
    expect(byColumn.parts[0].notes.join()).toMatch(
      /"Date" has 2024-05-31.*"Source" has Indicative/,
    );
    const byTitle = await apply(brokerSheet('31 Jan 2025'), stated);
    expect(byTitle.parts[0].notes.join()).toContain('although the title has 31 Jan 2025');
  });

  test('a date fills only the blanks of a column of dates', async () => {
    const { apply, facts } = await importingBook();
    await apply('date,currency,rate\n2025-01-03,EUR,1.1\n,EUR,1.2', { date: '2025-01-10' });
    expect(facts('fx').map(({ date }) => date)).toEqual(['2025-01-03', '2025-01-10']);
  });

  test("a column of dates that a broker's title contradicts is asked about", async () => {
    const { apply } = await importingBook(BONDS);
    const file = brokerSheet('7 Feb 2025').replace('Issuance date', 'Date');
    await expect(apply(file, { broker: 'North' })).rejects.toThrow('has other dates');
  });

  test("matching a column keeps the workbook's other sheets", async () => {
    const { apply, facts } = await importingBook();
    const sheets = {
      Deals: sheetOf(CLEAN.replace('limit', 'Size')),
      Claims: sheetOf(EVERY_KIND.losses),
    };
    await apply(workbookOf(sheets), { choices: columnChoices({ limit: 'Size' }) });
    expect([facts('contracts'), facts('losses').length]).toEqual([[WIND], 1]);
  });

  test.each([
    [{ type: 'value', column: 'colour', value: 'red' }, 'no such column'],
    [{ type: 'unit', column: 'limit', unit: 'percent' }, 'cannot be in percent'],
    [{ type: 'omit', line: 9 }, 'no row 9'],
    [{ type: 'omit', line: 2, sheet: 'Other' }, 'No sheet or kind "Other"'],
  ])('%j is refused', async (choice, message) => {
    const { apply } = await importingBook();
    await expect(apply(CLEAN, { choices: [choice] })).rejects.toThrow(message);
  });
});

test("all of a row's errors are shown at once, and none that only follows from another", async () => {
  const { preview } = await importingBook();
  const row = 'WIND,Top layer,USD,2024-01-01,2023-12-31,-5,lots,91000000,6%,Meteor';
  const sheets = {
    Deals: sheetOf(`${CONTRACT_HEADER}\n${row}`),
    Remodels: sheetOf('date,contract,remaining_el\n2024-07-01,WIND,5'),
  };
  const { errors, parts } = await preview(workbookOf(sheets));
  expect(errors.map(({ field }) => field)).toEqual([
    'type',
    'limit',
    'expiry',
    'attachment',
    'perils',
    'date',
  ]);
  expect(parts[0].unknowns.map(({ written }) => written)).toEqual(['Top layer', 'Meteor']);
});

describe('the book remembers', () => {
  const HEADER = 'Ref,Structure,Start,End,Retention,Size,Premium,EL,Peril';
  const FIRST = 'A,Top layer,01/02/2025,01/12/2025,10,tbc,1,250,Gulf:80;CA EQ:20';
  const JUNK = 'Z,see note,,,1,1,1,,';
  const choices = [
    { type: 'column', column: 'limit', heading: 'Size' },
    { type: 'value', column: 'currency', value: 'EUR' },
    { type: 'word', column: 'type', written: 'top layer', value: 'occurrence' },
    { type: 'word', column: 'perils', written: 'Gulf', value: 'us-hurricane' },
    { type: 'unit', column: 'expected_loss', unit: 'basis-points' },
    { type: 'cell', column: 'limit', line: 2, value: '20' },
    { type: 'omit', line: 3 },
  ];
  async function afterFirstWeek() {
    const book = await importingBook();
    await book.apply([HEADER, FIRST, JUNK].join('\n'), {
      kind: 'contracts',
      choices,
      dateOrder: 'dmy',
    });
    return book;
  }

  test("every choice, so that next week's file needs no question", async () => {
    const { apply, facts } = await afterFirstWeek();
    const second = 'B,Top layer,03/04/2025,02/04/2026,10,30,2,100,Gulf';
    const { parts } = await apply([HEADER, second, JUNK, FIRST].join('\n'));
    expect(parts[0].counts).toMatchObject({ new: 1, unchanged: 1 });
    expect(facts('contracts')).toMatchObject([
      {
        limit: '20',
        expectedLoss: '0.025',
        perils: [{ curve: 'us-hurricane' }, { curve: 'california-earthquake' }],
      },
      {
        type: 'occurrence',
        currency: 'EUR',
        inception: '2025-04-03',
        limit: '30',
        expectedLoss: '0.01',
      },
    ]);
  });

  test('but a correction holds only for the same row, and a choice can be taken back', async () => {
    const { preview } = await afterFirstWeek();
    const errorsIn = async (row, options = {}) =>
      (await preview(`${HEADER}\n${row}`, options)).errors.map(({ field }) => field);
    expect(await errorsIn(FIRST.replace('A,', 'B,'))).toEqual(['limit']);
    const { parts } = await preview(`${HEADER}\n${FIRST}`);
    const { key } = parts[0].choices.find(({ text }) => text.startsWith('Currency'));
    expect(await errorsIn(FIRST, { choices: [{ type: 'forget', key }] })).toEqual(['currency']);
  });

  test("and a file's own dates outweigh the order of last week's", async () => {
    const { apply, facts } = await afterFirstWeek();
    await apply(`${HEADER}\nB,Top layer,03/04/2025,12/31/2025,10,30,2,100,Gulf`);
    expect(facts('contracts')[1].inception).toBe('2025-03-04');
  });

  test("the broker, unless the sheet could be another's", async () => {
    const { apply, preview, facts, call, fileOf } = await importingBook(BONDS);
    const asks = async (pending) => (await pending).questions.map(({ option }) => option);
    await call('import.apply', {
      file: fileOf(brokerSheet('7 Feb 2025'), 'North 7 Feb.csv'),
      broker: 'North',
    });
    const next = brokerSheet('14 Feb 2025');
    expect(await asks(call('import.preview', { file: fileOf(next, 'South 14 Feb.csv') }))).toEqual([
      'broker',
    ]);
    await call('import.apply', { file: fileOf(next, 'North 14 Feb.csv') });
    expect(facts('prices').map(({ date, broker }) => [date, broker])).toEqual([
      ['2025-02-07', 'North'],
      ['2025-02-14', 'North'],
    ]);

    await apply(brokerSheet('21 Feb 2025'), { broker: 'North' });
    expect(await asks(preview(brokerSheet('28 Feb 2025', 96, 'Southern levels')))).toEqual([
      'broker',
    ]);
    expect(await asks(preview(brokerSheet('21 Feb 2025', 96)))).toEqual(['broker']);
    const [revised] = (await preview(brokerSheet('21 Feb 2025', 96))).questions;
    expect(revised.choices.map(({ value }) => value)).toEqual(['North']);
  });

  test("that rates are percents, however small, unless the headings are the template's", async () => {
    const { apply, facts } = await importingBook();
    const own = (day, rate) => `Fixing date,Benchmark,Fixing\n${day},SONIA,${rate}`;
    await apply(own('2025-01-03', 4.3), { rates: 'percent' });
    await apply(own('2025-01-10', 0.05));
    const fixing = (day, rate) => `date,index,rate\n${day},SONIA,${rate}`;
    await apply(fixing('2025-01-17', 4.3), { rates: 'percent' });
    await apply(fixing('2025-01-24', 4.2));
    await expect(apply(fixing('2025-01-31', 0.041))).rejects.toThrow('0.041% or 4.1%');
    expect(facts('rates').map(({ rate }) => rate)).toEqual(['0.043', '0.0005', '0.043', '0.042']);
  });

  test('the choices and answers of the second version', async () => {
    const { apply, facts, session } = await importingBook();
    const choices = [{ type: 'value', column: 'currency', value: 'EUR', kind: 'bank-balances' }];
    const answers = { dateOrder: 'mdy', decimal: ',' };
    const note = { version: 2, kinds: ['bank-balances'], choices, answers, senders: [] };
    session.book.notes.save('import-mappings', 'date|balance', note);
    await apply('Date;Balance\n01/02/2024;1.500');
    expect(facts('bank-balances')).toEqual([
      { date: '2024-01-02', currency: 'EUR', balance: '1500' },
    ]);
  });

  test('a mapping from the first release', async () => {
    const { apply, facts, session } = await importingBook();
    const note = {
      version: 1,
      kind: 'bank-balances',
      mapping: { date: 0, currency: 1, balance: 2 },
    };
    session.book.notes.save('import-mappings', 'tag|devisen|stand', note);
    await apply('Tag,Devisen,Stand\n2024-01-05,USD,5');
    expect(facts('bank-balances')).toEqual([{ date: '2024-01-05', currency: 'USD', balance: '5' }]);
  });
});

describe('one sheet of two kinds', () => {
  test("a broker's sheet adds the bonds that the book lacks, once", async () => {
    const { apply, facts } = await importingBook(BONDS);
    const [gulf] = facts('bonds').filter(({ id }) => id === 'GULF');
    const choices = [
      { type: 'value', column: 'currency', value: 'USD' },
      { type: 'value', column: 'perils', value: 'US Wind' },
      { type: 'unit', column: 'spread', unit: 'basis-points' },
      { type: 'unit', column: 'expected_loss', unit: 'percent' },
    ];
    await apply(brokerSheet('7 Feb 2025'), { broker: 'North', also: ['bonds'], choices });
    expect(facts('bonds')).toContainEqual(gulf);
    expect(facts('bonds')[0]).toMatchObject({
      id: '38259P508',
      name: 'New Re',
      spread: '0.09',
      expectedLoss: '0.004',
    });
    expect(facts('prices').map(({ bond }) => bond)).toEqual(['GULF', '38259P508']);
    expect((await apply(brokerSheet('14 Feb 2025'))).parts).toMatchObject([
      { kind: 'prices', offers: ['bonds'] },
    ]);
  });

  const holdings = (
    date,
  ) => `Security,ISIN,Ccy,Issue Date,Maturity,Spread,Peril,${date},Nominal,Price
Gulf Re,US0378331005,USD,2024-05-31,2027-06-07,9.5%,US Wind,2024-06-03,1m,100
Gulf Re,US0378331005,USD,2024-05-31,2027-06-07,9.5%,US Wind,2024-08-01,500k,101.5`;

  test('holdings give bonds and their trades', async () => {
    const { apply, facts } = await importingBook();
    await apply(holdings('Purchase Date'));
    expect(facts('bonds')).toMatchObject([{ id: 'US0378331005', name: 'Gulf Re' }]);
    expect(facts('trades').map(({ face, price }) => [face, price])).toEqual([
      ['1000000', '100'],
      ['500000', '101.5'],
    ]);
    expect((await apply(holdings('Purchase Date'))).change).toBeNull();
  });

  test('holdings as at a day are not taken for trades unasked', async () => {
    const { preview } = await importingBook();
    expect((await preview(holdings('As at'))).parts).toMatchObject([
      { kind: 'bonds', offers: ['trades'] },
    ]);
  });
});

describe('the effect', () => {
  async function fund() {
    const book = await importingBook({
      classes: 'class,management_fee,performance_fee,initial_price\nA,0%,0%,100',
      dealing: 'date,investor,class,type,amount\n2023-12-31,Alder,A,subscription,1000m',
      contracts: CLEAN,
      ...BONDS,
      rates: EVERY_KIND.rates,
      trades: 'date,bond,face,price\n2024-06-03,GULF,1m,100',
      prices: 'date,bond,broker,bid\n2024-06-07,GULF,North,100',
    });
    return { ...book, effect: (file) => book.call('import.effect', { file: book.fileOf(file) }) };
  }
  const loss = (amount) =>
    `contract,event,event_date,reported_date,loss\nWIND,Storm,2024-09-01,2024-12-31,${amount}`;

  test('names the marks and the NAV that would move, and writes nothing', async () => {
    const { effect, facts } = await fund();
    expect(await effect(loss('1.2bn'))).toMatchObject({
      date: '2024-12-31',
      marks: [{ id: 'WIND', before: '604000000.00', after: '404000000.00' }],
      nav: { change: '-200000000.00' },
      warnings: [],
    });
    expect(facts('losses')).toEqual([]);
  });

  test.each([
    ['North', '-20000.00'],
    ['South', '-10000.00'],
  ])("of %s's bid of 98 is %s", async (broker, change) => {
    const { effect } = await fund();
    const { marks } = await effect(`date,bond,broker,bid\n2024-06-07,GULF,${broker},98`);
    expect(marks).toMatchObject([{ id: 'GULF', change }]);
  });

  test.each([
    [loss('1.75m'), 'The losses on WIND would move nothing on 31 Dec 2024'],
    ['date,bond,broker,bid\n2024-05-31,GULF,North,98', 'These prices would move nothing'],
  ])('of %j is nothing, and that is said', async (file, message) => {
    const { effect, apply } = await fund();
    const warnings = [expect.stringContaining(message)];
    expect(await effect(file)).toMatchObject({ marks: [], nav: { change: '0.00' }, warnings });
    expect(await apply(file)).toMatchObject({ warnings });
  });

  test('of a late bid is on the struck NAV, though a newer bid hides it from the draft', async () => {
    const { effect, apply, call } = await fund();
    const bid = (date, price) => `date,bond,broker,bid\n${date},GULF,North,${price}`;
    for (const date of ['2023-12-31', '2024-06-07'])
      await call('nav.strike', { date, acceptWarnings: 'Seen' });
    expect(await effect(bid('2024-06-14', 101))).toMatchObject({ reaches: null });
    await apply(bid('2024-06-14', 101));
    expect(await effect(bid('2024-06-07', 98))).toMatchObject({
      date: '2024-06-14',
      marks: [],
      reaches: '2024-06-07',
      warnings: [],
    });
  });
});
