// An outgoing administrator's workbooks, in their own layout.
import { expect, test } from 'vitest';
import { importingBook, workbookOf } from '../support/importing';

const openingDate = '2026-12-11';
const rowsOf = (text) => text.split('\n').map((line) => line.split(','));
const workbook = (sheets) =>
  workbookOf(Object.fromEntries(Object.entries(sheets).map(([name, csv]) => [name, rowsOf(csv)])));

const INVESTORS = {
  Terms: 'Share Class,Ccy,Mgmt Fee,Incentive Fee,Launch Price\nClass B EUR,EUR,1%,15%,100',
  Register:
    'Registered Name,Share Class,Ccy,Shares Held,NAV per Share,High Water Mark\nAlder,Class B EUR,EUR,1000,108.25,108.25',
  Published: 'Month End,Class B EUR\n2026-10-30,107.75\n2026-11-30,108.15',
};

test('a foreign class comes in one workbook with its register and its past prices', async () => {
  const { apply, facts } = await importingBook();
  await apply(workbook(INVESTORS), { openingDate });
  expect(facts('register')).toMatchObject([{ class: 'Class B EUR', price: '108.25' }]);
  expect(facts('past-prices').map((past) => past.class)).toEqual(['Class B EUR', 'Class B EUR']);
});

test("a sidecar's statement is held to the currency of the sidecar that comes with it", async () => {
  const { apply } = await importingBook();
  const file = workbook({
    Sidecars: 'Ref,Ccy,On Risk,Off Risk,Capital Invested\nSC,USD,2026-01-01,2026-12-31,8000',
    Statements: 'Sidecar,As of,Received,NAV\nSC,2026-09-30,2026-10-28,€8790',
  });
  await expect(apply(file)).rejects.toThrow('marked €, but it would be booked in USD');
});

test('exchange rates take their date from the title, or else the opening date', async () => {
  const { apply, facts } = await importingBook();
  await apply('Currency,Rate to USD\nEUR,1.165', { openingDate });
  await apply('As at 18 December 2026\nCurrency,Rate to USD\nEUR,1.172');
  expect(facts('fx').map(({ date, rate }) => [date, rate])).toEqual([
    [openingDate, '1.165'],
    ['2026-12-18', '1.172'],
  ]);
});

test('a list of expenses with no minus signs is asked about, each time', async () => {
  const { apply, preview, facts } = await importingBook();
  const list = `Expense,Ccy,Period From,Period To,Budget for Period
Audit fee,USD,2026-01-01,2026-12-31,120000
Directors fees,USD,2026-10-01,2026-12-31,22500`;
  const as = (unit) => ({ choices: [{ type: 'unit', column: 'amount', unit }] });
  expect((await preview(list)).questions).toMatchObject([{ option: 'unit', field: 'amount' }]);
  expect((await preview(list, as('income'))).questions).toEqual([]);
  await apply(list, as('costs'));
  expect(facts('accruals').map(({ amount }) => amount)).toEqual(['-120000', '-22500']);
  expect((await preview(list)).questions).toHaveLength(1);
});

test('the net of the balances is a total', async () => {
  const { apply, facts } = await importingBook();
  const sheet =
    'Account,Category,Ccy,Balance (local),USD Equivalent\nBank,Cash,USD,900,900\nNet,,,,900';
  await apply(sheet, { openingDate, choices: [{ type: 'ignore', heading: 'USD Equivalent' }] });
  expect(facts('balances')).toHaveLength(1);
});

test('a forward is found in their valuation by its reference, and says why it needs an old rate', async () => {
  const { apply, call, facts } = await importingBook();
  await apply(workbook(INVESTORS), { openingDate });
  await apply(
    workbook({
      Forwards:
        'Ticket,Trade Date,Value Date,Ccy Bought,Amount Bought,Ccy Sold,Amount Sold,Hedge For\n' +
        'FWD-1,2026-10-29,2027-01-29,EUR,1000,USD,1160,Class B EUR',
      Rates: 'Currency,Rate to USD\nEUR,1.1652',
      Balances: 'Account,Category,Ccy,Balance\nBank,Cash,USD,900',
      Valuation: 'Ref,Description,Market Value USD\nFWD-1,EUR forward,7\n,Cash at bank,900',
    }),
    { openingDate },
  );
  expect(facts('exchanges')).toMatchObject([{ class: 'Class B EUR' }]);
  expect(facts('their-values').map(({ position }) => position)).toContain('FWD-1');
  expect(JSON.stringify(await call('takeOn.missing', { date: openingDate }))).toContain(
    'when FWD-1 was dealt',
  );
});

test('a valuation that came before its positions is not doubled by coming again', async () => {
  const { apply, facts } = await importingBook();
  const valuation = 'Ref,Description,Market Value USD\nSC,Alpine Re,9000';
  await apply(valuation, { openingDate });
  await apply('id,currency,inception,expiry,capital\nSC,USD,2026-01-01,2026-12-31,8000');
  await apply(valuation, { openingDate });
  expect(facts('their-values')).toHaveLength(1);
});

test('a trial balance has what the fund owes under its credits', async () => {
  const { apply, facts } = await importingBook();
  const sheet = `Account,Category,Ccy,Debit,Credit
Bank,Cash,USD,900,\nOverdraft,Cash,EUR,,50\nManager,Fees payable,USD,,48`;
  await apply(sheet, { openingDate });
  expect(
    facts('balances')
      .map(({ type, amount }) => `${type} ${amount}`)
      .sort(),
  ).toEqual(['cash -50', 'cash 900', 'fees-payable 48']);
});
