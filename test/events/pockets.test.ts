import { describe, expect, it } from 'vitest';
import { cashMovementsIn } from '@domain/ledger/cash-movements';
import {
  bond,
  HURRICANE,
  interest,
  participation,
  redemption,
  shareClass,
  subscription,
} from '../support/facts';
import { errorsOf } from '../support/holdings';
import { mergeFacts } from '../support/random-fund';
import { newBook } from '../support/session';
import {
  codesOf,
  founding,
  LAUNCH,
  layer,
  navsOf,
  pocketsOf,
  report,
  valueOf,
  warranty,
  wealthOf,
} from './support';

const DEALT = '2025-12-05';
const LATER = '2026-02-27';
const LEAVING = { dealing: [redemption(DEALT, 'Leave')] };
const NEAR_TRIGGER = { contracts: [warranty()], losses: [report('ILW', 49e9, '2025-09-25')] };

describe('before anyone deals', () => {
  it('a hedge goes into a pocket too, so a newcomer has none of its recovery', () => {
    const hedge = warranty({ side: 'bought', limit: '10000000', premium: '1500000' });
    const navs = navsOf(
      [
        founding(),
        {
          contracts: [layer(), hedge],
          losses: [
            report('LAYER', 110e6, '2025-09-25'),
            report('ILW', 49e9, '2025-09-25'),
            report('ILW', 54e9, '2026-02-15'),
          ],
          dealing: [subscription(DEALT, 'New', 80e6)],
        },
      ],
      [LATER],
    );
    expect(pocketsOf(navs[DEALT])).toEqual({ Storm: ['LAYER', 'ILW'] });
    expect(valueOf(navs[LATER], 'New')).toBeCloseTo(80e6, -2);
    // Half of 100m + 3m − 1.5m of premiums, − 10m lost, + 10m recovered.
    expect(valueOf(navs[LATER], 'Stay')).toBeCloseTo(50.75e6, -2);
  });

  it('a warranty at 98% of its trigger is pocketed, so leaver and stayer end alike', () => {
    const creep = { losses: [report('ILW', 52e9, '2026-02-15')] };
    const navs = navsOf([founding(), NEAR_TRIGGER, creep, LEAVING], [LATER]);
    expect(codesOf(navs[DEALT])).toEqual(['pocket-opens']);
    expect(['Leave', 'Stay'].map((id) => wealthOf(navs, id))).toEqual([41.5e6, 41.5e6]);
  });

  it.each([
    [
      'a report of 0 with a high estimate',
      report('LAYER', 0, '2025-09-25', { high: '130000000' }),
      true,
    ],
    ['a report of 0 alone', report('LAYER', 0, '2025-09-25'), false],
    ['a loss that stays under the layer when doubled', report('LAYER', 49e6, '2025-09-25'), false],
    ['a loss that exhausts the layer when halved', report('LAYER', 240e6, '2025-09-25'), false],
    [
      'a small reserve',
      { ...report('LAYER', 0, '2025-09-25'), loss: undefined, reserve: '100000' },
      true,
    ],
    ['a gap under 5% of its value', report('LAYER', 0, '2025-09-25', { high: '100900000' }), false],
  ])('weighs %s', (_, loss, isPocketed) => {
    const navs = navsOf([founding(), { contracts: [layer()], losses: [loss] }, LEAVING], [DEALT]);
    expect(pocketsOf(navs[DEALT])).toEqual(isPocketed ? { Storm: ['LAYER'] } : {});
  });

  it('a range below the materiality threshold is left, though the same would go at a lower one', () => {
    const facts = [
      founding(),
      { contracts: [layer({ share: '0.02' })], losses: [report('LAYER', 105e6, '2025-09-25')] },
      LEAVING,
    ];
    expect(pocketsOf(navsOf(facts, [DEALT])[DEALT])).toEqual({});
    expect(pocketsOf(navsOf(facts, [DEALT], { materiality: '0.003' })[DEALT])).toEqual({
      Storm: ['LAYER'],
    });
  });

  it('nothing opens on a day with no order, or with only a transfer', () => {
    const transfer = { ...redemption(DEALT, 'Leave'), type: 'transfer', to: 'Heir' };
    const navs = navsOf([founding(), NEAR_TRIGGER, { dealing: [transfer] }], ['2025-10-31', DEALT]);
    expect(Object.values(navs).map(pocketsOf)).toEqual([{}, {}, {}]);
  });

  it('a decision to keep, or the setting, stops it, and dealing through a hit is a warning', () => {
    const keep = {
      pockets: [{ date: '2025-10-01', pocket: 'Storm', action: 'keep', reason: 'Decided' }],
    };
    const facts = [founding(), NEAR_TRIGGER, LEAVING];
    for (const navs of [
      navsOf([...facts, keep], [DEALT]),
      navsOf(facts, [DEALT], { pocketsByHand: true }),
    ]) {
      expect(Object.keys(navs)).toEqual([LAUNCH, DEALT]);
      expect(pocketsOf(navs[DEALT])).toEqual({});
      expect(codesOf(navs[DEALT])).toEqual(['loss-while-dealing']);
    }
    const [{ reason: _, ...unexplained }] = keep.pockets;
    expect(errorsOf(NEAR_TRIGGER, 'pockets', unexplained)).toEqual([
      expect.stringMatching(/^reason/),
    ]);
    expect(errorsOf({}, 'pockets', keep.pockets[0])).toEqual([
      expect.stringMatching(/no event named/),
    ]);
  });

  it('a redemption that the pocket leaves too large takes what is left, and one that always was is refused', () => {
    const asking = (amount) =>
      navsOf(
        [founding(), NEAR_TRIGGER, { dealing: [redemption(DEALT, 'Leave', amount)] }],
        [DEALT],
      )[DEALT];
    // Half of the 83m of cash, which is all that the main pool has.
    expect(Number(asking(51.5e6).deals[0].amount)).toBeCloseTo(41.5e6, 0);
    expect(asking(51.5e6).notices).toMatchObject([{ code: 'cut-by-pocket' }]);
    expect(codesOf(asking(51.6e6))).toContain('beyond-holding');
  });

  it('what has come back from a pocket is not taken again, so releasing it early is a warning', () => {
    const pockets = [
      { date: '2025-10-31', pocket: 'Storm', action: 'open', positions: ['ILW'] },
      { date: '2025-11-28', pocket: 'Storm', action: 'release' },
    ];
    const navs = navsOf([founding(), NEAR_TRIGGER, { pockets }, LEAVING], [DEALT]);
    expect(codesOf(navs['2025-11-28'])).toEqual(['released-early']);
    expect(pocketsOf(navs[DEALT])).toEqual({});
  });
});

describe('a pocket that a strike opened', () => {
  const second = {
    contracts: [layer()],
    losses: [report('LAYER', 110e6, '2025-09-25', { event: 'Gale', eventDate: '2025-09-01' })],
  };

  async function struck() {
    const book = await newBook(mergeFacts(founding(), NEAR_TRIGGER, second, LEAVING));
    await book.call('settings.save', { valuationWeekday: null, valueMonthEnds: false });
    const rows = async () =>
      (await book.call('rows.list', { kind: 'pockets' })).rows.map(({ cells }) => cells.pocket);
    return { ...book, rows };
  }

  it('needs a reason, shows each split first, is recorded, verifies and stays in a restatement', async () => {
    const { call, record, rows } = await struck();
    await call('nav.strike', { date: LAUNCH });
    await expect(call('nav.strike', { date: DEALT })).rejects.toThrow(/--reason pocket-opens=/);
    const { splits } = await call('pockets.aboutToOpen', { date: DEALT });
    // The warranty's 20m and the layer's 10m, of a fund of 96m.
    expect(splits).toMatchObject([
      { investor: 'Leave', pocket: '15000000.00', paid: '-15000000.00' },
      {
        investor: 'Stay',
        mainBefore: '48000000.00',
        pocket: '15000000.00',
        mainAfter: '33000000.00',
      },
    ]);
    expect(await rows()).toEqual([]);

    await call('nav.strikeDue', { upTo: '2025-12-31', acceptWarnings: 'Agreed' });
    expect(await rows()).toEqual(['Gale', 'Storm']);
    record({ losses: [report('ILW', 1e9, '2025-09-26')] });
    await call('nav.restate', { from: DEALT, reason: 'The index was misread' });
    expect(pocketsOf((await call('nav.on', { date: DEALT })).nav)).toEqual({
      Gale: ['LAYER'],
      Storm: ['ILW'],
    });
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('goes with its NAV if that is withdrawn', async () => {
    const { call, rows } = await struck();
    await call('nav.strikeDue', { upTo: DEALT, acceptWarnings: 'Agreed' });
    await call('nav.withdraw', { date: DEALT, reason: 'Too soon' });
    expect(await rows()).toEqual([]);
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('is covered by the two signatures on its NAV', async () => {
    const { call, rows } = await struck();
    const [ann, ben] = ['Ann', 'Ben'].map((by) => ({
      by,
      passphrase: `the long passphrase of ${by}`,
    }));
    await call('people.add', { name: 'Ann', newPassphrase: ann.passphrase });
    await call('people.add', { name: 'Ben', newPassphrase: ben.passphrase, ...ann });
    await call('nav.approve', { date: DEALT, ...ann });
    await call('nav.strikeDue', { upTo: DEALT, acceptWarnings: 'Agreed', ...ben });
    expect(await rows()).toEqual(['Gale', 'Storm']);
    expect(await call('book.verify')).toMatchObject({ errors: [], signatures: { signed: 2 } });
  });
});

describe("an event's page", () => {
  const positions = {
    contracts: [
      layer(),
      layer({ id: 'QUIET' }),
      warranty({ side: 'bought', limit: '10000000', premium: '1500000' }),
    ],
    participations: [
      participation({ inception: '2025-01-01', expiry: '2025-12-31', perils: HURRICANE }),
    ],
    bonds: [bond({ perils: HURRICANE, maturity: '2027-01-15' })],
    trades: [{ date: '2025-02-03', bond: 'BOND', face: '5000000', price: '100' }],
    prices: [{ date: '2025-09-19', bond: 'BOND', broker: 'North', bid: '100' }],
    losses: [report('LAYER', 110e6, '2025-09-25')],
  };

  it('lists who is silent, clears or estimates them in one step, and adds up the cost', async () => {
    const { call, record } = await newBook(mergeFacts(founding(), positions));
    const eventOn = async () => (await call('pockets.on', { date: DEALT })).events[0];
    expect((await eventOn()).silent.map(({ id }) => id).sort()).toEqual([
      'BOND',
      'ILW',
      'QUIET',
      'SIDECAR',
    ]);

    const reports = [
      { position: 'QUIET' },
      { position: 'SIDECAR' },
      { position: 'ILW', high: '60bn' },
    ];
    const mistyped = [...reports.slice(1), { position: 'QUIET', high: 'lots' }];
    await expect(call('events.clear', { event: 'Storm', reports: mistyped })).rejects.toMatchObject(
      { errors: [{ field: 'QUIET' }] },
    );
    await call('events.clear', { event: 'Storm', reports });
    record({ prices: [{ date: '2025-09-26', bond: 'BOND', broker: 'North', bid: '60' }] });

    const event = await eventOn();
    const lines = Object.fromEntries(event.lines.map(({ id, cost, range }) => [id, [cost, range]]));
    expect(lines).toEqual({
      LAYER: ['10000000.00', '20000000.00'],
      QUIET: ['0.00', '0.00'],
      ILW: ['0.00', '10000000.00'],
      SIDECAR: ['0.00', '0.00'],
      BOND: ['2000000.00', undefined],
    });
    expect(event).toMatchObject({
      silent: [],
      cost: '12000000.00',
      range: '30000000.00',
      isPocketDue: true,
    });
  });

  it('shares an aggregate among its events in their order, so that they add up to its loss', async () => {
    const gale = { event: 'Gale', eventDate: '2025-09-01' };
    const losses = [
      report('LAYER', 150e6, '2025-09-25'),
      report('LAYER', 115e6, '2025-09-25', gale),
    ];
    const { call } = await newBook({
      ...founding(),
      contracts: [layer({ type: 'aggregate' })],
      losses,
    });
    const { events } = await call('pockets.on', { date: DEALT });
    expect(events.map(({ event, cost }) => [event, cost])).toEqual([
      ['Storm', '5000000.00'],
      ['Gale', '15000000.00'],
    ]);
  });
});

describe('a side pocket', () => {
  const sidecar = participation({
    inception: '2025-01-01',
    expiry: '2026-09-30',
    capital: '20000000',
    noLossReturn: '0',
  });
  const opened = { date: '2025-10-31', pocket: 'Storm', action: 'open', positions: ['SIDECAR'] };
  const pocketed = {
    participations: [sidecar],
    pockets: [opened],
    dealing: [redemption('2025-10-31', 'Leave')],
  };

  it('earns the interest on its own cash, which the bank pays in one sum', () => {
    const paidOut = {
      collateral: [{ date: '2025-11-03', contract: 'SIDECAR', released: '20000000', final: true }],
    };
    const navs = navsOf(
      [founding(), pocketed, paidOut, { cash: [interest('2025-12-15', 600_000)] }],
      ['2025-11-28', '2025-12-31'],
    );
    // The pocket has 20m of the 60m in the bank, and the leaver owns half of it.
    expect(valueOf(navs['2025-12-31'], 'Leave')).toBe(10.1e6);
    expect(cashMovementsIn(navs['2025-12-31'].entries)).toMatchObject([{ amount: '600000.00' }]);
  });

  const inEuros = (rate) => ({
    classes: [shareClass({ currency: 'EUR' })],
    dealing: founding().dealing,
    fx: [
      [LAUNCH, '1'],
      ['2025-10-31', '1'],
      ['2025-12-15', rate],
    ].map(([date, rate]) => ({ date, currency: 'EUR', rate })),
    exchanges: [
      ['S1', '2025-01-01', 'USD', 'EUR', 100e6],
      ['F1', '2025-01-01', 'EUR', 'USD', 100e6, '2026-03-31'],
      ['S2', '2025-10-31', 'EUR', 'USD', 40e6],
      ['F2', '2025-10-31', 'USD', 'EUR', 40e6, '2026-03-31'],
    ].map(([id, date, buyCurrency, sellCurrency, amount, settleDate]) => ({
      ...{ id, date, buyCurrency, sellCurrency, settleDate, class: settleDate && 'A' },
      ...{ buyAmount: String(amount), sellAmount: String(amount) },
    })),
  });

  it("has its part of its class's hedge, so its price in that currency stands still", () => {
    const nav = navsOf([inEuros('1.1'), pocketed], ['2025-12-15'])['2025-12-15'];
    expect(nav.series.map(({ price }) => price)).toEqual(['100.0000', '100.0000']);
  });

  it('that has lost everything pays none of a hedge’s loss', () => {
    const lost = { losses: [report('SIDECAR', 20e6, '2025-12-10', { eventDate: '2025-12-01' })] };
    const nav = navsOf([inEuros('0.9'), pocketed, lost], ['2025-12-15'])['2025-12-15'];
    // The main pool's 40m bears all 6m that the 60m of forwards lost.
    expect(nav.series.map(({ capital }) => capital)).toEqual(['34000000.00', '0.00']);
    expect(nav.checks.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});
