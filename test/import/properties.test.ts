// Whatever is added to a clean file, its figures never change in silence, and nothing is passed over.
import fc from 'fast-check';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { expect, test } from 'vitest';
import { ROW_KINDS, SPECS } from '@main/import/columns';
import { EVERY_KIND, importingBook } from '../support/importing';

const FILES = {
  ...EVERY_KIND,
  'restatement-payments': 'date,investor,currency,amount,written_off\n2024-05-01,Alder,USD,-5,no',
};
const made = fc.stringMatching(/^[B-DF-HJ-NP-TV-Z][b-df-hj-np-tv-z]{4,7}$/);
const column = (headings, words) =>
  fc.record({
    heading: fc.oneof(fc.constantFrom(...headings), made),
    cells: fc.array(words, { minLength: 3, maxLength: 3 }),
    place: fc.nat(),
  });
const addition = fc.oneof(
  column(
    ['Status', 'State', 'Outcome'],
    fc.oneof(fc.constantFrom('Cancelled', 'Rejected', 'Pending', 'Storno'), made),
  ),
  column(
    ['D/K', 'Af Bij', 'Reversal', 'Short?', ''],
    fc.constantFrom('K', 'Af', 'Bij', 'Y', 'X', '1', 'Market sell'),
  ),
  column(
    ['Levy', 'Stamp duty', 'Adjustment', 'Haircut %'],
    fc.integer({ min: 2, max: 9_999_999 }).map((n) => `${n}.25`),
  ),
);

function withColumn(csv, { heading, cells, place }) {
  const rows = parse(csv);
  const at = place % (rows[0].length + 1);
  return stringify(
    rows.map((row, index) => row.toSpliced(at, 0, index === 0 ? heading : cells[index - 1])),
  );
}

const rowsIn = ({ parts }) =>
  parts.flatMap(({ rows }) => rows.map(({ line, cells }) => ({ line, cells })));

test('there is a clean file of every kind', () => {
  expect(Object.keys(FILES).sort()).toEqual(ROW_KINDS.toSorted());
});

test('an unknown column, a status or a flag stops any file that books something, and changes no figure', async () => {
  const { preview } = await importingBook(EVERY_KIND);
  for (const kind of ROW_KINDS) {
    const clean = await preview(FILES[kind], { kind });
    expect([kind, clean.questions, rowsIn(clean).length > 0]).toEqual([kind, [], true]);
    const property = fc.asyncProperty(addition, async (added) => {
      const file = withColumn(FILES[kind], added);
      const { questions } = await preview(file, { kind });
      const asked = questions.flatMap(({ columns = [] }) => columns.map(({ values }) => values[0]));
      expect([kind, asked]).toEqual([kind, SPECS[kind].isMarketData ? [] : [added.cells[0]]]);
      expect(rowsIn(await preview(file, { kind, choices: [{ type: 'ignore' }] }))).toEqual(
        rowsIn(clean),
      );
    });
    await fc.assert(property, { seed: 24, numRuns: 12 });
  }
});

test('a statement in any order is whole, and one that lacks an inner line is not', async () => {
  const { preview } = await importingBook();
  const lines = fc.array(
    fc.tuple(fc.integer({ min: 1, max: 28 }), fc.integer({ min: 1, max: 999 }), fc.nat()),
    { minLength: 3, maxLength: 12 },
  );
  const asks = async (rows) => {
    const file = [
      'date,currency,amount,balance',
      ...rows.toSorted((a, b) => a.place - b.place).map(({ text }) => text),
    ];
    return (await preview(file.join('\n'), { kind: 'bank-lines' })).questions.map(
      ({ option }) => option,
    );
  };
  const property = fc.asyncProperty(lines, async (moves) => {
    let balance = 0;
    const rows = moves.map(([day, amount, place]) => {
      balance += amount;
      return { place, text: `2025-03-${String(day).padStart(2, '0')},USD,${amount},${balance}` };
    });
    expect([await asks(rows), await asks(rows.toSpliced(1, 1))]).toEqual([[], ['differences']]);
  });
  await fc.assert(property, { seed: 24, numRuns: 60 });
});
