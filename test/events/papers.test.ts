// What the screens and the papers say of a storm.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasPoppler, pdfPages } from '../support/documents';
import { interest, redemption } from '../support/facts';
import { mergeFacts } from '../support/random-fund';
import { newBook } from '../support/session';
import { codesOf, founding, layer, navsOf, report } from './support';

const DEALT = '2025-12-05';
const YEAR_END = '2025-12-31';
const RELEASED = '2026-01-09';
const STORM_YEAR = {
  contracts: [layer()],
  cash: [interest('2025-06-30', 7e6)],
  losses: [report('LAYER', 101e6, '2025-09-25')],
  dealing: [redemption(DEALT, 'Leave')],
};
const commutation = (released) => ({ date: RELEASED, contract: 'LAYER', released, final: true });

/** The layer is pocketed as Leave leaves. It then creeps to 15m, and is commuted for 4m of its 5m. */
async function released() {
  const book = await newBook(mergeFacts(founding({ performanceFee: '0.2' }), STORM_YEAR));
  const { call, record, folder } = book;
  await call('settings.save', { valuationWeekday: null, valueMonthEnds: false });
  const strikeUpTo = (upTo) => call('nav.strikeDue', { upTo, acceptWarnings: 'Seen' });
  await strikeUpTo(DEALT);
  record({ losses: [report('LAYER', 115e6, '2025-12-19')] });
  await strikeUpTo(YEAR_END);
  record({
    collateral: [commutation('4000000')],
    pockets: [{ date: RELEASED, pocket: 'Storm', action: 'release' }],
  });
  await strikeUpTo(RELEASED);
  const read = async (command, input) => {
    const { path } = await call(command, { ...input, file: join(folder, 'paper.pdf') });
    return pdfPages(path).join(' ').replace(/\s+/g, ' ');
  };
  return { ...book, read };
}

it("counts a commutation in its event's cost", async () => {
  const { call } = await released();
  const costOn = async (date) => (await call('pockets.on', { date })).events[0].cost;
  expect([await costOn(YEAR_END), await costOn(RELEASED)]).toEqual(['15000000.00', '16000000.00']);
});

it("calls a wrong price of a pocket's payout material, as the strike does", async () => {
  const { call } = await released();
  const [{ id, cells }] = (await call('rows.list', { kind: 'collateral' })).rows;
  const values = { ...cells, released: '3900000' };
  await call('rows.save', { kind: 'collateral', replaces: id, values, reason: 'Mistyped' });
  const { moves } = await call('nav.previewRestatement', { from: RELEASED });
  expect(moves).toMatchObject([{ material: true, mispricesDealing: true }]);
  expect(Number(moves[0].error)).toBeCloseTo(0.025, 3);
  expect(codesOf((await call('nav.on', { date: '2026-01-15' })).nav)).toContain('unrestated');

  await call('nav.restate', { from: RELEASED, reason: 'Mistyped' });
  expect((await call('overview.today')).concerns.map(({ topic }) => topic)).toContain('owed');
});

it('warns of a large move in a side pocket', () => {
  const creep = { losses: [report('LAYER', 115e6, '2025-12-19')] };
  const navs = navsOf([founding(), STORM_YEAR, creep], ['2025-12-19'], { lookBackDays: 0 });
  expect(navs['2025-12-19'].checks).toMatchObject([
    {
      code: 'price-move',
      cause: expect.stringContaining('with its side pockets has moved −12.84%'),
    },
  ]);
});

it('gives a class that has had no pocket one return', () => {
  const income = { cash: [interest('2025-06-30', 7_654_321), interest('2026-06-30', 1_234_567)] };
  const navs = navsOf([founding({ performanceFee: '0.2' }), income], ['2026-12-31', '2027-01-08']);
  const growths = Object.values(navs).map(({ classes }) => classes[0].growth);
  expect(growths.filter(Boolean)).toEqual([]);
});

describe.skipIf(!hasPoppler())('on paper', () => {
  it('the pack states one fee over all pools, and lists the refunds', async () => {
    const pack = await (await released()).read('reports.save', { kind: 'pack', date: YEAR_END });
    expect(pack).toContain('pays one fee over all pools');
    expect(pack).not.toContain('do not offset');
    expect(pack).toMatch(/Performance fees refunded .* Stay A shares/);
  });

  it('a leaver is told of the pocket, and a stayer of its release', async () => {
    const { read } = await released();
    const note = await read('reports.save', {
      kind: 'contract-notes',
      date: DEALT,
      investor: 'Leave',
    });
    expect(note).toContain('17.43% of every holding moved to the side pocket Storm');
    const statement = await read('reports.save', {
      kind: 'statements',
      date: RELEASED,
      investor: 'Stay',
    });
    expect(statement).toContain('9 Jan 2026 Back in the main pool');
  });
});
