// A file that corrects a row, and lacks some of its columns.
import { expect, test } from 'vitest';
import { CONTRACT_HEADER, importingBook, WIND_ROW } from '../support/importing';

const FULL = `${CONTRACT_HEADER},share,brokerage,reinstatements\n${WIND_ROW},25%,10%,1`;
const PLAIN = `${CONTRACT_HEADER}\n${WIND_ROW}`;
const TERMS = { share: '0.25', brokerage: '0.1', reinstatements: 1 };
const BOND = 'id,currency,issue_date,maturity,spread,perils';
const CLASSES = 'class,management_fee,performance_fee,initial_price\nA,0%,0%,100';

async function contractAfter(file, options = {}) {
  const { apply, facts } = await importingBook({ contracts: FULL });
  await apply(file, { kind: 'contracts', ...options });
  return facts('contracts')[0];
}

test("keeps a contract's terms that the file has no column for", async () => {
  const corrected = await contractAfter(PLAIN.replace('91000000', '95000000'));
  expect(corrected).toMatchObject({ ...TERMS, premium: '95000000' });
});

test('clears a term whose column is there and blank', async () => {
  const corrected = await contractAfter(`${CONTRACT_HEADER},share,brokerage\n${WIND_ROW},,`);
  expect(corrected).toMatchObject({ share: '1', reinstatements: 1 });
  expect(corrected.brokerage).toBeUndefined();
});

test('takes the share from Our Limit, even where that is the whole layer', async () => {
  const corrected = await contractAfter(`${CONTRACT_HEADER},Our Limit\n${WIND_ROW},604000000`);
  expect(corrected.share).toBe('1');
});

test('does not guess whether the share applies to another limit', async () => {
  const file = PLAIN.replace('604000000', '151000000');
  await expect(contractAfter(file)).rejects.toThrow(/changes "limit".*"share" of 25%/);
  const choices = [{ type: 'value', column: 'share', value: '100%' }];
  expect(await contractAfter(file, { choices })).toMatchObject({ limit: '151000000', share: '1' });
});

test('does not guess whether the index applies to another coupon', async () => {
  const row = 'GULF,USD,2024-01-02,2028-01-02';
  const { apply } = await importingBook({ bonds: `${BOND},index\n${row},8%,flat,TBILL` });
  await expect(apply(`${BOND}\n${row},12%,flat`, { kind: 'bonds' })).rejects.toThrow(/TBILL/);
});

test('clears a term that is given as blank for all rows', async () => {
  const choices = [{ type: 'value', column: 'brokerage', value: '' }];
  expect((await contractAfter(PLAIN, { choices })).brokerage).toBeUndefined();
});

test("keeps an order's holdback, and lets shares take the place of its amount", async () => {
  const order = '2024-03-01,Alder,A,redemption,R-17';
  const heading = 'date,investor,class,type,reference';
  const dealing = `${heading},amount,holdback\n${order},1000,10%`;
  const { apply, facts } = await importingBook({ classes: CLASSES, dealing });
  await apply(`${heading},shares\n${order},12`, { kind: 'dealing' });
  expect(facts('dealing')).toMatchObject([{ shares: '12', holdback: '0.1' }]);
  expect(facts('dealing')[0].amount).toBeUndefined();
});

test("keeps an investor's address and choice of shares", async () => {
  const investors = 'investor,name,address,reinvest\nALD,Alder,1 Main St,yes';
  const { apply, facts } = await importingBook({ investors });
  await apply('investor,name\nALD,Alder Trust', { kind: 'investors' });
  expect(facts('investors')).toEqual([
    { investor: 'ALD', name: 'Alder Trust', address: '1 Main St', reinvest: true },
  ]);
});

test('asks a file of bonds for perils only if it names no loss table', async () => {
  const { apply, call, facts, fileOf } = await importingBook();
  const file = fileOf('Year,EventID,DayOfYear,Loss\n1,1,200,500', 'wind.csv');
  await call('tables.import', { file, name: 'wind', years: 100 });
  const heading = 'id,currency,issue_date,maturity,spread';
  const row = 'GULF,USD,2024-01-02,2028-01-02,8%';
  await expect(apply(`${heading}\n${row}`, { kind: 'bonds' })).rejects.toThrow(/perils/);
  await apply(`${heading},loss_table,attachment,exhaustion\n${row},wind,400,800`);
  expect(facts('bonds')).toMatchObject([{ id: 'GULF', lossTable: 'wind' }]);
});
