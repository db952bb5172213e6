import type { ScreenName } from '../screens';

/** Where the manual tells of each screen, as a link between its pages would name the place. */
export const TOPICS: Partial<Record<ScreenName, string>> = {
  start: 'weekly-routine.md#set-up-a-book',
  overview: 'weekly-routine.md#each-week',
  'take-on': 'take-on.md',
  marks: 'method.md#contracts',
  position: 'method.md#contracts',
  strike: 'weekly-routine.md#each-week',
  cash: 'ledger.md',
  pockets: 'events.md',
  event: 'events.md',
  investors: 'classes.md',
  investor: 'reports.md#statements-and-contract-notes',
  'what-if': 'what-if.md',
  lab: 'lab.md',
  data: 'files.md',
};
