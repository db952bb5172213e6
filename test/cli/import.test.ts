import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { json, perilbook } from '../support/cli';
import { workbookOf } from '../support/importing';
import { scratchFolder } from '../support/session';

test("the preview's choices are flags, a dry run shows the effect, and the book remembers", () => {
  const folder = scratchFolder();
  const [book, file] = [join(folder, 'fund.perilbook'), join(folder, 'deals.xlsx')];
  const rows = [
    'Ref,Structure,Start,End,Retention,Size,Premium,EL,Peril',
    'A,Top layer,2025-01-01,2025-12-31,tbc,5m,365k,250,California EQ',
    'B,Lapsed,2025-01-01,2025-12-31,1,1,1,1,',
  ];
  writeFileSync(file, workbookOf({ Deals: rows.map((row) => row.split(',')) }));
  perilbook('init', book, '--name', 'Fund', '--currency', 'USD');
  const flags = [
    ['--sheet-as', 'deals=contracts'],
    ['--column', 'limit=Size'],
    ['--set', 'currency=USD'],
    ['--unit', 'expected_loss=bps'],
    ['--map', 'type:Top layer=occurrence'],
    ['--cell', 'Deals!2:attachment=10m'],
    ['--skip-row', '3'],
  ].flat();

  const { effect } = json('import', book, file, ...flags, '--dry-run');
  expect(effect.marks).toMatchObject([{ id: 'A', before: null, after: '4636000.00' }]);
  expect(perilbook('import', book, file).status).toBe(1);
  expect(json('import', book, file, ...flags).parts).toMatchObject([{ new: 1 }]);
  expect(json('import', book, file).parts).toMatchObject([{ unchanged: 1 }]);
  expect(perilbook('import', book, file, '--forget').status).toBe(1);
  expect(perilbook('import', book, file, '--unit', 'limit=dozens').status).toBe(2);
});
