// What a restatement does to the deals: shares that it corrects, and cash that it leaves owing.
import { remembered } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, type Decimal, fixed, isZero, ZERO } from '../basics/decimal';
import { type Currency, moneyText, SHARE_PLACES } from '../basics/money';
import { signedAmount } from '../capital/settlement';
import type { Snapshot } from '../facts/snapshot';
import type { RestatedCash } from '../facts/types';
import { orderLikeness } from './due';
import type { Deal, Predecessor } from './types';

type Order = Pick<Deal, 'investor' | 'class' | 'type' | 'pocket'>;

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

/** One investor's orders of one kind and day, in one version of the NAVs. */
interface Dealt {
  date: Day;
  paid: Day;
  currency: Currency;
  shares: Big;
  cash: Big;
  /** Equal for two versions that dealt the same orders. */
  orders: string;
}

type Version = 'struck' | 'restated';

function ordersBehind(snapshot: Snapshot, deal: Deal): string {
  const orders = snapshot
    .about('dealing', deal.investor)
    .filter(
      ({ date, type, class: id }) =>
        date === deal.ordered && type === deal.type && id === deal.class,
    );
  return orders.map(orderLikeness).sort().join();
}

export class DealCorrections {
  private readonly orders = new Map<string, { order: Order } & Partial<Record<Version, Dealt>>>();

  add(version: Version, { nav, seen }: Predecessor): void {
    for (const deal of nav.deals) {
      const { investor, type, pocket, ordered, settles = nav.date } = deal;
      const order = { investor, class: deal.class, type, pocket };
      const pair = remembered(this.orders, JSON.stringify([order, ordered]), () => ({ order }));
      const { shares = ZERO, cash = ZERO } = pair[version] ?? {};
      pair[version] = {
        date: nav.date,
        paid: settles,
        currency: nav.currency,
        shares: shares.plus(deal.shares),
        cash: cash.plus(signedAmount(deal)),
        orders: ordersBehind(seen, deal),
      };
    }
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
      const isSameOrder = order.pocket !== undefined || struck?.orders === restated?.orders;
      if (!dealt || !isSameOrder || dealt.paid > today) return [];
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
