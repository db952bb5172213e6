import { expect, test } from 'vitest';
import { noticesAbout } from '@domain/unlikely';
import {
  bond,
  contract,
  interest,
  loss,
  participation,
  snapshotWith,
  subscription,
} from '../support/facts';

function notices(kind, known, ...added) {
  const book = snapshotWith({ [kind]: [...known, ...added] });
  return noticesAbout(book, { [kind]: added }).map(({ field, cause }) => `${field}: ${cause}`);
}

const rate = (date, value) => ({ date, currency: 'EUR', rate: value });
const event = (name, date = '2024-09-26') => loss(5, date, { event: name });
const order = (investor, amount = 5) => subscription('2024-01-31', investor, amount);
const floating = (terms) => bond({ index: 'TBILL', ...terms });
const quote = (date, bid, offer) => ({ date, bond: 'BOND', broker: 'North', bid, offer });
const fixing = (date, value) => ({ date, index: 'TBILL', rate: value });
const accrual = (name, amount) => ({ id: 'A1', name, amount, from: '2024-01-01' });
const lastWeek = [rate('2024-01-05', '1.164')];

test.each([
  ['fx', lastWeek, rate('2024-01-12', '0.8621'), /^rate: .*inverse of 1.164/],
  ['fx', lastWeek, rate('2024-01-12', '116.4'), /far from 1.164/],
  ['rates', [fixing('2024-01-05', '0.002')], fixing('2024-01-12', '0.19'), /19.00% is far/],
  ['losses', [event('Helene')], event('Hurricane Helene'), /^event: .*both count/],
  ['losses', [event('Helene')], event('Helena 2024'), /both count/],
  ['dealing', [order('Alder Pension')], order('Adler Pension'), /almost as "Alder Pension"/],
  ['dealing', [order('Alder Ltd')], order('Alder, Ltd'), /^investor/],
  ['dealing', [order('Alder')], order('Alder', 6), /only in its amount, 5 against 6/],
  ['cash', [interest('2024-01-31', 100)], interest('2024-01-31', 110), /100 against 110/],
  ['bonds', [], bond(), /^index: BOND has no index/],
  ['bonds', [], floating({ isin: 'US0378331006' }), /^isin: .*check digit/],
  ['bonds', [], floating({ cusip: '38259P509' }), /^cusip: .*check digit/],
  ['bonds', [], floating({ expectedLoss: '0.08' }), /above the spread, 7.20%/],
  ['contracts', [], contract({ expectedLoss: '0.2' }), /above the rate on line, 15.07%/],
  ['prices', [], quote('2024-01-12', '101', '99'), /^offer/],
  ['prices', [quote('2024-01-05', '99')], quote('2024-01-12', '0.99'), /all but lost/],
  ['participations', [], participation({ share: '0.1' }), /^share: The share is not applied/],
  ['accruals', [], accrual('Audit fee 2024', '45000'), /^amount: .*booked as income/],
])('%s: case %# is doubted', (kind, known, added, message) => {
  expect(notices(kind, known, added)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['fx', lastWeek, rate('2024-01-12', '1.1')],
  ['fx', [rate('2024-01-05', '1.01')], rate('2024-01-12', '0.99')],
  ['losses', [event('Helene')], event('Milton')],
  ['losses', [event('Storm 1')], event('Storm 2')],
  ['losses', [event('Helene')], event('Helena', '2024-10-09')],
  ['dealing', [order('INV-001')], order('INV-002')],
  ['cash', [interest('2024-01-31', 100)], interest('2024-02-29', 110)],
  ['bonds', [], floating({ isin: 'AU0000XVGZA3', cusip: '38259P508' })],
  ['bonds', [], floating({ isin: 'US0378331005', cusip: '37833100' })],
  ['contracts', [], contract()],
  ['accruals', [], accrual('Audit fee 2024', '-45000')],
  ['accruals', [], accrual('Fee rebate', '45000')],
  ['prices', [quote('2024-01-05', '3')], quote('2024-01-12', '1', '2')],
])('%s: case %# is not', (kind, known, added) => expect(notices(kind, known, added)).toEqual([]));

test.each([
  [
    '2024-01-12',
    '107.9',
    [expect.stringMatching(/6.15 points above its own of 5 Jan 2024, 101.75/)],
  ],
  ['2024-01-12', '90', [expect.stringMatching(/11.75 points below/)]],
  ['2024-01-12', '104', []],
  ['2024-03-01', '107.9', []],
])('a bid on %s of %s is set against the last one', (date, bid, expected) => {
  const added = quote(date, bid);
  const book = snapshotWith({ bonds: [bond()], prices: [quote('2024-01-05', '101.75'), added] });
  expect(noticesAbout(book, { prices: [added] }).map(({ cause }) => cause)).toEqual(expected);
});

test.each([
  ['North', 'North Securities', 1],
  ['North Securities Ltd', 'north securities', 1],
  ['Harbour', 'Harbor', 1],
  ['North', 'Northgate', 0],
  ['Broker A', 'Broker B', 0],
  ['North', 'North', 0],
])('after bids from %s, a sheet from %s has %i doubt', (known, broker, count) => {
  const sheet = (date, name) =>
    ['A', 'B'].map((id) => ({ ...quote(date, '99'), bond: id, broker: name }));
  const found = notices('prices', sheet('2024-01-05', known), ...sheet('2024-01-12', broker));
  expect(found).toEqual(Array(count).fill(expect.stringMatching(/^broker: .*two brokers/)));
});

test('a revised sheet under a longer name is doubted, with the name of its bond', () => {
  const added = { ...quote('2024-01-05', '100.9'), broker: 'North Securities' };
  const bonds = [bond({ name: 'Pelican Re' })];
  const book = snapshotWith({ bonds, prices: [quote('2024-01-05', '109'), added] });
  expect(noticesAbout(book, { prices: [added] })).toMatchObject([
    { field: 'broker', place: 'The prices row for BOND (Pelican Re), 5 Jan 2024' },
  ]);
});

test('entries that came together do not correct each other', () => {
  expect(notices('cash', [], interest('2024-01-31', 1), interest('2024-01-31', 2))).toEqual([]);
});

test('a payment from before the first subscription is queried', () => {
  const causes = (date) => {
    const cash = [{ date, type: 'expense', currency: 'USD', amount: '-5' }];
    const book = snapshotWith({ dealing: [order('Alder')], cash });
    return noticesAbout(book, { cash }).map(({ cause }) => cause);
  };
  expect(causes('2024-01-30')).toEqual([expect.stringMatching(/first subscription, on 31 Jan/)]);
  expect(causes('2024-01-31')).toEqual([]);
});

test('an order that comes again with its reference and another date is queried', () => {
  const first = { ...order('Alder'), reference: 'D4' };
  const moved = { ...first, date: '2024-02-29' };
  expect(notices('dealing', [first], moved)).toEqual([
    expect.stringMatching(/^date: .*31 Jan 2024.*D4.*both count/),
  ]);
  expect(notices('dealing', [first], { ...moved, reference: 'D5' })).toEqual([]);
  expect(notices('dealing', [], first, moved)).toEqual([]);
});
