import type { NamedCandidate } from '../../what-if/candidate-rows';
import type { SavedScenario } from '../../what-if/saved';

/** What the invented fund's manager asks on its last day. */
export const SCENARIOS: SavedScenario[] = [
  {
    name: 'Gulf hurricane in September',
    moveTo: '2026-09-10',
    changes: [
      { type: 'event', subject: 'Gulf wind', value: '1037' },
      { type: 'loss', subject: 'HEDGE-26', value: '71bn' },
      { type: 'price', subject: 'LAPUTA-23', value: '70' },
    ],
  },
  {
    name: 'Pacific earthquake, then a harder market',
    changes: [
      { type: 'loss', subject: 'QUAKE-3Y', value: '1.6bn' },
      { type: 'price', subject: 'EREWHON-24', value: '60' },
      { type: 'multiple', subject: 'US earthquake', value: '3.5' },
    ],
  },
  {
    name: 'Windstorm Phantom grows by a fifth',
    changes: [{ type: 'loss', subject: 'EURO-26', value: '523m', event: 'Windstorm Phantom' }],
  },
];

const SEASON = {
  inception: '2026-06-01',
  expiry: '2026-12-31',
  currency: 'USD',
  perils: 'us-hurricane',
};

/** Two hedges that brokers have offered. */
export const CANDIDATES: NamedCandidate[] = [
  {
    name: 'ILW 50bn',
    kind: 'buy-protection',
    terms: {
      ...SEASON,
      type: 'ilw',
      attachment: '50bn',
      limit: '10m',
      premium: '1.3m',
      loss_table: 'US wind industry',
    },
  },
  {
    name: 'Gulf retro',
    kind: 'buy-protection',
    terms: {
      ...SEASON,
      type: 'occurrence',
      attachment: '1.3bn',
      limit: '500m',
      premium: '62m',
      share: '2%',
      loss_table: 'Gulf wind',
    },
  },
];
