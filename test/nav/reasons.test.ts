import { expect, it } from 'vitest';
import { bond, contract, interest, loss, shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const [START, SECOND, THIRD, FOURTH] = ['2024-02-02', '2024-02-09', '2024-02-16', '2024-02-23'];
const trade = (id) => ({ date: '2024-01-16', bond: id, face: '1000', price: '100' });

/** Two bonds that no broker quotes. */
const fund = () =>
  newBook({
    classes: [shareClass()],
    dealing: [subscription('2024-01-16', 'Ash', 100_000)],
    bonds: [bond({ id: 'NORTH' }), bond({ id: 'SOUTH' })],
    trades: [trade('NORTH'), trade('SOUTH')],
  });
const UNQUOTED = { 'model-price': 'Nobody quotes them' };

async function struckFund() {
  const book = await fund();
  await book.call('nav.strikeDue', { upTo: START, reasons: UNQUOTED });
  const { since } = (await book.call('nav.on', { date: START })).strike.reasons[0];
  return { ...book, since };
}

it('needs a reason for each cause, and carries one whose facts stand', async () => {
  const { call, record, since } = await struckFund();
  record({ cash: [interest(SECOND, 9000)] });
  const carried = { code: 'model-price', reason: 'Nobody quotes them', since, warnings: [1, 2] };
  expect((await call('nav.review', { date: SECOND })).reasons).toEqual([carried]);
  await expect(call('nav.strike', { date: SECOND, reasons: UNQUOTED })).rejects.toThrow(
    /1 warning needs.*--reason price-move=TEXT/,
  );
  const reasons = { 'price-move': 'A windfall' };
  const { strike } = await call('nav.strike', { date: SECOND, reasons });
  expect(strike.reasons).toEqual([
    { code: 'price-move', reason: 'A windfall', since: SECOND, warnings: [0] },
    carried,
  ]);
  expect(strike.warningsReason).toBe('A windfall; Nobody quotes them');
  expect((await call('nav.strike', { date: THIRD })).strike.reasons).toMatchObject([{ since }]);
});

it('asks again about only the position whose facts have changed', async () => {
  const { call, record, since } = await struckFund();
  record({ trades: [{ ...trade('SOUTH'), date: '2024-02-12', price: '99' }] });
  await call('nav.strike', { date: SECOND });
  await expect(call('nav.strike', { date: THIRD })).rejects.toThrow(/^SOUTH: .*\n.*1 warning/);
  const reasons = { 'model-price': 'Just bought' };
  expect((await call('nav.strike', { date: THIRD, reasons })).strike.reasons).toMatchObject([
    { reason: 'Nobody quotes them', since, warnings: [0] },
    { reason: 'Just bought', since: THIRD, warnings: [1] },
  ]);
});

it('lets one reason stand for all, and keeps reasons through a restatement', async () => {
  const { call } = await struckFund();
  await call('nav.strike', { date: SECOND, acceptWarnings: 'Reviewed' });
  await call('nav.restate', { from: SECOND, reason: 'A trial' });
  const { strike } = await call('nav.strike', { date: THIRD });
  expect(strike.reasons).toMatchObject([{ reason: 'Reviewed', since: SECOND }]);
});

it('carries no reason onto the same words about a new estimate, or about new orders', async () => {
  const terms = { type: 'aggregate', attachment: '5000', limit: '100', premium: '5' };
  const { call, record } = await newBook({
    classes: [shareClass()],
    dealing: [subscription(START, 'Ash', 100_000), subscription(THIRD, 'Beech', 1000)],
    contracts: [contract({ ...terms, inception: START })],
    losses: [loss(1000, SECOND)],
  });
  await call('nav.strikeDue', { upTo: THIRD, acceptWarnings: 'Small' });
  const open = async () => {
    const { nav, reasons } = await call('nav.review', { date: FOURTH });
    const accepted = reasons.flatMap(({ warnings }) => warnings);
    return nav.checks.filter((_, index) => !accepted.includes(index)).map(({ code }) => code);
  };
  record({ dealing: [subscription(FOURTH, 'Beech', 1000)] });
  expect(await open()).toEqual(['loss-while-dealing']);
  record({ losses: [loss(2000, SECOND, { event: 'Second storm' })] });
  expect(await open()).toEqual(['loss-while-dealing', 'no-remodel']);
});
