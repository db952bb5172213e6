// What a restatement does to the deals: shares that it corrects, and cash that it leaves owing.
import { latest, remembered } from '../basics/collections';
import { type Day, END_OF_TIME } from '../basics/day';
import { type Big, big, type Decimal, fixed, isZero, ZERO } from '../basics/decimal';
import { type Currency, moneyText, SHARE_PLACES } from '../basics/money';
import { asDealt } from '../facts/dealing-dates';
import { Snapshot } from '../facts/snapshot';
import type { FactOf, PaidDeal, PaidDistribution, RestatedCash } from '../facts/types';
import { orderLikeness } from './due';
import type { Deal } from './types';

type Order = Pick<Deal, 'investor' | 'class' | 'pocket' | 'cause'> & {
  type: Deal['type'] | 'distribution';
};

/** The register is put right, so nobody pays anything. */
export interface SharesCorrected extends Order {
  date: Day;
  struck: Decimal;
  restated: Decimal;
  change: Decimal;
}

/** `struck` is what the deal came to before, and `restated` what it should have. */
export interface CashOwed extends Order, RestatedCash {
  struck: Decimal;
  restated: Decimal;
}

export function asDebt({ date, investor, currency, owed }: CashOwed): RestatedCash {
  return { date, investor, currency, owed };
}

/** As much of a snapshot as says which orders a NAV saw. */
export interface OrdersSeen {
  about<K extends 'dealing' | 'distributions'>(kind: K, subject: string): readonly FactOf[K][];
}

/** One version of a NAV, or what a restore kept of it. */
export interface DealtAt {
  nav: { date: Day; deals: readonly PaidDeal[]; distributions: readonly PaidDistribution[] };
  seen: OrdersSeen;
}

/** One investor's orders of one kind and day, in one version of the NAVs. */
interface Dealt {
  date: Day;
  paid: Day;
  currency: Currency;
  shares: Big;
  cash: Big;
  /** Equal for two states of the book that hold the same orders behind it. */
  ordersIn: (facts: OrdersSeen) => string;
}

type Version = 'struck' | 'restated';

type Pair = { order: Order } & Partial<Record<Version, Dealt>>;

function ordersBehind(snapshot: OrdersSeen, deal: PaidDeal): string {
  const orders = snapshot
    .about('dealing', deal.investor)
    .filter(
      ({ date, type, class: id }) =>
        date === (deal.carriedFrom ?? deal.ordered) && type === deal.type && id === deal.class,
    );
  return orders.map(orderLikeness).sort().join();
}

export class DealCorrections {
  private readonly orders = new Map<string, Pair>();
  private readonly seen: Record<Version, { date: Day; facts: OrdersSeen }[]> = {
    struck: [],
    restated: [],
  };

  add(version: Version, { nav, seen }: DealtAt): void {
    for (const deal of nav.deals) {
      const { investor, type, cause, pocket, ordered, own, heldBack, settles = nav.date } = deal;
      const order = { investor, class: deal.class, type, cause, pocket };
      const paid = cause ? ZERO : big(own.amount).minus(heldBack?.amount ?? '0');
      const dealt: Dealt = {
        date: nav.date,
        paid: settles,
        currency: own.currency,
        shares: big(deal.shares),
        cash: type === 'subscription' ? paid : paid.neg(),
        ordersIn: (facts) => ordersBehind(facts, deal),
      };
      this.count(version, order, [ordered, deal.carriedFrom], dealt);
      if (!heldBack) continue;
      // A holdback is a payment of its own. Until it is made, it simply takes the new price.
      const { amount, until = END_OF_TIME } = heldBack;
      const later = { ...dealt, paid: until, shares: ZERO, cash: ZERO.minus(amount) };
      this.count(version, order, [ordered, deal.carriedFrom, 'holdback'], later);
    }
    for (const { investor, class: id, declared, own, payDate } of nav.distributions) {
      if (payDate === undefined) continue;
      const ordersIn = (facts: OrdersSeen): string =>
        facts.about('distributions', id).find(({ date }) => date === declared)?.perShare ?? '';
      this.count(version, { investor, class: id, type: 'distribution' }, [declared], {
        date: nav.date,
        paid: payDate,
        currency: own.currency,
        shares: ZERO,
        cash: ZERO.minus(own.amount),
        ordersIn,
      });
    }
    this.seen[version].push({
      date: nav.date,
      facts: seen instanceof Snapshot ? asDealt(seen) : seen,
    });
  }

  private count(version: Version, order: Order, which: (string | undefined)[], dealt: Dealt): void {
    const pair = remembered(this.orders, JSON.stringify([order, which]), (): Pair => ({ order }));
    const { shares = ZERO, cash = ZERO } = pair[version] ?? {};
    pair[version] = { ...dealt, shares: shares.plus(dealt.shares), cash: cash.plus(dealt.cash) };
  }

  /** A gate, or a holding that differs, can make one version deal what the other did not. */
  private isSameOrder({ date, ordersIn }: Dealt, pair: Partial<Record<Version, Dealt>>): boolean {
    const [then, now] = (['struck', 'restated'] as const).map((version) => {
      const day = pair[version]?.date ?? date;
      const seen = latest(this.seen[version], day) ?? this.seen[version].at(0);
      return seen && ordersIn(seen.facts);
    });
    return then === now;
  }

  shares(): SharesCorrected[] {
    return [...this.orders.values()].flatMap(({ order, struck, restated }) => {
      const [then, now] = [struck, restated].map((dealt) => dealt?.shares ?? ZERO);
      const date = (restated ?? struck)?.date;
      if (date === undefined || then.eq(now)) return [];
      const change = order.type === 'subscription' ? now.minus(then) : then.minus(now);
      const text = (shares: Big): Decimal => fixed(shares, SHARE_PLACES);
      return { ...order, date, struck: text(then), restated: text(now), change: text(change) };
    });
  }

  /**
   * Only where the price fixed the cash, and the cash has moved by `today`. An order that was
   * itself corrected, added or removed is taken to say what was really paid.
   */
  cash(today: Day): CashOwed[] {
    return [...this.orders.values()].flatMap(({ order, struck, restated }) => {
      const dealt = restated ?? struck;
      if (!dealt || dealt.paid > today) return [];
      if (order.pocket === undefined && !this.isSameOrder(dealt, { struck, restated })) return [];
      const [then, now] = [struck, restated].map((each) => each?.cash ?? ZERO);
      const owed = then.minus(now);
      if (isZero(owed)) return [];
      const { currency, paid: date } = dealt;
      const text = (amount: Big): Decimal => moneyText(amount, currency);
      const amounts = { struck: text(then.abs()), restated: text(now.abs()), owed: text(owed) };
      return { ...order, date, currency, ...amounts };
    });
  }
}
