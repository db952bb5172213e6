import { expect, test } from 'vitest';
import { DAY, money, PERCENT } from '@domain/basics/table';
import { filterRows, groupRows, sortRows } from '@renderer/kit/table/arrange';
import { totalText } from '@renderer/kit/table/columns';
import { spreadsheetText } from '@renderer/kit/table/spreadsheet-text';

const id = { key: 'id', label: 'Id' };
const currency = { key: 'currency', label: 'Currency' };
const value = {
  key: 'value',
  label: 'Value',
  format: money(),
  total: true,
};
const columns = [id, currency, value];

const rows = [
  { id: 'C-10', currency: 'USD', value: '90071992547409.93' },
  { id: 'C-9', currency: 'JPY', value: '-500' },
  { id: 'C-2', currency: 'USD', value: '0.01' },
  { id: 'C-1', currency: 'USD', value: null },
];
const ids = (listed) => listed.map((row) => row.id);

test('figures sort by size and ids by their numbers, with blanks last either way', () => {
  expect(ids(sortRows(rows, value))).toEqual(['C-9', 'C-2', 'C-10', 'C-1']);
  expect(ids(sortRows(rows, value, true))).toEqual(['C-10', 'C-2', 'C-9', 'C-1']);
  expect(ids(sortRows(rows, id))).toEqual(['C-1', 'C-2', 'C-9', 'C-10']);
});

test('a filter needs every word, in any column and case', () => {
  expect(ids(filterRows(rows, columns, ' usd  c-1'))).toEqual(['C-10', 'C-1']);
});

test('totals are exact to the cent, and never mix currencies', () => {
  expect(totalText(value, rows)).toBe('');
  const groups = groupRows(rows, columns, currency);
  expect(groups.map(({ heading }) => [heading.name, heading.count, heading.totals[2]])).toEqual([
    ['JPY', 1, '−500'],
    ['USD', 3, '90,071,992,547,409.94'],
  ]);
});

test('copied figures and days are ones that a spreadsheet reads', () => {
  const copied = [
    { key: 'amount', label: 'Amount', format: money('USD') },
    { key: 'rate', label: 'Rate', format: PERCENT },
    { key: 'date', label: 'Date', format: DAY },
    { key: 'edit', label: '' },
  ];
  const row = { amount: '-1250.5', rate: 0.0725, date: '2025-03-04' };
  expect(spreadsheetText([row], copied, '.')).toBe(
    'Amount\tRate\tDate\n-1250.5\t7.25%\t2025-03-04',
  );
  expect(spreadsheetText([row], copied, ',')).toContain('-1250,5\t7,25%\t2025-03-04');
});

test.each([
  ['=1+1', "'=1+1"],
  [' +1', "' +1"],
  ['-A1', "'-A1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['"=1+1"', `'"=1+1"`],
  ['Layer\t=1+1\n=2', 'Layer =1+1 =2'],
])('the name %j is copied as text in one cell', (name, expected) => {
  expect(spreadsheetText([{ id: name }], [id], '.')).toBe(`Id\n${expected}`);
});
