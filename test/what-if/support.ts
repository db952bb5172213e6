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

/** `tables` gives each loss table's lines, and the options that it is imported with. */
export async function bookWith(tables, facts, options = {}) {
  const opened = await newBook({}, options);
  for (const [name, { lines, ...options }] of Object.entries(tables)) {
    await opened.call('tables.import', { file: fileOf(lines), name, ...options });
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

/** A table's lines, from `year,event,day,loss` rows. */
export function yearsOf(years, rows, more = {}) {
  return { years, lines: ['Year,EventID,Day,Loss', ...rows], ...more };
}

/** A book's tail is the one after income. */
export const amounts = (figures, names) =>
  names.map((name) => Number((figures[name] ?? figures.afterIncome[name]).amount));

// One catalogue of 200 years, so that 1 in 100 is the 2nd worst and its TVaR the mean of two.
//   year   industry   florida   texas   FLORIDA 100 xs 100   TEXAS 100 xs 100
//   1      100        200       -       100                  0
//   2      95         180       110     80                   10
//   3      30         -         170     0                    70
//   4      105        60        -       0                    0
//   5      20         130       -       30                   0
export function catalogueOf(catalogue) {
  const rows = (losses) =>
    losses.flatMap((size, index) => (size ? `${index + 1},${index + 11},250,${size}` : []));
  return {
    industry: yearsOf(200, rows([100, 95, 30, 105, 20]), { catalogue, industry: true }),
    florida: yearsOf(200, rows([200, 180, 0, 60, 130]), { catalogue }),
    texas: yearsOf(200, rows([0, 110, 170]), { catalogue }),
  };
}

export const TWO_STATES = [
  layer('FLORIDA', 100, 100, 5, onTable('florida')),
  layer('TEXAS', 100, 100, 5, onTable('texas')),
];

/** Pays 50 on an industry loss of 100, which is in years 1 and 4. */
export const ILW = {
  name: 'ILW',
  kind: 'buy-protection',
  terms: {
    ...{ type: 'ilw', inception: '2025-01-02', expiry: '2025-12-31', currency: 'USD' },
    ...{
      attachment: '100',
      limit: '50',
      premium: '2',
      loss_table: 'industry',
      perils: 'us-hurricane',
    },
  },
};
