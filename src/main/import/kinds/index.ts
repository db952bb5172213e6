import type { RowKind } from '@domain/facts/types';
import { bankLines, cash } from './balances';
import { bonds } from './bonds';
import { candidates } from './candidates';
import { contracts } from './contracts';
import { dealing } from './dealing';
import { fx } from './fx';
import { losses } from './losses';
import { prices } from './prices';
import { rates } from './rates';
import type { ReadingRules } from './rules';
import { trades } from './trades';
import { openingBalances, theirValues } from './valuations';

/** Most kinds need none. */
export const READING_RULES: Partial<Record<RowKind, ReadingRules>> = {
  contracts,
  candidates,
  losses,
  bonds,
  trades,
  prices,
  rates,
  cash,
  'bank-lines': bankLines,
  fx,
  'their-values': theirValues,
  dealing,
  balances: openingBalances,
};
