import type { ScreenName } from '../screens';

/** Where the manual tells of each screen, as a path from `docs/`. */
export const TOPICS: Partial<Record<ScreenName, string>> = {
  start: 'set-up.md',
  overview: 'weekly-routine.md',
  returns: 'weekly-routine.md#see-what-made-the-return',
  'take-on': 'set-up.md#take-on-an-existing-fund',
  marks: 'positions.md',
  position: 'positions.md',
  strike: 'weekly-routine.md#2-review-the-draft',
  cash: 'cash.md',
  pockets: 'events.md',
  event: 'events.md',
  investors: 'investors.md',
  investor: 'investors.md',
  'what-if': 'portfolio.md',
  lab: 'comparing-covers.md',
  data: 'spreadsheets.md',
};
