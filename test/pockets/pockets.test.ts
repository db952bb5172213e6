import { describe, expect, it } from 'vitest';
import { bond, contract, loss, redemption } from '../support/facts';
import { DEALING_DAY, FOUNDING, LANDFALL, LAUNCH } from '../support/hurricane';
import { newBook } from '../support/session';

const OPENING = { date: DEALING_DAY, pocket: 'Storm', action: 'open', positions: ['LAYER'] };
const RELEASE = { date: '2024-11-29', pocket: 'Storm', action: 'release' };

async function afterLandfall(facts = LANDFALL) {
  const opened = await newBook(FOUNDING);
  const strikeUpTo = (upTo) => opened.call('nav.strikeDue', { upTo, acceptWarnings: 'Test' });
  await strikeUpTo('2024-09-27');
  opened.record(facts);
  return { ...opened, strikeUpTo, on: (date) => opened.call('pockets.on', { date }) };
}

async function withPocket() {
  const fund = await afterLandfall();
  await fund.call('pockets.enter', OPENING);
  await fund.strikeUpTo(DEALING_DAY);
  return fund;
}

describe('losses', () => {
  it('go by event, with each position’s cost, range and pool', async () => {
    const { on, record } = await afterLandfall();
    const quiet = contract({ id: 'HIGH', inception: '2024-09-28', limit: '1000', premium: '0' });
    record({
      contracts: [quiet, { ...quiet, id: 'CLEAN' }, { ...quiet, id: 'FAR' }],
      losses: [
        // At its buffer factor of 2, the first would reach the layer and the second would not.
        loss(501e6, DEALING_DAY, { contract: 'HIGH' }),
        loss(499e6, DEALING_DAY, { contract: 'FAR' }),
        loss(0, DEALING_DAY, { contract: 'CLEAN' }),
        loss(103e6, '2024-09-29', { event: 'Squall', reportedDate: '2024-10-01' }),
      ],
    });
    const { events, drafted, nextDate } = await on('2024-10-02');
    const lines = ({ lines }) => lines.map(({ id, cost, range, pool }) => [id, cost, range, pool]);
    expect(events).toMatchObject([
      { event: 'Storm', cost: '22000000.00', pockets: ['Squall'] },
      { event: 'Squall', cost: '3000000.00', pockets: ['Squall'] },
    ]);
    // With half of an event's loss the layer has only the other's, and with double it is all gone.
    // The older event takes it first, and what is left of the storm's range is not material.
    expect(lines(events[0]).toSorted()).toEqual([
      ['CLEAN', '0.00', '0.00', 'main'],
      ['FAR', '0.00', '0.00', 'main'],
      ['HIGH', '0.00', '1000.00', 'main'],
      ['LAYER', '22000000.00', '29000000.00', 'Squall'],
    ]);
    expect(lines(events[1])).toEqual([['LAYER', '3000000.00', '10000000.00', 'Squall']]);
    expect([drafted, nextDate]).toEqual([['Squall'], '2024-10-04']);
  });

  it('include a bond that is priced for a loss', async () => {
    const trades = [{ date: LAUNCH, bond: 'BOND', face: '1000', price: '100' }];
    const prices = [{ date: '2024-09-13', bond: 'BOND', broker: 'Elm', bid: '60' }];
    const { call } = await newBook({ ...FOUNDING, bonds: [bond()], trades, prices });
    expect((await call('pockets.on', { date: LAUNCH })).unexplained).toEqual([]);
    expect((await call('pockets.on', { date: '2024-09-13' })).unexplained).toEqual(['BOND']);
  });
});

describe('opening a pocket', () => {
  it("previews each investor's split, writes nothing, and is what the strike then gives", async () => {
    const { call, strikeUpTo } = await afterLandfall();
    const { revision } = await call('book.info');
    const { splits } = await call('pockets.preview', OPENING);
    expect(splits.map(Object.values)).toEqual([
      ['Ash', '48000000.00', '42000000.00', '6000000.00', '0.00'],
      ['Beech', '0.00', '0.00', '4000000.00', '-4000000.00'],
      ['Cedar', '8000000.00', '8000000.00', '0.00', '0.00'],
    ]);
    expect((await call('book.info')).revision).toBe(revision);

    await call('pockets.enter', OPENING);
    await strikeUpTo(DEALING_DAY);
    const { investors } = await call('investors.register');
    for (const { investor, mainAfter, pocket } of splits) {
      const line = investors.find(({ id }) => id === investor);
      expect(line).toMatchObject({ main: mainAfter, sidePockets: pocket });
    }
  });

  it('is pending until its date is struck, and then no other is due', async () => {
    const { call, on, strikeUpTo } = await afterLandfall({ losses: LANDFALL.losses });
    await call('pockets.enter', { ...OPENING, date: '2024-10-04' });
    expect(await on(DEALING_DAY)).toMatchObject({
      events: [{ event: 'Storm', isPocketDue: true }],
      open: [],
      pending: [{ fact: { pocket: 'Storm' }, isLate: false }],
    });
    await strikeUpTo('2024-10-04');
    expect(await on('2024-10-04')).toMatchObject({
      events: [{ event: 'Storm', isPocketDue: false }],
      open: [{ name: 'Storm' }],
      pending: [],
    });
  });

  it('is refused for a day after dealing will have pocketed the position', async () => {
    const { call } = await afterLandfall();
    const late = call('pockets.enter', { ...OPENING, date: '2024-10-04' });
    await expect(late).rejects.toThrow(/LAYER is in the side pocket .* already/);
  });

  it('shows a redemption that it puts beyond the holding as taking all that is left', async () => {
    const { call, record } = await afterLandfall();
    record({ dealing: [redemption(DEALING_DAY, 'Ash', 45e6)] });
    // Ash has 48m, of which the pocket takes 6m.
    const { errors, splits } = await call('pockets.preview', OPENING);
    expect(errors).toEqual([]);
    expect(splits[0]).toMatchObject({ investor: 'Ash', mainAfter: '0.00', pocket: '6000000.00' });
  });

  it('shows a transfer that it would put beyond the holding', async () => {
    const { call, record } = await afterLandfall();
    record({ dealing: [redemption(DEALING_DAY, 'Ash', 45e6, { type: 'transfer', to: 'Elm' })] });
    const { errors } = await call('pockets.preview', OPENING);
    expect(errors).toMatchObject([{ code: 'beyond-holding' }]);
  });

  it.each([
    [{ date: '2024-09-27' }, /struck up to 27 Sep 2024/],
    [{ positions: [] }, /no positions/],
    [{ positions: ['NONE'] }, /NONE/],
    [{ pocket: 'Main' }, /main pool/],
  ])('is refused with %o', async (changes, message) => {
    const { call, on } = await afterLandfall();
    await expect(call('pockets.enter', { ...OPENING, ...changes })).rejects.toThrow(message);
    expect((await on(DEALING_DAY)).pending).toEqual([]);
  });

  it('never takes the place of a pocket with the same name', async () => {
    const { call } = await afterLandfall();
    await call('pockets.enter', OPENING);
    const again = call('pockets.enter', { ...OPENING, pocket: 'storm' });
    await expect(again).rejects.toThrow(/another name/);
  });
});

describe('an open pocket', () => {
  it('shows its owners, its loss development and its trapped collateral', async () => {
    const { on, record } = await withPocket();
    const revised = { reportedDate: '2024-10-31', paid: '5000000' };
    record({ losses: [loss(117e6, DEALING_DAY, revised)] });
    const [pocket] = (await on('2024-10-31')).open;
    expect(pocket).toMatchObject({
      openingValue: '10000000.00',
      netAssets: '15000000.00',
      trapped: '27000000.00',
      releasable: '0.00',
      owners: [
        { investor: 'Ash', value: '9000000.00', part: 0.6, hasLeft: false },
        { investor: 'Beech', value: '6000000.00', part: 0.4, hasLeft: true },
      ],
      development: {
        reports: [{ change: undefined }, { change: '-5000000' }],
        // The revised loss counts from 30 days before its report, and the payment from the report.
        points: [
          { date: DEALING_DAY, incurred: '22000000.00', paid: '0.00' },
          { date: '2024-10-01', incurred: '17000000.00', paid: '0.00' },
          { date: '2024-10-31', incurred: '17000000.00', paid: '5000000.00' },
        ],
      },
    });
    // Eleven months on, 117m × 110% is 28.7m to the layer, of which 5m is paid.
    const [later] = (await on('2025-08-29')).open;
    expect(later).toMatchObject({ trapped: '23700000.00', releasable: '3300000.00' });
  });

  it('previews its release, and is then listed as released', async () => {
    const { call, on, record, strikeUpTo } = await withPocket();
    record({
      collateral: [{ date: RELEASE.date, contract: 'LAYER', released: '16000000', final: true }],
    });
    expect((await call('pockets.preview', RELEASE)).splits.map(Object.values)).toEqual([
      ['Ash', '42000000.00', '51600000.00', '9600000.00', '0.00'],
      ['Beech', '0.00', '0.00', '6400000.00', '6400000.00'],
      ['Cedar', '8000000.00', '8000000.00', '0.00', '0.00'],
    ]);
    await call('pockets.enter', RELEASE);
    expect((await on(RELEASE.date)).released).toEqual([]);
    await strikeUpTo(RELEASE.date);
    expect((await on(RELEASE.date)).released).toMatchObject([
      { openingValue: '10000000.00', closingValue: '16000000.00', paidToLeavers: '6400000.00' },
    ]);
  });
});

it('lists collateral that is trapped outside any pocket', async () => {
  const { on } = await afterLandfall({ losses: LANDFALL.losses });
  expect((await on('2024-09-27')).mainPool).toEqual([]);
  expect((await on(DEALING_DAY)).mainPool).toMatchObject([
    { id: 'LAYER', trust: { trapped: '32000000.00' } },
  ]);
});
