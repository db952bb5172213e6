// A plan's table, for the screen, the terminal and the exports alike.
import { type Column, DAY, decimals, onSheets, percent, PERCENT, WHOLE } from '../basics/table';

const SHARE = percent(4);

function amount(key: string, label: string, hint: string, total = true): Column {
  return { key, label, format: WHOLE, hint, total };
}

export const PLAN_COLUMNS: Column[] = [
  { key: 'id', label: 'Deal' },
  ...onSheets({ key: 'name', label: 'Name' }),
  { key: 'cedant', label: 'Cedant' },
  { key: 'side', label: 'Side' },
  ...onSheets(
    { key: 'kind', label: 'Kind' },
    { key: 'begins', label: 'Begins', format: DAY },
    { key: 'renews', label: 'Renews' },
    { key: 'min', label: 'Least share', format: SHARE },
  ),
  { key: 'max', label: 'Most', format: PERCENT, hint: 'The largest share that is on offer.' },
  { key: 'share', label: 'Share', format: SHARE },
  {
    key: 'rateOnLine',
    label: 'Rate on line',
    format: PERCENT,
    hint: 'The premium over one limit, or a bond’s spread.',
  },
  {
    key: 'expectedLoss',
    label: 'Expected loss',
    format: PERCENT,
    hint: 'Of one limit for the term, or of a bond’s face for a year.',
  },
  {
    key: 'multiple',
    label: 'Multiple',
    format: decimals(2),
    hint: 'The rate on line over the expected loss.',
  },
  {
    key: 'breakEvenRate',
    label: 'Break-even',
    format: PERCENT,
    hint: 'The rate at which it leaves the planned book’s expected return over its 1 in 100 TVaR, after income, as it is without it.',
  },
  amount('limit', 'Limit', 'The most that one event can take, or a bond’s face.', false),
  ...onSheets(amount('premium', 'Premium', 'After costs, and within the horizon.')),
  amount('expectedGain', 'Expected gain', 'Premium or spread after costs, less expected loss.'),
  amount(
    'addsToTail',
    'Adds to TVaR',
    'The 1 in 100 TVaR of the planned book’s claims, less that of the planned book without this line. These do not add up.',
    false,
  ),
  amount('cash', 'Cash', 'Collateral less premium, or the price paid.'),
];

export const CONSTRAINT_COLUMNS: Column[] = [
  { key: 'label', label: 'Limit' },
  { key: 'used', label: 'Used', format: WHOLE },
  { key: 'most', label: 'At most', format: WHOLE },
  { key: 'status', label: 'Status' },
];

export const FRONTIER_COLUMNS: Column[] = [
  { key: 'tvar100', label: 'TVaR 1 in 100', format: WHOLE },
  { key: 'expectedGain', label: 'Expected gain', format: WHOLE },
];

export const COMPARED_COLUMNS: Column[] = [
  { key: 'name', label: 'Plan' },
  { key: 'lines', label: 'Lines', format: WHOLE },
  { key: 'expectedGain', label: 'Expected gain', format: WHOLE },
  { key: 'cash', label: 'Cash', format: WHOLE },
  { key: 'var100', label: 'VaR 1 in 100', format: WHOLE },
  { key: 'tvar100', label: 'TVaR 1 in 100', format: WHOLE },
  { key: 'tvar250', label: 'TVaR 1 in 250', format: WHOLE },
  { key: 'remarks', label: 'Remarks' },
];
