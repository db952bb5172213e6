// These are stored in each NAV, so a field here is part of the book's format.
// Amounts are in the base currency, but prices, marks and whatever is `own` are in the class's.
import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Currency, Money } from '../basics/money';
import type { Dealing } from '../facts/types';

export interface Holding {
  investor: string;
  shares: Decimal;
}

export interface SeriesNav {
  /** Unique within a NAV, and kept from one NAV to the next. */
  name: string;
  class: string;
  pool: string;
  issued: Day;
  /** Its hurdle and trigger grow over the days after this. */
  hurdleFrom: Day;
  /** Its class's. */
  currency: Currency;
  /** Base currency for one unit of that. */
  fxRate: Decimal;
  shares: Decimal;
  /** `G`, after the management fee. */
  capital: Decimal;
  highWaterMark: Decimal;
  /** Charged by this strike. */
  managementFee: Decimal;
  performanceFeeAccrued: Decimal;
  /** The fee's rate on what it lacks of its threshold. Set where its class nets fees over pools. */
  shortfall?: Decimal;
  /** Its part of what its class's hedges and own items have made since the NAV before, where that is not 0. */
  hedgeResult?: Decimal;
  netAssets: Decimal;
  price: Decimal;
}

export interface HeldSeries extends SeriesNav {
  holdings: Holding[];
  /** In a pocket that has been wiped out: its last `G`, by which it shares a recovery. */
  weight?: Decimal;
  /** What its pocket has received, or paid if negative, for its class's own results. */
  ownCash?: Decimal;
  /** The part of its pocket's written-off debt that its class bears for it. */
  takenBack?: Decimal;
}

/** What the forwards that belong to one class have made, and how well they cover it. */
export interface Hedge {
  /** Since the fund began. */
  result: Decimal;
  /** What its open forwards buy of the class's currency, net. */
  bought: Decimal;
  /** What they hedge: the class's after dealing, in its own currency. */
  netAssets: Decimal;
  /** `bought / netAssets`. Absent while the class has nothing to cover. */
  ratio?: Decimal;
  /** What more to buy forward to make that 100%. Negative to sell. */
  toBuy: Decimal;
  /** When the last of its open forwards settles. */
  settles?: Day;
}

export interface ClassNav {
  id: string;
  /** Absent for the base currency. */
  currency?: Currency;
  /** What this NAV distributed on each share, which its price is without. */
  distributed?: Decimal;
  hedge?: Hedge;
  /** The lead series' price before dealing, or the initial price while there is none. */
  price: Decimal;
  /** Whether the class had shares in the main pool before dealing. */
  inIssue: boolean;
  /** The price linked across distributions and changes of lead series. Returns are ratios of this. */
  linkedPrice: Decimal;
  /** What the next NAV multiplies its lead's price by to link it. */
  link: Decimal;
  /** In the main pool, after dealing. */
  seriesCount: number;
  /** What `leadHolder` grew by since the NAV before. Absent where that is the linked price's growth. */
  growth?: Decimal;
  /** After dealing. Absent while they hold only lead shares. */
  leadHolder?: LeadHolder;
}

/** An investor who has held a class's lead series throughout, whose return is the class's headline. */
export interface LeadHolder {
  /** A blank series is money that waits for the class to have a lead again. */
  lots: { series: string; shares: Decimal }[];
  carried: Decimal;
  /** As it was priced, with their fee credit. */
  worth: Decimal;
}

/** What a side pocket took from the main pool on the day that it opened. */
export interface PocketOpening {
  date: Day;
  /** Set where the fund was taken on with the pocket open. Its positions' figures are of this day, and `f` is not known. */
  takenOn?: Day;
  event?: string;
  /** Set where a strike opened it, because investors dealt. */
  automatic?: true;
  /** `f` */
  fraction: Decimal;
  /** Main-pool cash that went with positions marked at almost nothing. */
  seed: Decimal;
  /** Each position's value then, and the cash that it had paid so far in its own currency. */
  positions: { id: string; baseValue: Decimal; cash: Decimal }[];
  /** What has been released from it since. Those positions are no longer among its own. */
  parts?: ReleasedPart[];
}

export interface ReleasedPart extends Pick<PocketOpening, 'date' | 'positions'> {
  /** `g` */
  fraction: Decimal;
  value: Decimal;
}

/** A pool after dealing: `capital = positions + cash + other − feesPayable`. */
export interface PoolNav {
  name: string;
  positions: Decimal;
  cash: Decimal;
  /** What else is receivable or prepaid, less what else is payable. */
  other: Decimal;
  feesPayable: Decimal;
  capital: Decimal;
  performanceFeeAccrued: Decimal;
  netAssets: Decimal;
  /** Absent for the main pool. */
  opening?: PocketOpening;
  /** What a pocket could not repay the main pool, and must if it recovers. */
  writtenOff?: Decimal;
}

/** One investor's dealing in one series. An order that spans series makes several. */
export interface Deal {
  investor: string;
  class: string;
  series: string;
  type: 'subscription' | 'redemption';
  /** Why no cash moves. Each side of a transfer or a switch is a deal. */
  cause?: 'transfer' | 'switch' | 'reinvestment';
  /** The investor on the other side of a transfer, or the class on the other side of a switch. */
  counterpart?: string;
  shares: Decimal;
  /** With any swing. */
  price: Decimal;
  amount: Decimal;
  own: Money;
  /** The day on which a gate cut the order that this is the rest of. */
  carriedFrom?: Day;
  /** The order's own date: before the NAV's if it was entered late. Absent for a pocket's payout. */
  ordered?: Day;
  /** The side pocket whose release paid out an investor who had left. */
  pocket?: string;
  /** Set on a fee refund that is paid with a redemption. It has no shares, and may be negative. */
  isFeeRefund?: true;
  /** The accrued performance fee that a redemption made payable. */
  performanceFee: Decimal;
  /** The day on which its cash moves, where that is not the NAV's. */
  settles?: Day;
  reference?: string;
  /** The part of `own` that is paid later. With no day, it waits for its payment to be recorded. */
  heldBack?: { amount: Decimal; until?: Day };
}

/** What a distribution gave one holder of one series. */
export interface Distributed extends Pick<
  Deal,
  'investor' | 'class' | 'series' | 'shares' | 'amount' | 'own'
> {
  /** The distribution's own date: before the NAV's if it was entered late. */
  declared: Day;
  perShare: Decimal;
  /** Absent where it was reinvested. */
  payDate?: Day;
}

/** An order, or what a gate left of one. */
export interface Order extends Dealing {
  carriedFrom?: Day;
}

/** A redemption that a gate cut. Its amounts are in its class's currency. */
export interface GatedOrder extends Pick<Deal, 'investor' | 'class' | 'reference'> {
  currency: Currency;
  asked: Decimal;
  dealt: Decimal;
}

export interface Gate {
  rate: Decimal;
  /** The most that could be redeemed, and what the orders were worth. */
  limit: Decimal;
  asked: Decimal;
  /** Absent if the rest lapses. */
  carriedTo?: Day;
  /** Empty if the orders were within the limit. */
  orders: GatedOrder[];
}

export interface Swing {
  rate: Decimal;
  /** What dealing at the swung price left in the fund. */
  kept: Decimal;
}

/** An order that has been dealt, or a distribution, whose cash has yet to move. */
export interface UnsettledOrder extends Pick<Deal, 'investor' | 'class' | 'reference'> {
  type: Deal['type'] | 'holdback' | 'distribution';
  ordered: Day;
  /** For a holdback: the date of the order that a gate cut, if this is the rest of it. */
  carriedFrom?: Day;
  /** Only a holdback can lack one. */
  settles?: Day;
  currency: Currency;
  /** As cash: negative where the fund pays. */
  amount: Decimal;
}

/** Shares that moved between series without cash. */
export interface Transfer {
  investor: string;
  cause: 'pocket-opened' | 'pocket-released' | 'merged' | 'cancelled' | 'fee-refund';
  /** Blank where a refund bought the shares. */
  from: string;
  /** Blank where the shares were cancelled. */
  to: string;
  sharesOut: Decimal;
  sharesIn: Decimal;
}

/** The outgoing administrator's figures on the opening date, beside ours. */
export interface TakeOn {
  /** At the register's prices. */
  netAssets: Decimal;
  /** Our pools' capital less the register's `G`. */
  difference: Decimal;
  /** Each with the register's `G`. */
  pools: { name: string; capital: Decimal; difference: Decimal }[];
  register: SeriesNav[];
}

export interface InvestorNav {
  id: string;
  main: Decimal;
  sidePockets: Decimal;
  feeCredit: Decimal;
}

/** One investor's performance fee in one class, over all pools. */
export interface FeeCredit {
  investor: string;
  class: string;
  /** Their part of their series' accrued fees and shortfalls. */
  accrued: Decimal;
  shortfall: Decimal;
  /** In the class's currency, which is `currency` at `fxRate`. */
  carried: Decimal;
  currency: Currency;
  fxRate: Decimal;
  /** `min(accrued, shortfall + carried × fxRate)` */
  amount: Decimal;
}

/** What the manager gave back of the fees that became payable on one investor's shares. */
export interface FeeRefund extends Pick<FeeCredit, 'investor' | 'class' | 'currency' | 'fxRate'> {
  feesPaid: Decimal;
  /** `shortfall + carried`, after the day's dealing. */
  offset: Decimal;
  /** The lower of those two. Negative where the investor had been charged too little. */
  amount: Decimal;
  paidIn: 'shares' | 'cash';
}

/** Sums since the fund began. */
export interface Totals {
  managementFees: Decimal;
  /** Made payable, at a year end or a redemption. */
  performanceFees: Decimal;
  feesPaid: Decimal;
  subscriptions: Decimal;
  redemptions: Decimal;
}

/** The owners' side of a NAV, which the next strike starts from. */
export interface Ownership {
  date: Day;
  classes: ClassNav[];
  /** After dealing, oldest first within a pool. */
  register: HeldSeries[];
  /** After dealing, for each investor who is netted in a class. Absent while nobody is. */
  netted?: FeeCredit[];
  /** The main pool first. */
  pools: PoolNav[];
  unsettled: UnsettledOrder[];
  /** What gates have put off to later days. */
  carried: Order[];
  totals: Totals;
}
