// The manual works one NAV by hand. This strikes the same fund, and checks the page against it.
import { readFileSync } from 'node:fs';
import { lexer } from 'marked';
import { expect, it } from 'vitest';
import { bond, contract, shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const [LAUNCH, DAY] = ['2026-07-31', '2026-08-07'];
const bid = (date, broker, price) => ({ date, bond: 'BOND', broker, bid: price });

const FUND = {
  classes: [shareClass({ managementFee: '0.015', performanceFee: '0.1' })],
  dealing: [subscription(LAUNCH, 'Ash', 10e6), subscription(DAY, 'Beech', 1e6)],
  contracts: [
    contract({
      inception: '2026-08-01',
      expiry: '2026-11-30',
      limit: '5000000',
      premium: '830000',
      expectedLoss: '0.06',
    }),
  ],
  bonds: [bond({ issueDate: LAUNCH, maturity: '2029-07-31', spread: '0.09' })],
  trades: [{ date: LAUNCH, bond: 'BOND', face: '2000000', price: '100' }],
  prices: [bid(LAUNCH, 'North', '100'), bid(DAY, 'North', '100.4'), bid(DAY, 'South', '100.6')],
};

const plain = (text) => text.replaceAll(',', '').replaceAll('−', '-');

const ROWS = lexer(readFileSync('docs/worked-nav.md', 'utf8'))
  .filter(({ type }) => type === 'table')
  .flatMap(({ rows }) => rows)
  .map(([figure, working, amount]) => ({
    figure: figure.text,
    working: plain(working.text),
    amount: plain(amount.text),
  }));

it('has the figures that the product strikes', async () => {
  const { call } = await newBook(FUND, { now: '2026-08-10T12:00:00Z' });
  await call('nav.strikeDue', { upTo: DAY });
  const { status, nav, bridge } = await call('nav.on', { date: DAY });
  expect(status).toBe('struck');

  const [layer, note] = ['LAYER', 'BOND'].map((id) => nav.positions.find((p) => p.id === id));
  const [series] = nav.series;
  const [deal] = nav.deals;
  const cash = nav.cash[0].balance - deal.amount;
  const moves = bridge.lines.filter(({ amount }) => Number(amount) !== 0);
  const struck = [
    ['Paid into the trust', layer.collateral - layer.p0],
    ['Premium earned', layer.p0 - layer.p2],
    ['Price of the risk left', layer.p2],
    ['Value of the contract', layer.value],
    ['Bond price', note.price],
    ['Accrued interest', note.accrued],
    ['Value of the bond', note.value],
    ['Cash', cash],
    ['Assets', Number(layer.value) + Number(note.value) + cash],
    ['Management fee', series.managementFee],
    ['Performance fee', nav.performanceFeeAccrued],
    ['Net assets', nav.netAssets],
    ['Share price', series.price],
    ["Beech's shares", deal.shares],
    ["Ash's holding", nav.investors.find(({ id }) => id === 'Ash').main],
    ['Net assets after dealing', nav.netAssetsAfterDealing],
    ['Opening net assets', bridge.opening],
    ...moves.map(({ label, amount }) => [label, amount]),
    ['Closing net assets', bridge.closing],
  ];
  expect(ROWS.map(({ figure, amount }) => [figure, Number(amount).toFixed(4)])).toEqual(
    struck.map(([figure, amount]) => [figure, Number(amount).toFixed(4)]),
  );
});

it.each(ROWS)('gives $figure on a calculator', ({ working, amount }) => {
  expect(working).toMatch(/^[\d .()%×÷+-]+$/);
  const sum = working.replaceAll('×', '*').replaceAll('÷', '/').replaceAll('%', '/100');
  const decimals = amount.split('.')[1].length;
  expect(new Function(`return ${sum}`)().toFixed(decimals)).toBe(amount);
});
