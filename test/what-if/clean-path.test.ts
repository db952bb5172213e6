import { expect, test } from 'vitest';
import { importingBook } from '../support/importing';
import { FUND } from '../support/reconciling';

const date = '2025-06-30';
const { classes, dealing } = FUND;
const rates = 'date,index,rate\n2025-01-01,TBILL,3.6%\n2025-08-01,TBILL,9%';
const contracts = `id,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils
QUAKE,occurrence,USD,2025-01-01,2025-12-31,0,5000000,365000,2%,flat`;

async function pathOf(files, options = {}) {
  const { call } = await importingBook({ classes, dealing, ...files });
  return call('risk.path', { date, renew: false, ...options });
}

test('over 12 months, cash earns the rate that stood on the day', async () => {
  const { points, assumptions } = await pathOf({ rates });
  const days = [31, 31, 30, 31, 30, 31, 31, 28, 31, 30, 31, 30];
  const grown = days.reduce((amount, count) => amount * (1 + count / 10_000), 1e7);
  expect(points).toHaveLength(13);
  expect(points.at(-1).date).toBe('2026-06-30');
  expect(Number(points.at(-1).value)).toBeCloseTo(grown, 1);
  expect(assumptions.join(' ')).toContain('USD 3.60% (TBILL)');
});

test('collateral earns it once, whether or not its contract names the index', async () => {
  const indexed = `${contracts.replace('perils', 'perils,index')},TBILL`;
  const [plain, named] = [
    await pathOf({ rates, contracts }),
    await pathOf({ rates, contracts: indexed }),
  ];
  const interest = Number(plain.points.at(-1).gain) - 184_000;
  expect(interest / Number(plain.base.amount)).toBeCloseTo(0.0376, 3);
  expect(Number(named.points.at(-1).gain) / Number(plain.points.at(-1).gain)).toBeCloseTo(1, 1);
});

test('a contract earns the rest of its premium, and that of its renewal if asked', async () => {
  const gainOf = async (renew) => (await pathOf({ contracts }, { renew })).points.at(-1).gain;
  expect([await gainOf(false), await gainOf(true)]).toEqual(['184000.00', '365000.00']);
});

test('in run-off it stops at the year end, and has no interest', async () => {
  const { points } = await pathOf({ rates, contracts }, { horizon: 'run-off' });
  expect(points.at(-1)).toMatchObject({ date: '2025-12-31', gain: '184000.00' });
});
