import { expect, it } from 'vitest';
import {
  bond,
  contract,
  FLAT,
  interest,
  loss,
  shareClass,
  snapshotWith,
  subscription,
} from '../support/facts';
import { mergeFacts, strikeAll } from '../support/random-fund';

const [START, DAY] = ['2023-12-31', '2024-09-06'];
const layer = (terms = {}) =>
  contract({ attachment: '100', limit: '1000', premium: '100', ...terms });
const held = {
  bonds: [bond()],
  trades: [{ date: '2024-02-01', bond: 'BOND', face: '100', price: '100' }],
};
const bids = (...prices) => ({
  prices: prices.map((bid, index) => ({ date: DAY, bond: 'BOND', broker: `Broker ${index}`, bid })),
});
const hit = (terms) => ({ contracts: [layer(terms)], losses: [loss(500, '2024-09-01')] });
const remodel = (remainingEl) => ({ remodels: [{ date: DAY, contract: 'LAYER', remainingEl }] });
const dealing = { dealing: [subscription(DAY, 'Beech', 100)] };
const pocket = { pockets: [{ date: DAY, pocket: 'Storm', action: 'open', positions: ['LAYER'] }] };
const keep = { pockets: [{ date: DAY, pocket: 'Storm', action: 'keep', reason: 'Settled' }] };
const bank = (date, balance) => ({ 'bank-balances': [{ date, currency: 'USD', balance }] });
const multiYear = { contracts: [layer({ expiry: '2025-12-31', segment: 'wind' })] };
const market = { market: [{ date: START, segment: 'wind', multiple: '2' }] };
const twin = (terms) => ({ contracts: [layer({ id: 'TWIN', ...terms })] });
const unharmed = { losses: [loss(0, '2024-09-01', { contract: 'TWIN' })] };
const euros = (amount) => ({
  fx: [{ date: START, currency: 'EUR', rate: '1' }],
  cash: [{ date: DAY, type: 'interest', currency: 'EUR', amount }],
});
const leg = (currency, amount) => ({ cash: [{ date: DAY, type: 'exchange', currency, amount }] });
const deal = (buyAmount) => ({
  exchanges: [
    { id: 'X', date: DAY, buyCurrency: 'EUR', buyAmount, sellCurrency: 'USD', sellAmount: '100' },
  ],
});
const euroAt = (...rates) => ({
  fx: rates.map((rate, index) => ({ date: ['2024-08-30', DAY][index], currency: 'EUR', rate })),
});
const feesPaid = (amount) => ({
  classes: [shareClass({ managementFee: '0.0365', effective: '2024-09-06' })],
  cash: [{ date: DAY, type: 'fee-payment', currency: 'USD', amount }],
});
const below = (amount, terms) => ({ ...hit(terms), losses: [loss(amount, '2024-09-01')] });

function codesFor(sets) {
  const founding = { classes: [shareClass()], dealing: [subscription(START, 'Ash', 100_000)] };
  const nav = strikeAll(snapshotWith(mergeFacts(founding, ...sets)), [START, DAY]).at(-1);
  return nav.checks.map(({ code }) => code);
}

it.each([
  ['model-price', [held], [held, bids('100')]],
  ['broker-gap', [held, bids('100', '102.01')], [held, bids('100', '102')]],
  ['event-not-on-all', [hit(), twin()], [hit(), twin(), unharmed]],
  [
    'event-not-on-all',
    [hit({ perils: FLAT }), twin({ perils: FLAT })],
    [hit(), twin({ perils: FLAT })],
  ],
  ['price-move', [{ cash: [interest(DAY, 5001)] }], [{ cash: [interest(DAY, 5000)] }]],
  ['pocket-opens', [hit(), dealing], [hit(), dealing, pocket]],
  ['loss-while-dealing', [hit(), dealing, keep], [hit(), dealing, pocket]],
  ['no-remodel', [hit({ type: 'aggregate' })], [hit({ type: 'aggregate' }), remodel('50')]],
  // The cover is 1,000. At a multiple of 100 / 60, these are priced at 1,167 and 833.
  [
    'capped',
    [{ contracts: [layer({ pricing: 'fixed-multiple' })] }, remodel('700')],
    [{ contracts: [layer({ pricing: 'fixed-multiple' })] }, remodel('500')],
  ],
  // With θ = 40 / √(60 × 940), EL + θ × √(EL × (1,000 − EL)) is 1,007 and 777.
  [
    'capped',
    [{ contracts: [layer()] }, remodel('990')],
    [{ contracts: [layer()] }, remodel('700')],
  ],
  ['no-market', [multiYear], [multiYear, market]],
  ['overdrawn', [euros('-1')], [euros('1')]],
  [
    'exchange-gap',
    [euros('0'), leg('EUR', '100')],
    [euros('0'), leg('EUR', '100'), leg('USD', '-97')],
  ],
  ['exchange-gap', [euros('0'), deal('104')], [euros('0'), deal('103')]],
  ['rate-jump', [euros('1'), euroAt('1.1', '0.909')], [euros('1'), euroAt('1.1', '1.26')]],
  // One day's fee is 10.
  ['fees-overpaid', [feesPaid('-10.01')], [feesPaid('-10')]],
  // The buffer factor is 2, and the attachment 100.
  ['loss-while-dealing', [below(51), dealing], [below(50), dealing]],
  [
    'no-remodel',
    [below(11, { type: 'aggregate', eventDeductible: '10' })],
    [below(10, { type: 'aggregate', eventDeductible: '10' })],
  ],
  ['bank-balance', [dealing, bank(DAY, '100000')], [dealing, bank(DAY, '100100')]],
  [
    'bank-balance',
    [dealing, bank('2024-09-05', '100100')],
    [dealing, bank('2024-09-05', '100000')],
  ],
])('warns of %s, and not once it is put right', (code, wrong, right) => {
  expect(codesFor(wrong)).toEqual([code]);
  expect(codesFor(right)).toEqual([]);
});
