// What an outgoing administrator hands over, in the order in which it can be imported.
import type { RowKind } from '@domain/facts/types';
import type { CallResult } from '@renderer/shell';

export type TakeOnProgress = NonNullable<CallResult<'takeOn.progress'>>;

export interface TakeOnPart {
  key: keyof TakeOnProgress['counts'];
  title: string;
  text: string;
  /** What is counted, as one and as many. */
  unit: [string, string?];
  /** The kind that is typed in and listed. A file is read as it, unless `isMixed`. */
  kind: RowKind;
  isMixed?: true;
  isNeeded?: true;
}

export const PARTS: TakeOnPart[] = [
  {
    key: 'classes',
    title: 'Class terms',
    text: 'The fees of each share class.',
    unit: ['class', 'classes'],
    kind: 'classes',
    isNeeded: true,
  },
  {
    key: 'register',
    title: 'Share register',
    text: "Each holding after the day's dealing, with their price and its high-water mark.",
    unit: ['holding'],
    kind: 'register',
    isNeeded: true,
  },
  {
    key: 'balances',
    title: 'Balances',
    text: 'Cash, fees payable, and what is still to settle on earlier orders.',
    unit: ['balance'],
    kind: 'balances',
    isNeeded: true,
  },
  {
    key: 'positions',
    title: 'Holdings',
    text: 'Contracts, and bonds with their purchases, under their own dates.',
    unit: ['position'],
    kind: 'contracts',
    isMixed: true,
    isNeeded: true,
  },
  {
    key: 'rates',
    title: 'Prices and rates',
    text: "The day's bids and exchange rates, and each floating coupon's index.",
    unit: ['row'],
    kind: 'fx',
    isMixed: true,
  },
  {
    key: 'losses',
    title: 'Loss reserves',
    text: "Each event's loss, or the fund's own reserve for it.",
    unit: ['report'],
    kind: 'losses',
  },
  {
    key: 'accruals',
    title: 'Accruals',
    text: 'Expenses that are spread over their days, such as the audit fee.',
    unit: ['accrual'],
    kind: 'accruals',
  },
  {
    key: 'pockets',
    title: 'Side pockets',
    text: 'The positions in each pocket that is open.',
    unit: ['pocket'],
    kind: 'pockets',
  },
  {
    key: 'their-values',
    title: 'Their valuation',
    text: 'Their value of each position on the day, to set beside ours.',
    unit: ['value'],
    kind: 'their-values',
  },
  {
    key: 'past-prices',
    title: 'Past prices',
    text: "Each class's earlier prices, from which its returns carry on.",
    unit: ['price'],
    kind: 'past-prices',
  },
];
