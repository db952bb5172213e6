import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROW_KINDS } from '@main/import/columns';
import {
  columnChoices,
  CONTRACT_HEADER,
  EVERY_KIND,
  importingBook,
  WIND,
  WIND_ROW,
  workbookOf,
} from '../support/importing';

const CLEAN = `${CONTRACT_HEADER}\n${WIND_ROW}\n`;
const FEE = '2024-06-28,expense,USD,-40\n';
const CASH = 'date,type,currency,amount\n';
const allRows = ({ facts }) => Object.fromEntries(ROW_KINDS.map((kind) => [kind, facts(kind)]));
const sheetOf = (csv) =>
  csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));

describe('against the book', () => {
  test('the preview grades each row, and writes nothing', async () => {
    const { preview, facts } = await importingBook({
      contracts: CLEAN + WIND_ROW.replace('WIND', 'SAME'),
    });
    const rows = [
      WIND_ROW.replace('WIND', 'wind').replace('6%', '7%'),
      WIND_ROW.replace('WIND', 'SAME').replace('604000000', '604m').replace('6%', '0.060'),
      WIND_ROW.replace('WIND', 'NEW'),
      WIND_ROW.replace('WIND', 'BAD').replace('USD', 'dollars'),
    ];
    const { parts } = await preview([CONTRACT_HEADER, ...rows].join('\n'));
    expect(parts[0].rows.map(({ cells, status, was }) => [cells.id, status, was])).toEqual([
      ['BAD', 'wrong', {}],
      ['WIND', 'changed', { expected_loss: '6%' }],
      ['NEW', 'new', {}],
      ['SAME', 'unchanged', {}],
    ]);
    expect(facts('contracts')).toHaveLength(2);
  });

  test('every fault is listed with its file, row and column, and nothing is imported', async () => {
    const { apply, facts } = await importingBook();
    const late = WIND_ROW.replace('WIND', 'LATE').replace('2024-12-31', '2023-12-31');
    const odd = WIND_ROW.replace('WIND', 'ODD').replace('604000000', 'lots');
    const refusal = await apply(`${CLEAN}${late}\n${odd}`).catch((error) => error);
    expect(refusal.errors).toMatchObject([
      { place: 'file.csv, row 3 (LATE)', field: 'expiry' },
      { place: 'file.csv, row 4 (ODD)', field: 'limit' },
    ]);
    expect(facts('contracts')).toEqual([]);
  });

  test('equal rows with no key are separate entries, and are not added twice', async () => {
    const { apply, facts } = await importingBook({ cash: CASH + FEE + FEE });
    expect((await apply(CASH + FEE + FEE)).change).toBeNull();
    await apply(CASH + FEE + FEE + FEE);
    expect(facts('cash')).toHaveLength(3);
  });

  test('one key with two sets of values is refused', async () => {
    const { apply } = await importingBook();
    await expect(apply(CLEAN + WIND_ROW.replace('6%', '7%'))).rejects.toThrow(/row 3.*Row 2/);
  });

  test('a file that changed after its preview is not imported', async () => {
    const { preview, apply } = await importingBook();
    const { fingerprint } = await preview(CLEAN);
    await expect(apply(CLEAN.replace('6%', '7%'), { fingerprint })).rejects.toThrow(
      'since the preview',
    );
    expect((await apply(CLEAN, { fingerprint })).written).toBe(1);
  });

  test('pasted rows are imported', async () => {
    const { call, facts } = await importingBook();
    await call('import.apply', { text: CLEAN.replaceAll(',', '\t') });
    expect(facts('contracts')).toEqual([WIND]);
  });

  test('a mapping is remembered for the next file with those headings', async () => {
    const { apply, facts } = await importingBook();
    const file = (day) => `Tag,Devisen,Stand\n${day},USD,5`;
    await expect(apply(file('2024-01-05'))).rejects.toThrow('--as');
    await apply(file('2024-01-05'), {
      kind: 'bank-balances',
      choices: columnChoices({ date: 0, currency: 'B', balance: 'stand' }),
    });
    await apply(file('2024-01-12'));
    expect(facts('bank-balances').map(({ date }) => date)).toEqual(['2024-01-05', '2024-01-12']);
  });
});

describe('kinds', () => {
  test('each is told from its headings, or asked for where two fit', async () => {
    const { preview } = await importingBook();
    const found = {};
    const payments = 'date,investor,currency,amount,written_off\n2024-05-01,Alder,USD,-5,no';
    for (const [kind, csv] of Object.entries({ ...EVERY_KIND, 'restatement-payments': payments })) {
      const { parts, questions } = await preview(csv);
      found[kind] = parts[0]?.kind ?? questions[0].choices.map(({ value }) => value);
    }
    const own = Object.fromEntries(ROW_KINDS.map((kind) => [kind, kind]));
    expect(found).toEqual({
      ...own,
      premiums: ['premiums', 'collateral', 'remodels'],
      repayments: ['prices', 'repayments', 'trades'],
    });
  });

  test("a workbook's sheets are one import, in any order", async () => {
    const { apply, facts, call } = await importingBook();
    const sheets = { Claims: sheetOf(EVERY_KIND.losses), Deals: sheetOf(CLEAN) };
    const { change } = await apply(workbookOf(sheets));
    expect([facts('contracts').length, facts('losses').length]).toEqual([1, 1]);
    await call('changes.undo', { change, reason: 'Wrong fund' });
    expect([facts('contracts').length, facts('losses').length]).toEqual([0, 0]);
  });

  test('of two sheets of the kind asked for, one must be chosen', async () => {
    const { apply, facts } = await importingBook();
    const bytes = workbookOf({ Old: sheetOf(CLEAN.replace('WIND', 'OLD')), New: sheetOf(CLEAN) });
    await expect(apply(bytes, { kind: 'contracts' })).rejects.toThrow('--sheet: Old, New');
    await apply(bytes, { kind: 'contracts', sheet: 'new' });
    expect(facts('contracts')).toEqual([WIND]);
  });
});

describe('exports', () => {
  test('a workbook of the whole book makes the same book again', async () => {
    const [first, second] = [await importingBook(EVERY_KIND), await importingBook()];
    const file = join(first.folder, 'all.xlsx');
    await first.call('rows.export', { file });
    await second.call('import.apply', { file });
    expect(allRows(second)).toEqual(allRows(first));
  });

  test('so does a CSV file of each kind, in which no name can run as a formula', async () => {
    const [first, second] = [await importingBook(EVERY_KIND), await importingBook()];
    for (const kind of ROW_KINDS) {
      const file = join(first.folder, `${kind}.csv`);
      await first.call('rows.export', { file, kind });
      await second.call('import.apply', { file });
    }
    expect(allRows(second)).toEqual(allRows(first));
    expect(second.facts('contracts')[0].name).toBe('=SUM(A1)');
    expect(readFileSync(join(first.folder, 'contracts.csv'), 'utf8')).toContain(",'=SUM(A1),");
  });

  test('the blank workbook has a sheet for every kind, and no rows', async () => {
    const { call, folder } = await importingBook();
    const file = join(folder, 'blank.xlsx');
    await call('rows.export', { file, blank: true });
    const { parts, change, notes } = await call('import.apply', { file });
    expect(parts.map(({ kind }) => kind)).toEqual(ROW_KINDS);
    expect([change, notes]).toEqual([null, ['Sheets not read: Guide.']]);
  });
});
