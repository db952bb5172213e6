import { WHOLE } from '@domain/basics/table';
import type { StormCost } from '@domain/portfolio/storm';
import type { GridColumn } from '../../../kit';

export const COST_COLUMNS: GridColumn<StormCost<string>>[] = [
  {
    key: 'lost',
    label: 'Lost',
    format: WHOLE,
    hint: 'The mean of the claims and lost principal. Below 0 it is a recovery.',
    value: ({ lost }) => lost.mean,
  },
  { key: 'low', label: '10th percentile', format: WHOLE, value: ({ lost }) => lost.low },
  { key: 'high', label: '90th percentile', format: WHOLE, value: ({ lost }) => lost.high },
  {
    key: 'trapped',
    label: 'Only trapped',
    format: WHOLE,
    hint: 'The mean collateral that cedants could hold beyond their claims. It is not lost.',
    value: ({ trapped }) => trapped.mean,
  },
];
