import { type KindSpec, list, optional, required } from './column';

export const limits: KindSpec = {
  label: 'Limits',
  one: 'limit',
  group: 'Investors',
  help: 'The most that the fund may have in one place, as a share of net assets. A breach is shown, and stops nothing.',
  columns: [
    required('on', 'choice', {
      also: 'limit on, limit type',
      choices: {
        position: list('holding, single position'),
        cedant: list('sponsor, cedent, single cedant'),
        peril: ['single peril'],
        instrument: ['asset class'],
        'level-3': ['level 3 holdings'],
        '1-in-100': list('1 in 100 loss, var 99'),
      },
    }),
    optional('name', 'text', {
      help: 'Blank for each one. Name one to give it a limit of its own.',
      names: 'limited',
    }),
    required('most', 'rate', {
      label: 'At most',
      also: 'max share, maximum share, share of net assets',
      help: 'Of net assets.',
      mostBare: 0.99,
    }),
  ],
};
