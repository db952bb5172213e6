import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readSheets } from '@main/sheets/read-sheets';
import {
  CONTRACT_HEADER,
  formatted,
  importingBook,
  WIND_ROW,
  workbookOf,
} from '../support/importing';

const CASH = ['date', 'type', 'currency', 'amount', 'note'];
const paid = (amount, currency = 'USD', date = '2025-01-06') => [
  date,
  'interest',
  currency,
  amount,
];

async function cashFrom(content, options = {}) {
  const { apply, facts } = await importingBook();
  await apply(content, { kind: 'cash', ...options });
  return facts('cash');
}
const amountsFrom = async (content) => (await cashFrom(content)).map(({ amount }) => amount);

async function excelOf(rows, { useSharedStrings = true, asksToCalculate = false } = {}) {
  const workbook = new ExcelJS.Workbook();
  workbook.calcProperties.fullCalcOnLoad = asksToCalculate;
  workbook.addWorksheet('Cash').addRows(rows);
  return Buffer.from(await workbook.xlsx.writeBuffer({ useSharedStrings }));
}

describe('a superscript is no digit', () => {
  const noted = (text, mark) => ({
    richText: [{ text }, { text: mark, font: { vertAlign: 'superscript' } }],
  });

  test.each([true, false])('in xlsx, with shared strings: %s', async (useSharedStrings) => {
    const rows = [
      CASH.with(3, noted('amount', '1')),
      [...paid(noted('8', '1')), noted('Fees & <tax>', '2')],
      paid(noted('12 ', '(b)'), 'USD', noted('2025-01-07', '3')),
      [noted('', '1'), 'Estimated by the bank'],
    ];
    expect(await cashFrom(await excelOf(rows, { useSharedStrings }))).toMatchObject([
      { amount: '8', note: 'Fees & <tax>²' },
      { amount: '12', date: '2025-01-07' },
    ]);
  });

  test('in a web page', async () => {
    const row = (cells) => `<tr><td>${cells.join('</td><td>')}</td></tr>`;
    const page = `<table>${row(CASH)}${row(paid('8<sup><b>1</b></sup>'))}</table>`;
    expect(await amountsFrom(page)).toEqual(['8']);
  });

  test("in a contract's name", async () => {
    const contracts = `${CONTRACT_HEADER}\n${['C1', 'C11'].map((id) => WIND_ROW.replace('WIND', id)).join('\n')}`;
    const { apply, facts } = await importingBook({ contracts });
    await apply('contract,event,event_date,reported_date,loss\nC1¹,Storm,2024-09-01,2024-09-02,5');
    expect(facts('losses')).toMatchObject([{ contract: 'C1' }]);
  });
});

// One workbook, counting its days from 1904, as LibreOffice saves it in each format.
test.each(['xls', 'ods'])('an %s file is read as it is shown', async (format) => {
  const bytes = readFileSync(new URL(`../fixtures/as-shown.${format}`, import.meta.url));
  expect(await cashFrom(bytes, { sheet: 'Cash' })).toMatchObject([
    { date: '2025-01-06', amount: '81' },
    { date: '2025-01-07', amount: '8' },
    { date: '2025-01-08', amount: '2500000' },
    { date: '2025-01-09', amount: '1500000' },
    { date: '2025-01-10', amount: '700' },
  ]);
  await expect(cashFrom(bytes, { sheet: 'Euros' })).rejects.toThrow(
    /row 2.*marked €[^]*row 3.*marked €/,
  );
});

describe('a currency in the number format', () => {
  test.each([
    ['[$€-407] #,##0', '€'],
    ['#,##0.00\\ "€"', '€'],
    ['_-[$£-809]* #,##0_-;-[$£-809]* #,##0_-', '£'],
    ['[$CHF] #,##0', 'CHF'],
    ['"JPY "0', 'JPY'],
    ['0.0" EUR m"', 'EUR'],
  ])('%s is refused in a row of dollars', (format, sign) =>
    expect(cashFrom(workbookOf({ a: [CASH, paid(formatted(5, format))] }))).rejects.toThrow(
      `marked ${sign}`,
    ),
  );

  test.each([
    ['[$€-407] #,##0', 'EUR', '5'],
    ['"$"#,##0', 'USD', '5'],
    ['[$-409]#,##0;[Red]-#,##0', 'EUR', '5'],
    ['#,##0\\ _€', 'USD', '5'],
    ['#,##0 [$kr-414]', 'NOK', '5'],
    ['0.0" EUR m"', 'EUR', '5000000'],
  ])('%s is accepted in %s', async (format, currency, amount) => {
    const bytes = workbookOf({ a: [CASH, paid(formatted(5, format), currency)] });
    expect(await amountsFrom(bytes)).toEqual([amount]);
  });

  test('pence are asked about', async () => {
    const bytes = workbookOf({ a: [CASH, paid(formatted(150, '0"p"'), 'GBP')] });
    await expect(cashFrom(bytes)).rejects.toThrow('pence');
  });
});

describe.each(['xlsx', 'xls', 'ods'])('an amount merged over rows, in %s', (bookType) => {
  const merged = (rows, ...merges) => workbookOf({ a: rows }, { bookType, merges });

  test('counts once, where only a note goes on', async () => {
    const rows = [CASH, [...paid(50), 'Interest'], [null, null, null, null, 'for June']];
    expect(await amountsFrom(merged(rows, 'A2:A3', 'B2:B3', 'C2:C3', 'D2:D3'))).toEqual(['50']);
    expect(await amountsFrom(merged([CASH, paid(50), paid(null)], 'D2:D3'))).toEqual(['50']);
  });

  test('counts once in a column of credits', async () => {
    const rows = [['date', 'type', 'currency', 'debit', 'credit'], [...paid(null), 50], paid(null)];
    expect(await amountsFrom(merged(rows, 'E2:E3'))).toEqual(['50']);
  });

  test('is refused over two records, which may share a date or an attachment', async () => {
    const twoDays = [CASH, paid(50), paid(null, 'USD', '2025-01-07')];
    await expect(cashFrom(merged(twoDays, 'D2:D3'))).rejects.toThrow(/row 3.*merged/);
    const oneDay = [CASH, paid(50), paid(50, 'USD', null)];
    expect(await amountsFrom(merged(oneDay, 'A2:A3'))).toEqual(['50', '50']);

    const [header, wind] = [CONTRACT_HEADER, WIND_ROW].map((line) => line.split(','));
    const { apply, facts } = await importingBook();
    await apply(merged([header, wind, wind.with(0, 'TWIN').with(5, null)], 'F2:F3'));
    expect(facts('contracts').map(({ attachment }) => attachment)).toEqual([
      '1000000000',
      '1000000000',
    ]);
  });
});

describe('a formula saved with a 0', () => {
  const flaws = async (bytes) =>
    (await readSheets(bytes))[0].rows[0].cells.map((cell) => cell.flaw ?? cell.number);
  const zero = (f) => ({ t: 'n', v: 0, f });

  test.each(['xlsx', 'ods'])(
    'is refused in %s if its cells give something else',
    async (bookType) => {
      const sheet = (...formulas) =>
        workbookOf({ a: [[7, 7, ...formulas.map(zero)]] }, { bookType });
      expect(await flaws(sheet('SUM(A1:B1)*10%', 'C1/2'))).toEqual([
        '7',
        '7',
        'uncalculated',
        'uncalculated',
      ]);
      expect(await flaws(sheet('A1-B1', '-(A1-2*B1)-7', 'MIN(A1,0)'))).toEqual([
        '7',
        '7',
        '0',
        '0',
        '0',
      ]);
    },
  );

  test('is refused if the workbook asks to be calculated', async () => {
    const rows = [CASH, paid({ formula: 'MAX(1,2)', result: 0 })];
    const bytes = await excelOf(rows, { asksToCalculate: true });
    await expect(cashFrom(bytes)).rejects.toThrow(/row 2.*formula.*recalculate/);
  });
});

test.each(['d-mmm-yy', 'yyyy"年"m"月"d"日"', '[$-F800]dddd, mmmm dd, yyyy', 'General', '0'])(
  'a date of a 1904 workbook is right in the format %s',
  async (format) => {
    const bytes = workbookOf(
      { a: [CASH, paid(5, 'USD', formatted(44201, format))] },
      { date1904: true },
    );
    expect(await cashFrom(bytes)).toMatchObject([{ date: '2025-01-06' }]);
  },
);

describe('Mac Roman', () => {
  test.each(['Société Générale', 'Zürich', 'García', 'Malmö', 'Øresund', 'Lloyd’s', 'A – B'])(
    'is read, or is shown and read as the user says: %s',
    async (note) => {
      const bytes = iconv.encode(`${CASH}\n${paid(5)},${note}`, 'macintosh');
      const { encoding, parts } = await (await importingBook()).preview(bytes);
      expect(encoding.words).toEqual([parts[0].rows[0].cells.note]);
      expect(await cashFrom(bytes, { encoding: 'macintosh' })).toMatchObject([{ note }]);
    },
  );

  test.each([
    'Société',
    'école',
    'ZÜRICH',
    'Muñoz',
    'Lloyd’s',
    'O’Brien',
    '“Alpha”',
    '2024–25 – B',
    '€5 €m £5',
    'ESPAÑA',
  ])('is not suspected in Windows text: %s', async (note) => {
    const bytes = iconv.encode(`${CASH}\n${paid(5)},${note}`, 'windows-1252');
    expect(await cashFrom(bytes)).toMatchObject([{ note }]);
  });
});
