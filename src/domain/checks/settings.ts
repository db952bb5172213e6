import type { Message } from '../basics/refusal';
import { KINDS } from '../facts/identity';
import type { PolicyChange, StoredSettings } from '../facts/settings';
import type { Snapshot } from '../facts/snapshot';
import type { Kind } from '../facts/types';
import { type RowCheck, errorIf, fraction, notNegative } from '../facts/validation';

/** These say nothing in any currency. */
const FREE_OF_CURRENCY: Kind[] = [
  'settings',
  'policies',
  'curves',
  'buffers',
  'holidays',
  'loss-tables',
  'people',
  'restores',
];

export const checkPolicy: RowCheck<PolicyChange | StoredSettings> = (policy) => [
  ...notNegative('distressedPrice', policy.distressedPrice),
  ...errorIf(
    Number(policy.distressedPrice) > 100,
    'distressedPrice',
    'A price above par does not signal a loss.',
    'Give a price of at most 100.',
  ),
  ...fraction('timeWeight', policy.timeWeight),
  ...fraction('materiality', policy.materiality),
];

export const checkSettings: RowCheck<StoredSettings> = (settings, book) => [
  ...checkPolicy(settings, book),
  ...notNegative('brokerGap', settings.brokerGap),
  ...fraction('priceTolerance', settings.priceTolerance, '0'),
];

export function isCurrencyFixed(book: Snapshot): boolean {
  return KINDS.some((kind) => !FREE_OF_CURRENCY.includes(kind) && book.all(kind).length > 0);
}

export function checkSettingsChange(before: Snapshot, after: Snapshot): Message[] {
  if (after.all('settings').length === 0) {
    return [{ cause: 'The making of a book cannot be undone.', remedy: 'Make a new book.' }];
  }
  return errorIf(
    after.settings.currency !== before.settings.currency && isCurrencyFixed(before),
    'currency',
    `The book already has entries that rest on ${before.settings.currency} as its base currency.`,
    'Make a new book for another base currency.',
  );
}
