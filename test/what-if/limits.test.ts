import { expect, test } from 'vitest';
import { importingBook } from '../support/importing';
import { FUND } from '../support/reconciling';
import { bookWith, catalogueOf, investors, TWO_STATES } from './support';

const date = '2025-01-06';
// On the day they begin, each is worth its limit less its premium.
const contracts = `id,cedant,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils
ONE,Coast Mutual,occurrence,USD,2025-01-06,2025-12-31,0,1000000,0.01,0.5%,flat
TWO,coast mutual,occurrence,USD,2025-01-06,2025-12-31,0,2000000,0.01,0.5%,flat:1;us-earthquake:3`;
// With no bid, the bond too would be at level 3.
const prices = `date,bond,broker,bid\n${date},GULF,North,100`;

async function breachesUnder(limits, held = contracts) {
  const { call } = await importingBook({
    ...FUND,
    prices,
    contracts: held,
    limits: `on,name,most\n${limits}`,
  });
  const { nav } = await call('nav.on', { date });
  return nav.notices
    .filter(({ code }) => code === 'limit')
    .map(({ place, cause }) => [place, /[\d.]+%/.exec(cause)[0]]);
}

test.each([
  [
    'position,,15%',
    [
      ['Position TWO', '20.00%'],
      ['Position GULF', '18.00%'],
    ],
  ],
  ['position,,15%\nposition,two,25%', [['Position GULF', '18.00%']]],
  ['cedant,,25%', [['Cedant Coast Mutual', '30.00%']]],
  [
    'peril,,30%\nperil,us-earthquake,10%',
    [
      ['No season', '33.00%'],
      ['US earthquake', '15.00%'],
    ],
  ],
  ['peril,US Quake,10%', [['US earthquake', '15.00%']]],
  ['instrument,Cat bonds,17%', [['Cat bonds', '18.00%']]],
  ['level 3,,29%', [['Level 3 holdings', '30.00%']]],
  ['level 3,,31%', []],
])('a NAV gives notice of what is over the limits %j', async (limits, breaches) => {
  expect(await breachesUnder(limits)).toEqual(breaches);
});

test('protection bought uses none of the limit on its peril', async () => {
  const hedged = `id,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils,side
LAYER,occurrence,USD,2025-01-06,2025-12-31,0,2000000,0.01,0.5%,us-earthquake,written
HEDGE,occurrence,USD,2025-01-06,2025-12-31,0,2000000,100000,2%,us-earthquake,bought`;
  expect(await breachesUnder('peril,us-earthquake,10%', hedged)).toEqual([
    ['US earthquake', '20.00%'],
  ]);
});

test('a limit on an instrument that there is not is refused', async () => {
  await expect(breachesUnder('instrument,Swaps,5%')).rejects.toThrow(
    /not an instrument.*Cat bonds/,
  );
});

test('the limit on claims at 1 in 100 is measured for the review and kept with the strike', async () => {
  const risky = contracts.replaceAll('0.5%', '5%');
  const limits = 'on,most\n1 in 100,5%\nposition,50%';
  const { call } = await importingBook({ ...FUND, prices, contracts: risky, limits });
  await call('nav.strike', { date: '2025-01-03', acceptWarnings: 'Seen' });
  const { claims } = await call('risk.run', { date, horizon: '12m' });
  expect(await call('overview.limits', { date })).toMatchObject([
    { label: 'Each position', largest: 'TWO', breaches: [] },
    { label: 'Claims at 1 in 100', share: claims.var100.share },
  ]);

  const over = expect.objectContaining({ code: 'limit', place: 'Claims at 1 in 100' });
  expect((await call('nav.review', { date })).nav.notices).toContainEqual(over);
  expect((await call('nav.strike', { date, acceptWarnings: 'Seen' })).nav.notices).toContainEqual(
    over,
  );
  expect((await call('nav.reviewDue', { upTo: '2025-01-17' })).at(-1).notices).toContainEqual(over);
});

test('a limit says when it may be missing what it was meant for', async () => {
  const [named, unnamed] = TWO_STATES;
  const { call } = await bookWith(catalogueOf('Model'), {
    ...investors(1000),
    contracts: [named, { ...unnamed, perils: undefined }],
    limits: [
      { on: 'cedant', name: 'Nobody', most: '0.1' },
      { on: 'peril', name: 'us-hurricane', most: '0.1' },
    ],
  });
  const limits = await call('overview.limits', { date: '2025-01-01' });
  expect(limits.map(({ notice }) => notice)).toEqual([
    'Nothing of this name is held.',
    '9.50% of net assets is on a loss table and names no peril: TEXAS.',
  ]);
});
