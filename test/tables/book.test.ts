import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { rulesOf } from '@domain/facts/rules';
import { positionsOf } from '@domain/holdings/marks';
import { Cancelled } from '@main/jobs/job';
import { execute } from '@main/commands';
import { BookTables } from '@main/book/loss-tables/book-tables';
import { newBook } from '../support/session';
import { contractOf, exposureOf, fileOf, refusalOf } from './support';

const YEARS = ['Year,EventID,DayOfYear,Loss', '1,10,100,150', '2,20,300,400'];
const EVENTS = [
  'EventId,Rate,Loss,StdDevI,StdDevC,ExpValue',
  '1,0.3,120,60,40,900',
  '2,0.01,700,0,0,0',
];

async function bookWithTable(lines = YEARS, facts = {}) {
  const opened = await newBook(facts);
  const load = (content, more = {}) =>
    opened.call('tables.import', { file: fileOf(content), name: 'model', years: 4, ...more });
  const { table } = await load(lines);
  return { ...opened, book: opened.session.book, load, table };
}

it('weighs a trial that spans two calendar years as each version of the rules did', async () => {
  const contract = contractOf({ inception: '2025-07-01', expiry: '2026-06-30' });
  const { book } = await bookWithTable(
    ['Year,Weight,Day,Loss', '1,0.4,,0', '2,0.1,100,200', '3,0.2,,0', '4,0.3,,0'],
    { contracts: [contract] },
  );
  const elUnder = (snapshot) => positionsOf(snapshot)[0].markOn('2025-07-01').el;
  // A term of twelve months takes one table year, and only year 2 pays.
  expect(elUnder(book.snapshot())).toBe('10.00');
  // Only the trial of years 1 and 2 paid. The four trials weighed 0.04, 0.02, 0.06 and 0.12.
  expect(elUnder(book.snapshot().under(rulesOf(2)))).toBe(((100 * 0.04) / 0.24).toFixed(2));
  expect(elUnder(book.snapshot().under(rulesOf(1)))).toBe('40.00');
});

describe('importing a loss table', () => {
  it('changes nothing the second time, however the file is written', async () => {
    const { book, load } = await bookWithTable();
    const before = book.facts.lastId();
    const again = await load(['loss;day;year;eventid', '400,00;300;2;20', '150,00;100;1;10']);
    expect([again.outcome, book.facts.lastId()]).toEqual(['unchanged', before]);
  });

  it('corrects a table of the same name, and keeps the old one for past NAVs', async () => {
    const { book, load, table } = await bookWithTable();
    const before = book.facts.lastId();
    expect((await load(YEARS, { years: 8, correct: true, dryRun: true })).outcome).toBe('changed');
    expect(book.facts.lastId()).toBe(before);

    const corrected = await load(YEARS, { years: 8, correct: true });
    expect(book.snapshot().all('loss-tables')).toEqual([corrected.table]);
    expect(book.snapshotAt(before).all('loss-tables')).toEqual([table]);
    const elOn = (version) =>
      book.tables.leftAfter(exposureOf({}, { table: version }), '2024-12-31').el;
    expect([elOn(table), elOn(corrected.table)]).toEqual([37.5, 18.75]);
  });

  it('refuses a correction or a removal that would break a contract', async () => {
    const { book, load, call } = await bookWithTable(YEARS, { contracts: [contractOf()] });
    const before = book.facts.lastId();
    expect((await refusalOf(load(EVENTS, { correct: true }))).message).toContain(
      'the contract needs perils',
    );
    expect((await refusalOf(load([YEARS[0], '1,10,100,99'], { correct: true }))).message).toContain(
      'No loss in the new table reaches it',
    );
    expect((await refusalOf(call('tables.remove', { name: 'model' }))).message).toContain(
      '1 row of contracts',
    );
    expect(book.facts.lastId()).toBe(before);
    expect(await call('tables.contracts', { name: 'model' })).toMatchObject([
      { id: 'A', modelledLoss: 37.5, lossOnLimit: 0.375 },
    ]);
  });

  it('leaves the book as it was when cancelled', async () => {
    const { context, call } = await newBook();
    const stop = new AbortController();
    const cancelling = { ...context, signal: stop.signal, report: () => stop.abort() };
    const input = { file: fileOf(YEARS), name: 'model', years: 4 };
    await expect(execute(cancelling, 'tables.import', input)).rejects.toThrow(Cancelled);
    expect(await call('tables.list')).toEqual([]);
  });

  it('removes a table that no contract uses', async () => {
    const { call } = await bookWithTable();
    await call('tables.remove', { name: 'model' });
    expect(await call('tables.list')).toEqual([]);
  });
});

describe('exporting a loss table', () => {
  it.each([
    ['a year table', YEARS],
    ['an undated one with odd ids', ['Year,EventID,Loss', '1,"=A1,""x""",0.1', '3,Ōita,7', '3,,8']],
    ['a weighted one', ['Period,Weight,EventId,Day,Loss', '1,0.1,1,9,5', '2,0.35,2,9,6']],
    ['an event table', EVENTS],
  ])('gives a file that imports again as %s', async (_, lines) => {
    const { call, folder } = await bookWithTable(lines);
    const file = join(folder, 'out.csv');
    await call('tables.export', { name: 'model', file });
    expect((await call('tables.import', { name: 'model', file })).outcome).toBe('unchanged');
    expect(readFileSync(file, 'utf8')).not.toMatch(/,"?=/);
  });

  it.each([
    ['year', '1,1,100,50'],
    ['event', '1,0.25,50,,,'],
  ])('gives a template for a %s table', async (layout, row) => {
    const { call, folder } = await newBook();
    const { path } = await call('tables.template', { layout, file: join(folder, 'blank.csv') });
    const file = fileOf(readFileSync(path, 'utf8') + row);
    expect(await call('tables.inspect', { file, years: 4 })).toMatchObject({ layout, aal: 12.5 });
  });
});

it('answers to the bit alike from a worker, inline, and after other questions', async () => {
  const { book, table, session } = await bookWithTable(EVENTS);
  const exposures = () =>
    [0, 30, 70, 110, 150, 190].map((reported) =>
      exposureOf({ reinstatements: 1 }, { table, reported }),
    );
  const answers = (tables, asked) =>
    asked.map((exposure) => tables.leftAfter(exposure, '2025-08-31'));

  const run = vi.spyOn(session.host.workers, 'run');
  await book.tables.warm(exposures(), session.host.workers, {});
  await book.tables.warm(exposures(), session.host.workers, {});
  expect(run).toHaveBeenCalledTimes(1);

  const backwards = answers(new BookTables(book.blobs), exposures().reverse()).reverse();
  expect(answers(book.tables, exposures())).toEqual(backwards);
  expect(backwards[0].el).toBeGreaterThan(0);
});
