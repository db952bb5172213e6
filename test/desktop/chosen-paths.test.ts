import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ChosenPaths } from '@main/desktop/chosen-paths';
import { safeFileName } from '@main/desktop/file-name';

test('a chosen file permits itself and nothing beside it', () => {
  const chosen = new ChosenPaths();
  chosen.addFile('/funds/a.csv');
  expect(chosen.permit('/funds/x/../a.csv')).toBe(resolve('/funds/a.csv'));
  for (const path of ['/funds/b.csv', '/funds', '/funds/a.csv.bak', '/funds/a.csv/inner']) {
    expect(() => chosen.permit(path)).toThrow('only the files that you have chosen');
  }
});

test('a chosen folder permits what is in it, and no way out of it', () => {
  const chosen = new ChosenPaths();
  chosen.addFolder('/funds/reports');
  for (const path of ['/funds/reports', '/funds/reports/2025/a.pdf', '/funds/reports/..a.pdf']) {
    expect(chosen.permit(path)).toBe(resolve(path));
  }
  for (const path of ['/funds', '/funds/reports/../a.pdf', '/funds/reports-old/a.pdf']) {
    expect(() => chosen.permit(path)).toThrow('only the files that you have chosen');
  }
});

test.each([
  ['Alpha Re NAV.pdf', 'Alpha Re NAV.pdf'],
  ['../../A/B: "C"?.pdf', 'A B C .pdf'],
  ['台風\tファンド.xlsx', '台風 ファンド.xlsx'],
  ['...', 'Untitled'],
  [`Fund ${'x'.repeat(200)}.pdf`, `Fund ${'x'.repeat(111)}.pdf`],
])('%s is suggested as one plain file name', (name, expected) => {
  expect(safeFileName(name)).toBe(expected);
});
