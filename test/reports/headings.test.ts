import { expect, it } from 'vitest';
import { importingBook } from '../support/importing';

const CAT = 'CAT,2024-01-01,2027-01-01,USD,8%,flat';
const PLAIN = 'PLAIN,2024-01-01,2027-01-01,USD,4%,';

it.each([
  ['Cat bonds', [CAT]],
  ['Ordinary bonds', [PLAIN]],
  ['Bonds', [CAT, PLAIN]],
])('heads a list of bonds "%s"', async (heading, rows) => {
  const bonds = ['id,issue_date,maturity,currency,spread,perils', ...rows].join('\n');
  const { call } = await importingBook({ bonds });
  const { kinds } = await call('positions.list', { date: '2024-06-28' });
  expect(kinds.find(({ name }) => name === 'bond').many).toBe(heading);
});
