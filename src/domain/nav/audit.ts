// Checks a finished NAV against the one before it. It reads only those two records, and shares no
// step with the strike, so that a fault in the strike cannot also hide itself here.
import type { Check } from '../basics/check';
import { groupBy, unique } from '../basics/collections';
import { type Big, big, type Decimal, fromNumber, isZero, sumOf, ZERO } from '../basics/decimal';
import { formatClass, formatMoney, formatPrice } from '../basics/format';
import { minorUnitOf } from '../basics/money';
import { MAIN_POOL } from '../holdings/mark';
import { REPORT_IT } from '../ledger/ledger';
import type { Deal, Nav, SeriesNav } from './types';

/** Shares and prices are rounded to four decimals. */
const STEP = '0.0001';
const HALF_A_STEP = '0.00005';

interface Message {
  place: string;
  cause: string;
}

function poolName(pool: string): string {
  return pool === MAIN_POOL ? 'The main pool' : `Side pocket "${pool}"`;
}

function differ(a: Big, b: Big | Decimal, tolerance: Big = ZERO): boolean {
  return a.minus(b).abs().gt(tolerance);
}

function moneyOf({ currency }: Nav): (amount: Big) => string {
  return (amount) => formatMoney(amount.toFixed(), currency);
}

/** What the ledger says that a pool is worth, from what it has and owes. */
function equityOf({ positions, balances }: Nav, pool: string): Big {
  const held = sumOf(positions, (mark) => (mark.pool === pool ? mark.baseValue : ZERO));
  const others = balances.filter((each) => each.pool === pool && each.account !== 'broughtForward');
  return held.plus(sumOf(others, ({ baseAmount }) => baseAmount));
}

/** The ledger's equity is the register's capital, less the fees accrued. */
function registerAgainstLedger(nav: Nav, which: string): Message[] {
  const money = moneyOf(nav);
  return nav.pools.flatMap(({ name }) => {
    const series = nav.register.filter(({ pool }) => pool === name);
    const credits = name === MAIN_POOL ? sumOf(nav.netted ?? [], ({ amount }) => amount) : ZERO;
    const owned = sumOf(series, (each) => big(each.capital).minus(each.performanceFeeAccrued));
    const [equity, registered] = [equityOf(nav, name), owned.plus(credits)];
    // Nobody owns a pool with no shares, nor the debts of a pocket whose price has stopped at 0.
    const hasStopped = name !== MAIN_POOL && equity.lt(ZERO) && isZero(owned);
    if (series.length === 0 || hasStopped || equity.eq(registered)) return [];
    const cause = `The ${which} ledger has equity of ${money(equity)}, and the register ${money(registered)}.`;
    return { place: poolName(name), cause };
  });
}

function netAssetsAgainstLedger(nav: Nav): Message[] {
  const money = moneyOf(nav);
  const equity = sumOf(nav.pools, ({ name }) => equityOf(nav, name));
  if (equity.eq(nav.netAssetsAfterDealing)) return [];
  const cause = `They are ${money(big(nav.netAssetsAfterDealing))} after dealing, and the ledger has ${money(equity)}.`;
  return [{ place: 'Net assets', cause }];
}

function pricesAgainstCapital(all: readonly SeriesNav[], nav: Nav): Message[] {
  const money = moneyOf(nav);
  return all.flatMap(({ name, shares, price, fxRate, capital, performanceFeeAccrued }) => {
    const netAssets = big(capital).minus(performanceFeeAccrued);
    const weight = big(shares).times(fxRate);
    // A published price stands after dealing while the true one, rounded, is within a step of it.
    const tolerance = weight.times(big(STEP).plus(HALF_A_STEP)).plus(minorUnitOf(nav.currency));
    if (!differ(weight.times(price), netAssets, tolerance)) return [];
    const cause = `Its shares are worth ${money(weight.times(price))}, and its net assets are ${money(netAssets)}.`;
    return { place: `Series ${name}`, cause };
  });
}

function sharesAgainstHoldings({ register }: Nav): Message[] {
  return register.flatMap(({ name, shares, holdings }) => {
    const held = sumOf(holdings, (holding) => holding.shares);
    const cause = `It has ${formatPrice(shares)} shares, and its holders ${formatPrice(held.toFixed())}.`;
    return held.eq(shares) ? [] : { place: `Series ${name}`, cause };
  });
}

/** Each holding is the one before, with the day's deals and transfers. */
function sharesRolledForward(before: Nav | undefined, nav: Nav): Message[] {
  const gaps = new Map<string, Big>();
  const add = (series: string, investor: string, shares: Big): void => {
    const key = `${investor}'s shares of ${series}`;
    if (series !== '') gaps.set(key, shares.plus(gaps.get(key) ?? ZERO));
  };
  for (const { name, holdings } of before?.register ?? []) {
    for (const { investor, shares } of holdings) add(name, investor, big(shares));
  }
  for (const { series, investor, type, shares } of nav.deals) {
    add(series, investor, type === 'subscription' ? big(shares) : big(shares).neg());
  }
  for (const { investor, from, to, sharesOut, sharesIn } of nav.transfers) {
    add(from, investor, big(sharesOut).neg());
    add(to, investor, big(sharesIn));
  }
  for (const { name, holdings } of nav.register) {
    for (const { investor, shares } of holdings) add(name, investor, big(shares).neg());
  }
  return [...gaps]
    .filter(([, gap]) => !isZero(gap))
    .map(([place, gap]) => ({
      place,
      cause: `They are ${formatPrice(gap.abs().toFixed())} from what the NAV before and the day's deals make.`,
    }));
}

function dealError(deal: Deal, { series, swing }: Nav): string | undefined {
  const { shares, price, own } = deal;
  const rounding = big(price).times(HALF_A_STEP).plus(minorUnitOf(own.currency));
  if (differ(big(shares).times(price), own.amount, rounding)) {
    return `${formatPrice(shares)} shares at ${formatPrice(price)} do not make ${formatMoney(own.amount, own.currency)}.`;
  }
  const published = series.find(({ name }) => name === deal.series)?.price;
  if (published === undefined || big(price).eq(published)) return undefined;
  const swung = big(published).times(big(swing?.rate ?? '0').plus('1'));
  if (!differ(swung, price, big(HALF_A_STEP))) return undefined;
  return `It dealt at ${formatPrice(price)}, and its series was priced at ${formatPrice(published)}.`;
}

function dealsAgainstPrices(nav: Nav): Message[] {
  return nav.deals.flatMap((deal) => {
    const cause = deal.isFeeRefund ? undefined : dealError(deal, nav);
    return cause ? { place: `${deal.investor}'s ${deal.type}`, cause } : [];
  });
}

function dealsAgainstLedger(nav: Nav): Message[] {
  const money = moneyOf(nav);
  const postings = (nav.entries ?? [])
    .flatMap((entry) => entry.postings)
    .filter(({ account }) => account === 'subscriptions' || account === 'redemptions');
  return unique([...nav.deals, ...postings].map((each) => each.class ?? '')).flatMap((id) => {
    const deals = nav.deals.filter((deal) => deal.class === id && deal.cause !== 'transfer');
    const dealt = sumOf(deals, ({ type, amount }) =>
      type === 'redemption' ? big(amount).neg() : amount,
    );
    const posted = sumOf(postings, (each) => (each.class === id ? each.baseAmount : ZERO)).neg();
    const cause = `Its deals come to ${money(dealt)}, and the ledger has ${money(posted)}.`;
    return dealt.eq(posted) ? [] : { place: formatClass(id), cause };
  });
}

/** Each series of a pool earned the pool's return, its own fee, distributions and hedges aside. */
function returnsWithinPools(before: Nav, nav: Nav): Message[] {
  const money = moneyOf(nav);
  const paidOut = groupBy(nav.distributions, ({ series }) => series);
  const rolled = before.register.map(({ name, pool, capital, weight }) => {
    const now = nav.series.find((series) => series.name === name);
    const ownItems = sumOf(paidOut.get(name) ?? [], ({ amount }) => amount)
      .plus(now?.managementFee ?? '0')
      .minus(now?.hedgeResult ?? '0');
    return { name, pool, weight, then: big(capital), now: ownItems.plus(now?.capital ?? '0') };
  });
  return [...groupBy(rolled, ({ pool }) => pool).values()].flatMap((series) => {
    const [then, now] = [sumOf(series, (each) => each.then), sumOf(series, (each) => each.now)];
    if (isZero(then)) return [];
    const tolerance = minorUnitOf(nav.currency).times(fromNumber(series.length + 1));
    // A pocket that has kept its weights shares a move by them.
    const weights = sumOf(series, ({ weight }) => weight ?? '0');
    const byWeight = series.flatMap((each) =>
      each.weight ? each.then.plus(now.minus(then).times(each.weight).div(weights)) : [],
    );
    const isAsWeighted = (due: Big, index: number): boolean =>
      !differ(due, series[index].now, tolerance);
    if (byWeight.length === series.length && byWeight.every(isAsWeighted)) return [];
    return series.flatMap((each) => {
      const due = now.times(each.then).div(then);
      const cause = `Its pool's return makes its capital ${money(due)}, and it was given ${money(each.now)}.`;
      return differ(due, each.now, tolerance) ? { place: `Series ${each.name}`, cause } : [];
    });
  });
}

/** Empty if the NAV follows from the one before it. */
export function audit(before: Nav | undefined, nav: Nav): Check[] {
  const findings = [
    ...(before ? registerAgainstLedger(before, 'carried') : []),
    ...(before ? pricesAgainstCapital(before.register, before) : []),
    ...(before ? returnsWithinPools(before, nav) : []),
    ...pricesAgainstCapital(nav.series, nav),
    // On the opening date, the shares are those that were handed over.
    ...(nav.takeOn ? [] : sharesRolledForward(before, nav)),
    ...sharesAgainstHoldings(nav),
    ...dealsAgainstPrices(nav),
    ...dealsAgainstLedger(nav),
    ...pricesAgainstCapital(nav.register, nav),
    ...registerAgainstLedger(nav, 'closing'),
    ...netAssetsAgainstLedger(nav),
  ];
  return findings.map((each) => ({
    severity: 'error',
    code: 'out-of-balance',
    ...each,
    remedy: REPORT_IT,
  }));
}
