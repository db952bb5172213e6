import { expect, it } from 'vitest';
import { bond, contract, loss, redemption, shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const listed = ({ lines }) =>
  lines.map(
    ({ date, label, id, currency, amount, isEstimate }) =>
      `${date} ${label} ${id} ${currency} ${amount}${isEstimate ? ' ?' : ''}`,
  );

it('lists what positions will pay and cost, on what has been traded by the day', async () => {
  const { call } = await newBook({
    contracts: [contract()],
    losses: [loss(1100e6, '2024-02-01')],
    bonds: [bond({ maturity: '2024-07-15', index: 'BILL', fixing: 'period' })],
    rates: [{ date: '2024-01-01', index: 'BILL', rate: '0.036' }],
    securities: [{ id: 'BILL', type: 'bill', currency: 'USD', maturity: '2024-05-02' }],
    trades: [
      { date: '2024-01-15', bond: 'BOND', face: '1000000', price: '100' },
      { date: '2024-03-20', bond: 'BOND', face: '5000000', price: '100' },
      { date: '2024-03-01', bond: 'BILL', face: '500000', price: '99', settleDate: '2024-03-04' },
    ],
    fx: [{ date: '2024-01-01', currency: 'EUR', rate: '1.1' }],
    exchanges: [
      {
        id: 'FX',
        date: '2024-02-01',
        settleDate: '2024-03-28',
        buyCurrency: 'USD',
        buyAmount: '112000',
        sellCurrency: 'EUR',
        sellAmount: '100000',
      },
    ],
  });
  const calendar = await call('marks.cashToCome', { date: '2024-03-01' });
  expect(listed(calendar)).toEqual([
    '2024-03-04 Trade settles BILL USD -495000.00',
    '2024-03-28 Forward settles FX USD 112000.00',
    '2024-03-28 Forward settles FX EUR -100000.00',
    '2024-04-15 Coupon BOND USD 27300.00',
    '2024-05-02 Maturity BILL USD 500000.00',
    '2024-07-15 Coupon BOND USD 27300.00 ?',
    '2024-07-15 Maturity BOND USD 1000000.00',
    // Eleven months on, the loss of 1,100m is buffered to 1,210m, which traps 210m of 604m.
    '2024-12-31 Releasable collateral LAYER USD 394000000.00 ?',
  ]);
  expect(calendar.spans.map(({ net }) => net)).toEqual([
    '-495000.00',
    '-493000.00',
    '34300.00',
    '395061600.00',
  ]);
});

it('lists orders that are dealt and unpaid, and estimates those that are still to be dealt', async () => {
  const { call } = await newBook({
    classes: [shareClass()],
    dealing: [
      subscription('2024-01-05', 'Ash', 1e6),
      subscription('2024-01-05', 'Beech', 2e6, { settleDate: '2024-01-09' }),
      redemption('2024-01-12', 'Ash', undefined, { shares: '250', settleDate: '2024-01-17' }),
      redemption('2024-01-19', 'Beech'),
    ],
    distributions: [{ date: '2024-01-10', class: 'A', perShare: '2', payDate: '2024-01-11' }],
  });
  await call('nav.strike', { date: '2024-01-05' });
  expect(listed(await call('marks.cashToCome', { date: '2024-01-05' }))).toEqual([
    '2024-01-09 Subscription Beech USD 2000000.00',
    '2024-01-11 Distribution Class A USD -60000.00 ?',
    '2024-01-17 Redemption Ash USD -25000.00 ?',
    '2024-01-19 Redemption Beech USD -2000000.00 ?',
  ]);
});

it('has no totals while a line cannot be worked out', async () => {
  const { call } = await newBook({
    bonds: [bond({ index: 'BILL' })],
    trades: [{ date: '2024-01-15', bond: 'BOND', face: '1000000', price: '100' }],
  });
  const calendar = await call('marks.cashToCome', { date: '2024-03-01' });
  expect(calendar).toMatchObject({ spans: [], errors: [{ place: 'BILL' }] });
});
