import { describe, expect, it } from 'vitest';
import { summarise } from '@domain/risk/tables/summary';
import { exportTable } from '@main/tables/export-table';
import { readTable } from '@main/tables/read/read-table';
import { workbookOf } from '../support/importing';
import { fileOf, read, refusalOf } from './support';

const aalOf = ({ columns }) => summarise(columns, [2]).aal;

// A title sends a file to the general reader.
describe.each([[[]], [['Wind model']]])('stacked views, under the titles %j', (title) => {
  const table = (lines, options = {}) => read([...title, ...lines], options);

  it("give sample type 2 of Oasis' older layout, and say so", async () => {
    const header = 'type,summary_id,period_no,event_id,mean';
    const found = await table([header, '1,1,1,5,70', '2,1,1,5,90', '1,1,3,6,10', '2,1,3,6,30'], {
      years: 4,
    });
    expect(aalOf(found)).toBe(30);
    expect(found.warnings).toEqual(['Only the rows with type 2 are read, and not those with 1.']);
  });

  it('give the stochastic catalogue, whatever the years of those before it', async () => {
    const scenarios = Array.from({ length: 30 }, (_, id) => `RDS,,${id},5000`);
    const lines = [
      'CatalogTypeCode,YearID,EventID,Loss',
      ...scenarios,
      'HIST,1992,77,900',
      'STC,2,1,40',
      'stc,3,2,20',
    ];
    const found = await table(lines, { years: 4 });
    expect(aalOf(found)).toBe(15);
    expect(found.warnings[0]).toContain('STC are read, and not those with RDS, HIST');
    expect(aalOf(await table(lines, { years: 2000, catalogueType: 'hist' }))).toBeCloseTo(0.45, 12);
  });

  it.each([
    ['perspective', 'PerspCode'],
    ['catalogueType', 'Catalogue'],
    ['view', 'Loss type'],
    ['view', 'Type'],
  ])('ask for the %s that "%s" parts', async (field, heading) => {
    const lines = [
      `EventId,${heading},Rate,Loss`,
      '1,Ground up,0.5,80',
      '2,Ground up,0.5,20',
      '1,Net,0.5,30',
    ];
    const { errors } = await refusalOf(table(lines));
    expect(errors).toMatchObject([{ field, choices: [{ value: 'Ground up' }, { value: 'Net' }] }]);
    expect(aalOf(await table(lines, { [field]: 'net' }))).toBe(15);
    expect((await refusalOf(table(lines, { [field]: 'Gross' }))).message).toContain('No row has');
  });

  it('are not seen in a column of perils, whose events differ', async () => {
    const found = await table(['EventId,Type,Rate,Loss', '1,Wind,0.5,80', '2,Quake,0.5,20']);
    expect([aalOf(found), found.warnings]).toEqual([50, []]);
  });

  it('are refused as sections', async () => {
    const lines = ['EventId,Rate,Loss', 'Gross', '1,0.5,80', 'Net', '1,0.5,30'];
    expect((await refusalOf(table(lines))).message).toContain('"Net" stands among the events');
  });

  it('are asked about as columns under one heading', async () => {
    const lines = ['EventId,Rate,Loss,Loss', ',,Gross,Net', '1,0.5,80,30'];
    expect((await refusalOf(table(lines))).message).toContain('Loss Gross, Loss Net');
    expect(aalOf(await table(lines, { lossColumn: 'Loss Net' }))).toBe(15);
  });
});

describe('equal weights', () => {
  const periods = async (weight, last) =>
    (await read(['Period,PeriodWeight,Loss', `${last},${weight},5`])).columns.firstRow.length - 1;

  it.each([
    ['0.001000', 7, 1000],
    ['0.006667', 7, 150],
    ['0.000100', 9900, 10_000],
    [1 / 30_000, 7, 30_000],
  ])('of %s, up to period %i, give %i periods', async (weight, last, count) =>
    expect(await periods(weight, last)).toBe(count),
  );

  it.each([
    ['0.000100', 9899],
    ['0.000002', 420_000],
    ['0.000000', 5],
  ])('of %s, up to period %i, give no count', (weight, last) =>
    expect(periods(weight, last)).rejects.toThrow('--years'),
  );

  it('are exported with the last year, so that they give the count again', async () => {
    const { columns } = await read(['Year,EventId,Loss', '3,1,5'], { years: 100_000 });
    const path = fileOf('');
    exportTable({ columns, path }, () => undefined);
    expect((await readTable(path, {}, () => undefined)).columns).toEqual(columns);
  });
});

it('gives a weighted table the return periods up to that of its worst year', async () => {
  const curveOf = async (...rows) =>
    summarise((await read(['Year,Weight,Loss', ...rows])).columns, [2.5, 10, 100, 101]).curve;
  expect(await curveOf('1,0.9,0', '2,0.09,40', '3,0.01,700')).toMatchObject([
    { returnPeriod: 2.5, oep: 0 },
    { returnPeriod: 10, oep: expect.closeTo(40, 9) },
    { returnPeriod: 100, oep: 700 },
  ]);
  expect(await curveOf('1,0.5,700', '2,0.3,40', '3,0.2,0')).toEqual([]);
});

it('names Parquet when it refuses it', async () => {
  const bytes = Buffer.concat([Buffer.from('PAR1\x15\x04'), Buffer.alloc(50), Buffer.from('PAR1')]);
  expect((await refusalOf(read(bytes))).message).toContain('Parquet');
});

it.each([
  [{ t: 'n', v: 0, f: '40*2' }, [], 'formula'],
  [null, ['C2:C3'], 'merged'],
])("refuses a workbook's loss of %j, with the merges %j", async (loss, merges, message) => {
  const rows = [
    ['EventId', 'Rate', 'Loss'],
    [1, 0.5, 80],
    [2, 0.5, loss],
  ];
  expect((await refusalOf(read(workbookOf({ rows }, { merges })))).message).toContain(message);
});
