// Columns that change what a figure means, and figures that cannot be meant.
import { describe, expect, test } from 'vitest';
import {
  columnChoices,
  CONTRACT_HEADER,
  EVERY_KIND,
  importingBook,
  WIND_ROW,
  workbookOf,
} from '../support/importing';

async function imported(kind, content, options = {}) {
  const { apply, facts } = await importingBook();
  await apply(content, options);
  return facts(kind);
}

const cash = (headings, ...rows) =>
  [`date,type,currency,${headings}`, ...rows.map((row) => `2025-01-07,interest,USD,${row}`)].join(
    '\n',
  );
const word = (column, written, value) => ({ type: 'word', column, written, value });
const unit = (column, name) => ({ type: 'unit', column, unit: name });

test.each([
  ['PCS', undefined],
  ['PERILS AG', undefined],
  ['T-Bill 3m', 'T-Bill 3m'],
])('an "Index" of %s is the trust’s only if it could be a rate', async (cell, index) => {
  const [contract] = await imported('contracts', `${CONTRACT_HEADER},Index\n${WIND_ROW},${cell}`);
  expect(contract.index).toBe(index);
});

describe('debits', () => {
  test.each([
    cash('amount,Debit/Credit', '1080,Debit', '3000,Credit'),
    cash('amount,Dr/Cr', '-1080,DR', '3000,CR'),
    cash('amount,Ind', '1080,D', '3000,C'),
    cash('amount,Flag', '1080,Dr', '3000,'),
    cash('amount', '1080 DR', '3000 CR'),
    cash('Debit,Credit', '1080,', ',3000'),
    cash('Credit,Debit', '0,(1080)', '3000,-'),
    cash('Paid out (USD),Paid in (USD),Balance', '1080,,5', ',3000,3005'),
    cash('Amount in,Amount out', ',1080', '3000,'),
    cash('Amount,Debit,Credit', '1080,1080,', '3000,,3000'),
    cash('amount,D/C', '1080,D', '-3000,D'),
    cash('Debit,Credit', '1080,', '-3000,'),
  ])('%j pays 1,080 out and takes 3,000 in', async (file) => {
    expect((await imported('cash', file)).map(({ amount }) => amount)).toEqual(['-1080', '3000']);
  });

  test.each([
    [cash('amount,D/C', '-5,C'), 'does not fit the sign'],
    [cash('amount', '5 CR', '7'), 'which way'],
    [cash('amount,D/C', '5,C', '5,'), 'which way'],
    [cash('Debit,Credit', '5,7'), 'both "Debit" and "Credit"'],
    [cash('Amount,Debit,Credit', '5,6,'), 'differ'],
    [cash('Amount,Net amount', '100,85'), /not read.*"Net amount"/],
  ])('%j is refused', (file, message) => expect(imported('cash', file)).rejects.toThrow(message));

  test('expenses with no sign, and redemptions with one, take it from their type if told to', async () => {
    const { apply, facts } = await importingBook({ classes: EVERY_KIND.classes });
    const choices = [unit('amount', 'sign-by-type')];
    const costs =
      'date,type,currency,amount,note\n2025-01-07,expense,USD,40,\n2025-01-07,expense,USD,5,Refund\n2025-01-07,interest,USD,9,';
    await expect(apply(costs)).rejects.toThrow('--unit amount=sign-by-type');
    await apply(costs, { choices });
    await apply('date,investor,class,type,amount\n2025-01-07,Alder,A,redemption,(70)', { choices });
    expect([...facts('cash'), ...facts('dealing')].map(({ amount }) => amount)).toEqual([
      '-40',
      '5',
      '9',
      '70',
    ]);
  });

  test('a type of Debit keeps its sign, whatever it is mapped to', async () => {
    const file = 'date,type,currency,amount\n2025-01-07,Debit,USD,40';
    const choices = [word('type', 'Debit', 'interest')];
    expect(await imported('cash', file, { choices })).toMatchObject([{ amount: '-40' }]);
  });

  test('subscriptions and redemptions may have a column each', async () => {
    const { apply, facts } = await importingBook({ classes: EVERY_KIND.classes });
    const file =
      'Date,Investor,Class,Subscriptions,Redemptions\n2025-01-07,Alder,A,500,-\n2025-02-07,Alder,A,,70';
    await expect(apply(file.replace(',,70', ',1,70'))).rejects.toThrow(
      'both "Subscriptions" and "Redemptions"',
    );
    await apply(file);
    expect(facts('dealing')).toMatchObject([
      { type: 'subscription', amount: '500' },
      { type: 'redemption', amount: '70' },
    ]);
  });

  test('a debit that is merged over rows counts once', async () => {
    const rows = [
      ['date', 'type', 'currency', 'Debit', 'Credit'],
      ['2025-01-07', 'expense', 'USD', 50],
      ['2025-01-07', 'expense', 'USD'],
    ];
    const file = workbookOf({ Bank: rows }, { merges: ['D2:D3'] });
    expect(await imported('cash', file)).toMatchObject([{ amount: '-50' }]);
  });

  test('an overdrawn balance is negative', async () => {
    const file = 'date,currency,balance,Dr/Cr\n2025-01-07,USD,40,Dr';
    expect(await imported('bank-balances', file)).toMatchObject([{ balance: '-40' }]);
  });

  test('a column of units scales its row, and a heading may give the currency', async () => {
    const file = 'Value Date,Type,Amount (USD),Unit\n2025-01-07,interest,5,thousands';
    expect(await imported('cash', file)).toMatchObject([{ amount: '5000', currency: 'USD' }]);
  });
});

describe('pence', () => {
  test.each([
    'date,type,currency,amount\n2025-01-09,interest,GBp,12500',
    'date,type,currency,amount\n2025-01-09,interest,GBX,12500',
    'date,type,currency,amount\n2025-01-09,interest,GBP,12500 GBp',
    'date,type,currency,Amount (GBp)\n2025-01-09,interest,GBP,12500',
  ])('%j is asked about, and is 125 pounds', async (file) => {
    await expect(imported('cash', file, { kind: 'cash' })).rejects.toThrow(/pence.*--pence/);
    expect(await imported('cash', file, { pence: 'divide' })).toMatchObject([
      { currency: 'GBP', amount: '125' },
    ]);
  });
});

describe('exchange rates', () => {
  test.each([
    ['Ccy Pair,Rate', 'EURUSD,1.04', 'EUR', '1.04'],
    ['Pair,Rate', 'USD/JPY,160', 'JPY', '0.00625'],
    ['Currency,Rate', 'USDCHF,0.9', 'CHF', '1.111111111111'],
    ['Currency,Pair,Rate', 'CHF,USDCHF,0.8', 'CHF', '1.25'],
    ['From,To,Rate', 'USD,EUR,0.8', 'EUR', '1.25'],
    ['Base currency,Quote currency,Rate', 'GBP,USD,1.25', 'GBP', '1.25'],
    ['Currency,Rate per USD', 'JPY,160', 'JPY', '0.00625'],
    ['Currency,Rate (USD)', 'EUR,1.04', 'EUR', '1.04'],
    ['Currency,Units,Rate', 'JPY,100,0.6485', 'JPY', '0.006485'],
    ['Currency,Rate per 100', 'JPY,0.6485', 'JPY', '0.006485'],
    ['Currency,Rate', '100 JPY,0.6485', 'JPY', '0.006485'],
  ])('%s: %s', async (headings, row, currency, rate) => {
    const rates = await imported('fx', `Date,${headings}\n2025-01-01,${row}`);
    expect(rates).toEqual([{ date: '2025-01-01', currency, rate }]);
  });

  test.each([
    ['Pair,Rate', 'EURGBP,0.85', 'between EUR and GBP'],
    ['Currency,Rate (EUR)', 'GBP,1.2', 'between GBP and EUR'],
    ['Currency,Rate', 'JPY,0.6485', '100 JPY are 0.6485 USD'],
    ['Pair,Rate', 'JPY/USD,150', '1 USD is 150 JPY'],
  ])('%s: %s is refused', (headings, row, message) =>
    expect(imported('fx', `Date,${headings}\n2025-01-01,${row}`)).rejects.toThrow(message),
  );

  test('where yen are to the dollar, euros are asked about too, once', async () => {
    const { preview, apply, facts } = await importingBook();
    const file = (day) => `Date,Ccy,Rate\n${day},JPY,160\n${day},EUR,0.8\n${day},USD,1`;
    const asked = async (choices) =>
      (await preview(file('2025-01-03'), { choices })).questions.map(({ written }) => written);
    const choices = [word('currency', 'JPY', 'USDJPY'), word('currency', 'EUR', 'USDEUR')];
    expect(await asked([])).toEqual(['JPY', 'EUR']);
    expect(await asked(choices.slice(0, 1))).toEqual(['EUR']);
    await apply(file('2025-01-03'), { choices });
    await apply(file('2025-01-10'));
    expect(facts('fx').map(({ rate }) => rate)).toEqual(['0.00625', '1.25', '0.00625', '1.25']);
  });

  test('one that is inverted since last week imports with a doubt', async () => {
    const { apply } = await importingBook({ fx: EVERY_KIND.fx });
    const { notices, written } = await apply('date,currency,rate\n2024-01-08,EUR,0.89');
    expect([written, notices]).toMatchObject([1, [{ place: 'row 2 (EUR)', field: 'rate' }]]);
  });
});

describe("the fund's share", () => {
  const deal = (headings, cells) =>
    `id,type,currency,inception,expiry,attachment,expected_loss,perils,${headings}\nA,xol,USD,2025-01-01,2025-12-31,50m,2%,flat,${cells}`;
  const QUARTER = { limit: '20000000', premium: '2000000', share: '0.25' };

  test.each([
    ['Limit,Our Limit,Premium', '20m,5m,2m', QUARTER],
    ['Limit,Our Limit,Our Premium', '20m,5m,500k', QUARTER],
    ['Limit,Our Limit,Premium,Share', '20m,5m,2m,25%', QUARTER],
    ['Our Limit,Our Premium,Our Share', '5m,500k,25%', QUARTER],
    ['Our Limit,100% Premium,Share', '5m,2m,25%', QUARTER],
    ['Our Limit,Premium', '5m,500k', { limit: '5000000', premium: '500000', share: '1' }],
  ])('%s', async (headings, cells, terms) => {
    expect(await imported('contracts', deal(headings, cells))).toMatchObject([terms]);
  });

  test('a share that contradicts our limit is refused', () =>
    expect(
      imported('contracts', deal('Limit,Our Limit,Premium,Share', '20m,5m,2m,30%')),
    ).rejects.toThrow('25.00% of the limit, but the share is 30.00%'));

  test('our premium beside the whole limit needs a share', () =>
    expect(imported('contracts', deal('Limit,Our Premium', '20m,500k'))).rejects.toThrow(
      'there is no share',
    ));

  test('a larger column beside our limit may be the layer', async () => {
    const file = deal('Size,Our Limit,Premium', '20000000,5000000,2m');
    await expect(imported('contracts', file)).rejects.toThrow(/not read.*"Size"/);
    expect(
      await imported('contracts', file, { choices: columnChoices({ limit: 'Size' }) }),
    ).toMatchObject([QUARTER]);
  });

  test('a premium beside our limit could be on either basis', async () => {
    const file = deal('Our Limit,Premium,Share', '5m,500k,25%');
    await expect(imported('contracts', file)).rejects.toThrow('--unit premium=own-share');
    const choices = [unit('premium', 'own-share')];
    expect(await imported('contracts', file, { choices })).toMatchObject([QUARTER]);
  });
});

describe('what cannot be meant', () => {
  test('an expected loss of 0.8 beside a rate on line of 3%', async () => {
    const file = (loss) =>
      `${CONTRACT_HEADER},share\nA,xol,USD,2025-01-01,2025-12-31,0,5m,150k,${loss},flat,0.4`;
    await expect(imported('contracts', file('0.8'))).rejects.toThrow(
      /rate on line of 3.00%.*--rates/,
    );
    const choices = [unit('expected_loss', 'percent')];
    expect(await imported('contracts', file('0.8'), { choices })).toMatchObject([
      { expectedLoss: '0.008', share: '0.4' },
    ]);
    expect(await imported('contracts', file('0.02'))).toMatchObject([{ expectedLoss: '0.02' }]);
  });

  test('bids that are all near 1, unless the book knows of the loss', async () => {
    const { apply, facts } = await importingBook({
      curves: EVERY_KIND.curves,
      bonds: EVERY_KIND.bonds,
    });
    const bids = (day, bid, offer = '') =>
      `date,bond,broker,bid,offer\n${day},GULF,North,${bid},${offer}`;
    await expect(apply(bids('2025-02-07', 0.9875))).rejects.toThrow('0.9875 may mean 98.75');
    await apply(bids('2025-02-07', 0.9875, 0.99), { choices: [unit('bid', 'fraction')] });
    expect(facts('prices')).toMatchObject([{ bid: '98.75', offer: '99' }]);
    await apply(bids('2025-02-14', 4), { forget: true });
    await apply(bids('2025-02-21', 1));
    expect(facts('prices').map(({ bid }) => bid)).toEqual(['98.75', '4', '1']);
  });
});

describe("the trade's words", () => {
  const named = (type, peril) =>
    `${CONTRACT_HEADER}\n${WIND_ROW.replace('occurrence', type).replace('us-hurricane', peril)}`;

  test.each([
    ['Cat XoL', 'US Wind', 'occurrence', 'us-hurricane'],
    ['Retro', 'Florida Named Storm', 'occurrence', 'us-hurricane'],
    ['Retro XoL', 'Japan Typhoon', 'occurrence', 'japan-typhoon'],
    ['Agg XL', 'European Windstorm', 'aggregate', 'europe-windstorm'],
    ['Stop Loss', 'California EQ', 'aggregate', 'california-earthquake'],
    ['ILW', 'JP Quake', 'ilw', 'japan-earthquake'],
    ['Cat XL', 'Cyber', 'occurrence', 'cyber'],
  ])('%s on %s', async (written, peril, type, curve) => {
    expect(await imported('contracts', named(written, peril))).toMatchObject([
      { type, perils: [{ curve }] },
    ]);
  });

  test.each(['US Wind & EQ', 'US Wind / Quake', 'Worldwide All Perils', 'Wind'])(
    '%s is not guessed at',
    (peril) =>
      expect(imported('contracts', named('xol', peril))).rejects.toThrow(`--map "perils:${peril}=`),
  );

  test('an earthquake runs off evenly, under its own name', async () => {
    const { call } = await importingBook({ contracts: named('xol', 'California EQ') });
    const { positions } = await call('marks.on', { date: '2024-07-01' });
    expect(positions).toMatchObject([
      { p2: '45500000.00', perils: [{ curve: 'california-earthquake' }] },
    ]);
  });

  test('a settlement date feeds the date only when no other does', async () => {
    const { apply, facts } = await importingBook({
      curves: EVERY_KIND.curves,
      bonds: EVERY_KIND.bonds,
    });
    await apply('Settle date,Trade date,bond,face,price\n2024-06-05,2024-06-03,GULF,5,100');
    await apply('Settle date,bond,face,price\n2024-07-05,GULF,5,100');
    expect(facts('trades').map(({ date }) => date)).toEqual(['2024-06-03', '2024-07-05']);
  });
});
