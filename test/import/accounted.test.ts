// Every column, row, total and unit of a file is accounted for.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { atBankOn, statedBalances } from '@domain/nav/bank-balances';
import { CONTRACT_HEADER, importingBook, WIND_ROW, workbookOf } from '../support/importing';

const BONDS = `id,currency,issue_date,maturity,spread,perils
GULF,USD,2024-01-02,2028-01-02,8%,flat\nRHINE,EUR,2024-01-02,2028-01-02,8%,flat`;
const CLASSES = 'class,management_fee,performance_fee,initial_price\nA,0%,0%,100';
const fund = () => importingBook({ bonds: BONDS, classes: CLASSES });
const LINES = { kind: 'bank-lines' };
const saying = (...choices) => ({ choices });
const ignore = (heading) => ({ type: 'ignore', heading });
const mean = (heading, written, value) => ({ type: 'meaning', heading, written, value });
const ACCEPT = { type: 'accept' };

async function booked(kind, field, file, options = {}) {
  const { apply, facts } = await fund();
  await apply(file, { kind, ...options });
  return facts(kind).map((fact) => fact[field]);
}

describe('every column', () => {
  const blotter = (day, ...statuses) =>
    ['Trade date,Bond,Nominal,Price,Status,Ticket,Comment']
      .concat(
        statuses.map((status, index) => `${day},GULF,${index + 1}00,99,${status},70${index},Seen`),
      )
      .join('\n');

  test('that is filled and not read is named in one question, with its values', async () => {
    const { preview } = await fund();
    const { questions } = await preview(blotter('2024-06-03', 'Done', 'Void'));
    expect(questions).toMatchObject([
      { columns: [{ title: 'Status', values: ['Done', 'Void'] }, { title: 'Ticket' }] },
    ]);
  });

  test('is asked about once, and a column of words again for a new word', async () => {
    const { apply, facts } = await fund();
    await apply(
      blotter('2024-06-03', 'Done', 'Void'),
      saying(mean('Status', 'Void', 'omit'), ignore()),
    );
    await apply(blotter('2024-06-10', 'void', 'Done', 'Done'));
    await expect(apply(blotter('2024-06-17', 'Done', 'Rejected'))).rejects.toThrow(
      /A column .*"Status" \(Rejected\)/,
    );
    expect(facts('trades').map(({ face }) => face)).toEqual(['100', '200', '300']);
  });

  test('and again once the answer is taken back', async () => {
    const { apply, preview } = await fund();
    const file = blotter('2024-06-03', 'Done');
    const { parts } = await apply(file, saying(ignore())).then(() => preview(file));
    const { key } = parts[0].choices.find(({ text }) => text === '"Status" is ignored');
    expect((await preview(file, saying({ type: 'forget', key }))).questions).toMatchObject([
      { columns: [{ title: 'Status' }] },
    ]);
  });

  test.each(['Status name', 'Type description', 'Notes'])(
    '%s is not taken for a mere description',
    (heading) =>
      expect(
        booked('trades', 'face', `date,bond,face,price,${heading}\n2024-06-03,GULF,5,99,25`),
      ).rejects.toThrow(heading),
  );

  test.each(['Cancelled by the cedant', 'NTU'])(
    'of remarks on contracts is asked about if one is "%s"',
    async (remark) => {
      const file = (text) => `${CONTRACT_HEADER},Comments\n${WIND_ROW},${text}`;
      await expect(booked('contracts', 'id', file(remark))).rejects.toThrow(remark);
      expect(await booked('contracts', 'id', file('Sold through a broker'))).toEqual(['WIND']);
    },
  );

  test('of figures is asked about even where they equal those of another', async () => {
    const file = `date,investor,class,shares,price,Peak\n2024-06-30,Alder,A,5,110,110
2024-06-30,Birch,A,7,110,110`;
    await expect(booked('register', 'price', file)).rejects.toThrow('"Peak" (110)');
  });

  test('of remarks is asked about where one says that its row is a sale', () => {
    const file = 'date,bond,face,price,Description\n2024-06-03,GULF,5,99,Sell Gulf Re';
    return expect(booked('trades', 'face', file)).rejects.toThrow('"Description" (Sell Gulf Re)');
  });

  test('may say which rows are sales, and then none of its words can be ignored', async () => {
    const file = (word) =>
      `Action,Date,Bond,Quantity,Price\nAcquire,2024-06-03,GULF,500,99\n${word},2024-06-04,GULF,200,99`;
    const { apply, facts } = await fund();
    await apply(
      file('Dispose'),
      saying(mean('Action', 'Acquire', 'in'), mean('Action', 'Dispose', 'out')),
    );
    expect(facts('trades').map(({ face }) => face)).toEqual(['500', '-200']);
    await expect(apply(file('Tender'), saying(ignore()))).rejects.toThrow('"Action" (Tender)');
  });

  test('may be deducted, and is asked about before the balance that it explains', async () => {
    const file =
      'Date,Amount,Charge,Currency,Balance\n2025-03-03,50,0,USD,150\n2025-03-04,-20,1.5,USD,128.5';
    await expect(booked('bank-lines', 'amount', file)).rejects.toThrow(/^[^\n]*"Charge"[^\n]*$/);
    await expect(booked('bank-lines', 'amount', file, saying(ignore()))).rejects.toThrow(
      'lead to USD 130.00',
    );
    expect(
      await booked('bank-lines', 'amount', file, saying(mean('Charge', undefined, 'deduct'))),
    ).toEqual(['50', '-21.5']);
  });

  test('of a sheet that gives two kinds is asked about once, and its rows are left out of both', async () => {
    const { apply, preview, facts } = await importingBook();
    const file = `Security,Ccy,Issue Date,Maturity,Spread,Peril,Purchase Date,Nominal,Price,State
A Re,USD,2024-05-31,2027-06-07,9%,flat,2024-06-03,5,100,Live\nB Re,USD,2024-05-31,2027-06-07,9%,flat,2024-06-03,7,100,Void`;
    const { questions } = await preview(file);
    expect(questions).toHaveLength(1);
    const scope = { sheet: '', kind: questions[0].kind };
    await apply(file, saying({ ...mean(9, 'Void', 'omit'), ...scope }, { ...ignore(9), ...scope }));
    expect([facts('bonds').length, facts('trades').length]).toEqual([1, 1]);
  });

  test('that is ignored by name feeds nothing, this time or the next', async () => {
    const { apply, facts } = await fund();
    const file = (day) => `date,type,currency,amount,Final\n${day},interest,USD,5,maybe`;
    await apply(file('2024-06-03'), saying(ignore('Final')));
    await apply(file('2024-06-04'));
    expect(facts('cash')).toHaveLength(2);
  });
});

describe('every row', () => {
  const register = (...lots) =>
    [
      'Date,Investor,Class,Shares,Price,Certificate',
      ...lots.map((lot) => `2024-03-31,${lot}`),
    ].join('\n');

  test('that shares a key and differs elsewhere is a lot, and is added', async () => {
    const file = register('Alder,A,50,100,C101', 'alder,A,50,100,C102', 'Alder,A,7,100,C103');
    expect(await booked('register', 'shares', file, saying(ignore()))).toEqual(['107']);
    expect(
      await booked('register', 'shares', register('Alder,A,50,100,', 'Alder,A,7,100,')),
    ).toEqual(['57']);
  });

  test('that nothing tells from another is asked about', async () => {
    const file = register('Alder,A,50,100,', 'Alder,A,50,100,');
    await expect(booked('register', 'shares', file)).rejects.toThrow('Rows 2 and 3');
    expect(await booked('register', 'shares', file, saying(ACCEPT))).toEqual(['100']);
    expect(await booked('register', 'shares', file, saying({ type: 'omit', line: 3 }))).toEqual([
      '50',
    ]);
  });

  test('of a kind that cannot be added up is an error, and is not dropped', () => {
    const file = 'date,currency,balance,Branch\n2024-03-31,USD,5,North\n2024-03-31,USD,5,South';
    return expect(booked('bank-balances', 'balance', file, saying(ignore()))).rejects.toThrow(
      'differs in a column',
    );
  });

  test('under a heading that may be its only sign is asked about', async () => {
    const file = (face) =>
      `date,bond,face,price\nPurchases\n2024-06-03,GULF,500,99\nDisposals\n2024-06-04,GULF,${face},99`;
    await expect(booked('trades', 'face', file(200))).rejects.toThrow(
      '"Disposals" may lack their minus signs',
    );
    expect(await booked('trades', 'face', file(-200))).toEqual(['500', '-200']);
  });

  test('that would be taken for the headings is refused', () => {
    const choices = ['bond', 'date', 'face', 'price'].map((column, heading) => ({
      type: 'column',
      column,
      heading,
    }));
    const file = 'GULF,3 June 2024,5m,99\nGULF,4 June 2024,7m,99';
    return expect(booked('trades', 'face', file, { choices })).rejects.toThrow(
      'Row 1 has the figures of a record',
    );
  });

  test.each(['NONREF', 'n/a', '0000', 'NOTPROVIDED'])(
    'with the reference %s corrects no other',
    async (reference) => {
      const { apply, facts } = await fund();
      for (const amount of [-5, -7])
        await apply(
          `date,type,currency,amount,reference\n2024-06-03,expense,USD,${amount},${reference}`,
        );
      expect(facts('cash')).toHaveLength(2);
    },
  );

  test('with a word for a reference, and another note, may be either', async () => {
    const { apply } = await fund();
    const file = (cells) =>
      `date,type,currency,amount,note,reference\n2024-06-03,expense,USD,${cells},VARIOUS`;
    await apply(file('-5,Audit'));
    await expect(apply(file('-7,Legal'))).rejects.toThrow('may correct it, or be a new one');
  });

  test('of a valuation is a position, but for its net assets', async () => {
    const file =
      'As at 31 March 2025\nPosition,Market Value\nGULF,90\nCash,10\nNet Assets - 100.0%,100';
    expect(await booked('their-values', 'position', file)).toEqual(['GULF', 'Cash', 'Net Assets']);
  });

  test("on a bond that the book lacks stops nothing, and footnote marks don't count", async () => {
    const file =
      'Close of 28 March 2025\nBond,Bid,Offer\nGULF,70.00* ¹ (a),80\nOther Re,70-75 area,#REF!\n¹ Reduced.';
    expect(await booked('prices', 'bid', file, { broker: 'North' })).toEqual(['70']);
  });
});

describe('every total', () => {
  const cash = (...rows) => ['date,type,currency,amount', ...rows].join('\n');
  const ROWS = ['2024-06-03,interest,USD,30', '2024-06-04,expense,USD,-10'];

  test('must be what its rows come to, unless the difference is accepted', async () => {
    expect(await booked('cash', 'amount', cash(...ROWS, 'Total,,,20'))).toEqual(['30', '-10']);
    const short = cash(...ROWS, 'Total,,,25');
    await expect(booked('cash', 'amount', short)).rejects.toThrow(
      'is 25.00, but its rows come to 20.00',
    );
    expect(await booked('cash', 'amount', short, saying(ACCEPT))).toEqual(['30', '-10']);
  });

  test('that was accepted once is not accepted for the next file', async () => {
    const { apply } = await fund();
    await apply(cash(...ROWS, 'Total,,,25'), saying(ACCEPT));
    await expect(apply(cash(...ROWS, 'Total,,,26'))).rejects.toThrow('--accept-differences');
  });

  test('of one currency among several is of its own rows', async () => {
    const file = (total) =>
      cash(...ROWS, '2024-06-04,interest,EUR,9', `Total,,USD,${total}`, 'Total,,,31');
    expect(await booked('cash', 'amount', file(20))).toHaveLength(3);
    await expect(booked('cash', 'amount', file(25))).rejects.toThrow('is 25.00');
  });

  const trade = (bond, value, face = 1_000_000) => `2024-06-03,${bond},${face},101,${value}`;
  const blotter = (...rows) => ['Date,Bond,Nominal,Price,Consideration', ...rows].join('\n');
  test.each([
    [['GULF', 1_010_000]],
    [['GULF', 1_023_700]],
    [['GULF', -1_010_000]],
    [['RHINE', 1_111_000]],
  ])('a value may have interest in it, or be in the base currency: %j', async (row) => {
    expect(await booked('trades', 'face', blotter(trade(...row)))).toEqual(['1000000']);
  });

  test.each([
    [blotter(trade('GULF', 1_010_000, 1000)), 'not 1,000.00 at 101'],
    [blotter(trade('GULF', 1_111_000)), 'value of 1,111,000.00'],
    [blotter(trade('GULF', -1_010_000), trade('GULF', 1_010_000)), 'one may be a sale'],
  ])('but %j disagrees', (file, message) =>
    expect(booked('trades', 'face', file)).rejects.toThrow(message),
  );

  test("an order's amount must be its shares at its price", () => {
    const file =
      'Date,Investor,Class,Type,Shares,NAV per share,Amount\n2024-06-03,Alder,A,sub,10,100,2000';
    return expect(booked('dealing', 'amount', file)).rejects.toThrow('not 10.00 at 100');
  });

  const CHAIN = [
    '2025-03-10,-100,900',
    '2025-03-14,-200,700',
    '2025-03-08,-50,650',
    '2025-03-14,250,900',
    '2025-03-11,5,905',
  ];
  test.each([[[0, 1, 2, 3, 4]], [[4, 3, 2, 1, 0]], [[2, 0, 4, 1, 3]], [[3, 0, 4, 2, 1]]])(
    'a closing balance is the end of the chain, in the order %j',
    async (order) => {
      const { apply, session, facts } = await importingBook();
      const file = ['Date,Amount (USD),Balance', ...order.map((index) => CHAIN[index])].join('\n');
      await apply(file, LINES);
      await apply(file, LINES);
      const held = (day) => atBankOn(statedBalances(session.book.snapshot(), 'USD'), day).balance;
      expect([held('2025-03-10'), held('2025-03-14'), facts('bank-lines').length]).toEqual([
        '850',
        '905',
        5,
      ]);
    },
  );

  test.each(['bank-lines', 'cash'])(
    'a running balance of %s that skips a line stops the import',
    (kind) => {
      const file =
        'Date,Type,Amount (USD),Balance\n2025-03-10,interest,5,105\n2025-03-12,interest,5,130';
      return expect(booked(kind, 'amount', file, saying(ignore()))).rejects.toThrow(
        'row 3 is USD 130.00',
      );
    },
  );

  test('a row that has only a balance must follow too', () => {
    const file = 'Date,Amount (USD),Balance\n2025-03-10,5,105\n2025-03-12,,80';
    return expect(booked('bank-lines', 'amount', file)).rejects.toThrow('row 3 is USD 80.00');
  });

  test("one balance through several accounts is asked about, and then they are the other parties'", async () => {
    const { apply, preview, facts } = await importingBook();
    const file = 'Date,Amount (USD),Balance,IBAN\n2025-03-10,5,105,CH11\n2025-03-12,-9,96,CH22';
    const [{ option, choices }] = (await preview(file, LINES)).questions;
    await apply(file, { ...LINES, ...saying(choices[0].choice) });
    expect([option, facts('bank-lines').map(({ account }) => account)]).toEqual([
      'account',
      [undefined, undefined],
    ]);
  });
});

describe('every unit', () => {
  test.each([
    ['date,index,rate', '0.04', '0.04'],
    ['Date,Index,Rate', '-0.005', '-0.005'],
    ['Date,Index,Rate (%)', '4.3', '0.043'],
    ['Date,Index,Fixing', '0.05%', '0.0005'],
  ])('under %s, %s is %s', async (headings, written, rate) => {
    expect(await booked('rates', 'rate', `${headings}\n2025-01-03,SONIA,${written}`)).toEqual([
      rate,
    ]);
  });

  test.each([
    ['date,index,rate', '-0.04'],
    ['Date,Index,Fixing', '0.0005'],
    ['Date,Index,Rate (%)', '0.05'],
    ['Date,Benchmark,Rate', '0.05'],
  ])('under %s, %s is asked about', (headings, written) =>
    expect(booked('rates', 'rate', `${headings}\n2025-01-03,SONIA,${written}`)).rejects.toThrow(
      '--rates',
    ),
  );

  const terms = (headings, cells) =>
    `ID,Ccy,Issue Date,Maturity,Perils,${headings}\nNEW,USD,2025-01-08,2028-01-08,flat,${cells}`;
  test.each([
    ['Coupon', 'SOFR + 6.25%', 'SOFR'],
    ['Coupon,Index', 'T-Bill plus 625bp,TBILL', 'TBILL'],
    ['Coupon', '10.55% (3 Month T-Bill + 6.25%)', '3 Month T-Bill'],
    ['Coupon spread,Index', '6.25%,TBILL', 'TBILL'],
    ['Coupon,Index', '6.25%,', undefined],
  ])('%s of %s is a spread', async (headings, cells, index) => {
    const { apply, facts } = await importingBook();
    await apply(terms(headings, cells));
    expect([facts('bonds')[0].spread, facts('bonds')[0].index]).toEqual(['0.0625', index]);
  });

  test('a coupon beside an index is asked about, once', async () => {
    const { apply, preview } = await importingBook();
    const file = terms('Coupon,Index', '10.5%,TBILL');
    const [{ option, choices }] = (await preview(file)).questions;
    await apply(file, saying(choices[0].choice));
    expect([option, (await preview(file)).questions]).toEqual(['coupon', []]);
  });
});

describe('a sheet of unknown kind', () => {
  test.each([
    [
      'trades',
      'When,Paper,How much,Level\n2024-06-03,GULF,500000,101.25\n2024-06-04,RHINE,250000,99.5',
    ],
    [
      'dealing',
      'Day,Who,Cl.,What,Money\n2024-06-03,Alder,A,Subscription,5000\n2024-06-04,Birch,A,Redemption,700',
    ],
    ['rates', 'DATE,XYZ3M\n2025-05-23,4.24\n2025-05-27,4.22'],
    ['contracts', 'Slip,Kind,On,Off,Point,Size,Paid\nX1,Cat XoL,2024-01-01,2024-12-31,500,100,9'],
  ])('shows its rows, and has %s among the likeliest by its values', async (kind, file) => {
    const { unread, questions } = await (await fund()).preview(file);
    expect(unread[0].rows[1].cells).toEqual(file.split('\n')[1].split(','));
    expect(questions[0].choices.map(({ value }) => value)).toContain(kind);
    expect(questions[0].choices).toHaveLength(3);
  });

  test('has a column suggested only where no other suits as well', async () => {
    const file = 'When,Paper,How much,Level\n2024-06-03,GULF,500000,101.25';
    const suggested = async (text) => {
      const [{ free }] = (await (await fund()).preview(text, { kind: 'trades' })).questions;
      return Object.fromEntries(
        free.filter(({ isNeeded }) => isNeeded).map((each) => [each.name, each.suggested]),
      );
    };
    expect(await suggested(file)).toEqual({ date: 0, bond: 1, face: 2, price: 3 });
    const twoDates = file.replace('When', 'One,Two').replace('2024', '2024-06-01,2024');
    expect(await suggested(twoDates)).toEqual({ date: undefined, bond: 2, face: 3, price: 4 });
  });

  test('has no ID suggested from words that repeat, and has its currency suggested', async () => {
    const suggested = async (kind, name, file) => {
      const { questions } = await (await fund()).preview(file, { kind });
      return questions.find(({ free }) => free).free.find((each) => each.name === name).suggested;
    };
    const deals = 'Deal state,Limit,Premium\nBound,50,5\nBound,60,6\nNTU,70,7';
    expect(await suggested('contracts', 'id', deals)).toBeUndefined();
    const classes = 'class,management_fee,performance_fee,Denom\nE,1%,0%,EUR';
    expect(await suggested('classes', 'currency', classes)).toBe(3);
  });

  test('is not taken for a kind that would read none of its figures', async () => {
    const file = `Holder No,Registered Holder,Cl.,Held,NAV/Unit,Holding Value
1001,Alder Trust,A,100,112.5,11250`;
    const { questions } = await (await fund()).preview(file, { openingDate: '2024-06-30' });
    expect([questions[0].option, questions[0].choices[0].value]).toEqual(['kind', 'register']);
  });

  test('is not passed over beside one that is read, until the user leaves it out', async () => {
    const { apply, facts } = await fund();
    const rowsOf = (text) => text.split('\n').map((line) => line.split(','));
    const file = (day) =>
      workbookOf({
        Cash: rowsOf(`date,type,currency,amount\n${day},interest,USD,5`),
        Workings: rowsOf('Thing,First,Second\nWidget,5,7'),
        About: [['Prepared monthly']],
      });
    await expect(apply(file('2024-06-03'))).rejects.toThrow('sheet "Workings"');
    await apply(file('2024-06-03'), { kinds: { Workings: [] } });
    await apply(file('2024-06-10'));
    expect(facts('cash')).toHaveLength(2);
  });

  test('is likelier to be a part of the handover while a fund is taken on', async () => {
    const { preview } = await fund();
    const file = workbookOf({
      Sheet1: [
        ['Who', 'Cl.', 'Held', 'Each'],
        ['Alder', 'A', 5000, 108.25],
      ],
    });
    expect((await preview(file, { openingDate: '2024-06-30' })).unread[0].likeliest[0]).toBe(
      'register',
    );
  });
});

test('a column that the file lacks is no error once every row is given its cell', async () => {
  const cells = [2, 3].map((line) => ({ type: 'cell', column: 'type', line, value: 'interest' }));
  const file = 'date,currency,amount\n2024-06-03,USD,5\n2024-06-04,USD,6';
  await expect(booked('cash', 'type', file, saying(cells[0]))).rejects.toThrow('no column');
  expect(await booked('cash', 'type', file, saying(...cells))).toEqual(['interest', 'interest']);
});

test.each(['us-hurricame', 'us-hurricane:80;quak:20', 'flat:x'])(
  'a word that was said to mean %s is asked about again',
  async (value) => {
    const { preview } = await importingBook();
    const file =
      'id,currency,issue_date,maturity,spread,perils\nA,USD,2024-01-02,2028-01-02,8%,multi';
    const { parts } = await preview(
      file,
      saying({ type: 'word', column: 'perils', written: 'multi', value }),
    );
    expect(parts[0].unknowns).toMatchObject([{ written: 'multi', fault: expect.any(String) }]);
  },
);

test("a recipe is saved from one book and loaded into another, without its rows' cells", async () => {
  const [first, second] = [await fund(), await fund()];
  const file =
    'When,Paper,Size,Level,Status\n03/06/2024,GULF,500,99,Done\n04/06/2024,GULF,700,secret,Void';
  const columns = ['date', 'bond', 'face', 'price'].map((column, heading) => ({
    type: 'column',
    column,
    heading,
  }));
  const correction = { type: 'cell', column: 'price', line: 3, value: '1' };
  await first.apply(file, {
    kind: 'trades',
    dateOrder: 'dmy',
    ...saying(...columns, correction, mean('Status', 'Void', 'omit'), ignore()),
  });
  const { path } = await first.call('recipes.save', { file: first.fileOf('', 'recipes.json') });
  expect(readFileSync(path, 'utf8')).not.toContain('secret');
  await second.call('recipes.load', { file: path });
  await second.apply(file);
  expect(second.facts('trades')).toEqual([
    { date: '2024-06-03', bond: 'GULF', face: '500', price: '99' },
  ]);
  await expect(second.call('recipes.load', { file: second.fileOf(file) })).rejects.toThrow(
    'not a file of recipes',
  );
});
