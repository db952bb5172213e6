// The ways to group what made the return, and the columns that every table of it has.
import type { Currency } from './money';
import { type Column, decimals, summed } from './table';

export const GROUPINGS = {
  peril: 'Peril',
  instrument: 'Instrument',
  cedant: 'Cedant',
  deal: 'Deal',
};

export type Grouping = keyof typeof GROUPINGS;

export const GROUPING_NAMES = Object.keys(GROUPINGS) as Grouping[];

export const BASIS_POINT_PLACES = 2;

export const LINKING =
  "Basis points are of the whole fund, with every class and side pocket, in its base currency. Each NAV's " +
  'result is divided by the net assets after dealing at the NAV before, and counts for as much as the fund ' +
  'had grown by then. The lines therefore add up to the compounded return, whatever investors paid in or took out.';

export function basisPoints(key: string, label: string): Column {
  return { key, label, format: decimals(BASIS_POINT_PLACES), total: true };
}

/** The parts of a result. Each is left out where no line has it. */
export function sourceColumns(currency: Currency): Column[] {
  const source = (key: string, label: string, hint: string): Column => ({
    ...summed(key, label, currency),
    hint,
    isOptional: true,
  });
  return [
    source('income', 'Income', 'Premium, coupons, interest, and bills and funds'),
    source('losses', 'Losses', 'Claims less recoveries. A bond’s loss is in its price.'),
    source(
      'riskLeft',
      'Change in risk left',
      'What losses and remodels did to the price of the cover that is left',
    ),
    source('prices', 'Prices', 'Bond prices, the market, statements and overrides'),
    source('exchange', 'Currency', 'Exchange rates, and currency deals'),
    source('other', 'Other', 'Fees, expenses and whatever else belongs to no deal'),
  ];
}

export function resultColumns(currency: Currency): Column[] {
  return [
    summed('amount', `Result, ${currency}`, currency),
    basisPoints('basisPoints', 'Basis points'),
  ];
}
