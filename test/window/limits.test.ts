import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FUND } from '../support/reconciling';
import { openFund } from '../support/screens';

test('a limit that is set on Overview shows there, and at the strike', async () => {
  const { page, press, submit, expectText, ...fund } = await openFund(
    {},
    async ({ call, folder }) => {
      for (const [kind, content] of Object.entries(FUND)) {
        const file = join(folder, `${kind}.csv`);
        writeFileSync(file, content);
        await call('import.apply', { file, kind });
      }
      await call('nav.strike', { date: '2025-01-03' });
    },
  );
  await expectText('USD cash has never been agreed');
  await press('Limits…');
  await press('Add limit');
  await submit('Add limit', { On: 'position', 'At most': '5%' });
  await press('Done');
  await expect
    .poll(() => page.getByRole('listitem').filter({ hasText: 'Each position' }).innerText())
    .toMatch(/GULF[^]*5.00%[^]*Over/);
  expect(await fund.accessibilityFaults()).toEqual([]);

  await fund.goTo('strike');
  await expectText('Over a limit');
  expect(fund.errors).toEqual([]);
});
