// What each kind of check is called, and where it is put right.
import { groupBy } from '@domain/basics/collections';
import type { RowKind } from '@domain/facts/types';
import type { Acceptance, Check, Notice } from '@domain/nav/types';
import type { ScreenName } from '@renderer/shell';

export type Remedy = { label: string } & (
  | { does: 'show-due' | 'restate' | 'show-event' }
  | { does: 'show-tab'; tab: string }
  | { does: 'go'; screen: ScreenName; params?: Record<string, string> }
  /** `names` is the form's field for what the check is about. */
  | { does: 'add'; kind: RowKind; names?: string }
);

interface CheckKind {
  title: string;
  remedy?: Remedy;
}

export type ListedCheck = (Check | (Notice & { severity: 'notice' })) & { accepted?: Acceptance };

/** What the user has typed, by the code of the warnings that it is for. */
export type TypedReasons = Partial<Record<ListedCheck['code'], string>>;

export interface CheckGroup extends CheckKind {
  code: ListedCheck['code'];
  severity: ListedCheck['severity'];
  checks: ListedCheck[];
}

const DEALING: Remedy = { label: 'See the dealing', does: 'show-tab', tab: 'dealing' };
const ORDERS: Remedy = {
  label: 'Go to the orders',
  does: 'go',
  screen: 'investors',
  params: { tab: 'orders' },
};
const POCKETS: Remedy = { label: 'Go to events and pockets', does: 'go', screen: 'pockets' };
const EVENT: Remedy = { label: 'See the event', does: 'show-event' };
const TAKE_ON: Remedy = { label: 'Go to the take-on', does: 'go', screen: 'take-on' };
const RESTATE: Remedy = { label: 'Restate…', does: 'restate' };
const BRIDGE: Remedy = { label: 'See the bridge', does: 'show-tab', tab: 'bridge' };
const IMPORT = { does: 'go', screen: 'data', params: { tab: 'import' } } as const;
const MOVEMENTS: Remedy = { label: 'See the movements', does: 'go', screen: 'cash' };
const CASH: Remedy = { label: 'See the cash', does: 'show-tab', tab: 'cash' };
const BANK: Remedy = { label: 'Agree it', does: 'go', screen: 'cash', params: { opens: 'bank' } };
const TRUSTS: Remedy = {
  label: 'Go to the trusts',
  does: 'go',
  screen: 'cash',
  params: { opens: 'trusts' },
};

const KINDS: Record<ListedCheck['code'], CheckKind> = {
  'out-of-balance': { title: 'The NAV fails its audit' },
  insolvent: { title: 'A share price would be negative', remedy: BRIDGE },
  'out-of-order': {
    title: 'NAVs are struck in order',
    remedy: { label: 'Go to what is due', does: 'show-due' },
  },
  'beyond-holding': { title: 'A redemption is beyond the holding', remedy: ORDERS },
  'no-holders': { title: 'The fund has a balance and no holders', remedy: ORDERS },
  'no-price': { title: 'A subscription buys no shares', remedy: ORDERS },
  pocket: { title: 'A side pocket cannot be opened or released', remedy: POCKETS },
  'dealt-entry-changed': { title: 'An entry was changed after it was struck', remedy: RESTATE },
  'entered-late': { title: 'An entry came after its date was struck', remedy: RESTATE },
  unrestated: {
    title: 'Investors dealt at a price that is now known to be wrong',
    remedy: RESTATE,
  },
  'stale-rate': {
    title: 'An exchange rate is too old to deal at',
    remedy: { label: 'Add a rate', does: 'add', kind: 'fx', names: 'currency' },
  },
  'no-market-price': {
    title: 'Brokers have withdrawn their bids',
    remedy: { label: 'Set a price', does: 'add', kind: 'manual-prices', names: 'bond' },
  },
  'unreported-loss': {
    title: 'An inuring cover has no report of an event',
    remedy: { label: 'Record a loss', does: 'add', kind: 'losses', names: 'contract' },
  },
  'pocket-opens': { title: 'A side pocket opens before investors deal', remedy: EVENT },
  'released-early': { title: 'A pocket is released while its loss is uncertain', remedy: POCKETS },
  'cut-by-pocket': { title: 'A side pocket cuts a redemption', remedy: DEALING },
  'owed-after-withdrawal': { title: 'Cash moved at a price that was taken back' },
  'struck-before': { title: 'This date has been struck before' },
  'left-unrestated': { title: 'Earlier NAVs were left as they were struck' },
  'new-rules': { title: 'The valuation rules have changed', remedy: BRIDGE },
  'take-on': { title: 'The files that were handed over have a gap', remedy: TAKE_ON },
  'take-on-difference': { title: 'Our net assets are far from the register’s', remedy: TAKE_ON },
  'take-on-fee': { title: 'The register’s accrued fee differs from ours', remedy: TAKE_ON },
  'model-price': {
    title: 'Bonds with no fresh bid',
    remedy: { label: 'Import prices', ...IMPORT },
  },
  'old-price': {
    title: 'Funds with an old price',
    remedy: { label: 'Record a price', does: 'add', kind: 'prices', names: 'bond' },
  },
  'calendar-ends': {
    title: "A coupon date is beyond its calendar's holidays",
    remedy: { label: 'Import holidays', ...IMPORT },
  },
  'wrong-holiday': {
    title: 'A coupon rolls off a day on which the market is open',
    remedy: { label: 'See the holidays', does: 'go', screen: 'data', params: { kind: 'holidays' } },
  },
  'lone-price-move': {
    title: "A bond's price has moved far from the others'",
    remedy: { label: 'Set a price', does: 'add', kind: 'manual-prices', names: 'bond' },
  },
  'broker-gap': {
    title: 'Brokers disagree',
    remedy: { label: 'Set a price', does: 'add', kind: 'manual-prices', names: 'bond' },
  },
  'model-beside-advice': {
    title: 'A model’s reserve stands beside its cedant’s advice',
    remedy: { label: 'Record a loss', does: 'add', kind: 'losses', names: 'contract' },
  },
  'event-not-on-all': { title: 'An event is reported on only some positions', remedy: EVENT },
  'price-move': {
    title: 'A share price has moved beyond the tolerance',
    remedy: BRIDGE,
  },
  'loss-while-dealing': {
    title: 'Investors deal while a loss is open',
    remedy: POCKETS,
  },
  'loss-after-statement': {
    title: "A sponsor's statement may leave out a loss",
    remedy: { label: 'Add a statement', does: 'add', kind: 'statements', names: 'position' },
  },
  'doubtful-override': {
    title: 'An override may no longer hold',
    remedy: { label: 'Add an override', does: 'add', kind: 'overrides', names: 'position' },
  },
  'own-claims-differ': {
    title: "Retrocession is not marked on the fund's claims",
    remedy: { label: 'Report a loss', does: 'add', kind: 'losses', names: 'contract' },
  },
  'no-remodel': {
    title: 'An aggregate has a loss and no remodel',
    remedy: { label: 'Add a remodel', does: 'add', kind: 'remodels', names: 'contract' },
  },
  capped: { title: 'The price of the risk left is at its cap' },
  'no-market': {
    title: 'A multi-year contract has no market observation',
    remedy: { label: 'Add a market multiple', does: 'add', kind: 'market' },
  },
  'final-release': { title: 'A final release is far from the mark' },
  'trust-break': { title: "A trust differs from its trustee's statement", remedy: TRUSTS },
  'no-trust-income': {
    title: 'Collateral is earning nothing',
    remedy: { label: 'Choose a cash index', does: 'add', kind: 'indexes' },
  },
  'premium-overdue': { title: 'Premium is overdue', remedy: TRUSTS },
  overdrawn: { title: 'Cash is overdrawn', remedy: CASH },
  'bank-balance': { title: 'Cash differs from the bank', remedy: BANK },
  'late-entry': { title: 'An entry came after its date was struck', remedy: RESTATE },
  'shares-differ': { title: "An order's shares differ from its amount", remedy: ORDERS },
  'short-notice': { title: 'An order was given too little notice', remedy: ORDERS },
  'locked-up': { title: 'An order is within its lock-up', remedy: ORDERS },
  'investor-overpaid': { title: 'An investor is paid more than was payable', remedy: MOVEMENTS },
  'hedge-unowned': { title: 'A class has a hedge or a cost, and no shares', remedy: DEALING },
  'hedge-ratio': { title: 'A hedge is out of its band', remedy: DEALING },
  'pocket-debt': { title: 'A side pocket cannot pay all that it owes' },
  gated: { title: 'A gate cuts the redemptions', remedy: DEALING },
  'rate-jump': {
    title: 'An exchange rate has jumped',
    remedy: { label: 'See the rates', does: 'go', screen: 'data', params: { kind: 'fx' } },
  },
  'exchange-gap': { title: "An exchange's two legs do not match", remedy: MOVEMENTS },
  'fees-overpaid': { title: 'More fees are paid than were payable', remedy: MOVEMENTS },
  'future-date': { title: 'This day has not come yet' },
  'old-rate': {
    title: 'A rate is more than a month old',
    remedy: { label: 'Import rates', ...IMPORT },
  },
  limit: {
    title: 'Over a limit',
    remedy: { label: 'See the limits', does: 'go', screen: 'overview' },
  },
  'cash-agreed': {
    title: 'Cash is not agreed to the bank on this day',
    remedy: BANK,
  },
  doubt: { title: 'Noted as unlikely when it was entered' },
};

const SEVERITIES: ListedCheck['severity'][] = ['error', 'warning', 'notice'];

export function withReasons(
  checks: readonly Check[],
  reasons: readonly Acceptance[],
): ListedCheck[] {
  const byIndex = new Map(reasons.flatMap((each) => each.warnings.map((index) => [index, each])));
  return checks.map((check, index) => ({ ...check, accepted: byIndex.get(index) }));
}

export function needsReason({ severity, accepted }: ListedCheck): boolean {
  return severity === 'warning' && !accepted;
}

/** Those of the typed reasons that `groups` are waiting for. */
export function reasonsFor(groups: readonly CheckGroup[], typed: TypedReasons): TypedReasons {
  const waiting = groups.filter(({ checks }) => checks.some(needsReason));
  return Object.fromEntries(waiting.map(({ code }) => [code, typed[code] ?? '']));
}

/** One group for each kind of check, in the order of errors, open warnings, accepted ones, notices. */
export function groupChecks(
  checks: readonly ListedCheck[],
  notices: readonly Notice[] = [],
): CheckGroup[] {
  const all: ListedCheck[] = [
    ...checks,
    ...notices.map((notice) => ({ ...notice, severity: 'notice' as const })),
  ];
  const groups = [...groupBy(all, ({ code }) => code)].map(([code, own]) => ({
    ...KINDS[code],
    code,
    severity: own[0].severity,
    checks: own,
  }));
  const rank = ({ severity, checks: own }: CheckGroup): number =>
    SEVERITIES.indexOf(severity) + (own.every(({ accepted }) => accepted) ? 0.5 : 0);
  return groups.sort((a, b) => rank(a) - rank(b));
}
