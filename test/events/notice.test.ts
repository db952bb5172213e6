import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { formatCompact, formatPercent } from '@domain/basics/format';
import { hasPoppler, pdfPages } from '../support/documents';
import { shareClass, subscription } from '../support/facts';
import { refusalOf } from '../tables/support';
import { EVE, TWO_STATES } from '../what-if/support';
import { advice, fund } from './live-fund';

describe.runIf(hasPoppler())('the notice to investors', () => {
  it('has the NAV’s figures on the eve’s holders, and names nobody', async () => {
    const { reserve, record, call, strike, folder } = await fund(
      TWO_STATES.map((terms) => ({ ...terms, cedant: 'Gulf Mutual' })),
      {
        classes: [shareClass(), shareClass({ class: 'Birch Pension' })],
        dealing: [
          subscription(EVE, 'Alder', 750),
          { ...subscription(EVE, 'Birch', 250), class: 'Birch Pension' },
          subscription('2025-09-30', 'Cedar', 500),
        ],
      },
    );
    const asked = { event: 'Storm', date: '2025-09-30', file: join(folder, 'notice.pdf') };
    expect((await refusalOf(call('events.notice', asked))).errors[0].cause).toContain(
      'no estimate',
    );
    await reserve();
    record({ losses: [advice('TEXAS', 126)] });
    await strike(EVE);
    await strike('2025-09-30');
    await reserve(['EventId', '11']);
    const { notice } = await call('events.notice', asked);
    expect(notice).toMatchObject({ cost: '100.00', openings: [{ date: '2025-09-30' }] });
    expect(notice.parts).toMatchObject({ advised: '26.00', estimated: '74.00' });
    expect(notice.classes.map(({ cost }) => cost)).toEqual(['75.00', '25.00']);
    const pages = pdfPages(asked.file);
    expect(pages).toHaveLength(1);
    expect(pages[0]).toContain('held in a side pocket, opened on 30 Sep 2025');
    expect(pages[0]).not.toMatch(/Alder|Birch|Cedar|Gulf|FLORIDA|TEXAS/);
  });

  async function noticesOf(classes) {
    const launch = classes.map((name) => ({
      ...subscription(EVE, 'Alder', 1200 / classes.length),
      class: name,
    }));
    const book = await fund(TWO_STATES, {
      classes: classes.map((name) => shareClass({ class: name })),
      dealing: [...launch, subscription('2025-09-30', 'Cedar', 500)],
    });
    const file = join(book.folder, 'notice.pdf');
    const noticeOn = async (date) => {
      await book.strike(date);
      const { notice } = await book.call('events.notice', { event: 'Storm', date, file });
      const pages = pdfPages(file);
      expect(pages).toHaveLength(1);
      return { ...notice, text: pages[0].replace(/\s+/g, ' ') };
    };
    await book.strike(EVE);
    await book.reserve();
    return { ...book, noticeOn };
  }

  it('gives the pocket, the price and the return of one who held before', async () => {
    const { noticeOn, record, call } = await noticesOf(['A']);
    const first = await noticeOn('2025-09-30');
    const [{ fraction }] = first.openings;
    expect(first.classes[0].pocketedShare).toBeCloseTo(Number(fraction), 5);
    expect(first.text).toContain(`with ${formatPercent(fraction)} of each holding`);
    expect(first.text).not.toContain('The estimate has risen');

    record({ losses: [advice('FLORIDA', 190, '2025-10-10')] });
    const { classes, text, uncertain } = await noticeOn('2025-10-31');
    const { nav } = await call('nav.on', { date: '2025-10-31' });
    const alder = nav.investors.find(({ id }) => id === 'Alder');
    const worth = Number(alder.main) + Number(alder.sidePockets);
    expect(classes[0].pocketedShare).toBeCloseTo(alder.sidePockets / worth, 4);
    expect(classes[0].returnSince).toBeCloseTo(worth / 1200 - 1, 4);
    expect(classes[0]).toMatchObject({ priceBefore: '100.0000', price: nav.classes[0].price });
    expect(text).toContain(nav.classes[0].price);
    expect(text).toContain('risen by USD 16, from USD 77 in the NAV of 30 Sep 2025');
    const { events } = await call('pockets.on', { date: '2025-10-31' });
    expect(uncertain.highest - uncertain.lowest).toBeCloseTo(Number(events[0].range), 2);
    expect(text).toContain(`they come to USD ${formatCompact(uncertain.lowest, 3)}, and`);
  });

  it('recalls the first estimate and the last, on one page with many classes', async () => {
    const { noticeOn, record, strike } = await noticesOf([...'ABCDEFGHIJ']);
    await strike('2025-09-30');
    record({ losses: [advice('FLORIDA', 190, '2025-10-10')] });
    await strike('2025-10-31');
    record({ losses: [advice('FLORIDA', 180, '2025-11-10')] });
    const { text } = await noticeOn('2025-11-30');
    expect(text).toContain('fallen by USD 10, from USD 93 in the NAV of 31 Oct 2025');
    expect(text).toContain('first put at USD 77, on 30 Sep 2025');
  });
});
