// What the checks before a strike can find.
import type { Message } from './refusal';

export type ErrorCode =
  | 'out-of-order'
  | 'out-of-balance'
  | 'beyond-holding'
  | 'no-holders'
  | 'no-price'
  | 'insolvent'
  | 'pocket'
  | 'take-on'
  | 'dealt-entry-changed'
  | 'entered-late'
  | 'unrestated'
  | 'stale-rate'
  | 'no-market-price'
  | 'unreported-loss';

/** The most pressing first. */
export const WARNING_CODES = [
  'struck-before',
  'take-on-difference',
  'take-on-fee',
  'pocket-opens',
  'released-early',
  'late-entry',
  'shares-differ',
  'short-notice',
  'locked-up',
  'hedge-unowned',
  'loss-while-dealing',
  'price-move',
  'rate-jump',
  'exchange-gap',
  'final-release',
  'bank-balance',
  'trust-break',
  'no-trust-income',
  'overdrawn',
  'fees-overpaid',
  'investor-overpaid',
  'model-beside-advice',
  'event-not-on-all',
  'own-claims-differ',
  'loss-after-statement',
  'doubtful-override',
  'no-remodel',
  'lone-price-move',
  'broker-gap',
  'model-price',
  'old-price',
  'calendar-ends',
  'wrong-holiday',
  'capped',
  'no-market',
] as const;
export type WarningCode = (typeof WARNING_CODES)[number];

export type NoticeCode =
  | 'cash-agreed'
  | 'premium-overdue'
  | 'limit'
  | 'future-date'
  | 'old-rate'
  | 'hedge-ratio'
  | 'gated'
  | 'cut-by-pocket'
  | 'pocket-debt'
  | 'owed-after-withdrawal'
  | 'left-unrestated'
  | 'new-rules'
  | 'doubt';

/** It needs a recorded reason. */
export type Warning = Message & { severity: 'warning'; code: WarningCode };

/** An error stops a strike. */
export type Check = Warning | (Message & { severity: 'error'; code: ErrorCode });

/** It is shown, and needs no reason. */
export type Notice = Message & { code: NoticeCode };

export function warning(code: WarningCode, finding: Message): Warning {
  return { severity: 'warning', code, ...finding };
}

export function about(position: { id: string }, cause: string, remedy: string): Message {
  return { place: position.id, position: position.id, cause, remedy };
}
