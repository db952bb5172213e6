import { describe, expect, it } from 'vitest';
import { Random } from '@domain/basics/random';
import { bond, HURRICANE } from '../support/facts';
import { fileOf, refusalOf } from '../tables/support';
import {
  amounts,
  bookWith,
  catalogueOf,
  ILW,
  investors,
  layer,
  onTable,
  TWO_STATES,
  yearsOf,
} from './support';

const date = '2025-01-01';
const year = { date, horizon: '12m' };
const TAIL = ['mean', 'var100', 'tvar100'];
const fundOn = (tables, facts = { contracts: TWO_STATES }) =>
  bookWith(tables, { ...investors(1000), ...facts });

describe('tables of one catalogue', () => {
  it('meet the same years, where apart their worst years are only assumed to coincide', async () => {
    const { call } = await fundOn(catalogueOf(undefined));
    expect(amounts((await call('risk.run', { date })).claims, TAIL)).toEqual([1.45, 90, 130]);

    await call('tables.setCatalogue', {
      names: ['industry', 'florida', 'texas'],
      catalogue: 'Model',
    });
    const joined = await call('risk.run', { date });
    expect(amounts(joined.claims, TAIL)).toEqual([1.45, 90, 95]);
    expect(joined.assumesLinks).toBe(false);
  });

  it('credit a warranty only with the bad years in which it pays', async () => {
    const candidate = { kind: ILW.kind, terms: ILW.terms };
    const change = async (catalogue) => {
      const { call } = await fundOn(catalogueOf(catalogue));
      const { candidate: tried } = await call('risk.run', { date, candidate });
      return [tried.change.afterIncome.tvar100.amount, tried.assumption.status];
    };
    // Year 1 falls from 100 to 50, which leaves 90 and 70 as the worst.
    expect(await change('Model')).toEqual([`${80 - 95 + 2}.00`, 'modelled']);
    expect(await change(undefined)).toEqual([`${-50 + 2}.00`, 'assumed']);
  });

  it('meet the same events by id, on the same days, if they are event tables', async () => {
    const tableOf = (rows) => ({ lines: ['EventId,Rate,Loss', ...rows], catalogue: 'Rates' });
    const tables = {
      a: tableOf(['1,0.05,200', '2,0.03,200']),
      b: tableOf(['3,0.02,200', '1,0.05,200']),
    };
    const hedge = layer('B', 100, 100, 9, onTable('b', { side: 'bought' }));
    const { call } = await fundOn(tables, {
      contracts: [layer('A', 100, 100, 9, onTable('a')), hedge],
    });
    const risk = await call('risk.run', { date: '2025-08-31', horizon: 'run-off' });
    // Only event 2 alone leaves the fund with a loss.
    const season = Number(risk.positions.find(({ id }) => id === 'A').expectedLoss) / 100;
    const left = -Math.log(1 - season) / 0.08;
    const chance = (1 - Math.exp(-0.03 * left)) * Math.exp(-0.07 * left);
    expect(Math.abs(risk.chanceOfLoss - chance)).toBeLessThan(4 * Math.sqrt(chance / 100_000));
  });

  it('keep an uncertain event’s mean loss', async () => {
    const lines = ['EventId,Rate,Loss,StdDevI,StdDevC,ExpValue', '1,0.5,200,100,50,1000'];
    const contracts = [layer('A', 100, 300, 90, onTable('a'))];
    const risk = await (
      await fundOn({ a: { lines, catalogue: 'Rates' } }, { contracts })
    ).call('risk.run', { date });
    const gap = Math.abs(risk.simulatedLoss - risk.expectedLoss.amount);
    expect(gap).toBeLessThan(4 * risk.samplingError.mean.amount);
  });

  it('date an event alike where their years have no days', async () => {
    const rows = Array.from({ length: 100 }, (_, index) => `${index + 1},${index + 1},200`);
    const undated = (lines) => ({
      years: 100,
      lines: ['Year,EventID,Loss', ...lines],
      catalogue: 'M',
    });
    const tables = { a: undated(rows), b: undated(['1,999,1', ...rows]) };
    const contracts = [
      layer('A', 100, 100, 99, onTable('a')),
      layer('B', 100, 100, 99, onTable('b', { side: 'bought' })),
    ];
    const risk = await (
      await fundOn(tables, { contracts })
    ).call('risk.run', { date: '2025-09-10' });
    expect(amounts(risk.claims, TAIL)).toEqual([0, 0, 0]);
  });

  it('must have the same count of years', async () => {
    const { call, session } = await fundOn(catalogueOf('Model'));
    const { revision } = session.book;
    const file = fileOf(yearsOf(100, ['1,11,250,5']).lines);
    const { errors } = await refusalOf(
      call('tables.import', { file, name: 'short', years: 100, catalogue: 'model' }),
    );
    expect(errors[0].cause).toContain('"short" has 100 years and "industry" has 200 years');
    expect(session.book.revision).toBe(revision);
  });

  it('stay in it when imported again, and move no mark by joining', async () => {
    const tables = catalogueOf(undefined);
    const { call } = await fundOn(tables);
    const before = await call('marks.on', { date });
    const again = (more) =>
      call('tables.import', {
        file: fileOf(tables.texas.lines),
        name: 'texas',
        years: 200,
        ...more,
      });
    expect((await again({ catalogue: 'Model' })).outcome).toBe('changed');
    expect(await again({})).toMatchObject({ outcome: 'unchanged', table: { catalogue: 'Model' } });
    expect(await call('marks.on', { date })).toEqual(before);
  });
});

it('offers to join tables whose years and ids overlap, and not those that only count from 1', async () => {
  const drawn = (seed) => {
    const random = new Random(seed);
    return Array.from(
      { length: 300 },
      (_, id) => `${1 + Math.floor(random.uniform() * 200)},${id + 1},200,5`,
    );
  };
  const tables = {
    whole: yearsOf(200, drawn(1)),
    part: yearsOf(200, drawn(1).slice(0, 40)),
    other: yearsOf(200, drawn(2)),
  };
  const { call } = await bookWith(tables, investors(1));
  const overlapping = async (name) =>
    (await call('tables.overlapping', { name })).map((table) => table.name);
  expect([await overlapping('whole'), await overlapping('other')]).toEqual([['part'], []]);
  await call('tables.setCatalogue', { names: ['whole', 'part'], catalogue: 'Model' });
  expect(await overlapping('whole')).toEqual([]);
});

describe('on a table', () => {
  // Each year has 150 in April and 130 in September.
  const table = { t: yearsOf(1, ['1,1,100,150', '1,2,250,130']) };
  const held = (terms, more = {}) => ({
    bonds: [
      bond({
        issueDate: '2024-07-01',
        maturity: '2027-07-01',
        perils: HURRICANE,
        lossTable: 't',
        ...terms,
      }),
    ],
    trades: [{ date, bond: 'BOND', face: '1000', price: '100' }],
    ...more,
  });
  const meanOf = async (facts) =>
    (await (await fundOn(table, facts)).call('risk.run', year)).claims.mean.amount;

  it.each([
    ['each event’s part of its width', { attachment: '100', exhaustion: '300' }, '400.00'],
    ['no more than its principal', { attachment: '100', exhaustion: '160' }, '1000.00'],
    ['its own losses, with no attachment', { exhaustion: '1000' }, '280.00'],
    // The sum starts again on 1 July. Last autumn's 130 and this spring's 150 come before it.
    [
      'the sum since each anniversary',
      { attachment: '270', exhaustion: '370', basis: 'aggregate' },
      '100.00',
    ],
    [
      'the sum within one',
      { attachment: '200', exhaustion: '300', basis: 'aggregate', issueDate: '2024-12-01' },
      '800.00',
    ],
  ])('a bond loses %s', async (_, terms, lost) => {
    expect(await meanOf(held(terms))).toBe(lost);
  });

  it('a bond that is written down loses only what is left', async () => {
    const writedowns = [{ date, bond: 'BOND', factor: '0.3' }];
    expect(await meanOf(held({ attachment: '100', exhaustion: '300' }, { writedowns }))).toBe(
      '300.00',
    );
  });

  it.each([
    ['500', '140.00'],
    ['100', '100.00'],
  ])('a participation of %s loses its share, up to its value', async (capital, lost) => {
    const term = { inception: date, expiry: '2025-12-31', noLossReturn: '0', perils: HURRICANE };
    const participations = [
      { id: 'CAR', currency: 'USD', ...term, capital, lossTable: 't', share: '0.5' },
    ];
    expect(await meanOf({ participations })).toBe(lost);
  });

  it('a bond needs an exhaustion above its attachment', async () => {
    const { call } = await fundOn(table, {});
    const values = {
      id: 'B',
      currency: 'USD',
      issue_date: date,
      maturity: '2027-01-01',
      spread: '5%',
      loss_table: 't',
      attachment: '9',
    };
    const { errors } = await refusalOf(call('rows.save', { kind: 'bonds', values }));
    expect(errors).toMatchObject([{ field: 'exhaustion' }]);
  });
});
