import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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
