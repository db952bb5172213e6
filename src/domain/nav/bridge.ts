// The change in net assets over a period, read off the ledger's equity accounts.
import { groupBy } from '../basics/collections';
import { type Big, big, isZero, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import { isHoldingKind } from '../holdings/registry';
import { accountOf, type EquityAccount, isEquity } from '../ledger/accounts';
import type { Entry, Posting } from '../ledger/types';
import { closingOf, entriesIn, openingOf, type Period, startsAtTakeOn } from './period';
import type { Bridge, BridgeCause, BridgeLine } from './types';

/** In order. A simple fund never sees the lines that are marked `isRare`. */
const LINES: Record<BridgeCause, { label: string; isRare?: true }> = {
  takeOnDifference: { label: 'Take-on difference', isRare: true },
  newRules: { label: 'Change of rules', isRare: true },
  premium: { label: 'Premium earned' },
  losses: { label: 'Losses' },
  riskLeft: { label: 'Change in risk left' },
  market: { label: 'Market' },
  trustInterest: { label: 'Interest in trust', isRare: true },
  statements: { label: "Sponsors' statements", isRare: true },
  overrides: { label: 'Overrides', isRare: true },
  coupons: { label: 'Coupons' },
  bondPrices: { label: 'Bond prices' },
  securities: { label: 'Bills and funds', isRare: true },
  currencyDeals: { label: 'Currency deals', isRare: true },
  currency: { label: 'Currency' },
  interest: { label: 'Interest' },
  otherIncome: { label: 'Other income', isRare: true },
  expenses: { label: 'Expenses' },
  fees: { label: 'Fees' },
  subscriptions: { label: 'Subscriptions' },
  redemptions: { label: 'Redemptions' },
  distributions: { label: 'Distributions', isRare: true },
};

export const BRIDGE_CAUSES = Object.keys(LINES) as BridgeCause[];

/** The accounts that have no line of their own name. Null for what changes nothing in all. */
const OTHER_CAUSES: Record<Exclude<EquityAccount, BridgeCause>, BridgeCause | null> = {
  managementFee: 'fees',
  performanceFee: 'fees',
  writtenOff: 'expenses',
  openingCapital: null,
  broughtForward: null,
  poolTransfers: null,
  // It was struck as unexplained, and stays so.
  rounding: null,
};

/** What one posting added to the net assets. */
export interface Part {
  cause: BridgeCause;
  label: string;
  position?: string;
  amount: Big;
}

export function labelOfCause(cause: BridgeCause): string {
  return LINES[cause].label;
}

function causeOf(account: EquityAccount): BridgeCause | null {
  return account in LINES
    ? (account as BridgeCause)
    : OTHER_CAUSES[account as keyof typeof OTHER_CAUSES];
}

/** What to call a gain, given the posting to the balance that it arose on. */
function labelOf({ type, note }: Entry, gain: Posting, on: Posting): string {
  const { name } = accountOf(gain.account);
  if (gain.account === 'takeOnDifference') {
    return on === gain ? 'Our values less theirs' : accountOf(on.account).name;
  }
  if (gain.account === 'newRules') return 'Fee credits';
  if (type === 'fee-credit' || (type === 'fee-refund' && gain.account === 'performanceFee')) {
    return 'Fee credits and refunds';
  }
  if (type === 'fees-waived') return 'Fees waived';
  if (type === 'switch') return `${gain.subject}, switched`;
  if (type === 'reinvestment') return `${gain.subject}, reinvested`;
  if (type === 'accrual') return note ?? gain.subject ?? name;
  if (gain.account === 'interest' || gain.account === 'expenses')
    return gain.subject ?? `${name}, ${on.currency}`;
  if (gain.account === 'writtenOff') return name;
  if (gain.account !== 'currency') return gain.subject ?? name;
  if (on.account === 'feesPayable') return 'Fee payments';
  if (!isZero(big(on.amount))) return 'Exchanges';
  return on.account === 'cash' ? `${on.currency} cash` : accountOf(on.account).name;
}

/** A position that is not among `names` is labelled with its id. */
export function partsOf(entry: Entry, names?: ReadonlyMap<string, string>): Part[] {
  let [on] = entry.postings;
  return entry.postings.flatMap((posting): Part[] => {
    if (!isEquity(posting.account)) {
      on = posting;
      return [];
    }
    const cause = causeOf(posting.account);
    if (!cause) return [];
    const amount = big(posting.baseAmount).neg();
    if (!isHoldingKind(on.account)) return [{ cause, amount, label: labelOf(entry, posting, on) }];
    const { subject: position = '' } = on;
    return [{ cause, amount, position, label: names?.get(position) ?? position }];
  });
}

function lineOf(cause: BridgeCause, parts: readonly Part[], currency: Currency): BridgeLine {
  const groups = groupBy(parts, ({ position, label }) => JSON.stringify([position, label]));
  const merged = [...groups.values()]
    .map((group) => ({ ...group[0], amount: sumOf(group, (part) => part.amount) }))
    .filter(({ amount }) => !isZero(amount))
    .sort((a, b) => b.amount.abs().cmp(a.amount.abs()));
  return {
    cause,
    label: LINES[cause].label,
    amount: moneyText(
      sumOf(merged, (part) => part.amount),
      currency,
    ),
    parts: merged.map(({ label, position, amount }) => ({
      label,
      position,
      amount: moneyText(amount, currency),
    })),
  };
}

export function bridgeOver(period: Period): Bridge {
  const [from, navs] = [openingOf(period), period.navs];
  const to = closingOf(period);
  const { currency } = to;
  const accounts = [from, ...navs].flatMap((nav) => nav?.accounts ?? []);
  const names = new Map(accounts.map(({ id, name }) => [id, name]));
  const parts = entriesIn(period).flatMap((entry) => partsOf(entry, names));
  const byCause = groupBy(parts, (part) => part.cause);
  const lines = BRIDGE_CAUSES.map((cause) =>
    lineOf(cause, byCause.get(cause) ?? [], currency),
  ).filter((line) => !LINES[line.cause].isRare || line.parts.length > 0);
  const opening = from?.netAssetsAfterDealing ?? moneyText(ZERO, currency);
  const closing = to.netAssetsAfterDealing;
  const explained = sumOf(lines, (line) => line.amount);
  return {
    from: from?.date ?? null,
    to: to.date,
    ...(startsAtTakeOn(period) && { isFromTakeOn: true as const }),
    opening,
    closing,
    lines,
    unexplained: moneyText(big(closing).minus(opening).minus(explained), currency),
  };
}
