import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatPercent } from '@domain/basics/format';
import { hasPoppler, pdfPages, pdfWords, readWorkbook } from '../support/documents';
import { importingBook } from '../support/importing';
import { FUND } from '../support/reconciling';

const date = '2025-01-31';
const rows = (count, rowOf) => Array.from({ length: count }, (_, index) => rowOf(index)).join('\n');

async function factsheetOf(files, day = date) {
  const { call, folder } = await importingBook(files);
  await call('nav.strikeDue', {
    upTo: files === FUND ? day : '2025-01-03',
    acceptWarnings: 'Seen',
  });
  const { path } = await call('reports.save', {
    kind: 'factsheet',
    date: day,
    file: join(folder, 'factsheet.pdf'),
  });
  return { call, folder, pages: pdfPages(path) };
}

describe.runIf(hasPoppler())('the factsheet', () => {
  test("has the book's size, returns, risk and holdings, and no investor", async () => {
    const { call, pages } = await factsheetOf(FUND);
    const text = pages.join('\n');
    const { claims } = await call('risk.run', { date, horizon: '12m', renew: true });
    // 25 days at 8% on 1,800,000 is 10,000, or 0.10% of the fund.
    expect(text).toContain('USD 10,010,000.00');
    expect(text).toMatch(/A +USD +100\.1000 +0\.10% +0\.10% +0\.10%/);
    expect(text).toMatch(/Gulf Re +Cat bond +No season +18\.1%/);
    for (const { share } of [claims.mean, claims.var100, claims.tvar250]) {
      expect(text).toContain(formatPercent(share));
    }
    expect(text).toContain('31 Jan 2026');
    expect(text).not.toMatch(/Alder|Birch/);
  });

  test('says what made the return of the month, or of the period that is asked for', async () => {
    const { call, folder, pages } = await factsheetOf(FUND);
    expect(pages[1]).toMatch(/After fees +10,000\.00 +10\.00 +10,000\.00 +10\.00/);
    expect(pages[1]).toMatch(/Gulf Re +10,000\.00 +10\.00 +10\.00/);
    const file = join(folder, 'week.pdf');
    await call('reports.save', { kind: 'factsheet', date, from: '2025-01-25', file });
    // Seven days at 400 a day, on 10,007,200.
    expect(pdfPages(file)[1]).toMatch(/After fees +2,800\.00 +2\.80 +10,000\.00 +10\.00/);
  });

  test("prints the date's commentary as it was typed, however long", async () => {
    const { call, folder, pages } = await factsheetOf(FUND);
    const print = async (request = {}, name = 'words.pdf') =>
      (
        await call('reports.save', {
          kind: 'factsheet',
          date,
          file: join(folder, name),
          ...request,
        })
      ).path;
    expect(pages.join()).not.toContain('Commentary');

    const opening = '=1+1 was a <b>quiet</b> month.';
    const text = `${opening}\r\n\r\n${'Spreads tightened again. '.repeat(400)}${'x'.repeat(500)} Ends.`;
    await call('reports.keepCommentary', { date, text });
    const path = await print();
    const printed = pdfPages(path).join();
    expect(printed).toContain(opening);
    expect(printed.match(/tightened/g)).toHaveLength(400);
    expect(printed).toMatch(/Ends\.[^]*What made the return[^]*Largest holdings/);
    expect(Math.max(...pdfWords(path).map(({ right }) => right))).toBeLessThan(560);
    const sheet = (await readWorkbook(await print({}, 'words.xlsx'))).getWorksheet('Commentary');
    expect(sheet.getColumn(2).values).toContain(opening);

    expect(pdfPages(await print({ date: '2025-01-24' })).join()).not.toContain('Commentary');
    expect(pdfPages(await print({ commentary: 'Just this once.' }))[1]).toContain(
      'Just this once.',
    );
    await expect(call('reports.keepCommentary', { date, text: text + text })).rejects.toThrow(
      'longer than 12,000 characters',
    );
    expect((await call('reports.commentary', { date })).text).toContain(opening);
    await call('reports.keepCommentary', { date, text: ' ' });
    expect(pdfPages(await print())).toEqual(pages);
  });

  test('counts a renewal once, whether or not it is bound yet', async () => {
    const header =
      'id,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils';
    const terms = '0,1000000,80000,2%,flat';
    const expiring = `${header}\nOLD,occurrence,USD,2025-01-06,2026-01-05,${terms}`;
    const bound = `${expiring}\nNEW,occurrence,USD,2026-01-06,2027-01-05,${terms}`;
    const one = await factsheetOf({ ...FUND, contracts: expiring }, '2025-11-28');
    expect((await factsheetOf({ ...FUND, contracts: bound }, '2025-11-28')).pages).toEqual(
      one.pages,
    );
  });

  test('renews a book on the day that it expires', async () => {
    const contracts = `id,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils
OLD,occurrence,USD,2025-01-06,2026-01-05,0,9000000,800000,2%,us-earthquake`;
    const { call, pages } = await factsheetOf({ ...FUND, contracts }, '2026-01-05');
    const { claims } = await call('risk.run', { date: '2026-01-05', horizon: '12m', renew: true });
    expect(Number(claims.var100.amount)).toBeGreaterThanOrEqual(9_000_000);
    expect(pages.join()).toContain(formatPercent(claims.var100.share));
  });

  test('keeps to three pages with many classes, years, perils and long names', async () => {
    const name = 'Property catastrophe excess of loss '.repeat(3);
    const { pages } = await factsheetOf(
      {
        ...FUND,
        classes: `${FUND.classes}\n${rows(8, (n) => `C${n},1%,10%,100`)}`,
        dealing: `${FUND.dealing}\n${rows(8, (n) => `2025-01-03,Cedar,C${n},subscription,1000000`)}`,
        contracts: `id,name,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils
${rows(14, (n) => `K${n},${name},occurrence,USD,2028-01-01,2028-12-31,0,500000,40000,2%,zone${n}-earthquake`)}`,
      },
      '2028-06-16',
    );
    expect(pages).toHaveLength(3);
    expect(pages[0]).toContain('3 more classes');
  });
});
