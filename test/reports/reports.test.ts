import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { big, sumOf } from '@domain/basics/decimal';
import { formatAmount } from '@domain/basics/format';
import {
  csvRecords,
  formulasOf,
  hasLibreOffice,
  hasPoppler,
  pdfPages,
  readWorkbook,
  recalculated,
} from '../support/documents';
import {
  contract,
  interest,
  loss,
  participation,
  redemption,
  shareClass,
  subscription,
} from '../support/facts';
import { LAST_DAY, randomFund } from '../support/random-fund';
import { newBook } from '../support/session';

const MARKUP = '<img src=x> =Łódź 髙橋';

/** Struck to 28 June 2024, before the season has brought any loss. */
async function struckFund(more = {}) {
  const book = await newBook({
    classes: [shareClass()],
    investors: [{ investor: 'Ash', name: '髙橋再保険', address: '1 Rue Émile', reference: '1001' }],
    contracts: [contract({ name: MARKUP, cedant: '=1+1' })],
    dealing: [
      subscription('2023-12-29', 'Ash', 6e8),
      subscription('2023-12-29', 'Beech', 4e8),
      redemption('2024-03-28', 'Ash', 1.1e8),
    ],
    cash: [interest('2024-02-10', 1e8)],
    ...more,
  });
  await book.call('nav.strikeDue', { upTo: '2024-06-28', by: 'Ines', acceptWarnings: 'Reviewed' });
  const save = async (kind, name, input) =>
    (await book.call('reports.save', { kind, ...input, file: join(book.folder, name) })).path;
  return { ...book, save };
}

const needsPoppler = ({ skip }) => skip(!hasPoppler(), 'pdftotext is not installed');

describe('the valuation pack', () => {
  it('sets each trust beside its last statement, once there is one', async (test) => {
    needsPoppler(test);
    const packOf = async (more) => {
      const { save } = await struckFund(more);
      return pdfPages(await save('pack', 'a.pdf', { date: '2024-06-28' })).join();
    };
    const contracts = [contract({ limit: '20000000', premium: '2000000' })];
    const statement = { date: '2024-05-31', trust: 'LAYER', balance: '19990000' };
    expect(await packOf({ contracts })).not.toContain('Last statement');
    expect(await packOf({ contracts, 'trust-statements': [statement] })).toMatch(
      /31 May 2024\s+USD\s+20,000,000\.00\s+19,990,000\.00\s+10,000\.00/,
    );
  });

  it('gives the struck figures, the sign-off and the fingerprint', async (test) => {
    needsPoppler(test);
    const { call, save } = await struckFund();
    const { nav, strike } = await call('nav.on', { date: '2024-06-28' });
    const pages = pdfPages(await save('pack', 'a.pdf', { date: '2024-06-28' }));
    const text = pages.join();
    expect(pages[0]).toContain(`USD ${formatAmount(nav.netAssets, 'USD')}`);
    expect(text).toContain(formatAmount(nav.positions[0].value, 'USD'));
    expect(text).toContain(MARKUP);
    expect(text).toMatch(/Struck by\s+Ines/);
    expect(text).not.toContain('DRAFT');
    for (const page of pages) expect(page).toContain(strike.fingerprint);
  });

  it('heads its pages in words, repeats no id as a name, and owns to an example', async (test) => {
    needsPoppler(test);
    const { save } = await struckFund({ contracts: [contract()] });
    const text = pdfPages(await save('pack', 'a.pdf', { date: '2024-06-28' })).join();
    expect(text).toMatch(/Contract\s+Ccy.*Collateral \(L\)\s+Losses \(P1\)/);
    expect(text).toMatch(/Perilbook's example\s+200% to 3 months/);
  });

  it('states the time weight and the buffer factors as they were set, unrounded', async () => {
    const { call, save } = await struckFund({ buffers: [{ contract: 'LAYER', factor: '1.0225' }] });
    await call('settings.save', { timeWeight: '12.5%' });
    const workbook = await readWorkbook(await save('pack', 'a.xlsx', { date: '2024-07-05' }));
    const textOf = (sheet) => JSON.stringify(workbook.getWorksheet(sheet).getSheetValues());
    expect(textOf('Method')).toContain('12.5% with time');
    expect(textOf('Buffer tables')).toContain('102.25% later');
  });

  it('marks a draft on every page and sheet, and in every CSV row', async (test) => {
    needsPoppler(test);
    const { save } = await struckFund();
    const draft = (name) => save('pack', name, { date: '2024-09-11' });
    for (const page of pdfPages(await draft('a.pdf'))) expect(page).toContain('DRAFT: not struck');
    for (const sheet of (await readWorkbook(await draft('a.xlsx'))).worksheets) {
      expect(sheet.getCell('A3').value).toBe('DRAFT: not struck');
    }
    expect(csvRecords(await draft('a.csv'))).toMatchObject([{ id: 'LAYER', status: 'draft' }]);
  });

  it('is the same for an old version after a restatement, but for its mark', async () => {
    const { call, save, record } = await struckFund();
    const date = '2024-06-28';
    const figures = async (version) => {
      const workbook = await readWorkbook(await save('pack', 'a.xlsx', { date, version }));
      return formulasOf(workbook).map(({ result }) => result);
    };
    const before = await figures();
    record({ losses: [loss(1.2e9, '2024-05-20')] });
    await call('nav.restate', { from: '2024-05-20', reason: 'A late report' });

    expect(await figures(1)).toEqual(before);
    expect(await figures(2)).not.toEqual(before);
    const [old] = csvRecords(await save('pack', 'a.csv', { date, version: 1 }));
    expect(old).toMatchObject({ status: 'superseded', version: '1', p1: '0.00' });
  });

  it('keeps a name that looks like markup or a formula as text in the workbook', async () => {
    const { save } = await struckFund();
    const workbook = await readWorkbook(await save('pack', 'a.xlsx', { date: '2024-06-28' }));
    const cells = workbook.getWorksheet('Contracts').getRow(6).values;
    expect(cells).toEqual(expect.arrayContaining([MARKUP, '=1+1']));
  });

  it('can be written for a book with nothing in it', async () => {
    const { call, folder } = await newBook();
    for (const name of ['a.pdf', 'a.xlsx', 'a.csv']) {
      await call('reports.save', { kind: 'pack', date: '2024-06-28', file: join(folder, name) });
      expect(readdirSync(folder)).toContain(name);
    }
  });

  it('is recalculated by LibreOffice to the values that the book gave', async ({ skip }) => {
    skip(!hasLibreOffice(), 'LibreOffice is not installed');
    const [facts] = fc.sample(randomFund, { seed: 11, numRuns: 1 });
    const { call, folder } = await newBook(facts);
    await call('nav.strikeDue', { upTo: LAST_DAY, acceptWarnings: 'A test' });
    const { nav } = await call('nav.on', { date: '2024-10-11' });
    const { path } = await call('reports.save', {
      kind: 'pack',
      date: nav.date,
      file: join(folder, 'a.xlsx'),
    });

    const stored = formulasOf(await readWorkbook(path));
    const again = await recalculated(path);
    const computed = new Map(formulasOf(again).map(({ place, result }) => [place, result]));
    const marks = stored.filter(({ place }) => /^(Contracts|Cat bonds)!/.test(place));
    const live = marks.map(({ result }) => result);
    expect(live).toEqual(expect.arrayContaining(nav.positions.map(({ value }) => Number(value))));
    for (const { place, result } of stored)
      expect(computed.get(place), place).toBeCloseTo(result, 6);
    const netAssets = again.getWorksheet('Statement of net assets').lastRow.getCell(2);
    expect(netAssets.result).toBeCloseTo(Number(nav.netAssetsAfterDealing), 6);
  });

  it('recalculates protection bought, interest, participations and overrides', async ({ skip }) => {
    skip(!hasLibreOffice(), 'LibreOffice is not installed');
    const override = {
      date: '2024-09-01',
      until: '2024-12-31',
      value: '3000000',
      reason: 'Disputed',
    };
    const { call, folder } = await newBook({
      classes: [shareClass()],
      dealing: [subscription('2023-12-31', 'Ash', 2e9)],
      contracts: [
        contract({ index: 'BILLS' }),
        contract({ id: 'HEDGE', side: 'bought' }),
        contract({ id: 'CUT' }),
      ],
      participations: [participation(), participation({ id: 'NOTE' })],
      rates: [{ date: '2023-06-01', index: 'BILLS', rate: '0.04' }],
      losses: [loss(1200e6, '2024-09-01', { contract: 'HEDGE' })],
      overrides: ['CUT', 'NOTE'].map((position) => ({ ...override, position })),
    });
    const { path } = await call('reports.save', {
      kind: 'pack',
      date: '2024-10-11',
      file: join(folder, 'a.xlsx'),
    });
    const computed = new Map(
      formulasOf(await recalculated(path)).map(({ place, result }) => [place, result]),
    );
    const stored = formulasOf(await readWorkbook(path));
    expect(stored.filter(({ place }) => place.startsWith('Overrides!'))).toHaveLength(5);
    for (const { place, result = 0 } of stored)
      expect(computed.get(place) ?? 0, place).toBeCloseTo(result, 4);
  });
});

describe('letters to investors', () => {
  it("state one investor's account, and nothing of another's", async (test) => {
    needsPoppler(test);
    const { save } = await struckFund();
    const [page] = pdfPages(
      await save('statements', 'a.pdf', { date: '2024-03-29', investor: 'Ash' }),
    );
    expect(page).toContain('髙橋再保険');
    expect(page).toMatch(/Opening value\s+660,000,000\.00\s+600,000,000\.00/);
    expect(page).toMatch(/Redemptions\s+−110,000,000\.00\s+−110,000,000\.00/);
    expect(page).toMatch(/after fees\s+0\.00\s+60,000,000\.00/);
    expect(page).toMatch(/5,000,000\.0000\s+110\.0000\s+550,000,000\.00/);
    expect(page).not.toContain('Beech');
  });

  it('count the dealing on unstruck dates that a draft rolls through', async (test) => {
    needsPoppler(test);
    const { save, record } = await struckFund();
    record({ dealing: [subscription('2024-07-05', 'Cedar', 5e6)] });
    const [page] = pdfPages(
      await save('statements', 'a.pdf', { date: '2024-07-19', investor: 'Cedar' }),
    );
    expect(page).toMatch(/Subscriptions\s+5,000,000\.00\s+5,000,000\.00/);
    expect(page).toContain('DRAFT');
  });

  it('confirm a deal in a contract note, and are refused where there was none', async (test) => {
    needsPoppler(test);
    const { save } = await struckFund();
    const note = (input) => save('contract-notes', 'a.pdf', input);
    const pages = pdfPages(await note({ date: '2024-03-28' }));
    expect(pages).toHaveLength(1);
    expect(pages[0]).toMatch(/Redemption.*−1,000,000\.0000\s+110\.0000\s+−110,000,000\.00/);
    expect(pdfPages(await note({ date: '2023-12-29' }))).toHaveLength(2);
    expect(pdfPages(await note({ date: '2024-03-28', investor: '1001' }))).toEqual(pages);
    await expect(note({ date: '2024-03-28', investor: 'Beech' })).rejects.toThrow(
      'No investor with the id "Beech" dealt on 28 Mar 2024.',
    );
  });

  it('go into a folder under safe and distinct names', async () => {
    const ids = ['../up', 'A/B', 'a:b', 'trailing. ', '東京'];
    const dealing = ids.map((id) => subscription('2023-12-29', id, 2e8));
    const { call, folder: scratch } = await struckFund({ dealing });
    const folder = join(scratch, 'post');
    mkdirSync(folder);
    await call('reports.save', { kind: 'statements', date: '2024-06-28', folder });
    const names = readdirSync(folder).map((name) => name.replace(/\(\w{10}\)/, '(code)'));
    expect(names.sort()).toEqual(
      ['.. up (code)', 'A B (code)', 'a b (code)', 'trailing (code)', '東京'].map(
        (id) => `Investor statement 2024-06-28 ${id}.pdf`,
      ),
    );
  });
});

describe('ledgers', () => {
  it('post the same journal in parts as at once, and it comes to the NAV', async () => {
    const { call, save } = await struckFund();
    const journal = async (range) => csvRecords(await save('journal', 'a.csv', range));
    const whole = await journal({ date: '2024-12-31' });
    const first = await journal({ date: '2024-03-31' });
    expect([...first, ...(await journal({ from: '2024-04-01', date: '2024-06-28' }))]).toEqual(
      whole,
    );

    const net = (rows) =>
      sumOf(rows, (row) => big(row.debit || '0').minus(row.credit || '0')).toFixed(2);
    const { nav } = await call('nav.on', { date: '2024-06-28' });
    expect(net(whole)).toBe('0.00');
    expect(net(whole.filter(({ account }) => account < '3000'))).toBe(nav.netAssetsAfterDealing);
    await expect(journal({ from: '2024-07-01', date: '2024-12-31' })).rejects.toThrow(
      'No NAV is struck',
    );
  });

  it('give daily marks, blank where a position is not held', async () => {
    const { save } = await struckFund();
    const path = await save('daily-marks', 'a.csv', {
      from: '2023-12-31',
      date: '2024-01-01',
    });
    expect(csvRecords(path)).toEqual([
      { date: '2023-12-31', 'LAYER (USD)': '' },
      { date: '2024-01-01', 'LAYER (USD)': '513000000.00' },
    ]);
  });
});
