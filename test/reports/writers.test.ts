import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { DAY, decimals, money, PERCENT } from '@domain/basics/table';
import { saveDocument } from '@main/reports/save';
import { hasSameContents } from '@main/reports/writers/same-contents';
import {
  csvRecords,
  formulasOf,
  hasPoppler,
  pdfPages,
  pdfWords,
  readWorkbook,
} from '../support/documents';
import { newSession } from '../support/session';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

const NAMES = ['Zürich Rück', 'Łódź Ασφάλεια', '髙橋再保険㈱ ｻｲﾎｹﾝ', '<b>Bold</b> & Co', '007'];
const FORMULAS = ['=1+1', '+SUM(A1)', '-2+3', '@cmd'];

function tableOf(names) {
  return {
    kind: 'table',
    columns: [
      { key: 'name', label: 'Name' },
      { key: 'date', label: 'Expiry', format: DAY },
      { key: 'held', label: 'Held', format: money('USD'), total: true },
      { key: 'price', label: 'Price', format: money('USD'), total: true },
      { key: 'value', label: 'Value', format: money('USD'), formula: '{held}-{price}' },
      { key: 'rate', label: 'Rate', format: PERCENT },
      { key: 'tiny', label: 'Tiny', format: decimals(), only: 'sheet' },
    ],
    rows: names.map((name) => ({
      ...{ name, date: '2024-02-29', held: '0.10', price: '1250.20', value: '-1250.10' },
      ...{ rate: '0.06', tiny: 1e-7 },
    })),
  };
}

function documentOf(blocks, more = {}) {
  return { title: 'Trial', owner: '東京 Fund', sections: [{ title: 'Rows', blocks }], ...more };
}

async function saved(name, document) {
  const { context, folder } = newSession();
  return (await saveDocument(context, document, join(folder, name))).path;
}

describe('a PDF', () => {
  const needsPoppler = ({ skip }) => skip(!hasPoppler(), 'pdftotext is not installed');

  it('prints accented, Japanese and markup-like names, in tables and in charts', async (test) => {
    needsPoppler(test);
    const option = {
      xAxis: { type: 'value' },
      yAxis: { type: 'category', data: ['台風', '<i>Kraków</i>'] },
      series: [{ type: 'bar', data: [1e6, 2e6] }],
    };
    const document = documentOf([tableOf([...NAMES, ...FORMULAS]), { kind: 'chart', option }]);
    const [page] = pdfPages(await saved('a.pdf', document));
    for (const text of [...NAMES, ...FORMULAS, '台風', '<i>Kraków</i>', '1.5m', '−1,250.10']) {
      expect(page).toContain(text);
    }
  });

  it('repeats the header, the stamps and the page number on every page', async (test) => {
    needsPoppler(test);
    const names = Array.from({ length: 130 }, (_, index) => `Row ${index}.`);
    const document = documentOf([tableOf(names)], { stamps: ['draft', 'sample'] });
    const pages = pdfPages(await saved('a.pdf', document));
    expect(pages.length).toBeGreaterThan(2);
    pages.forEach((page, index) => {
      expect(page).toMatch(/Name\s+Expiry\s+Held/);
      expect(page).toMatch(/DRAFT: not struck.*SAMPLE/);
      expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
    });
    for (const name of names) expect(pages.join()).toContain(name);
    expect(pages.at(-1)).toMatch(/Total\s+13\.00\s+162,526\.00/);
  });
});

describe('a PDF that is written again', () => {
  /** The last of `texts`, from a writer that has just opened its fonts. */
  async function writtenLast(...texts) {
    vi.resetModules();
    const { pdfOf } = await import('@main/reports/writers/pdf/pdf');
    let bytes;
    for (const text of texts) bytes = await pdfOf(documentOf([{ kind: 'text', text }]));
    return bytes;
  }

  it('is the same, whatever was written before it with the same fonts', async () => {
    const text = 'Zoe Muller Ж Ω 金 a-b';
    const first = await writtenLast(text);
    const again = await writtenLast('éüӁΏ⾦\u00a0‐Ž', text);
    expect(await hasSameContents('pdf', Buffer.from(first), again)).toBe(true);
  });
});

describe("a PDF's table", () => {
  it('lines up its rows, whatever their names hold', async ({ skip }) => {
    skip(!hasPoppler(), 'pdftotext is not installed');
    const table = tableOf(['Plain name', 'Zürich name', `Odd \u{f0400} name`]);
    table.rows[0].held = null;
    const words = pdfWords(await saved('a.pdf', documentOf([table])));
    const edges = (text, edge) => words.filter((word) => word.text === text).map((w) => w[edge]);
    for (const [text, edge, count] of [
      ['29', 'left', 3],
      ['1,250.20', 'right', 3],
      ['6.00%', 'right', 3],
      ['0.10', 'right', 2],
    ]) {
      const found = edges(text, edge);
      expect(found).toHaveLength(count);
      expect(Math.max(...found) - Math.min(...found)).toBeLessThan(0.1);
    }
    expect(edges('Plain', 'left')).toEqual(edges('Zürich', 'left'));
    expect(edges('name', 'left')[2] - edges('Odd', 'right')[0]).toBeLessThan(6);
  });
});

describe('a PDF of very long text', () => {
  it('loses none of it, in a row, a paragraph or a list of details', async ({ skip }) => {
    skip(!hasPoppler(), 'pdftotext is not installed');
    const long = 'word '.repeat(2500);
    const document = documentOf([
      tableOf([long, 'x'.repeat(400)]),
      { kind: 'text', text: long },
      { kind: 'details', items: [{ label: 'Why', value: long }] },
    ]);
    const text = pdfPages(await saved('a.pdf', document)).join();
    expect(text.match(/word/g)).toHaveLength(7500);
    expect(text.match(/1,250\.20/g)).toHaveLength(2);
  });
});

describe('a workbook', () => {
  it('holds real numbers and dates under a frozen header, and formulas with results', async () => {
    const workbook = await readWorkbook(await saved('a.xlsx', documentOf([tableOf(NAMES)])));
    const sheet = workbook.getWorksheet('Rows');
    expect(sheet.views[0]).toMatchObject({ state: 'frozen', ySplit: 4 });
    expect(sheet.getRow(5).values.slice(1)).toEqual([
      ...['Zürich Rück', new Date('2024-02-29'), 0.1, 1250.2],
      ...[{ formula: 'C5-D5', result: -1250.1 }, 0.06, 1e-7],
    ]);
    expect(sheet.getCell('C11').value).toEqual({ formula: 'SUM(C5:C9)', result: 0.5 });
  });

  it('keeps a total out of the filter, behind a blank row', async () => {
    const workbook = await readWorkbook(await saved('a.xlsx', documentOf([tableOf(NAMES)])));
    const sheet = workbook.getWorksheet('Rows');
    expect(sheet.autoFilter).toBe('A4:G9');
    expect(sheet.getRow(10).hasValues).toBe(false);
    expect(sheet.getCell('A11').value).toBe('Total');
  });

  it("refuses a table that is one row past Excel's limit, and writes nothing", async () => {
    const { context, folder } = newSession();
    const columns = [{ key: 'name', label: 'Name' }];
    const table = { kind: 'table', columns, rows: Array(1_048_576).fill({ name: 'a' }) };
    const saving = saveDocument(
      context,
      documentOf([table], { bare: true }),
      join(folder, 'a.xlsx'),
    );
    await expect(saving).rejects.toThrow(/needs 1,048,577 rows.*only 1,048,576.*CSV/s);
    expect(readdirSync(folder)).toEqual([]);
  });

  it('keeps every name as text', async () => {
    const names = [...NAMES, ...FORMULAS];
    const path = await saved('a.xlsx', documentOf([tableOf(names)], { bare: true }));
    const workbook = await readWorkbook(path);
    expect(workbook.worksheets[0].getColumn(1).values.slice(2, -2)).toEqual(names);
    expect(formulasOf(workbook).filter(({ place }) => place.includes('!A'))).toEqual([]);
  });

  it('gives each table a sheet with a name that Excel allows', async () => {
    const titles = ['A/B: [x]', 'a b x', 'History', 'x'.repeat(40), 'x'.repeat(41)];
    const tables = titles.map((title) => ({ ...tableOf(NAMES), title }));
    const workbook = await readWorkbook(await saved('a.xlsx', documentOf(tables)));
    expect(workbook.worksheets.map(({ name }) => name)).toEqual([
      ...['A B x', 'a b x (2)', 'History (2)'],
      ...['x'.repeat(31), `${'x'.repeat(27)} (2)`],
    ]);
  });
});

describe('a CSV file', () => {
  it('opens in Excel as UTF-8, with plain figures and no text that would run', async () => {
    const path = await saved('a.CSV', documentOf([tableOf([...NAMES, 'a,"b"\nc', ...FORMULAS])]));
    expect(readFileSync(path, 'utf8')).toMatch(/^\ufeffName,Expiry,.*\r\n/);
    const records = csvRecords(path);
    const guarded = FORMULAS.map((name) => `'${name}`);
    expect(records.map((record) => record.Name)).toEqual([...NAMES, 'a,"b"\nc', ...guarded]);
    expect(records[0]).toMatchObject({
      Expiry: '2024-02-29',
      Value: '-1250.10',
      Tiny: '0.0000001',
    });
  });
});

describe('saving', () => {
  const document = documentOf([tableOf(NAMES)]);

  it('refuses a path that cannot be written, and says why', async () => {
    const { context, folder } = newSession();
    const save = (name) => saveDocument(context, document, join(folder, name));
    mkdirSync(join(folder, 'folder.csv'));
    writeFileSync(join(folder, 'kept.csv'), 'old');
    chmodSync(join(folder, 'kept.csv'), 0o444);

    await expect(save('a.docx')).rejects.toThrow(/a \.docx file.*\.pdf, \.xlsx or \.csv/);
    await expect(save('missing/a.csv')).rejects.toThrow('Its folder does not exist');
    await expect(save('folder.csv')).rejects.toThrow('This is a folder');
    await expect(save('kept.csv')).rejects.toThrow('read-only');
    expect(readFileSync(join(folder, 'kept.csv'), 'utf8')).toBe('old');
  });

  it('leaves a file as it was if another program has locked it, as Excel does', async () => {
    const { context, folder } = newSession();
    const path = join(folder, 'a.csv');
    writeFileSync(path, 'old');
    onTestFinished(() => void vi.mocked(renameSync).mockReset());
    vi.mocked(renameSync).mockImplementation(() => {
      throw Object.assign(new Error('Locked'), { code: 'EBUSY' });
    });
    await expect(saveDocument(context, document, path)).rejects.toThrow('open in another program');
    expect(readFileSync(path, 'utf8')).toBe('old');
    expect(readdirSync(folder)).toEqual(['a.csv']);
  });

  it('sets an older file apart, and leaves nothing else behind', async () => {
    const { context, folder } = newSession();
    writeFileSync(join(folder, 'a.csv'), 'old');
    await saveDocument(context, document, join(folder, 'a.csv'));
    expect(csvRecords(join(folder, 'a.csv'))).toHaveLength(NAMES.length);
    expect(readdirSync(folder)).toEqual(['Superseded', 'a.csv']);
    expect(readdirSync(join(folder, 'Superseded'))).toEqual(['a.csv']);
  });
});
