import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { dailyMarks, positionsOf } from '@domain/holdings/marks';
import { bridgeOver } from '@domain/nav/bridge';
import { errorsOf as strikeErrorsOf } from '@domain/nav/nav';
import { bond, loss, participation, snapshotWith } from '../support/facts';
import { bridgeOf, errorsOf, FUNDED, markOf } from '../support/holdings';
import { mergeFacts, randomFund, strikeAll } from '../support/random-fund';

const participations = [participation()];
const override = (date, until, value, position = 'SIDECAR') => ({
  date,
  until,
  position,
  value: String(value),
  reason: 'Disputed wording',
});
const overrides = [override('2024-01-10', '2024-01-20', 3e6)];

it("stands in for the model on its days, and keeps the model's value in view", () => {
  const { positions } = dailyMarks(
    positionsOf(snapshotWith({ participations, overrides })),
    '2024-01-09',
    '2024-01-21',
  );
  expect(positions[0].values).toEqual([
    '3669000.00',
    ...Array(11).fill('3000000.00'),
    '3681000.00',
  ]);
  expect(markOf({ participations, overrides }, 'SIDECAR', '2024-01-15')).toMatchObject({
    modelValue: '3675000.00',
    override: { reason: 'Disputed wording' },
  });
});

it('gives way to a later one', () => {
  const facts = {
    participations,
    overrides: [...overrides, override('2024-01-15', '2024-01-31', 2e6)],
  };
  expect(markOf(facts, 'SIDECAR', '2024-01-16').value).toBe('2000000.00');
});

it('puts a quoted bond at level 3, falls by a coupon and rises by a purchase when it is dealt', () => {
  const facts = {
    bonds: [bond()],
    trades: [
      { date: '2024-01-15', bond: 'BOND', face: '1000000', price: '100' },
      { date: '2024-04-16', settleDate: '2024-04-25', bond: 'BOND', face: '500000', price: '98' },
    ],
    prices: [{ date: '2024-04-12', bond: 'BOND', broker: 'Figment', bid: '99' }],
    overrides: [override('2024-04-12', '2024-04-30', 900_000, 'BOND')],
  };
  const marks = ['2024-04-12', '2024-04-15', '2024-04-16', '2024-04-25'].map((day) =>
    markOf(facts, 'BOND', day),
  );
  expect(marks[0].level).toBe(3);
  // The coupon is 91 days at 200, and the purchase pays for 10 days at 100 when it settles.
  expect(marks.map(({ value }) => Number(value))).toEqual([900_000, 881_800, 1_371_800, 1_372_800]);
});

it('is a line of the bridge, which reverses when it ends', () => {
  const facts = { participations, overrides };
  expect(bridgeOf(facts, ['2024-01-05', '2024-01-15'])).toEqual({
    premium: 10_000,
    overrides: -675_000,
  });
  expect(bridgeOf(facts, ['2024-01-15', '2024-01-25'])).toEqual({
    premium: 10_000,
    overrides: 675_000,
  });
});

it.each([
  [{}, []],
  [
    { losses: [loss(1e5, '2024-01-12', { contract: 'SIDECAR' })] },
    [/news of 12 Jan 2024 came after/],
  ],
  [
    { collateral: [{ date: '2024-01-12', contract: 'SIDECAR', released: '3100000' }] },
    [/less than nothing/],
  ],
])('is questioned at a strike once it has been overtaken (%#)', (news, causes) => {
  const snapshot = snapshotWith({ ...FUNDED, participations, overrides, ...news });
  const { checks } = strikeAll(snapshot, ['2023-12-31', '2024-01-15'])[1];
  expect(checks.map(({ cause }) => cause)).toEqual(
    causes.map((cause) => expect.stringMatching(cause)),
  );
});

it.each([
  [override('2024-02-01', '2024-01-20', 1), /^until: .* before its date/],
  [override('2023-02-01', '2024-01-20', 1), /^date: SIDECAR does not start until/],
  [override('2024-01-10', '2024-01-20', 1, 'OTHER'), /^position: The book has no position "OTHER"/],
])('is refused where it cannot be right (%#)', (row, message) => {
  expect(errorsOf({ participations }, 'overrides', row)).toEqual([expect.stringMatching(message)]);
});

it('leaves the ledger whole in any fund, beside a participation and its news', () => {
  const day = fc.integer({ min: 0, max: 330 }).map((days) => addDays('2024-02-01', days));
  const property = fc.property(
    randomFund,
    fc.tuple(day, day, day, day),
    (fund, [hit, stated, paid, from]) => {
      const { contracts = [], bonds = [] } = fund;
      const facts = mergeFacts(fund, {
        participations: [participation({ inception: '2024-02-01', capital: '366000.01' })],
        losses: [loss(1e5, addDays(hit, 20), { contract: 'SIDECAR', eventDate: hit })],
        statements: [
          { position: 'SIDECAR', asOf: stated, received: addDays(stated, 45), value: '333333.33' },
        ],
        collateral: [{ date: paid, contract: 'SIDECAR', released: '90000', final: paid > hit }],
        overrides: [...participations, ...contracts, ...bonds].map(({ id }) =>
          override(from, addDays(from, 100), 777_777, id),
        ),
      });
      const navs = strikeAll(snapshotWith(facts));
      const codes = navs.flatMap(strikeErrorsOf).map(({ code }) => code);
      expect(codes).not.toContain('out-of-balance');
      expect(bridgeOver({ navs }).unexplained).toBe('0.00');
    },
  );
  fc.assert(property, { seed: 7, numRuns: 15 });
});
