import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bond, FLAT, loss, participation, subscription } from '../support/facts';
import { mergeFacts } from '../support/random-fund';
import { newSession } from '../support/session';
import { fileOf, refusalOf } from '../tables/support';
import { bookWith, EVE, investors, layer, onTable, THOUSAND_YEARS } from './support';

const date = '2025-08-29';
const change = (type, subject, value, more = {}) => ({ type, subject, value, ...more });

function fund(holders = investors(5000, { managementFee: '0.01', performanceFee: '0.1' })) {
  return bookWith(
    { model: THOUSAND_YEARS },
    {
      ...holders,
      contracts: [
        layer('LOW', 100, 100, 10, onTable()),
        layer('STOP', 400, 200, 4, onTable('model', { type: 'aggregate' })),
        layer('EURO', 1000, 1000, 100, { currency: 'EUR', perils: FLAT }),
        layer('LONG', 1000, 1000, 200, { expiry: '2026-12-31', segment: 'wind' }),
      ],
      market: [{ date: EVE, segment: 'wind', multiple: '2' }],
      fx: [{ date: EVE, currency: 'EUR', rate: '1.1' }],
      bonds: [bond()],
      trades: [{ date: '2025-01-15', bond: 'BOND', face: '500', price: '100' }],
    },
  );
}

const EVERYTHING = [
  change('loss', 'EURO', '1.25k', { event: 'Kyrill' }),
  change('event', 'model', '21'),
  change('multiple', 'wind', '2.6'),
  change('write-down', 'BOND', '60%'),
  change('price', 'BOND', '85'),
  change('fx', 'EUR', '1.02'),
];

/** The same facts, as an administrator would import them. */
const filesOn = (day) => ({
  losses: [
    'contract,event,event_date,reported_date,loss',
    `EURO,Kyrill,${day},${day},1250`,
    ...['LOW', 'STOP'].map((id) => `${id},Storm,${day},${day},300`),
  ],
  market: ['date,segment,multiple', `${day},wind,2.6`],
  writedowns: ['date,bond,factor', `${day},BOND,0.6`],
  'manual-prices': ['date,bond,price,reason', `${day},BOND,85,Hit`],
  fx: ['date,currency,rate', `${day},EUR,1.02`],
});

async function copyWithFacts(file, day) {
  const copy = newSession();
  const path = join(copy.folder, 'copy.perilbook');
  copyFileSync(file, path);
  await copy.call('book.open', { file: path });
  for (const [kind, lines] of Object.entries(filesOn(day))) {
    await copy.call('import.apply', { file: fileOf(lines), kind });
  }
  return copy;
}

function expectSame(result, side, nav) {
  const pairs = (rows, key, value) => Object.fromEntries(rows.map((row) => [row[key], row[value]]));
  expect(result.netAssets[side]).toBe(nav.netAssets);
  expect(pairs(result.positions, 'id', side)).toEqual(pairs(nav.positions, 'id', 'baseValue'));
  expect(pairs(result.classes, 'name', side)).toEqual(pairs(nav.classes, 'id', 'price'));
  expect(pairs(result.series, 'name', side)).toEqual(pairs(nav.series, 'name', 'price'));
}

const strike = (call, day) =>
  call('nav.strike', { date: day, by: 'Tester', acceptWarnings: 'Seen' });

describe('a what-if', () => {
  it.each([undefined, '2025-10-03'])(
    'equals really entering its facts in a copy of the book (moved to %s)',
    async (moveTo) => {
      const { call, file, session } = await fund();
      await strike(call, EVE);
      const { revision } = session.book;
      const result = await call('scenarios.run', { date, moveTo, changes: EVERYTHING });
      expect(session.book.revision).toBe(revision);
      expectSame(result, 'before', (await call('nav.on', { date })).nav);

      const day = moveTo ?? date;
      const copy = await copyWithFacts(file, day);
      const positions = result.pocket.positions.join(';');
      await copy.call('rows.save', {
        kind: 'pockets',
        values: { date: day, pocket: 'P', action: 'open', positions },
      });
      const { nav } = await copy.call('nav.on', { date: day });
      expectSame(result, 'after', nav);
      expect(result.positions.every((position) => Number(position.change) !== 0)).toBe(true);
      // The bond has a price, so it stays.
      expect(result.pocket.positions.toSorted()).toEqual(['EURO', 'LOW', 'STOP']);
      expect(result.pocket.value).toBe(nav.pools[1].positions);
      expect(result.pocket.share).toBeCloseTo(Number(nav.pools[1].opening.fraction), 10);
      // Each loss counts double: all of EURO at 1.02, all of LOW, and all of STOP.
      expect(result.trapped.after).toBe('1320.00');
    },
  );

  it('on a struck day equals restating it, and says if the struck NAV is out of date', async () => {
    const { call, file, record } = await fund();
    for (const day of [EVE, date]) await strike(call, day);
    const result = await call('scenarios.run', { date, changes: EVERYTHING });
    expect(result.cautions).toEqual([expect.stringContaining('gives no loss there: LONG.')]);
    const copy = await copyWithFacts(file, date);
    await copy.call('nav.restate', { from: date, by: 'Tester', reason: 'It happened' });
    expectSame(result, 'after', (await copy.call('nav.on', { date })).nav);

    record({ losses: [loss(150, '2025-08-01', { contract: 'LOW' })] });
    const later = await call('scenarios.run', { date });
    expect([later.gain, later.cautions]).toEqual(['0.00', [expect.stringContaining('was struck')]]);
  });

  it('measures against the positions when there are no investors', async () => {
    const { call } = await bookWith({}, { contracts: [layer('A', 0, 1000, 200)] });
    const changes = [change('loss', 'a', '1bn')];
    const result = await call('scenarios.run', { date: '2025-02-01', changes });
    expect(result).toMatchObject({ gain: '-800.00', gainShare: -1, series: [] });
    expect(result.summary).toContain('lose USD 800 (100.0% of the positions’ value)');
    expect(result.cautions[0]).toContain('no investors');
  });

  it('does not count dealing between its two days as a gain', async () => {
    const { call, record } = await bookWith(
      {},
      { ...investors(1000), contracts: [layer('A', 0, 1000, 200)] },
    );
    record({ dealing: [subscription('2025-03-31', 'Beta', 700)] });
    const changes = [change('loss', 'A', '50')];
    const result = await call('scenarios.run', {
      date: '2025-02-01',
      moveTo: '2025-12-31',
      changes,
    });
    expect([result.gain, result.gainFromDate, result.netAssets.change]).toEqual([
      '150.00',
      '200.00',
      '850.00',
    ]);
  });

  it('revises a reported event’s loss, even after expiry', async () => {
    const { call, record } = await fund(investors(5000));
    record({ losses: [loss(120, '2025-09-01', { contract: 'LOW' })] });
    const changes = [change('loss', 'LOW', '150', { event: 'storm' })];
    expect((await call('scenarios.run', { date: '2026-01-10', changes })).gain).toBe('-30.00');
  });

  it('revises a loss whose latest report is dated after the day, and counts already', async () => {
    const { call, record } = await fund(investors(5000));
    record({ losses: [loss(120, '2025-09-01', { contract: 'LOW', reportedDate: '2026-01-14' })] });
    const changes = [change('loss', 'LOW', '150', { event: 'Storm' })];
    expect((await call('scenarios.run', { date: '2026-01-10', changes })).gain).toBe('-30.00');
  });

  it('says when a multiple has no base to be measured from', async () => {
    const contracts = [layer('LONG', 1000, 1000, 200, { expiry: '2026-12-31', segment: 'wind' })];
    const { call, record } = await bookWith({}, { ...investors(5000), contracts });
    const run = () =>
      call('scenarios.run', { date: '2025-01-31', changes: [change('multiple', 'wind', '3')] });
    expect(await run()).toMatchObject({
      gain: '0.00',
      cautions: [expect.stringContaining('does not move LONG')],
    });
    // No season has passed, so the risk left goes from 200 to 200 × 3 / 2.
    record({ market: [{ date: EVE, segment: 'wind', multiple: '2' }] });
    expect(await run()).toMatchObject({ gain: '-100.00', cautions: [] });
  });

  it('moves an overridden position with a loss that the committee had not seen', async () => {
    const overrides = [
      { date: '2025-01-15', until: '2025-12-31', position: 'A', value: '700', reason: 'Doubt' },
    ];
    const contracts = [layer('A', 0, 1000, 200)];
    const { call } = await bookWith({}, { ...investors(5000), contracts, overrides });
    const changes = [change('loss', 'A', '1000')];
    expect(await call('scenarios.run', { date, changes })).toMatchObject({
      gain: '-700.00',
      cautions: [],
    });
  });

  it('says when a change reaches nothing', async () => {
    const { call } = await fund();
    const { cautions } = await call('scenarios.run', {
      date,
      changes: [change('fx', 'JPY', '0.01')],
    });
    expect(cautions).toEqual(['The fund holds nothing in JPY on 29 Aug 2025.']);
  });

  it.each([
    [[change('loss', 'NOPE', '5')], '0.subject', 'no contract "NOPE"'],
    [[change('loss', 'LOW', 'lots')], '0.value', 'lots'],
    [[change('loss', 'LOW', '-5')], '0.value', 'negative'],
    [[change('loss', 'EURO', '$5')], '0.value', 'marked $'],
    [[change('loss', 'LOW', '5'), change('loss', 'low', '6')], '1.subject', 'same thing'],
    [[change('event', 'nope', '21')], '0.subject', 'no loss table'],
    [[change('event', 'model', '99')], '0.value', 'no event "99"'],
    [[change('event', 'model', '21', { year: 3 })], '0.value', 'in year 3'],
    [[change('multiple', 'wnid', '2')], '0.subject', 'no segment'],
    [[change('price', 'BOND', '650')], '0.value', 'too high'],
    [[change('write-down', 'BOND', '50%')], '0.value', 'do not count'],
    [[change('fx', 'EUR', '0')], '0.value', 'not above 0'],
  ])('refuses %j', async (changes, field, cause) => {
    const { errors } = await refusalOf((await fund()).call('scenarios.run', { date, changes }));
    expect(errors).toMatchObject([
      { field: `changes.${field}`, cause: expect.stringContaining(cause) },
    ]);
  });

  it('asks which year, of an event that has several losses', async () => {
    const model = { years: 10, lines: ['Year,EventID,Day,Loss', '1,7,250,150', '2,7,250,180'] };
    const { call } = await bookWith(
      { model },
      { contracts: [layer('A', 100, 100, 10, onTable())] },
    );
    const run = (more) =>
      call('scenarios.run', { date, changes: [change('event', 'model', '7', more)] });
    expect((await refusalOf(run())).message).toContain('The largest loss is in year 2');
    expect((await run({ year: 1 })).facts.losses).toMatchObject([{ contract: 'A', loss: '150' }]);
  });
});

describe('what would be side-pocketed', () => {
  const expiry = '2025-12-31';

  /** On its last day, the layer is worth 1,000 less its loss, and the fund 5,200 less that loss. */
  async function pocketFor(amount, more = {}) {
    const facts = mergeFacts(investors(5000), { contracts: [layer('A', 0, 1000, 200)] }, more);
    const { call } = await bookWith({}, facts);
    const changes = [change('loss', 'A', amount, { event: 'Storm' })];
    return call('scenarios.run', { date: expiry, changes });
  }

  it.each([
    ['before the next dealing day', {}],
    ['on a dealing day', { dealing: [subscription(expiry, 'Beta', 700)] }],
  ])('is a position with a material range, %s', async (_when, more) => {
    const { pocket, summary } = await pocketFor('400', more);
    expect(pocket).toEqual({ positions: ['A'], value: '600.00', share: 600 / 4800 });
    expect(summary).toContain('1 position worth USD 600 would be side-pocketed.');
  });

  it.each([
    // From 5 to 20 is under 5% of the value.
    ['a small loss', '10', {}],
    ['a loss that is total even at half its size', '2000', {}],
    [
      'an event that is to be dealt through',
      '400',
      { pockets: [{ date: EVE, pocket: 'Storm', action: 'keep', reason: 'Agreed' }] },
    ],
  ])('is nothing for %s', async (_what, amount, more) => {
    const { pocket, summary } = await pocketFor(amount, more);
    expect(pocket.positions).toEqual([]);
    expect(summary).not.toContain('side-pocketed');
  });
});

describe('a table’s events to choose from', () => {
  it('are those at the usual return periods', async () => {
    const rates = { lines: ['EventId,Rate,Loss', '1,0.2,10', '2,0.02,50', '3,0,900'] };
    const { call } = await bookWith({ model: THOUSAND_YEARS, rates }, investors(1));
    const listed = async (table) =>
      (await call('scenarios.events', { table })).map((event) => [
        event.id,
        Math.round(event.returnPeriod),
      ]);
    expect((await listed('model')).slice(-3)).toEqual([
      ['41', 250],
      ['31', 500],
      ['11', 1000],
    ]);
    expect(await listed('rates')).toEqual([
      ['1', 5],
      ['2', 51],
    ]);
  });
});

describe('saved scenarios', () => {
  it('stay with the book as no fact, and compare side by side', async () => {
    const { call, file, session } = await fund(investors(5000));
    const { revision } = session.book;
    await call('scenarios.save', { name: 'Big', changes: [change('event', 'model', '11')] });
    await call('scenarios.save', { name: 'Small', changes: [change('loss', 'LOW', '110')] });
    await call('scenarios.save', { name: 'Stale', changes: [change('loss', 'GONE', '1')] });
    await call('book.close');
    await call('book.open', { file });
    expect(session.book.revision).toBe(revision);

    const { summary, scenarios, rows } = await call('scenarios.compare', { date });
    expect(summary).toContain('The worst is "Big"');
    expect(scenarios[1].result).toEqual(
      await call('scenarios.run', { date, changes: [change('loss', 'LOW', '110')] }),
    );
    expect(scenarios[2]).toMatchObject({ result: null, errors: [{ place: 'GONE' }] });
    // Even half of the big loss takes all of LOW, so only STOP has a range.
    expect(scenarios[0].result.pocket.positions).toEqual(['STOP']);
    expect(rows.find(({ label }) => label === 'Positions to side-pocket').cells).toEqual([
      '1',
      '1',
      '',
    ]);
  });

  it('are replaced only on request, and a newer format is refused', async () => {
    const { call, session } = await fund();
    await call('scenarios.save', { name: 'Later', moveTo: date });
    expect((await refusalOf(call('scenarios.save', { name: 'Later' }))).message).toContain(
      'already',
    );
    await call('scenarios.save', { name: 'Later', moveTo: '2025-12-31', replace: true });
    expect(await call('scenarios.remove', { name: 'Later' })).toMatchObject({
      moveTo: '2025-12-31',
    });

    session.book.notes.save('scenarios', 'Future', { format: 2 });
    expect(await call('scenarios.list')).toEqual([]);
    expect((await refusalOf(call('scenarios.open', { name: 'Future' }))).message).toContain(
      'newer',
    );
  });
});

it("takes a participation's share of a table's event, and says when an override hides it", async () => {
  const terms = {
    inception: '2025-01-01',
    expiry: '2025-12-31',
    capital: '1000',
    lossTable: 'model',
    share: '0.1',
  };
  const { call } = await bookWith(
    { model: THOUSAND_YEARS },
    {
      ...investors(5000),
      participations: [participation(terms), participation({ ...terms, id: 'FIXED' })],
      overrides: [{ date, until: date, position: 'FIXED', value: '900', reason: 'Disputed' }],
    },
  );
  const result = await call('scenarios.run', { date, changes: [change('event', 'model', '21')] });
  expect(result.gain).toBe('-30.00');
  expect(result.cautions).toEqual([expect.stringMatching(/^FIXED is overridden/)]);
});
