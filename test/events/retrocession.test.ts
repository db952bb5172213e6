import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { layer, onTable, TWO_STATES } from '../what-if/support';
import { DAY, fund } from './live-fund';

const RETRO = {
  name: 'Retro',
  kind: 'buy-retrocession',
  terms: { attachment: '60', limit: '35', premium: '2' },
};

async function fundWithRetro(contracts = TWO_STATES) {
  const book = await fund(contracts);
  await book.call('deals.book', { date: '2025-01-01', lines: [RETRO] });
  return book;
}

describe('retrocession of the fund’s own claims', () => {
  it('is reserved for event by event, and not on the mean of the claims', async () => {
    const { estimate, reserve, costs, call } = await fundWithRetro();
    // The list's claims are 100, 90 and 0, so it recovers 35, 30 and 0. On their mean it would be 17.
    const { industry, reserves, unreached } = await estimate();
    expect([industry.meanClaims, unreached]).toEqual(['50.50', []]);
    expect(reserves.find(({ id }) => id === 'Retro')).toMatchObject({
      reserve: '26.50',
      high: '35.00',
      status: 'proposed',
    });
    await reserve();
    expect(await costs(DAY)).toEqual({ FLORIDA: 74, TEXAS: 3, Retro: -26.5 });
    const { nav } = await call('nav.on', { date: DAY });
    expect(nav.checks.map(({ code }) => code)).not.toContain('own-claims-differ');
  });

  it('narrows the range that investors are told of', async () => {
    const { reserve, call, folder, summary } = await fundWithRetro();
    await reserve();
    const file = join(folder, 'notice.pdf');
    const { uncertain } = (await call('events.notice', { event: 'Storm', date: DAY, file })).notice;
    const ranges = Object.fromEntries(
      (await summary(DAY)).lines.map(({ id, range }) => [id, Number(range)]),
    );
    expect(ranges.Retro).toBeGreaterThan(0);
    expect(uncertain.highest - uncertain.lowest).toBeCloseTo(
      ranges.FLORIDA + ranges.TEXAS - ranges.Retro,
      2,
    );
  });

  it('runs off with its table’s dates where the positions name no peril', async () => {
    const { call } = await fundWithRetro([
      layer('FLORIDA', 100, 100, 5, onTable('florida', { perils: undefined })),
    ]);
    const valueOn = async (date) =>
      (await call('marks.on', { date })).positions.find(({ id }) => id === 'Retro').value;
    // All of the table's losses are in August and September.
    expect([await valueOn('2025-06-30'), await valueOn('2025-10-16')]).toEqual(['2.00', '0.00']);
  });
});
