import { expect, test } from 'vitest';
import { importingBook } from '../support/importing';

const schedule = (headings, cells, expiry = '2024-12-31') =>
  `id,type,currency,inception,expiry,attachment,expected_loss,perils,share,${headings}
WIND,occurrence,USD,2024-01-01,${expiry},5000,6%,flat,20%,${cells}`;

async function booked(file, choices = []) {
  const { apply, facts } = await importingBook();
  await apply(file, { kind: 'contracts', choices });
  return facts('contracts').map(({ limit, premium }) => [limit, premium])[0];
}

test.each([
  ['Limit,ROL', '25000,18.5%'],
  ['Limit (000s),Rate on line', '25,18.5%'],
  ['Our Limit,ROL', '5000,18.5%'],
])('the premium is worked out under %s', async (headings, cells) => {
  expect(await booked(schedule(headings, cells))).toEqual(['25000', '4625']);
});

test('the premium follows a limit that was corrected', async () => {
  const limit = { type: 'cell', column: 'limit', line: 2, value: '10000' };
  expect(await booked(schedule('Our Limit,ROL', '5000,10%'), [limit])).toEqual(['10000', '1000']);
});

test.each([
  ['0.5', '2024-12-31', 'has no % sign'],
  ['', '2024-12-31', 'no rate on line'],
  ['10%', '2026-12-31', 'The term is not a year'],
  ['10%', '2024-06-30', 'The term is not a year'],
])('a rate on line of "%s" until %s gives no premium', async (rate, expiry, cause) => {
  await expect(booked(schedule('Limit,ROL', `25000,${rate}`, expiry))).rejects.toThrow(cause);
});

test('a rate on line beside a premium is not read', async () => {
  const file = schedule('Limit,Premium,ROL', '25000,4000,18.5%');
  await expect(booked(file)).rejects.toThrow('"ROL" (18.5%)');
  expect(await booked(file, [{ type: 'ignore' }])).toEqual(['25000', '4000']);
  const both = { type: 'column', column: 'rate_on_line', heading: 'ROL' };
  await expect(booked(file, [both])).rejects.toThrow('The premium is read too');
});
