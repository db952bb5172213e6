import { describe, expect, it } from 'vitest';
import { FLAT, loss } from '../support/facts';
import { importingBook } from '../support/importing';
import { fileOf, refusalOf } from '../tables/support';
import { layer, yearsOf } from '../what-if/support';
import { cover, date, fundOn, markOf, stateFund } from './support';

// Ten years. Year 1 has two storms of 300, and year 2 has one.
const t = yearsOf(10, ['1,1,200,300', '1,2,250,300', '2,3,220,300']);
const elOf = async (contracts, tables = { t }) =>
  Number((await markOf((await fundOn(tables, { contracts })).call, 'C')).el);

describe('a deal is priced on its own terms', () => {
  it.each([
    ['plain', {}, 20],
    ['from the second event', { nthEvent: 2 }, 10],
    ['with an annual deductible', { aggregateDeductible: '150', reinstatements: 1 }, 5],
    ['as a warranty in a straight line', { type: 'ilw', exhaustion: '900' }, 7.5],
  ])('%s', async (_, terms, el) => {
    expect(await elOf([cover('C', 100, 100, terms)])).toBe(el);
  });

  it('net of a state fund, until the fund is used up', async () => {
    // The fund takes 180 of a year's first storm, and none of its second.
    const own = cover('C', 100, 100, { inuring: ['FHCF'] });
    expect(await elOf([stateFund('FHCF', 100, 200), own])).toBe((100 + 20) / 10);
  });

  it('from a file, with every column', async () => {
    const { call } = await fundOn({ t }, {});
    const file = fileOf([
      'id,type,side,currency,inception,expiry,attachment,limit,premium,share,loss_table,Inuring,Nth Event,Annual Aggregate Deductible',
      'FHCF,occurrence,inuring,USD,2025-01-01,2025-12-31,100,200,,90%,t,,,',
      'C,occurrence,,USD,2025-01-01,2025-12-31,100,100,9,100%,t,FHCF,2,30',
    ]);
    await call('import.apply', { file, kind: 'contracts' });
    expect((await markOf(call, 'C')).el).toBe('7.00');
  });
});

describe('on an event table', () => {
  const rates = { t: { lines: ['EventId,Rate,Loss', '1,0.8,300'] } };
  // The first day has passed.
  const mean = (0.8 * 364) / 365;
  const atLeast = (count) => 1 - Math.exp(-mean) * (count === 1 ? 1 : 1 + mean);
  const allYear = (contracts) => contracts.map((each) => ({ ...each, perils: FLAT }));

  it('a second-event layer pays with the chance of two events', async () => {
    const el = await elOf(allYear([cover('C', 100, 100, { nthEvent: 2 })]), rates);
    expect(el).toBeCloseTo(100 * atLeast(2), 1);
  });

  it('a layer with an inuring cover is simulated to within 0.5%', async () => {
    const own = cover('C', 100, 100, { inuring: ['FHCF'] });
    const { call } = await fundOn(rates, {
      contracts: allYear([stateFund('FHCF', 100, 200), own]),
    });
    const { el } = await markOf(call, 'C');
    expect(Math.abs(el / (20 * atLeast(1) + 80 * atLeast(2)) - 1)).toBeLessThan(0.005);
    const working = JSON.stringify(await call('positions.explain', { id: 'C', date }));
    expect(working).toContain('standard error');
  });
});

describe('reported losses', () => {
  const storms = [loss(300, '2025-07-01', { contract: 'C', event: 'Ada' })];
  const day = '2025-08-01';

  it('earn each reinstatement at its own rate', async () => {
    const terms = { premium: '10', reinstatements: 2, reinstatementRate: ['1', '0.5'] };
    const losses = [...storms, loss(150, day, { contract: 'C', event: 'Ben' })];
    const { call } = await fundOn({ t }, { contracts: [cover('C', 100, 100, terms)], losses });
    expect(await markOf(call, 'C', day)).toMatchObject({
      recovery: '150.00',
      reinstatementPremium: '12.50',
    });
  });

  it('bring a second-event layer nearer, on a table and on a curve', async () => {
    const onCurve = layer('C', 100, 100, 9, { nthEvent: 2, expectedLoss: '0.02' });
    for (const contract of [cover('C', 100, 100, { nthEvent: 2 }), onCurve]) {
      const { call, record } = await fundOn({ t }, { contracts: [contract] });
      const quiet = await markOf(call, 'C', '2025-07-01');
      record({ losses: storms });
      const hit = await markOf(call, 'C', '2025-07-01');
      expect(hit.recovery).toBe('0.00');
      expect(hit.el / quiet.el).toBeGreaterThan(1.9);
    }
  });

  it('stop the strike until a narrower inuring cover has its own', async () => {
    const lines = ['Year,EventID,Day,Region,Loss', '1,1,200,FL,250', '1,1,200,GA,50'];
    const contracts = [
      stateFund('FHCF', 100, 200, { coveredRegions: ['FL'] }),
      cover('C', 100, 100, { inuring: ['FHCF'] }),
    ];
    const { call, record } = await fundOn(
      { t: { lines, years: 10 } },
      { contracts, losses: storms },
    );
    const errorsOn = async () =>
      (await call('nav.on', { date: day })).nav.checks.filter(
        ({ code }) => code === 'unreported-loss',
      );
    expect(await errorsOn()).toMatchObject([{ severity: 'error', place: 'FHCF' }]);
    record({ losses: [{ ...storms[0], contract: 'FHCF', loss: '250' }] });
    expect(await errorsOn()).toEqual([]);
    expect((await markOf(call, 'C', day)).recovery).toBe('65.00');
  });
});

describe('terms that cannot stand together', () => {
  const header =
    'id,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils,inuring,reinstatements,reinstatement_rate,aggregate_deductible';
  const row = (id, rest, type = 'occurrence') =>
    `${id},${type},USD,2025-01-01,2025-12-31,100,100,9,2%,flat,${rest}`;

  it.each([
    [[row('A', 'B,,,'), row('B', 'C,,,'), row('C', 'A,,,')], 'A, net of B, net of C, net of A'],
    [[row('A', 'GONE,,,')], 'GONE'],
    [[row('A', ',1,100%;50%,')], '1 reinstatement and 2 reinstatement rates'],
    [[row('A', ',,,50', 'aggregate')], 'Only an occurrence contract'],
  ])('are refused by name: %#', async (rows, cause) => {
    const refusal = await refusalOf(importingBook({ contracts: [header, ...rows].join('\n') }));
    expect(refusal.message).toContain(cause);
  });
});

describe('layers that share a state fund', () => {
  const storm = (contract, event, eventDate, amount) => ({
    ...loss(amount, eventDate),
    ...{ contract, event, eventDate, reportedDate: eventDate },
  });
  const net = (id, attachment, terms) =>
    cover(id, attachment, 100, { inuring: ['FHCF'], ...terms });
  const tower = [stateFund('FHCF', 100, 200), net('LOW', 100)];
  const first = storm('LOW', 'First', '2025-03-01', 300);

  it.each([
    ['no report', []],
    ['a report of 0', [storm('HIGH', 'First', '2025-03-01', 0)]],
  ])('find it used up by a storm of which they have %s', async (_, own) => {
    const losses = [first, ...own, storm('HIGH', 'Second', '2025-04-01', 250)];
    const { call } = await fundOn({ t }, { contracts: [...tower, net('HIGH', 200)], losses });
    expect((await markOf(call, 'HIGH', '2025-04-02')).recovery).toBe('50.00');
  });

  it('is priced without it, and loses nothing on its first day, if it is written afterwards', async () => {
    const late = net('LATE', 200, { inception: '2025-06-01', premium: '30' });
    const { call } = await fundOn({ t }, { contracts: [...tower, late], losses: [first] });
    expect(await markOf(call, 'LATE', '2025-06-01')).toMatchObject({ el: '20.00', value: '70.00' });
  });

  it('is renewed with a copy of it, and tried with a loss that reaches it', async () => {
    const { call } = await fundOn({ t }, { contracts: tower });
    const [{ name, kind, terms }] = await call('deals.renewals', { date });
    const candidates = [{ name, kind, terms }];
    const [deal] = await call('plans.details', { date, candidates });
    expect(deal.marks.loss.label).toBe('an event of USD 330');

    await call('deals.book', { date, lines: candidates });
    expect(await markOf(call, 'LOW 2026', '2026-01-01')).toMatchObject({ el: '12.00' });
  });
});
