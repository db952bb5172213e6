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
