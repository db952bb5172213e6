import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import {
  CONTRACT_HEADER,
  EVERY_KIND,
  formatted,
  importingBook,
  WIND,
  WIND_ROW,
  workbookOf,
} from '../support/importing';

const CLEAN = `${CONTRACT_HEADER}\n${WIND_ROW}\n`;
const named = (id) => CLEAN.replace('WIND', id);
const cash = (separator, ...rows) =>
  [
    ['date', 'type', 'currency', 'amount'],
    ...rows.map(([date, amount]) => [date, 'interest', 'USD', amount]),
  ]
    .map((cells) => cells.join(separator))
    .join('\n');

async function imported(kind, content, options = {}) {
  const { apply, facts } = await importingBook();
  await apply(content, options);
  return facts(kind);
}

describe('a file as a person saves it gives the same contract', () => {
  const cells = WIND_ROW.split(',');
  const sheetRow = (inception, expiry) => [
    ...cells.slice(0, 3),
    formatted(inception, 'dd/mm/yyyy'),
    formatted(expiry, 'm/d/yy'),
    1e9,
    604e6,
    91e6,
    formatted(0.1 - 0.04, '0.00%'),
    cells[9],
  ];
  const header = CONTRACT_HEADER.split(',');

  test.each(
    Object.entries({
      'tabs, with blank cells': `\tname\t${header.join('\t')}\n\t\t${cells.join('\t')}`,
      'bars and old Mac line ends': CLEAN.replaceAll(',', '|').replaceAll('\n', '\r'),
      'a separator line': `sep=;\n${CLEAN.replaceAll(',', ';')}`,
      'quotes with spaces around': CLEAN.replace(/[^,\n]+/g, ' "$&" '),
      'a title, a total and a footnote': `Portfolio, as agreed\n\n${CLEAN}\nTotal,,,,,,604000000\n* Estimates, unaudited`,
      'a repeated header and a section': `${CONTRACT_HEADER}\nWind\n${CLEAN}`,
      'other names, in German style': `Bestand\nDeal ID;Typ;Währung;Start;End;Retention;Limit;Prämie;EL;Peril;Desk
WIND;Per occurrence;usd;01.01.2024;31.12.2024;1.000.000.000,00;604.000.000;91.000.000;6,0 %;US-Hurricane;2`,
      'units in the headings': `id,type,ccy,inception,expiry,Attachment (USD bn),Limit $m,Premium ('000),EL (bps),perils
WIND,occurrence,USD,1 Jan 24,31 Dec 24,1,604,"91,000",600,us-hurricane`,
      'groups above and units below': `Deal,,,Term,,Layer,,,Risk,\n${CONTRACT_HEADER}\n,,,mm/dd/yy,,USD m,USD m,USD m,%,
WIND,occurrence,USD,01/01/24,12/31/24,1000,604,91,6,us-hurricane`,
      xlsx: workbookOf({ Notes: [['Read me']], Deals: [header, sheetRow(45292, 45657)] }),
      xls: workbookOf({ Deals: [header, sheetRow(45292, 45657)] }, { bookType: 'xls' }),
      'a 1904 workbook': workbookOf(
        { Deals: [header, sheetRow(43830, 44195)] },
        { date1904: true },
      ),
      'amounts that a format only shows in millions': workbookOf({
        Deals: [
          header.with(6, 'Limit (m)'),
          sheetRow(45292, 45657)
            .with(6, formatted(604e6, '#,##0,,'))
            .with(7, formatted(91, '0.0"m"')),
        ],
      }),
      'a web page saved as xls': `<table>${[header, cells].map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('')}</table>`,
    }),
  )('%s', async (_name, content) => expect(await imported('contracts', content)).toEqual([WIND]));
});

describe('encodings', () => {
  test.each([
    ['utf-8', '東京 Zürich', { addBOM: true }],
    ['utf-16le', '東京 Zürich', { addBOM: true }],
    ['utf-16be', '東京 Zürich', { addBOM: false }],
    ['windows-1252', 'Société – Zürich’s €5', {}],
    ['windows-1252', 'Zürich', {}],
    ['shift_jis', '東京海上日動火災保険', {}],
    ['shift_jis', 'テスト台風', {}],
  ])('%s: %s', async (encoding, id, options) => {
    const [contract] = await imported('contracts', iconv.encode(named(id), encoding, options));
    expect(contract.id).toBe(id);
  });

  test.each([
    ['windows-1251', 'Ураган'],
    ['shift_jis', '東京-1'],
    ['macintosh', 'Muñoz'],
  ])(
    'a name too short to tell %s by is shown as it is read, and can be read again',
    async (encoding, id) => {
      const bytes = iconv.encode(named(id), encoding);
      const { encoding: shown, parts } = await (await importingBook()).preview(bytes);
      expect(shown.words).toEqual([parts[0].rows[0].cells.id]);
      expect(await imported('contracts', bytes, { encoding })).toMatchObject([{ id }]);
    },
  );

  test('a stray NUL does not make UTF-8 another encoding', async () => {
    expect(await imported('contracts', named('東京 Zürich\0'))).toMatchObject([
      { id: '東京 Zürich' },
    ]);
  });

  test('an id keeps the leading zeros that its format shows', async () => {
    const bytes = workbookOf({ investors: [['investor'], [formatted(42, '00000')]] });
    expect(await imported('investors', bytes)).toEqual([{ investor: '00042' }]);
  });
});

describe('styles are settled from the whole file', () => {
  test('a mark before an exponent is the decimal mark', async () => {
    expect(await imported('cash', cash(';', ['2024-01-02', '9.900E+03']))).toMatchObject([
      { amount: '9900' },
    ]);
  });

  test('one telling cell settles the rest', async () => {
    const file = cash(';', ['01/02/2024', '1.234'], ['13/02/2024', '5,5']);
    expect(await imported('cash', file)).toMatchObject([
      { date: '2024-02-01', amount: '1234' },
      { amount: '5.5' },
    ]);
  });

  test.each([
    ['dateOrder', cash(',', ['01/02/2024', '5']), 'mdy', { date: '2024-01-02' }],
    ['dateOrder', cash(',', ['24/01/15', '5'], ['24/01/31', '5']), 'ymd', { date: '2024-01-15' }],
    ['decimal', cash(';', ['2024-01-02', '1,234']), ',', { amount: '1.234' }],
    ['decimal', cash(',', ['2024-01-02', '250.000']), ',', { amount: '250000' }],
    [
      'amounts',
      `Figures in USD thousands\n${cash(',', ['2024-01-02', '5'])}`,
      'thousands',
      { amount: '5000' },
    ],
  ])('%s is asked where nothing settles it', async (option, file, answer, first) => {
    const { preview, apply, facts } = await importingBook();
    expect((await preview(file)).questions).toMatchObject([{ option }]);
    await expect(apply(file)).rejects.toThrow('--');
    await apply(file, { [option]: answer });
    expect(facts('cash')[0]).toMatchObject(first);
  });

  test.each([
    [CLEAN.replace('6%', '6'), 'percent', '0.06'],
    [CLEAN.replace('6%', '0.06').replace('expected_loss', 'EL %'), 'percent', '0.0006'],
    [CLEAN.replace('6%', '0.06').replace('expected_loss', 'EL %'), 'fraction', '0.06'],
  ])('a rate with no sign that could be either is asked', async (file, rates, expectedLoss) => {
    await expect(imported('contracts', file)).rejects.toThrow('--rates');
    expect(await imported('contracts', file, { rates })).toMatchObject([{ expectedLoss }]);
  });

  test.each([
    ['dates', cash(',', ['13/02/2024', '5'], ['02/14/2024', '5']), /row 3.*02\/14\/2024/],
    ['numbers', cash(';', ['2024-01-02', '1.5'], ['2024-01-02', '2,5']), /row 3.*2,5/],
  ])('a file that mixes two styles of %s is refused', (_what, file, message) =>
    expect(imported('cash', file)).rejects.toThrow(message),
  );
});

describe('what could be misread is refused', () => {
  test.each([
    [
      'an unquoted thousands comma',
      'date,type,currency,amount,note\n2024-01-02,interest,USD,1,000,',
      'more cells',
    ],
    ['the sign of another currency', cash(',', ['2024-01-02', '€5']), 'marked €'],
    [
      'two columns for one field',
      'date,type,currency,amount,amount\n2024-01-02,interest,USD,1,2',
      /column D.*column E/,
    ],
    ['a row that is cut short', `${CLEAN}WIND-2`, /row 3 \(WIND-2\), limit/],
    ['an open quotation mark', `${CLEAN}"WIND-2,`, /row 3: .*never closed/],
    [
      'a premium given as a rate on line',
      CLEAN.replace('premium', 'Premium %'),
      'premium: The file has no column',
    ],
    ['a dash for a share', `${CONTRACT_HEADER},share\n${WIND_ROW},-`, 'share'],
    [
      'a stray quotation mark that takes in a row',
      'date,type,currency,amount,note\n2024-01-02,interest,USD,1,"a\n2024-01-03,interest,USD,2,"b"',
      /row 2: .*never closed/,
    ],
    [
      'a premium for one year',
      CLEAN.replace('premium', 'Premium p.a.'),
      'premium: The file has no',
    ],
    ['an empty file', '', 'empty'],
    ['a PDF', '%PDF-1.7', 'not a table'],
    ['a damaged workbook', workbookOf({ a: [[1]] }).subarray(0, 900), 'damaged'],
  ])('%s', (_name, file, message) => expect(imported('cash', file)).rejects.toThrow(message));

  test('dealing in a currency that is not the base', async () => {
    const { apply } = await importingBook({ classes: EVERY_KIND.classes });
    const file = 'date,investor,class,type,amount,ccy\n2024-01-02,Alder,A,subscription,5,EUR';
    await expect(apply(file)).rejects.toThrow('marked EUR, but it would be booked in USD');
  });
});

describe('rows that are not records', () => {
  test('a total with no label is left out, and said to be', async () => {
    const { apply, facts } = await importingBook();
    const { parts } = await apply(
      `${cash(',', ['2024-01-02', '5'], ['2024-01-03', '7.5'])}\n,,,12.5`,
    );
    expect(facts('cash')).toHaveLength(2);
    expect(parts[0].notes.join()).toContain('the total in row 4');
  });

  test('an investor whose name starts with Total is kept', async () => {
    const { apply, facts } = await importingBook({ classes: EVERY_KIND.classes });
    await apply(
      'investor,date,class,type,amount\nTotal Return Fund,2024-01-02,A,subscription,5\nTotal,,,,5',
    );
    expect(facts('dealing')).toMatchObject([{ investor: 'Total Return Fund' }]);
  });
});
