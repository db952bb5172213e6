import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addDays } from '@domain/basics/day';
import { shareClass, subscription } from '../support/facts';
import { openFund } from '../support/screens';
import { openWindow } from '../support/window';

// Electron's own Node can be older than the one that runs the other tests.
test('the libraries that write reports load in a utility process', async () => {
  const { call, folder, permit } = await openWindow();
  const [{ presets }] = await call('lab.catalogue');
  await permit(folder);
  for (const [name, signature] of [
    ['study.pdf', '%PDF-'],
    ['study.xlsx', 'PK'],
  ]) {
    await call('lab.export', { study: presets[0].study, file: join(folder, name) });
    expect(readFileSync(join(folder, name), 'latin1').slice(0, signature.length)).toBe(signature);
  }
});

test('a large import and verifying run in a worker, and the window sees what they did', async () => {
  const founding = { classes: [shareClass()], dealing: [subscription('2024-01-05', 'Ash', 1000)] };
  const { call, folder, permit } = await openFund(founding);
  const rows = Array.from(
    { length: 4000 },
    (_, day) => `${addDays('2010-01-01', day)},TBILL,4.25%`,
  );
  const file = join(folder, 'rates.csv');
  writeFileSync(file, ['date,index,rate', ...rows].join('\n'));
  await expect(call('import.preview', { file })).rejects.toThrow(/only the files that you/);

  await permit(folder);
  const { fingerprint } = await call('import.preview', { file });
  expect((await call('import.apply', { file, fingerprint })).written).toBe(4000);
  expect((await call('rows.list', { kind: 'rates' })).total).toBe(4000);
  await call('nav.strike', { date: '2024-01-05' });
  expect(await call('book.verify')).toMatchObject({ strikes: 1, errors: [] });
  expect((await call('book.info')).readOnly).toBeFalsy();
});
