// Files as central banks and banks serve them.
import { CFB } from '@e965/xlsx';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, test } from 'vitest';
import { importingBook, workbookOf } from '../support/importing';

async function imported(kind, file, options = {}) {
  const { apply, facts } = await importingBook();
  await apply(file, options);
  return facts(kind).map(
    ({ date, index, currency, rate }) => `${date} ${index ?? currency} ${rate}`,
  );
}

function zipOf(name, text) {
  const zip = CFB.utils.cfb_new();
  CFB.utils.cfb_add(zip, name, Buffer.from(text));
  return CFB.write(zip, { type: 'buffer', fileType: 'zip', compression: true });
}

describe('index rates', () => {
  const PERCENT = { rates: 'percent' };

  test.each([
    ['DATE,DTB3\n2025-05-23,4.24\n2025-05-26,.', ['2025-05-23 DTB3 0.0424']],
    [
      'observation_date,DTB3,SOFR\n2025-05-23,4.24,\n2025-05-26,,4.3',
      ['2025-05-23 DTB3 0.0424', '2025-05-26 SOFR 0.043'],
    ],
    [
      '"Date","Daily Sterling overnight index average (SONIA) rate   [a] [b]   IUDSOIA"\n"17 Mar 21","0.0495"',
      ['2021-03-17 SONIA 0.000495'],
    ],
  ])('%j names its own series', async (file, rates) => {
    await expect(imported('rates', file)).rejects.toThrow('--rates');
    expect(await imported('rates', file, PERCENT)).toEqual(rates);
  });

  test("a series takes the book's name for it, this time and the next", async () => {
    const { apply, facts } = await importingBook();
    const choices = [{ type: 'value', column: 'index', value: 'T-Bill' }];
    await apply('DATE,XYZ3M\n2025-05-23,4.24', { kind: 'rates', choices, ...PERCENT });
    await apply('DATE,XYZ3M\n2025-05-26,#N/A\n2025-05-27,0.05');
    expect(facts('rates').map(({ index, rate }) => `${index} ${rate}`)).toEqual([
      'T-Bill 0.0424',
      'T-Bill 0.0005',
    ]);
  });

  test('a series is asked about where a bond waits for an index of another name', async () => {
    const bonds =
      'id,currency,issue_date,maturity,spread,perils,index\nA,USD,2025-01-02,2028-01-02,5%,flat,T-Bill';
    const { apply, preview, facts } = await importingBook({ bonds });
    const file = 'DATE,DTB3\n2025-05-23,4.24';
    const [{ choices }] = (await preview(file, PERCENT)).questions;
    await apply(file, { ...PERCENT, choices: [choices[0].choice] });
    expect(facts('rates')).toEqual([{ date: '2025-05-23', index: 'T-Bill', rate: '0.0424' }]);
  });

  test("the New York Fed's rows of averages have no rate", async () => {
    const file = `Effective Date,Rate Type,Rate (%),1st Percentile (%),Volume ($Billions),Target Rate From (%),30-Day Average SOFR,Revision Indicator (Y/N),Footnote ID
05/27/2025,SOFR,4.31,4.25,2612,,,,\n05/27/2025,SOFRAI,,,,,4.31,,\n05/23/2025,EFFR,4.33,4.31,117,4.25,,,`;
    expect(await imported('rates', file)).toEqual([
      '2025-05-23 EFFR 0.0433',
      '2025-05-27 SOFR 0.0431',
    ]);
  });
});

test.each([
  'Date, USD, JPY, \n14 March 2025, 1.25, 156.25, \n',
  'Date,USD,JPY,CYP,\n2025-03-14,1.25,156.25,N/A,\n',
])("the ECB's zip of %j is read", async (text) => {
  const rates = await imported('fx', zipOf('eurofxref.csv', text), { quoted: 'per-EUR' });
  expect(rates.sort()).toEqual(['2025-03-14 EUR 1.25', '2025-03-14 JPY 0.008']);
});

describe('a bank statement', () => {
  const money = (amount, way) => `<Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>${way}</CdtDbtInd>`;
  const balance = (code, amount) =>
    `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp>${money(amount, 'CRDT')}</Bal>`;
  const entry = (day, amount, way, status = 'BOOK') =>
    `<Ntry>${money(amount, way)}<Sts><Cd>${status}</Cd></Sts><BookgDt><Dt>${day}</Dt></BookgDt><AddtlNtryInf>Fee</AddtlNtryInf></Ntry>`;
  const camt = (closing) => `<?xml version="1.0"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><Stmt><Acct><Id><IBAN>DE01</IBAN></Id></Acct>
${balance('OPBD', '100.00')}${balance('CLBD', closing)}${entry('2024-12-31', '12.50', 'DBIT')}${entry('2025-01-02', '2.50', 'CRDT')}
${entry('2025-01-03', '40', 'DBIT', 'PDNG')}</Stmt></BkToCstmrStmt></Document>`;
  const mt940 = (closing) => `{1:F01BANK}{4:\n:20:S1\n:25:DE01\n:28C:1/1\n:60F:C241230EUR100,00
:61:2501021231D12,50NTRFNONREF\n:86:Fee\n:61:2501020102RD2,50NTRFNONREF\n:86:Fee\n:62F:C250102EUR${closing}\n-}`;
  const ofx = `OFXHEADER:100\nDATA:OFXSGML\n\n<OFX><BANKMSGSRSV1><STMTTRNRS><STMTRS><CURDEF>EUR<BANKACCTFROM><ACCTID>DE01</BANKACCTFROM>
<BANKTRANLIST><DTEND>20250102<STMTTRN><DTPOSTED>20241231120000<TRNAMT>-12.50<FITID>1<NAME>Fee</STMTTRN>
<STMTTRN><DTPOSTED>20250102<TRNAMT>2.50<FITID>2<NAME>Fee</STMTTRN></BANKTRANLIST>
<LEDGERBAL><BALAMT>90.00<DTASOF>20250102</LEDGERBAL></STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>`;

  test.each(Object.entries({ 'camt.053': camt('90.00'), MT940: mt940('90,00'), OFX: ofx }))(
    'in %s needs no question',
    async (_name, file) => {
      const { apply, facts } = await importingBook();
      await apply(file);
      expect(facts('bank-lines')).toMatchObject([
        {
          date: '2024-12-31',
          currency: 'EUR',
          amount: '-12.5',
          balance: '87.5',
          account: 'DE01',
          text: 'Fee',
        },
        { date: '2025-01-02', amount: '2.5', balance: '90' },
      ]);
    },
  );

  test.each([
    [camt('95.00'), 'do not lead to its closing balance'],
    [mt940('95,00'), 'do not lead to its closing balance'],
    [camt('90.00').slice(0, 400), 'cut short'],
    ['01,BANK,FUND,250102,0800,1,,,2/\n02,FUND,BANK,1,250102,,USD,2/', 'BAI2'],
  ])('that cannot be trusted is refused: %#', (file, message) =>
    expect(imported('bank-lines', file)).rejects.toThrow(message),
  );
});

test('a workbook from before Excel 97 keeps the letters of its code page', async () => {
  const { apply, facts } = await importingBook();
  const bytes = workbookOf(
    { investors: [['investor'], ['Lloyd#s #koda #']] },
    { bookType: 'biff5' },
  );
  const start = bytes.indexOf('Lloyd#');
  [bytes[start + 5], bytes[start + 8], bytes[start + 14]] = [0x92, 0x8a, 0x80];
  await apply(bytes);
  expect(facts('investors')).toEqual([{ investor: 'Lloyd’s Škoda €' }]);
});

describe('a loss table', () => {
  const ints = (name, data) => ({ name, data, type: 'INT32' });

  test('in Parquet is the same as in CSV', async () => {
    const { call, fileOf } = await importingBook();
    const columnData = [
      ints('Year', [1, 1, 4]),
      ints('EventId', [7, 8, 9]),
      { name: 'Loss', data: [10.5, 20, 40] },
    ];
    const inspect = async (content) => {
      const { aal, curve } = await call('tables.inspect', { file: fileOf(content), years: 10 });
      return { aal, curve };
    };
    const fromParquet = await inspect(Buffer.from(parquetWriteBuffer({ columnData })));
    expect(fromParquet.aal).toBeCloseTo(7.05);
    expect(fromParquet).toEqual(await inspect('Year,EventId,Loss\n1,7,10.5\n1,8,20\n4,9,40'));
  });

  test('has its unknown columns asked about, once for a layout', async () => {
    const { call, fileOf } = await importingBook();
    const table = (word) => ({
      file: fileOf(`Year,EventId,Loss,Peril,Kept\n1,7,10,WS,${word}`),
      name: 'T',
      years: 10,
    });
    await expect(call('tables.import', table('yes'))).rejects.toThrow(/A column .*"Kept" \(yes\)/);
    await call('tables.import', { ...table('yes'), choices: [{ type: 'ignore' }] });
    expect((await call('tables.import', table('yes'))).outcome).toBe('unchanged');
    await expect(call('tables.import', table('no'))).rejects.toThrow('"Kept" (no)');
  });
});
