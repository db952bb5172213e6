import { describe, expect, it } from 'vitest';
import { positionNamed } from '@domain/holdings/marks';
import { kindOf } from '@domain/holdings/registry';
import { bond, FLAT } from '../support/facts';
import { fileOf, refusalOf } from '../tables/support';
import { EVE, layer, onTable, TWO_STATES } from '../what-if/support';
import { advice, DAY, fund, LIST, STORM } from './live-fund';

const figures = ({ reserves }) =>
  reserves.map((row) => [row.id, row.reserve, row.high, row.status]);

describe('the reserves that are proposed for an event', () => {
  it('are each mean, with the 90th percentile as the high', async () => {
    const estimate = await (await fund()).estimate();
    expect(estimate.industry.lost).toEqual({ mean: '77.00', low: '0.00', high: '100.00' });
    expect(figures(estimate)).toEqual([
      ['FLORIDA', '74.00', '100.00', 'proposed'],
      ['TEXAS', '3.00', '10.00', 'proposed'],
    ]);
  });

  it.each([
    ['ids with a point', ['EventId,Weight', '11.0,3', '12.0,1'], 'the weighted list', '97.50'],
    ['a total', ['EventId,Weight', '11,3', '12,1', 'Total,4'], 'the weighted list', '97.50'],
    ['every weight blank', ['EventId,Weight', '11,', '12,'], 'the unweighted list', '95.00'],
  ])('can come from a list with %s', async (_form, lines, kind, mean) => {
    const { summary, industry } = await (await fund()).estimate(lines);
    expect(summary).toContain(kind);
    expect(industry.meanClaims).toBe(mean);
  });

  it('can come from a range of industry losses', async () => {
    const { call } = await fund();
    const estimate = await call('events.estimate', { event: 'Storm', size: '90-102' });
    expect(estimate.reserves.map(({ reserve }) => reserve)).toEqual(['90.00', '5.00']);
  });

  it('give a layer that is rarely hit the mean of its worst tenth as the high', async () => {
    const estimate = await (await fund()).estimate(['EventId,Weight', '13,4', '14,96']);
    expect(figures(estimate)[0]).toEqual(['TEXAS', '2.80', '28.00', 'proposed']);
  });

  it('are in each position’s currency, and a hedge’s is its recovery', async () => {
    const { estimate, reserve, costs } = await fund(
      [
        layer('EURO', 100, 100, 5, onTable('florida', { currency: 'EUR', share: '0.5' })),
        layer('ILW', 100, 30, 2, onTable('industry', { type: 'ilw', side: 'bought' })),
      ],
      { fx: [{ date: EVE, currency: 'EUR', rate: '1.2' }] },
    );
    expect(figures(await estimate())).toEqual([
      ['EURO', '37.00', '50.00', 'proposed'],
      ['ILW', '21.00', '30.00', 'proposed'],
    ]);
    await reserve();
    expect(await costs()).toEqual({ EURO: 44.4, ILW: -21 });
  });

  it('take in a sidecar until its sponsor has valued it, and never a bond', async () => {
    const terms = { currency: 'USD', lossTable: 'florida', perils: FLAT };
    const term = { inception: '2025-01-01', expiry: '2025-12-31' };
    const { estimate, record, call, reserve, costs } = await fund([], {
      participations: [
        { id: 'CAR', ...terms, ...term, capital: '50', noLossReturn: '0', share: '0.1' },
      ],
      bonds: [
        bond({
          id: 'BOND',
          ...terms,
          issueDate: '2025-01-01',
          maturity: '2028-01-01',
          attachment: '100',
          exhaustion: '200',
        }),
      ],
      trades: [{ date: '2025-01-01', bond: 'BOND', face: '100', price: '100' }],
    });
    expect(figures(await estimate())).toEqual([
      ['BOND', '74.00', '100.00', 'barred'],
      ['CAR', '16.60', '20.00', 'proposed'],
    ]);
    const onBond = { event: 'Storm', basis: 'A list', reserves: [{ id: 'BOND', reserve: '74' }] };
    expect((await refusalOf(call('events.reserve', onBond))).errors[0].cause).toContain(
      'by its price',
    );
    await reserve();
    expect(await costs()).toEqual({ CAR: 16.6 });
    record({
      statements: [{ position: 'CAR', asOf: '2025-09-30', received: '2025-10-20', value: '40' }],
    });
    expect(figures(await estimate())[1]).toEqual(['CAR', '16.60', '20.00', 'optional']);
  });

  it('wait for a figure where the catalogue does not reach', async () => {
    const { estimate } = await fund([...TWO_STATES, layer('CURVE', 0, 60, 6)]);
    expect(figures(await estimate())[2]).toEqual(['CURVE', '', '', 'optional']);
    const typed = await estimate(LIST, { lost: { CURVE: '12' } });
    expect(figures(typed)[2]).toEqual(['CURVE', '12.00', '', 'proposed']);
    expect(typed.industry.meanClaims).toBe('89.00');
  });

  it('leave a position that was cleared as it is, and replace one that was only exposed', async () => {
    const { estimate, call, reserve, costs } = await fund();
    const reports = [{ position: 'FLORIDA', high: '300' }, { position: 'TEXAS' }];
    await call('events.clear', { event: 'Storm', reports });
    expect((await estimate()).reserves.map(({ status }) => status)).toEqual([
      'proposed',
      'optional',
    ]);
    await reserve();
    expect(await costs()).toEqual({ FLORIDA: 74, TEXAS: 0 });
  });

  it('fall on top of an earlier event, even one advised since, and not of a later one', async () => {
    const { estimate, record, strike } = await fund();
    await strike(EVE);
    await strike('2025-09-30');
    const other = (event, date) => ({ event, eventDate: date, reportedDate: '2025-11-20' });
    record({
      losses: [
        advice('FLORIDA', 170, DAY, other('Earlier', '2025-08-01')),
        advice('TEXAS', 200, DAY, other('Later', '2025-09-20')),
      ],
    });
    expect((await estimate()).reserves.map(({ reserve }) => reserve)).toEqual(['24.00', '3.00']);
  });
});

describe('booking a model’s reserves', () => {
  it('is one change, all of it IBNR, that can be undone', async () => {
    const { reserve, reports, call } = await fund();
    const { change } = await reserve();
    expect(reports()).toMatchObject([
      {
        contract: 'FLORIDA',
        eventDate: DAY,
        reportedDate: DAY,
        reserve: '74',
        ibnr: '74',
        high: '100',
      },
      { contract: 'TEXAS', reserve: '3', ibnr: '3', high: '10' },
    ]);
    await call('changes.undo', { change, reason: 'A mistake' });
    expect(reports()).toEqual([]);
  });

  it('revises them from a newer list, which does not fall on top of them', async () => {
    const { reserve, estimate, reports, costs, strike, call } = await fund();
    await reserve();
    expect((await estimate()).industry.meanClaims).toBe('77.00');
    await reserve(['EventId', '12']);
    expect(reports()).toHaveLength(2);
    await strike(EVE);
    await strike('2025-09-30');
    await reserve(['EventId', '11']);
    expect(await costs('2025-09-30')).toEqual({ FLORIDA: 80, TEXAS: 10 });
    expect(await costs('2025-10-01')).toEqual({ FLORIDA: 100, TEXAS: 0 });
    const { nav } = await call('nav.on', { date: '2025-10-31' });
    expect(nav.checks.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it.each([
    [{ reserve: '101', high: '' }, 'FLORIDA.reserve', 'at most USD 100.00'],
    [{ reserve: '80', high: '70' }, 'FLORIDA.high', 'below the reserve'],
    [{ reserve: ' ', high: '70' }, 'FLORIDA.reserve', 'no reserve'],
    [{ reserve: '-1', high: '70' }, 'FLORIDA.reserve', ''],
  ])('refuses %o, and books nothing', async (wrong, field, cause) => {
    const { call, reports } = await fund();
    const reserves = [
      { id: 'TEXAS', reserve: '3' },
      { id: 'FLORIDA', ...wrong },
    ];
    const { errors } = await refusalOf(
      call('events.reserve', { event: 'Storm', basis: 'A list', reserves }),
    );
    expect(errors[0]).toMatchObject({ field, cause: expect.stringContaining(cause) });
    expect(reports()).toEqual([]);
  });

  it('reads yen as the table shows them', async () => {
    const { call, reports } = await fund([layer('YEN', 0, 900000, 9, { currency: 'JPY' })], {
      fx: [{ date: EVE, currency: 'JPY', rate: '0.0001' }],
    });
    const reserves = [{ id: 'YEN', reserve: '123,456' }];
    await call('events.reserve', { event: 'Storm', basis: 'A list', reserves });
    expect(reports()[0].reserve).toBe('123456');
  });
});

describe('a cedant’s advice', () => {
  it.each([
    ['before', '2025-09-10'],
    ['on the same day as', '2025-10-01'],
    ['after', '2025-10-10'],
  ])('replaces a reserve with its IBNR and its high, dated %s it', async (_when, reported_date) => {
    const { reserve, call, summary, strike, estimate } = await fund();
    await strike(EVE);
    await strike('2025-09-30');
    await reserve();
    const values = { contract: 'FLORIDA', event: 'Storm', event_date: DAY, reported_date };
    await call('rows.save', { kind: 'losses', values: { ...values, loss: '130' } });
    const [florida] = (await summary()).lines;
    expect(florida).toMatchObject({ id: 'FLORIDA', cost: '30.00', high: undefined });
    const { reserves, cautions } = await estimate();
    expect(reserves[0]).toMatchObject({
      reserve: '74.00',
      status: 'barred',
      standing: { amount: '30.00' },
    });
    expect(cautions.at(-1)).toContain('an advice stands in the book: FLORIDA');
  });

  it('replaces one from a file too, and is never booked over', async () => {
    const { reserve, call, costs } = await fund();
    await reserve();
    const file = fileOf([
      'contract,event,event_date,reported_date,loss',
      `FLORIDA,Storm,${DAY},${DAY},130`,
    ]);
    expect(await call('events.isImport', { file })).toBe(true);
    expect(await call('events.isImport', { file: fileOf(LIST) })).toBe(false);
    await call('import.apply', { file, kind: 'losses' });
    await reserve(['EventId', '12']);
    expect(await costs()).toEqual({ FLORIDA: 30, TEXAS: 10 });
    const over = { event: 'Storm', basis: 'A list', reserves: [{ id: 'FLORIDA', reserve: '74' }] };
    expect((await refusalOf(call('events.reserve', over))).errors[0].cause).toContain('stands');
  });

  it('keeps its own IBNR, with a model’s reserve dated after it', async () => {
    const { reserve, record, strike, session } = await fund();
    await strike(EVE);
    await strike('2025-09-30');
    await reserve();
    record({ losses: [advice('FLORIDA', 130, '2025-09-10', { ibnr: '130' })] });
    const position = positionNamed(session.book.snapshot(), 'FLORIDA');
    expect(kindOf(position).ibnrOn(position, '2025-10-31', 'Storm').toFixed()).toBe('30');
  });

  it('is net of what an inuring layer pays on that loss, and not of its model’s reserve', async () => {
    const { reserve, record, costs } = await fund([
      layer('LOW', 100, 50, 5, onTable('florida')),
      layer('DROP', 100, 100, 5, onTable('florida', { inuring: ['LOW'] })),
    ]);
    await reserve();
    expect(await costs()).toEqual({ LOW: 40, DROP: 34 });
    record({ losses: [advice('DROP', 220)] });
    expect(await costs()).toEqual({ LOW: 50, DROP: 70 });
  });
});

describe('what a model’s reserve leaves for the next event', () => {
  const events = [STORM, { event: 'Next', date: '2025-09-20' }];
  const nextCost = async (contracts, first) => {
    const { reserve, estimate } = await fund(contracts, { events });
    await reserve(first);
    return (await estimate(['EventId', '12'], { event: 'Next' })).industry.meanClaims;
  };

  it('is an aggregate deductible less the mean loss, and not one that is gone', async () => {
    const stop = layer('STOP', 190, 500, 5, onTable('florida', { type: 'aggregate' }));
    // The mean loss is 74, so 180 more passes the deductible of 190 by 64.
    expect(await nextCost([stop], ['EventId,Weight', '11,1', '14,9'])).toBe('64.00');
  });

  it('is a second-event cover that is live only if the mean loss reaches it', async () => {
    const second = [layer('SECOND', 100, 100, 5, onTable('florida', { nthEvent: 2 }))];
    expect(await nextCost(second, LIST)).toBe('80.00');
    expect(await nextCost(second, ['EventId,Weight', '11,1', '14,9'])).toBe('0.00');
  });

  it('is an inuring cover that the mean loss has used', async () => {
    const programme = [
      layer('STATE', 50, 100, 0, { side: 'inuring', expectedLoss: undefined, perils: undefined }),
      layer('NET', 100, 100, 5, onTable('florida', { inuring: ['STATE'] })),
    ];
    expect(await nextCost(programme, ['EventId', '11'])).toBe('80.00');
  });
});

describe('a file that is dropped on an event', () => {
  it.each([
    ['orders', ['Date,Investor,Class,Type,Amount', '2025-09-30,Dunlin,A,subscription,100'], true],
    ['exchange rates', ['Date,Currency,Rate', '2025-09-30,EUR,1.1'], true],
    ['events', ['Event,Date,Peril', 'Next,2025-09-20,us-hurricane'], true],
    ['a list with dates', ['Event,Date,Peril,Weight', '11,2025-09-20,us-hurricane,1'], false],
    ['a list with losses', ['Event ID,Rate,Industry loss', '11,0.01,100'], false],
    ['a list of ids', ['EventId', '11', '12'], false],
    ['bare ids', ['11', '12'], false],
  ])('goes to the importer if it knows it: %s', async (_what, lines, isImport) => {
    const { call } = await fund();
    expect(await call('events.isImport', { file: fileOf(lines) })).toBe(isImport);
  });
});
