import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { json, perilbook } from '../support/cli';
import { importingBook } from '../support/importing';
import { FUND, STATEMENT, VALUATION } from '../support/reconciling';

test('reconcile gives either side without the other, as JSON and as text', async () => {
  const { file, folder, call } = await importingBook({ ...FUND, 'their-values': VALUATION });
  await call('book.close');
  const args = ['reconcile', file, '--date', '2025-01-10'];
  expect(json(...args)).toMatchObject({
    positions: [{ id: 'GULF', ours: '1801600.00', theirs: '1684500.00' }, { id: 'Heron Re' }],
    unmatchedLines: [],
    unmatchedMovements: [],
  });

  writeFileSync(join(folder, 'statement.csv'), STATEMENT);
  expect(perilbook('import', file, join(folder, 'statement.csv')).status).toBe(0);
  const { stdout } = perilbook(...args);
  expect(stdout).toMatch(/GULF .* 117,100.00 +117.1 +Quantity, price, accrued interest/);
  expect(stdout).toMatch(/The bank +9 Jan 2025 +USD +−35.00 +Wire charge/);
  expect(json('reconcile', file, '--date', '2025-01-08')).toMatchObject({
    positions: [],
    unmatchedLines: [{ date: '2025-01-03', currency: 'USD', amount: '10000000.00' }],
  });
});
