import { expect, it } from 'vitest';
import { eachDay } from '@domain/basics/day';
import { resultSteps } from '@domain/basics/waterfall';
import { bond, contract, FLAT, loss, shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const date = '2024-04-17';

/** The bond earns 0.02% of its face a day, and pays a coupon on 15 April. The layer earns 100 a day. */
async function struckOn12April(more = {}) {
  const layer = { attachment: '0', limit: '500000', premium: '36600', perils: FLAT };
  const book = await newBook({
    classes: [shareClass()],
    dealing: [subscription('2024-01-01', 'Alder', 10_000_000)],
    contracts: [contract(layer), contract({ ...layer, id: 'ENDED', expiry: '2024-03-31' })],
    bonds: [bond()],
    prices: eachDay('2024-03-15', date).map((day) => ({
      date: day,
      bond: 'BOND',
      broker: 'B',
      bid: '100',
    })),
    trades: [{ date: '2024-01-15', bond: 'BOND', face: '1000000', price: '100' }],
  });
  await book.call('nav.strikeDue', { upTo: '2024-04-12', acceptWarnings: 'Seen' });
  book.record({
    trades: [{ date: '2024-04-16', bond: 'BOND', face: '1000000', price: '100' }],
    collateral: [{ date: '2024-04-15', contract: 'ENDED', released: '500000', final: true }],
    ...more,
  });
  const standings = async (day = date) =>
    Object.fromEntries((await book.call('marks.standings', { date: day })).standings);
  const trendOf = async (id) => (await book.call('marks.trends', { date, ids: [id] })).trends[0];
  return { ...book, standings, trendOf };
}

const dailyMoves = ({ gains }) => gains.slice(1).map((gain, day) => Math.round(gain - gains[day]));

it('counts no trade, coupon or release as a move since the last NAV', async () => {
  const { standings, call } = await struckOn12April();
  const { nav } = await call('nav.on', { date });
  expect(await standings()).toEqual({
    BOND: { move: '1200.00', share: 2_000_800 / nav.netAssetsAfterDealing },
    LAYER: { move: '500.00', share: 474_200 / nav.netAssetsAfterDealing },
  });
  expect((await call('positions.list', { date })).lastNav).toBe('2024-04-12');
});

it('measures a struck day from the NAV before it', async () => {
  const { standings } = await struckOn12April();
  expect((await standings('2024-04-12')).LAYER.move).toBe('700.00');
});

it('draws no step for them either', async () => {
  const { trendOf } = await struckOn12April();
  expect(dailyMoves(await trendOf('BOND'))).toEqual([...Array(29).fill(200), 400]);
  expect(dailyMoves(await trendOf('ENDED')).slice(-17)).toEqual(Array(17).fill(0));
});

it('shows a loss in both, and starts a new position on its first day', async () => {
  const { standings, trendOf } = await struckOn12April({
    losses: [loss(50_000, '2024-04-16')],
    contracts: [contract({ id: 'NEW', share: '0.001', inception: '2024-04-15' })],
  });
  expect(Number((await standings()).LAYER.move)).toBeLessThan(-45_000);
  expect(dailyMoves(await trendOf('LAYER')).at(-2)).toBeLessThan(-45_000);
  const { from, gains } = await trendOf('NEW');
  expect([from, gains.filter((gain) => gain !== null).length]).toEqual(['2024-04-15', 3]);
});

it("leaves investors' money out of a bridge's chart", async () => {
  const { call } = await struckOn12April({
    dealing: [subscription(date, 'Birch', 50_000_000)],
    distributions: [{ date, class: 'A', perShare: '1' }],
  });
  const { lines } = await call('nav.bridgeToDate', { span: 'month', to: date });
  const causes = (some) => some.map(({ cause }) => cause);
  expect(causes(lines)).toContain('distributions');
  expect(causes(resultSteps(lines))).toEqual(['premium', 'coupons']);
});
