import { expect, it } from 'vitest';
import { json, perilbook } from '../support/cli';
import { contract, shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

async function bookFile() {
  const dealing = [subscription('2023-12-31', 'Ash', 600e6)];
  return (await newBook({ contracts: [contract()], classes: [shareClass()], dealing })).file;
}

it('prints marks for a day and for a range', async () => {
  const book = await bookFile();
  const mark = {
    id: 'LAYER',
    value: '513000000.00',
    p2: '91000000.00',
    m: 1,
    level: 3,
    pool: 'main',
  };
  expect(json('marks', book, '--date', '2024-04-01').positions).toMatchObject([mark]);
  expect(json('marks', book, '--from', '2023-12-31', '--to', '2024-01-01')).toMatchObject({
    dates: ['2023-12-31', '2024-01-01'],
    positions: [{ id: 'LAYER', values: [null, '513000000.00'] }],
  });
  expect(perilbook('marks', book, '--date', '2024-04-01').stdout).toContain('513,000,000.00');
});

it('drafts, strikes, restates and verifies', async () => {
  const book = await bookFile();
  const dated = ['--date', '2023-12-31'];
  expect(json('nav', book, ...dated).status).toBe('draft');
  expect(json('strike', book, ...dated, '--by', 'Maple')).toMatchObject({
    status: 'struck',
    netAssetsAfterDealing: '600000000.00',
    classes: [{ id: 'A', price: '100.0000', seriesCount: 1 }],
    investors: [{ id: 'Ash', main: '600000000.00', sidePockets: '0.00' }],
  });
  perilbook('restate', book, '--from', '2023-12-31', '--by', 'Oak', '--reason', 'A trial');
  expect(json('nav', book, ...dated).strike).toMatchObject({ version: 2, by: 'Oak' });
  expect(json('verify', book)).toMatchObject({ strikes: 2, faults: [] });
});

it('prints a back-test, or says that there is nothing to compare', async () => {
  const { file: book, record } = await newBook({
    contracts: [contract()],
    classes: [shareClass()],
    dealing: [subscription('2024-12-31', 'Ash', 600e6)],
  });
  perilbook('strike', book, '--date', '2024-12-31', '--by', 'Maple');
  const dated = ['--date', '2025-01-03'];
  expect(perilbook('back-test', book, ...dated).stdout).toContain('Nothing was sold');
  record({
    collateral: [{ date: '2025-01-02', contract: 'LAYER', released: '600000000', final: true }],
  });
  expect(json('back-test', book, ...dated)).toMatchObject({
    comparisons: [{ position: 'LAYER', carried: '604000000.00', error: '-4000000.00' }],
    byLevel: [{ level: 3, meanError: '-4000000.00', meanSize: '4000000.00' }],
  });
  const { stdout } = perilbook('back-test', book, ...dated);
  expect(stdout).toMatch(/^Total\s+604,000,000\.00/m);
  expect(stdout).toMatch(/Level 3\s+1\s+−4,000,000\.00/);
});

it('exits 1 for refused input, without a stack trace, and 2 for wrong usage', async () => {
  const book = await bookFile();
  const refused = perilbook('nav', book, '--date', '2024-02-30', '--json');
  expect(refused).toMatchObject({ status: 1, stdout: '' });
  expect(refused.stderr).toMatch(/^date: "2024-02-30" is not a real date.*\n$/);
  expect(perilbook('marks', book).status).toBe(2);
});
