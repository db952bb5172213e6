import { contract, FLAT, HURRICANE, shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';
import { fileOf } from '../tables/support';

export const EVE = '2024-12-31';

export function layer(id, attachment, limit, premium, terms = {}) {
  const amounts = { attachment: `${attachment}`, limit: `${limit}`, premium: `${premium}` };
  const term = { inception: '2025-01-01', expiry: '2025-12-31' };
  return contract({ id, ...term, ...amounts, reinstatementRate: '0', ...terms });
}

export function onTable(lossTable = 'model', terms = {}) {
  return { lossTable, expectedLoss: undefined, perils: HURRICANE, ...terms };
}

export function investors(amount, terms = {}) {
  return { classes: [shareClass(terms)], dealing: [subscription(EVE, 'Alpha', amount)] };
}

/** `tables` gives each loss table's lines, and for a year table its count of years. */
export async function bookWith(tables, facts, options = {}) {
  const opened = await newBook({}, options);
  for (const [name, { lines, years }] of Object.entries(tables)) {
    await opened.call('tables.import', { file: fileOf(lines), name, years });
  }
  opened.record(facts);
  return opened;
}

/** Twenty years in a thousand have events: few enough to work through by hand. */
export const THOUSAND_YEARS = {
  years: 1000,
  lines: [
    'Year,EventID,Day,Loss',
    ...['1,11,250,900', '2,21,240,300', '2,22,260,250'],
    ...['3,31,245,400', '4,41,100,200'],
    ...Array.from({ length: 16 }, (_, index) => `${5 + index},51,255,150`),
  ],
};

// Claims in each year with an event. The three premiums come to 20.
//   year   events     LOW 100 xs 100   HIGH 50% of 400 xs 300   STOP 200 xs 400   all
//   1      900        100              200                      200               500
//   2      300, 250   100              0                        150               250
//   3      400        100              50                       0                 150
//   4      200        100              0                        0                 100
//   5-20   150        50               0                        0                 50
export const THREE = [
  layer('LOW', 100, 100, 10, onTable()),
  layer('HIGH', 300, 400, 12, onTable('model', { share: '0.5' })),
  layer('STOP', 400, 200, 4, onTable('model', { type: 'aggregate', perils: FLAT })),
];
