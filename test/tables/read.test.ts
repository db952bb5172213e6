import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Refusal } from '@domain/basics/refusal';
import { findEvent } from '@domain/risk/tables/events';
import { summarise } from '@domain/risk/tables/summary';
import { readSheets } from '@main/sheets/read-sheets';
import { recogniseTable } from '@main/tables/read/recognise';
import { readTableSheets } from '@main/tables/read/sheet-rows';
import { fileOf, read, refusalOf } from './support';

const YEARS = ['Year,EventID,DayOfYear,Loss', '3,30,366,1500.5', '1,11,200,2250', '1,10,45,700'];
const EVENTS = [
  'EventId,Rate,Loss,StdDevI,StdDevC,ExpValue',
  '1,0.02,5000,300,200,90000',
  '2,0,12500.5,0,0,0',
];
const SAMPLES = 'Period,PeriodWeight,EventId,Year,Month,Day,SummaryId,SampleId,Loss';
const MOMENTS = 'Period,PeriodWeight,EventId,Month,Day,SummaryId,SampleType,MeanLoss,SDLoss';

const columnsOf = async (content, options = {}) => (await read(content, options)).columns;
const messageOf = async (content, options = {}) =>
  (await refusalOf(read(content, options))).message;

describe('a year table', () => {
  it('is put in order of year and day, with its empty years', async () => {
    const table = await columnsOf(YEARS, { years: 4 });
    expect([...table.firstRow]).toEqual([0, 2, 2, 3, 3]);
    expect([...table.day]).toEqual([45, 200, 365]);
    expect([...table.loss]).toEqual([700, 2250, 1500.5]);
    expect(findEvent(table, '30')).toEqual([{ row: 2, id: '30', year: 3, day: 365, loss: 1500.5 }]);
  });

  it('never has its years guessed', async () => {
    expect((await refusalOf(read(YEARS))).errors).toMatchObject([
      { field: 'years', remedy: expect.stringContaining('--years') },
    ]);
    expect(await messageOf(YEARS, { years: 2 })).toContain('do not fit in 2 years');
    expect(await messageOf(YEARS, { years: 10_000_001 })).toContain('at most 10,000,000 years');
  });

  it('keeps ids that are not plain numbers', async () => {
    const table = await columnsOf(
      ['Year,EventID,Loss', '1,007,5', '2,HU-7,6', '2,123456789012,7'],
      { years: 2 },
    );
    const losses = ['007', 'HU-7', '123456789012', '7'].map((id) => findEvent(table, id)[0]?.loss);
    expect(losses).toEqual([5, 6, 7, undefined]);
  });

  it('ranks its years as Oasis does', async () => {
    const table = await columnsOf(['Year,Loss', '1,100', '1,20', '2,60', '3,30'], { years: 10 });
    const { aal, sd, curve } = summarise(table, [2, 4, 10, 11]);
    expect(aal).toBeCloseTo(21, 10);
    expect(sd).toBeCloseTo(Math.sqrt((120 ** 2 + 60 ** 2 + 30 ** 2 - 10 * 21 ** 2) / 9), 10);
    // 1 in 4 lies two fifths of the way from rank 3 (1 in 3.33) to rank 2 (1 in 5).
    expect(curve.map(({ oep }) => Math.round(oep))).toEqual([0, 42, 100]);
    expect(curve[1].aepTvar).toBeCloseTo((120 + 60 + 42) / 3, 10);
  });

  it('warns of an event that is listed in parts', async () => {
    const { warnings } = await read([...YEARS, '1,10,45,90'], { years: 4 });
    expect(warnings).toEqual([expect.stringContaining('listed again on 1 row')]);
  });
});

describe('an Oasis period table', () => {
  it('makes each sample of each period a year, and leaves out the statistics', async () => {
    const rows = ['1,0.25,7,1,1,1,1,-1,999', '1,0.25,7,1,1,1,1,1,10', '2,0.25,8,2,1,1,1,2,30'];
    const table = await columnsOf([SAMPLES, ...rows]);
    expect([...table.firstRow]).toEqual([0, 1, 1, 1, 1, 1, 2, 2, 2]);
    expect(table.day).toBeUndefined();
  });

  it('needs a choice between summaries', async () => {
    const lines = [SAMPLES, '1,0.5,7,1,3,1,1,1,10', '1,0.5,7,1,3,1,2,1,30'];
    expect(await messageOf(lines)).toContain('(--summary): 1, 2.');
    expect(await messageOf(lines, { summary: '3' })).toContain('No row has SummaryId 3');
    const table = await columnsOf(lines, { summary: '2' });
    expect([...table.loss, ...table.day]).toEqual([30, 60]);
  });

  it('uses one sample type, and gives the weight that is left to the empty periods', async () => {
    const rows = ['1,0.1,7,6,1,1,1,999,0', '1,0.1,7,6,1,1,2,100,5', '3,0.3,8,6,1,1,2,10,5'];
    const table = await columnsOf([MOMENTS, ...rows], { years: 4 });
    expect([...table.weight]).toEqual(
      [0.1, 0.3, 0.3, 0.3].map((weight) => expect.closeTo(weight, 12)),
    );
    expect(summarise(table, [2]).aal).toBeCloseTo(13, 10);
    expect(summarise(await columnsOf([MOMENTS, ...rows]), [2]).aal).toBeCloseTo(13, 10);
  });

  it('does not count its periods from a rounded weight', async () => {
    const lines = [SAMPLES, '1,0.000333,7,1,3,1,1,1,10'];
    expect(await messageOf(lines)).toContain('--years');
    expect((await columnsOf(lines, { years: 3000 })).firstRow).toHaveLength(3001);
    expect(await messageOf(lines, { years: 5000 })).toContain('not 1 in 5,000');
  });
});

describe('an event table', () => {
  it('adds the two deviations, and keeps a rate of 0', async () => {
    const table = await columnsOf(EVENTS);
    expect([...table.deviation, ...table.rate]).toEqual([500, 0, 0.02, 0]);
    const { aal, sd } = summarise(table, [100]);
    expect([aal, sd]).toEqual([100, Math.sqrt(0.02 * (5000 ** 2 + 500 ** 2))]);
  });

  it('names the events that no Beta fits', async () => {
    const { warnings } = await read([...EVENTS, '9,0.1,100,300,500,4000']);
    expect(warnings).toEqual([expect.stringMatching(/No Beta .* 1 event \(9\)/)]);
  });

  it('is refused once, by name, if its rates are nan', async () => {
    const lines = ['EventId,SampleType,EventRate,MeanLoss', '1,2,nan,5', '2,2,nan,6', '3,2,nan,6'];
    const { errors } = await refusalOf(read(lines));
    expect(errors).toMatchObject([{ cause: expect.stringContaining('EventRate is nan') }]);
  });
});

describe('a file as a person saves it', () => {
  const workbook = (rows) => {
    const book = utils.book_new();
    utils.book_append_sheet(book, utils.aoa_to_sheet([['Read me first']]), 'Notes');
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), 'YELT');
    return write(book, { type: 'buffer', bookType: 'xlsx' });
  };
  const cells = YEARS.map((line, row) =>
    line.split(',').map((cell) => (row ? Number(cell) : cell)),
  );

  it.each([
    ['Windows line ends and a byte-order mark', `\ufeff${YEARS.join('\r\n')}`],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${YEARS.join('\n').replaceAll(',', '\t')}`, 'utf16le')],
    ['decimal commas', YEARS.map((line) => line.replaceAll(',', ';').replace('.', ','))],
    [
      'points for thousands',
      ['Year;Event ID;Day;Loss', '3;30;366;1.500,5', '1;11;200;2.250', '1;10;45;700'],
    ],
    [
      'a title, a total and a footnote',
      ['Wind model', '', ...YEARS, 'Total,,,4450.5', 'Source: ours'],
    ],
    ['a total with no label', [...YEARS, ',,,4450.5']],
    [
      'losses in thousands',
      ['YEAR_ID,event id,day,Loss (USD 000s)', '3,30,366,1.5005', '1,11,200,2.25', '1,10,45,0.7'],
    ],
    [
      'units in a second header row',
      ['Year,EventID,Day,Loss', ',,,k', '3,30,366,1.5005', '1,11,200,2.25', '1,10,45,0.7'],
    ],
    [
      'currency signs',
      [YEARS[0], '3,30,366,"$1,500.50"', '1,11,200,"$2,250.00"', '1,10,45,$700.00'],
    ],
    [
      'dates',
      [
        'Year,EventID,Date,Loss',
        '3,30,31/12/2020,1500.5',
        '1,11,19/07/2020,2250',
        '1,10,14/02/2020,700',
      ],
    ],
    [
      'a month beside the day of the year',
      [
        'Year,EventID,Month,DayOfYear,Loss',
        '3,30,12,366,1500.5',
        '1,11,7,200,2250',
        '1,10,2,45,700',
      ],
    ],
    [
      'a day of the month beside a date',
      [
        'Year,EventID,Day,Date,Loss',
        '3,30,31,0003-12-31,1500.5',
        '1,11,19,0001-07-19,2250',
        '1,10,14,0001-02-14,700',
      ],
    ],
    [
      'whole numbers that have a point',
      [YEARS[0], '3.0,30.0,366.0,1500.5', '1.0,11.0,200.0,2250.0', '1.0,10.0,45.0,700.0'],
    ],
    ['a workbook', workbook([['Wind model'], ...cells])],
  ])('gives the same table with %s', async (_, content) => {
    expect(await columnsOf(content, { years: 4 })).toEqual(await columnsOf(YEARS, { years: 4 }));
  });

  it.each(['Total', 'Yhteensa', ''])(
    'does not take a row of totals headed "%s" for an event',
    async (label) => {
      const lines = [...EVENTS, `${label},0.02,17500.5,300,200,90000`];
      expect(await columnsOf(lines)).toEqual(await columnsOf(EVENTS));
    },
  );

  it.each([
    ['decimal', ['Year;Loss', '1;1.500', '2;12.250']],
    ['amounts', ['Losses in millions', ...YEARS]],
    ['lossColumn', ['Year,GrossLoss,NetLoss', '1,5,4']],
    ['dateOrder', ['Year,Date,Loss', '1,01/02/2020,5']],
  ])('asks for %s where there are two readings', async (field, lines) => {
    expect((await refusalOf(read(lines, { years: 4 }))).errors).toMatchObject([{ field }]);
  });

  it.each([
    [[...YEARS, '2,12,9,-5'], 'table.csv, row 5, Loss: This is -5, and it must be 0 or more.'],
    [[...YEARS, '2,12,400,5'], 'row 5, DayOfYear: This is 400'],
    [[...YEARS, '2,12,,5'], 'row 5, DayOfYear: This event has no date'],
    [[...YEARS, '2,12,9,1,500'], 'row 5: This row has more cells'],
    [[...YEARS, '2,12,9'], 'row 5, Loss: There is no number here'],
    [[...YEARS, '2,12,9,lots'], 'row 5, Loss: "lots" is not a number'],
    [[YEARS[0]], 'no event with a loss'],
    [['SummaryId,ReturnPeriod,Loss', '1,100,5'], 'not the events behind them'],
    [['id,type,limit', 'A,ilw,5'], 'neither a Year nor a Rate column'],
    [[], 'empty'],
  ])('says what is wrong with %j', async (lines, message) => {
    expect(await messageOf(lines, { years: 4 })).toContain(message);
  });
});

it.each([
  [YEARS, { layout: 'year', isWeighted: false }],
  [['Wind model', ...EVENTS], { layout: 'event', isWeighted: false }],
  [[SAMPLES], { layout: 'year', isWeighted: true }],
  [['contract,event,event_date,reported_date,loss,year', 'A,B,2025-01-01,2025-01-02,5,2025'], null],
  [['date,currency,rate', '2025-01-01,EUR,1.1'], null],
])('tells a loss table from other files by %j', async (lines, outline) => {
  expect(await recogniseTable(fileOf(lines))).toEqual(outline);
});

describe('the streaming reader', () => {
  it('reads across its chunks, and rounds each number as the language does', async () => {
    const losses = Array.from({ length: 90_000 }, (_, row) =>
      (Math.sqrt(row + 2) * 977).toFixed(row % 14),
    );
    const lines = losses.map((loss, row) => `${row + 1},${row},${loss}`);
    const table = await columnsOf(['Year,EventId,Loss', ...lines], { years: 90_000 });
    expect(losses.filter((loss, row) => table.loss[row] !== Number(loss))).toEqual([]);
  });

  it('agrees with the general reader on damaged files, or both refuse', async () => {
    const outcomeOf = async (work) => {
      try {
        return (await work()).columns;
      } catch (error) {
        if (error instanceof Refusal) return 'refused';
        throw error;
      }
    };
    const scrap = fc.constantFrom(
      ...',;."\n\r\t -+e0179%',
      '',
      '',
      '000',
      'nan',
      'Total',
      'é',
      '\0',
      '1e999',
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), scrap), { minLength: 1, maxLength: 3 });
    const files = fc.constantFrom(YEARS, EVENTS, [
      SAMPLES,
      '1,0.25,7,1,3,9,1,1,10',
      '2,0.25,8,2,1,1,1,2,30',
    ]);
    let accepted = 0;

    const agrees = fc.asyncProperty(
      files,
      fc.constantFrom(',', ';'),
      edits,
      async ([header, ...rows], separator, changes) => {
        let body = `${rows.join('\n')}\n`.replaceAll(',', separator);
        for (const [place, cut, text] of changes) {
          const at = place % body.length;
          body = body.slice(0, at) + text + body.slice(at + cut);
        }
        const bytes = Buffer.from(`${header.replaceAll(',', separator)}\n${body}`);
        const general = await outcomeOf(async () =>
          readTableSheets(await readSheets(bytes), { years: 4 }),
        );
        expect(await outcomeOf(() => read(bytes, { years: 4 }))).toEqual(general);
        if (general !== 'refused') accepted += 1;
      },
    );
    await fc.assert(agrees, { seed: 11, numRuns: 1500 });
    expect(accepted).toBeGreaterThan(200);
  });
});
