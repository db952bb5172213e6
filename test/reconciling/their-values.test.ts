import { expect, test } from 'vitest';
import { compareValues } from '@domain/reconciling/their-values';
import { importingBook } from '../support/importing';
import { FUND, VALUATION } from '../support/reconciling';

const date = '2025-01-10';

test('a valuation in their own layout is set beside ours, each break by its cause', async () => {
  const { call } = await importingBook({ ...FUND, 'their-values': VALUATION });
  const { positions, totals } = await call('reconcile.values', { date });
  expect(positions).toMatchObject([
    {
      id: 'GULF',
      ours: '1801600.00',
      difference: '117100.00',
      basisPoints: expect.closeTo(117.08, 2),
      causes: { quantity: '100088.89', price: '17000.00', accrued: '11.11' },
      why: 'Quantity, price, accrued interest',
    },
    { id: 'Heron Re', ours: null, causes: { onlyTheirs: '-250000.00' } },
  ]);
  expect(totals.map(({ name, difference }) => [name, difference])).toEqual([
    ['All positions', '-132900.00'],
    ['Cash', '0.00'],
    ['Net assets', '-132900.00'],
  ]);
});

test('a valuation is never taken for trades unasked', async () => {
  const { questions } = await (
    await importingBook(FUND)
  ).preview(`date,isin,nominal,price,market value\n${date},US0378331005,1,99,1`);
  expect(questions[0].choices.map(({ value }) => value)).toEqual(
    expect.arrayContaining(['their-values', 'trades']),
  );
});

const EURO_BOND = {
  id: 'B',
  name: 'B',
  currency: 'EUR',
  level: 2,
  fxRate: '1.1',
  face: '1000',
  price: '100',
  accrued: '10',
  baseValue: '1111',
};
const causesOf = (mark, theirs) =>
  compareValues(
    { currency: 'USD', netAssets: '0', netAssetsAfterDealing: '0', positions: [mark], cash: [] },
    theirs ? [{ date, position: 'b', ...theirs }] : [],
  ).positions[0].causes;

test.each([
  [
    'another exchange rate',
    EURO_BOND,
    { value: '1212', price: '100' },
    { exchangeRate: '-101.00' },
  ],
  ['a value without its interest', EURO_BOND, { value: '1100' }, { accrued: '11.00' }],
  ['no figures to go by', EURO_BOND, { value: '1000' }, { unexplained: '111.00' }],
  ['another model', { ...EURO_BOND, level: 3 }, { value: '1000' }, { model: '111.00' }],
  ['a position that they lack', EURO_BOND, undefined, { onlyOurs: '1111.00' }],
])('the cause is found for %s', (_, mark, theirs, causes) => {
  expect(causesOf(mark, theirs)).toEqual(causes);
});

test('a note carries forward until the break clears, and does not come back', async () => {
  const values =
    'date,position,value\n2025-01-10,GULF,1\n2025-01-17,GULF,2\n2025-01-24,GULF,1807200\n2025-01-31,GULF,3';
  const { call } = await importingBook({ ...FUND, 'their-values': values });
  await call('reconcile.note', { date, position: 'GULF', note: 'Asked' });
  const notes = [];
  for (const day of await call('reconcile.theirDates')) {
    notes.push((await call('reconcile.values', { date: day })).positions[0].note?.note);
  }
  expect(notes).toEqual(['Asked', 'Asked', undefined, undefined]);
});

test.each([
  ['before', { 'Subscriptions received in advance': '-200', 'Fees payable': '-10' }],
  ['after', { 'Redemptions payable': '-500', 'Fees payable': '-10' }],
])("what is owed agrees with a valuation from %s the day's dealing", (_when, rows) => {
  const ours = { currency: 'USD', netAssets: '990', netAssetsAfterDealing: '690', positions: [] };
  const { owing, positions } = compareValues(
    { ...ours, cash: [{ baseBalance: '1200' }] },
    Object.entries(rows).map(([position, value]) => ({ date, position, value })),
  );
  expect(positions).toEqual([]);
  expect(owing.difference).toBe('0.00');
});
