// The headings, words and extra rows of an administrator's own sheets.
import { describe, expect, test } from 'vitest';
import { EVERY_KIND, importingBook, workbookOf } from '../support/importing';

const { curves, bonds, classes } = EVERY_KIND;
const ignoring = (heading) => ({ choices: [{ type: 'ignore', heading }] });

async function imported(kind, file, options = {}) {
  const { apply, facts } = await importingBook({ curves, bonds, classes });
  const before = facts(kind).length;
  const { cautions } = await apply(file, options);
  return { rows: facts(kind).slice(before), cautions };
}

const order = (headings, cells) =>
  `Dealing Day,Shareholder,Share Class,Order,${headings}\n2024-10-23,Alder,A,${cells}`;
const trade = (heading, day) =>
  `Trade Date,Bond,Nominal,Price,${heading}\n2024-10-23,GULF,5,99,${day}`;

describe('the day that cash moves', () => {
  test.each([
    'Payment Date',
    'Pay date',
    'Paid on',
    'Cash Date',
    'Due date',
    'Funds due',
    'Sett. Dt',
  ])('is read under %s', async (heading) => {
    const dealt = await imported('dealing', order(`Amount,${heading}`, 'Sub,5,2024-11-25'));
    const traded = await imported('trades', trade(heading, '2024-10-25'));
    expect([dealt, traded]).toMatchObject([
      { rows: [{ date: '2024-10-23', settleDate: '2024-11-25' }], cautions: [] },
      { rows: [{ date: '2024-10-23', settleDate: '2024-10-25' }], cautions: [] },
    ]);
  });

  test.each([
    ['Money moves', '25 Oct 2024', /not read.*"Money moves"/],
    ['Payment date', '2024-12-07', /not paid for until 7 Dec 2024/],
  ])('under %s, %s is asked about', (heading, day, question) =>
    expect(imported('trades', trade(heading, day))).rejects.toThrow(question),
  );
});

test.each([
  'Total,,,30,5',
  'Total Class A,,A,30,5',
  ',Total,A,30,5',
  ',Grand total,,30,5',
  ',,,30,5',
])('%j under columns of subscriptions and redemptions is no order', async (total) => {
  const orders = ['Alder,A,20,', 'Total Return Fund,A,10,', 'Alder,A,,5'];
  const file = ['Dealing Day,Shareholder,Share Class,Subs (USD),Reds (USD)']
    .concat(
      orders.map((cells) => `2024-10-02,${cells}`),
      total,
    )
    .join('\n');
  const { rows } = await imported('dealing', file);
  expect(rows.map(({ amount }) => amount)).toEqual(['20', '10', '5']);
});

test.each(['Full redemption,40000', 'Redemption in full,', 'Redeem all,', 'Redemption (full),all'])(
  '%j redeems the whole holding',
  async (cells) => {
    const { rows } = await imported('dealing', order('No. of Shares', cells));
    expect(rows).toEqual([
      { date: '2024-10-23', investor: 'Alder', class: 'A', type: 'redemption' },
    ]);
  },
);

describe("one account's sheet", () => {
  const lines = (title, [fee, interest] = ['Bank charges', 'Interest']) => [
    [title],
    [],
    ['Value Date', 'Narrative', 'Type', 'Debit', 'Credit', 'Balance'],
    ['2024-10-01', 'Balance brought forward', null, null, null, 50],
    ['2024-10-09', 'Wire fees', fee, 125, null, -75],
    ['2024-10-15', 'Opening balance', interest, null, 200, 125],
    ['2024-10-31', 'Closing bal.', null, null, null, 125],
    [null, 'Totals', null, 125, 200],
  ];
  const moved = (rows) => rows.map(({ currency, amount }) => `${currency} ${amount}`);

  test('gives cash entries in the currency of its title or its name, without its balances', async () => {
    const book = workbookOf({ Oct: lines('Account 0012345 EUR'), GBP: lines('Statement') });
    const { rows } = await imported('cash', book);
    expect(moved(rows).sort()).toEqual(['EUR -125', 'EUR 200', 'GBP -125', 'GBP 200']);
  });

  test("gives bank lines where its types are the bank's own", async () => {
    const sheet = lines('Statement', ['CHG', 'INT']);
    sheet[5][1] = 'October';
    expect(
      moved((await imported('bank-lines', workbookOf({ CHF: sheet }), ignoring('Type'))).rows),
    ).toEqual(['CHF -125', 'CHF 200']);
  });

  test('has a fault where a line has a new balance and no amount', async () => {
    const file = (balance) =>
      `Date,Ccy,Narrative,Amount,Balance\n2024-10-01,USD,Fee,-5,95\n2024-10-02,USD,Rate change,,${balance}`;
    expect(moved((await imported('bank-lines', file(95))).rows)).toEqual(['USD -5']);
    await expect(imported('bank-lines', file(80))).rejects.toThrow(/row 3.*blank/);
  });

  test("takes no currency from two, nor the last account's in place of its own", async () => {
    const { apply, call, facts, fileOf } = await importingBook();
    const unclear = workbookOf({ EUR: lines('Harbour USD Fund') });
    await expect(apply(unclear)).rejects.toThrow('currency');
    await apply(unclear, { choices: [{ type: 'value', column: 'currency', value: 'EUR' }] });
    const file = fileOf(workbookOf({ Sheet1: lines('Statement') }), 'Bank JPY Oct.xlsx');
    await call('import.apply', { file });
    expect(moved(facts('cash')).sort()).toEqual(['EUR -125', 'EUR 200', 'JPY -125', 'JPY 200']);
  });
});

describe('headings', () => {
  test.each(['Launch NAV/share', 'Initial NAV per Share', 'Issue price per unit'])(
    '%s is the initial price',
    async (heading) => {
      const file = `Share Class,Mgt Fee p.a.,Incentive Fee,${heading}\nB,1%,10%,100`;
      expect((await imported('classes', file)).rows[0].initialPrice).toBe('100');
    },
  );

  test.each([
    ['Cover,Limit', 'Cat XoL,20'],
    ['Type,Cover', 'Cat XoL,20'],
    ['Type of cover,Cover', 'Cat XoL,20'],
    ['Cover,Our Limit', 'Cat XoL,20'],
    ['Cover,Type,Lmt', 'Top layer,Cat XoL,20'],
  ])('%s give the type and the limit', async (headings, cells) => {
    const file = `Ref,Incep. Dt,Expiry,Ccy,Att. Point,Prem Amt,EL,Peril,${headings}
C,2024-01-01,2024-12-31,USD,50,2,5%,flat,${cells}`;
    const { rows } = await imported('contracts', file, ignoring());
    expect(rows).toMatchObject([
      { type: 'occurrence', limit: '20', attachment: '50', premium: '2' },
    ]);
  });

  test('are read through their abbreviations', async () => {
    const file = `Ticker,Issued,Sched. Mat.,Ccy,Cpn Sprd,Peril,Trade Dt,Orig Face,Clean Px
SEA,2024-01-02,2027-06-15,USD,9%,flat,2024-10-05,5000,101.5`;
    const { apply, facts } = await importingBook();
    await apply(file);
    expect(facts('bonds')).toMatchObject([{ maturity: '2027-06-15', spread: '0.09' }]);
    expect(facts('trades')).toEqual([
      { date: '2024-10-05', bond: 'SEA', face: '5000', price: '101.5' },
    ]);
  });
});

test("the curves list the book's perils that have no season", async () => {
  const { call } = await importingBook({ curves, bonds: bonds.replace(',flat', ',California EQ') });
  const listed = await call('curves.list', {});
  expect(listed.slice(-2).map(({ name }) => name)).toEqual(['california-earthquake', 'flat']);
  expect(listed.at(-2).shares[0]).toBeCloseTo(31 / 365);
});

describe("a new fund's own workbook", () => {
  test('knows investors by their number, beside their registered names', async () => {
    const details = 'Investor No.,Registered Name,Mailing Address\nINV1,Alder Pension,1 King St';
    expect((await imported('investors', details)).rows).toMatchObject([
      { investor: 'INV1', name: 'Alder Pension', address: '1 King St' },
    ]);
    const orders = 'Dealing Day,Investor No.,Class,Order,Amount\n2024-10-23,INV1,A,Sub,5';
    expect((await imported('dealing', orders)).rows).toMatchObject([{ investor: 'INV1' }]);
  });

  test.each([
    ['T-Bill', 'T-Bill'],
    ['4%', undefined],
  ])('reads a collateral yield of %s as the index %s', async (written, index) => {
    const { apply, facts } = await importingBook();
    await apply(
      'Bond ID,Ccy,Issue Date,Maturity,Spread,Peril,Collateral Yield\n' +
        `PEL,USD,2025-06-07,2028-06-07,9%,US Wind,${written}`,
      ignoring(),
    );
    expect(facts('bonds')[0].index).toBe(index);
  });

  const register = (title) =>
    `${title}\n\nDeal Ref,Programme / Layer,Type,Inception,Expiry,Limit,Retention,Premium,EL,Peril\n` +
    'TW-1,Layer 2,Cat XL,2026-06-01,2027-05-31,400,600,72,6%,US Wind';

  test("takes the contracts' currency from a title that gives it for all amounts", async () => {
    const { apply, preview, facts } = await importingBook();
    expect((await preview(register('Lines of the USD fund'))).errors).toMatchObject([
      { field: 'currency' },
    ]);
    await apply(register('Bound lines - all amounts in USD'));
    await apply(
      'Deal Ref,Event,Date of Loss,Advised On,Cedant UNL (100%)\nTW-1,Ida,2026-09-08,2026-09-10,800',
    );
    expect(facts('contracts')).toMatchObject([{ currency: 'USD', name: 'Layer 2' }]);
    expect(facts('losses')).toMatchObject([{ loss: '800' }]);
  });
});
