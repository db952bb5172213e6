// The statement of cash flows, by the direct method: the ledger's postings to cash, by their cause.
import { groupBy } from '../basics/collections';
import { type Big, big, isZero, min, sumOf, ZERO } from '../basics/decimal';
import { bookingRate, convert } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import type { Payable } from '../facts/types';
import { isHoldingKind } from '../holdings/registry';
import type { Account } from '../ledger/accounts';
import type { Entry, EntryType, Posting } from '../ledger/types';
import { closingOf, entriesIn, openingOf } from '../nav/period';
import type { Nav } from '../nav/types';
import type { Line } from './operations';
import { seenBy, type SeenPeriod } from './seen-period';

/** An investment company's dealing in investments is among its operations. */
const OPERATING = {
  collateral: 'Collateral posted',
  released: 'Collateral released',
  premium: 'Premium received',
  protection: 'Protection bought',
  recoveries: 'Recoveries collected',
  purchases: 'Investments bought',
  sales: 'Investments sold, repaid or paid out',
  coupons: 'Coupons received',
  interest: 'Interest received',
  expenses: 'Expenses paid',
  fees: 'Fees paid',
  exchanges: 'Currency deals settled, net',
  journals: 'Other receipts and payments',
  handedOver: 'Balances from before take-on, settled',
};

const FINANCING = {
  subscriptions: 'Subscriptions received',
  redemptions: 'Redemptions paid',
  distributions: 'Distributions paid',
  restated: 'Dealing put right after restatements',
};

/** What changes the balance, though no cash moves. */
const OTHER = {
  rates: 'Effect of exchange rates',
  corrected: 'Corrections to the cash taken on',
  rounding: 'Rounding',
};

type Flow = keyof typeof OPERATING | keyof typeof FINANCING | keyof typeof OTHER;

/** `trade` stands for a purchase or a sale, as the cash goes. */
type Cause = Flow | 'trade';

/** These say their cause otherwise than by their type. */
type Untold = 'summary' | 'left-unpaid' | 'part-payment';

/** Null where no cash moves, or it only passes between pools. */
const CAUSES: Record<Exclude<EntryType, Untold>, Cause | null> = {
  trade: 'trade',
  'trade-settled': 'trade',
  collateral: 'collateral',
  'top-up': 'collateral',
  release: 'released',
  premium: 'premium',
  protection: 'protection',
  recovery: 'recoveries',
  capital: 'purchases',
  payout: 'sales',
  repayment: 'sales',
  coupon: 'coupons',
  interest: 'interest',
  expense: 'expenses',
  'fee-payment': 'fees',
  exchange: 'exchanges',
  journal: 'journals',
  'take-on-settled': 'handedOver',
  subscription: 'subscriptions',
  'subscription-received': 'subscriptions',
  redemption: 'redemptions',
  'redemption-paid': 'redemptions',
  'holdback-paid': 'redemptions',
  distribution: 'distributions',
  'distribution-paid': 'distributions',
  restated: 'restated',
  'restatement-payment': 'restated',
  retranslation: 'rates',
  'take-on-corrected': 'corrected',
  rounding: 'rounding',
  revaluation: null,
  accrual: null,
  rollover: null,
  'management-fee': null,
  'performance-fee': null,
  'fee-made-payable': null,
  'fees-waived': null,
  switch: null,
  reinvestment: null,
  'pocket-opened': null,
  'pocket-released': null,
  'interest-shared': null,
  'hedge-shared': null,
  'pocket-debt': null,
  'fee-credit': null,
  'fee-refund': null,
  'new-rules': null,
  'take-on': null,
  'take-on-difference': null,
  'written-off': null,
};

const PAYABLES: Record<Payable, Cause> = {
  redemption: 'redemptions',
  holdback: 'redemptions',
  distribution: 'distributions',
  subscription: 'subscriptions',
  trade: 'trade',
  'opening-balance': 'handedOver',
};

/** A NAV of rules 1 has only summaries, in which the other account tells the cause. */
const FLOWS_AGAINST: Partial<Record<Account, Flow>> = {
  interest: 'interest',
  expenses: 'expenses',
  feesPayable: 'fees',
  subscriptions: 'subscriptions',
  redemptions: 'redemptions',
  currency: 'exchanges',
  rounding: 'rounding',
};

function summarised({ postings }: Entry, cash: Posting): Cause {
  if (ZERO.eq(cash.amount)) return 'rates';
  const { account = 'cash' } = postings.find((other) => other.account !== 'cash') ?? {};
  return isHoldingKind(account) ? 'trade' : (FLOWS_AGAINST[account] ?? 'journals');
}

function causeOf(entry: Entry, cash: Posting): Cause | null {
  const { type, note } = entry;
  if (type === 'summary') return summarised(entry, cash);
  if (type === 'left-unpaid' || type === 'part-payment') return PAYABLES[note as Payable];
  return CAUSES[type];
}

function flowOf(entry: Entry, cash: Posting): Flow | null {
  const cause = causeOf(entry, cash);
  if (cause !== 'trade') return cause;
  // What was left unpaid, like a reversal, takes back a payment.
  const takesBack = (entry.type === 'left-unpaid') !== Boolean(entry.isReversal);
  return ZERO.gt(cash.amount) === takesBack ? 'sales' : 'purchases';
}

/** In the base currency. `opening` and the lines add up to `closing`. */
export interface CashFlows extends Record<'operating' | 'financing' | 'other', Line[]> {
  /** Over all pools, less any overdraft. */
  opening: Big;
  closing: Big;
  /** Collateral that went from one contract into another, and is in neither line. */
  rolledOver: Big;
}

function cashIn({ postings }: Entry): Posting[] {
  return postings.filter(({ account }) => account === 'cash');
}

function cashOf(nav: Nav | undefined): Big {
  return sumOf(nav?.cash ?? [], ({ baseBalance }) => baseBalance);
}

/** The ledger posts a rollover as a release and as new collateral, but the bank sees only the rest. */
function rolledOverIn(entries: readonly Entry[], snapshot: Snapshot): Big {
  const base = snapshot.settings.currency;
  const rollovers = groupBy(snapshot.all('collateral'), ({ to }) => to);
  const fundings = entries.filter(
    ({ type, subject }) => type === 'collateral' && rollovers.has(subject),
  );
  return sumOf([...groupBy(fundings, ({ subject }) => subject)], ([contract, own]) => {
    const cash = own.flatMap(cashIn);
    const posted = sumOf(cash, ({ baseAmount }) => baseAmount).neg();
    if (posted.lte(ZERO)) return ZERO;
    const released = sumOf(rollovers.get(contract) ?? [], ({ date, released: amount }) =>
      convert(amount, bookingRate(snapshot, cash[0].currency, date), base),
    );
    return min(released, posted);
  });
}

export function cashFlowsOver(period: SeenPeriod): CashFlows {
  const entries = entriesIn(period);
  const rolledOver = rolledOverIn(entries, seenBy(period, closingOf(period)));
  const moved: { flow: Flow | null; amount: Big }[] = [
    ...entries.flatMap((entry) =>
      cashIn(entry).map((cash) => ({ flow: flowOf(entry, cash), amount: big(cash.baseAmount) })),
    ),
    { flow: 'collateral', amount: rolledOver },
    { flow: 'released', amount: rolledOver.neg() },
  ];
  const byFlow = groupBy(moved, ({ flow }): string | null => flow);
  const linesOf = (names: Record<string, string>): Line[] =>
    Object.entries(names)
      .map(([flow, name]) => ({
        name,
        amount: sumOf(byFlow.get(flow) ?? [], ({ amount }) => amount),
      }))
      .filter(({ amount }) => !isZero(amount));
  return {
    opening: cashOf(openingOf(period)),
    operating: linesOf(OPERATING),
    financing: linesOf(FINANCING),
    other: linesOf(OTHER),
    closing: cashOf(closingOf(period)),
    rolledOver,
  };
}
