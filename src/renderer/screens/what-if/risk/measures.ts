import type { AmountName } from '@domain/portfolio/figures';
import type { TailMeasure } from '@domain/portfolio/measure';

const varHint = (period: number): string => `The loss that is reached once in ${period} trials.`;
const tvarHint = (period: number): string => `The mean loss in the worst 1 in ${period} trials.`;

export const MEASURES: Record<AmountName | TailMeasure, { label: string; hint: string }> = {
  income: { label: 'Return with no loss', hint: 'The premium and spread still to be earned.' },
  expectedLoss: { label: 'Expected loss', hint: 'The mean of the claims still to come.' },
  expectedGain: {
    label: 'Expected return',
    hint: 'Premium and spread still to be earned, less the expected loss.',
  },
  var100: { label: 'VaR 1 in 100', hint: varHint(100) },
  tvar100: { label: 'TVaR 1 in 100', hint: tvarHint(100) },
  var250: { label: 'VaR 1 in 250', hint: varHint(250) },
  tvar250: { label: 'TVaR 1 in 250', hint: tvarHint(250) },
};

export const TAIL_NAMES = ['var100', 'tvar100', 'var250', 'tvar250'] as const;
