import { describe, expect, it } from 'vitest';
import { exposureByPeril } from '@domain/accounts/exposure';
import { formatPeril } from '@domain/basics/format';
import { fileOf, read, refusalOf } from '../tables/support';
import { yearsOf } from '../what-if/support';
import { cover, date, fundOn, markOf } from './support';

const t = {
  years: 100,
  lines: [
    'Year,EventID,Day,Peril,Region,Loss',
    '1,1,250,Hurricane,FL,150',
    '2,2,100,Earthquake,CA,110',
    ...Array.from({ length: 20 }, (_, place) => `${place + 3},${place + 3},120,Hail,TX,90`),
    '1,1,250,Hurricane,GA,40',
  ],
};

describe('a table with perils and regions', () => {
  it.each([
    [{}, '1.00'],
    [{ coveredPerils: ['Earthquake'] }, '0.10'],
    [{ coveredRegions: ['FL', 'CA'] }, '0.60'],
  ])('gives a deal only the parts that it covers: %j', async (terms, el) => {
    const { call } = await fundOn({ t }, { contracts: [cover('C', 100, 100, terms)] });
    expect((await markOf(call, 'C')).el).toBe(el);
  });

  it('splits the expected loss by the events that cause it, in risk and in the accounts', async () => {
    const { call, session } = await fundOn({ t }, { contracts: [cover('C', 100, 100)] });
    const { perils } = await call('risk.run', { date, horizon: 'run-off' });
    const { nav } = await call('nav.on', { date });
    for (const rows of [perils, exposureByPeril(nav, session.book.snapshot())]) {
      const losses = rows.map(({ peril, expectedLoss }) => [
        formatPeril(peril),
        Number(expectedLoss.toString()),
      ]);
      // Hail is most of the table's loss, and never reaches the layer.
      expect(losses.filter(([, amount]) => amount > 0)).toEqual([
        ['Hurricane', 0.9],
        ['Earthquake', 0.1],
      ]);
    }
  });

  it('refuses a name that it lacks', async () => {
    const { call } = await fundOn({ t }, {});
    const values = {
      ...{ id: 'C', type: 'occurrence', currency: 'USD', inception: date, expiry: '2025-12-31' },
      ...{
        attachment: '100',
        limit: '100',
        premium: '9',
        loss_table: 't',
        covered_perils: 'Flood',
      },
    };
    const { errors } = await refusalOf(call('rows.save', { kind: 'contracts', values }));
    expect(errors).toMatchObject([
      { field: 'covered_perils', cause: expect.stringContaining('Flood') },
    ]);
  });
});

it('joins the parts of an event, however far apart they stand', async () => {
  const byLine = (size) => Array.from({ length: 50 }, (_, at) => `${at + 1},${at + 1},200,${size}`);
  const lines = ['Year,EventID,Day,Loss', ...byLine(60), ...byLine(70)];
  const { columns } = await read(lines, { years: 50 });
  expect([...columns.loss]).toEqual(new Array(50).fill(130));
});

it('asks about periods of several years, and then counts each year', async () => {
  const lines = [
    'Period,EventId,Year,Month,Day,Loss',
    '1,1,1,9,1,300',
    '1,2,2,9,1,300',
    '2,3,6,9,1,300',
  ];
  const { call } = await fundOn({}, {});
  const request = { file: fileOf(lines), name: 't', years: 2 };
  expect((await refusalOf(call('tables.import', request))).errors[0].field).toBe('periodYears');
  const summary = await call('tables.inspect', { file: request.file, years: 2, periodYears: 3 });
  expect(summary.aal).toBe(150);
});

describe('a worse view of the risk', () => {
  const mild = yearsOf(100, ['1,1,250,150']);
  const effective = '2025-03-01';
  const fund = () => fundOn({ t: mild }, { contracts: [cover('C', 100, 100, { premium: '5' })] });
  const worse = () => ({
    file: fileOf(yearsOf(100, ['1,1,250,200']).lines),
    name: 't',
    years: 100,
  });

  it.each([
    ['tables.import', () => ({ ...worse(), effective })],
    ['tables.scale', () => ({ name: 't', effective, factors: { all: 4 / 3 } })],
  ])('lowers the mark from its day, by %s', async (command, input) => {
    const { call } = await fund();
    const days = ['2025-02-28', effective];
    const values = () => Promise.all(days.map(async (day) => (await markOf(call, 'C', day)).value));
    expect(await values()).toEqual(['95.00', '95.00']);
    await call(command, input());
    // The deal was priced at ten times its expected loss, which has now doubled.
    expect(await values()).toEqual(['95.00', '90.00']);
  });

  it('is not guessed to be a correction', async () => {
    const { errors } = await refusalOf((await fund()).call('tables.import', worse()));
    expect(errors[0].cause).toContain('correction of it, or a new version');
  });
});
