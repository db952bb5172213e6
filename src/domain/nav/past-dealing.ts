// What a restore keeps of a NAV, so that striking its date again can tell what was paid at it.
import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { isZero, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { asDealt } from '../facts/dealing-dates';
import { subjectOf } from '../facts/identity';
import type { FactOf, PaidDeal, PaidDistribution, PastDealing, RestatedCash } from '../facts/types';
import { asDebt, DealCorrections, type OrdersSeen } from './corrections';
import type { Predecessor } from './types';

function paidDeal(deal: PaidDeal): PaidDeal {
  const { investor, type, shares, own, cause, pocket, ordered, carriedFrom, settles } = deal;
  const days = { ordered, carriedFrom, settles };
  const { class: id, heldBack } = deal;
  return { investor, class: id, type, shares, own, cause, pocket, heldBack, ...days };
}

function paidDistribution(paid: PaidDistribution): PaidDistribution {
  const { investor, own, declared, payDate } = paid;
  return { investor, class: paid.class, own, declared, payDate };
}

/** Of `debts`, it keeps those on this NAV's own payments. */
export function pastDealingOf(
  { nav, seen }: Predecessor,
  takenBackOn: Day,
  debts: readonly RestatedCash[],
): PastDealing {
  const { deals, distributions } = nav;
  const named = new Set([
    ...deals.flatMap(({ ordered, carriedFrom }) => [ordered, carriedFrom]),
    ...distributions.map(({ declared }) => declared),
  ]);
  // An order that a gate cut to nothing has no deal, and may have one next time.
  const isBehind = ({ date }: { date: Day }): boolean =>
    named.has(date) || (date >= (nav.previousDate ?? '') && date <= nav.date);
  const payments = new Set([
    ...deals.map(({ investor, settles = nav.date }) => `${settles} ${investor}`),
    ...deals.map(({ investor, heldBack }) => `${heldBack?.until} ${investor}`),
    ...distributions.map(({ investor, payDate }) => `${payDate} ${investor}`),
  ]);
  return {
    takenBackOn,
    deals: deals.map(paidDeal),
    distributions: distributions.map(paidDistribution),
    seen: {
      dealing: asDealt(seen).all('dealing').filter(isBehind),
      distributions: seen.all('distributions').filter(isBehind),
    },
    owing: debts.filter(({ date, investor }) => payments.has(`${date} ${investor}`)),
  };
}

function ordersIn(seen: { [K in keyof PastDealing['seen']]: FactOf[K][] }): OrdersSeen {
  return {
    about: (kind, subject) => seen[kind].filter((fact) => subjectOf(kind, fact) === subject),
  };
}

function netted(debts: readonly RestatedCash[]): RestatedCash[] {
  const alike = groupBy(debts, ({ date, investor, currency }) => `${date} ${currency} ${investor}`);
  return [...alike.values()].flatMap((group) => {
    const owed = group.reduce((sum, debt) => sum.plus(debt.owed), ZERO);
    return isZero(owed) ? [] : { ...group[0], owed: moneyText(owed, group[0].currency) };
  });
}

/** What is left owing once the date of `past` is struck again. */
export function owedSince(past: PastDealing, again: Predecessor): RestatedCash[] {
  const corrections = new DealCorrections();
  corrections.add('struck', { nav: { ...past, date: again.nav.date }, seen: ordersIn(past.seen) });
  corrections.add('restated', again);
  const debts = corrections.cash(past.takenBackOn).map(asDebt);
  return past.owing.length > 0 ? netted([...past.owing, ...debts]) : debts;
}
