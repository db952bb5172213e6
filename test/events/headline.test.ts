// A class's headline return, beside a real investor who has held throughout.
import { expect, it } from 'vitest';
import { headlinePrices, returnSince } from '@domain/accounts/returns';
import { interest, snapshotWith, subscription } from '../support/facts';
import { founding, LAUNCH, layer, navsOf, report, valueOf } from './support';

const [OPENED, YEAR_END, END] = ['2025-09-30', '2025-12-31', '2027-03-31'];
const OPEN = { date: OPENED, pocket: 'Storm', action: 'open', positions: ['LAYER'] };
/** Of 50m, so 0.02 basis points. */
const ROUNDING = 100;

function gapFromStayer(terms, facts) {
  const rally = { contracts: [layer()], cash: [interest('2027-02-26', 5e6)] };
  const navs = Object.values(
    navsOf([founding({ performanceFee: '0.2', ...terms }), rally, facts], [END]),
  );
  const headline = returnSince(headlinePrices(navs, 'A', snapshotWith()), LAUNCH);
  return Math.abs(50e6 * (1 + headline) - valueOf(navs.at(-1), 'Stay'));
}

it('counts a refund that is taken back at a year end at which the hurdle was missed', () => {
  const facts = {
    losses: [report('LAYER', 115e6, OPENED), report('LAYER', 105e6, '2026-03-31')],
    cash: [interest('2025-06-30', 20e6)],
    pockets: [OPEN, { date: '2026-06-30', pocket: 'Storm', action: 'release' }],
  };
  expect(gapFromStayer({ method: 'class', hurdle: '0.1' }, facts)).toBeLessThan(ROUNDING);
});

it.each(['series', 'class'])('follows a refund at a year end that is swung (%s)', (method) => {
  const facts = {
    cash: [interest('2025-06-30', 10e6)],
    dealing: [subscription(YEAR_END, 'New', 100e6)],
    'dealing-days': [{ date: YEAR_END, swing: '-0.02' }],
    pockets: [OPEN],
  };
  expect(gapFromStayer({ method }, facts)).toBeLessThan(ROUNDING);
});
