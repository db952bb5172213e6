import type { StormCost } from '@domain/portfolio/storm';
import type { Column } from '../../../kit';

export const COST_COLUMNS: Column<StormCost<string>>[] = [
  {
    key: 'lost',
    label: 'Lost',
    type: 'number',
    hint: 'The mean of the claims and lost principal. Below 0 it is a recovery.',
    value: ({ lost }) => lost.mean,
  },
  { key: 'low', label: '10th percentile', type: 'number', value: ({ lost }) => lost.low },
  { key: 'high', label: '90th percentile', type: 'number', value: ({ lost }) => lost.high },
  {
    key: 'trapped',
    label: 'Only trapped',
    type: 'number',
    hint: 'The mean collateral that cedants could hold beyond their claims. It is not lost.',
    value: ({ trapped }) => trapped.mean,
  },
];
