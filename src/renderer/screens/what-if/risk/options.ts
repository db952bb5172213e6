import type { RiskOptions } from '@main/what-if/risk';

/** What the questions about the fund's risk share. */
export type RiskChoices = Required<Omit<RiskOptions, 'date' | 'seed'>>;
