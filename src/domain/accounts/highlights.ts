// Financial highlights: what one share of each class earned and bore, and the class's ratios.
import { groupBy } from '../basics/collections';
import { daysBetween } from '../basics/day';
import { type Big, sumOf, toNumber } from '../basics/decimal';
import { sumFloatsOf } from '../basics/floats';
import { MAIN_POOL } from '../holdings/mark';
import type { Account } from '../ledger/accounts';
import { closingOf, stepsOf } from '../nav/period';
import type { ClassNav, FeeCredit, Nav, SeriesNav } from '../nav/types';
import { accretionBetween } from './accretion';
import { INVESTMENT_INCOME, resultsBetween } from './results';
import type { SeenPeriod } from './seen-period';

const PER_SHARE = ['income', 'expenses', 'managementFee', 'performanceFee'] as const;

type Amounts = Record<(typeof PER_SHARE)[number], number>;

/** For a share of the lead series, in its class's currency. The others add up to `closing`. */
export interface PerShare extends Amounts {
  opening: number;
  gains: number;
  /** Negative. */
  distributions: number;
  closing: number;
}

export interface Highlights {
  class: string;
  perShare: PerShare;
  returnAfterFee: number;
  returnBeforeFee: number;
  /** Over all pools, weighted by days. */
  averageNetAssets: number;
  /** Of the average. All but the performance fee are for a year. */
  ratios: Amounts;
}

const EXPENSES: Account[] = ['expenses', 'writtenOff'];

/** What one series earned and bore from one NAV to the next, in the base currency. */
interface Step extends Amounts {
  series: SeriesNav;
  days: number;
  netAssetsBefore: number;
  /** The same fee in the class's currency, in which a move of the exchange rate is no charge. */
  ownPerformanceFee: number;
}

function ownAccruedFee({ performanceFeeAccrued, fxRate }: SeriesNav): number {
  return Number(performanceFeeAccrued) / Number(fxRate);
}

/** What a pool earned or bore, or one class in it. */
interface Item {
  pool: string;
  class?: string;
  amount: Big;
}

/** A series' part of each item is by its capital, among the series that share the item. */
function partOf(items: readonly Item[], series: SeriesNav, register: readonly SeriesNav[]): number {
  return sumFloatsOf(items, (item) => {
    const shares = (each: SeriesNav): boolean =>
      item.class === undefined ? each.pool === item.pool : each.class === item.class;
    if (!shares(series)) return 0;
    const capital = sumFloatsOf(register.filter(shares), (each) => Number(each.capital));
    return capital > 0 ? (toNumber(item.amount) * Number(series.capital)) / capital : 0;
  });
}

function merged(items: readonly Item[]): Item[] {
  const groups = groupBy(items, (item) => JSON.stringify([item.pool, item.class]));
  return [...groups.values()].map((own) => ({
    ...own[0],
    amount: sumOf(own, ({ amount }) => amount),
  }));
}

function stepsBetween(period: SeenPeriod, from: Nav, to: Nav): Step[] {
  const results = resultsBetween(from, to);
  const postedTo = (accounts: readonly Account[]): Item[] =>
    results.filter(({ account }) => accounts.includes(account));
  const accreted = accretionBetween(period, from, to).map(({ amount }) => ({
    pool: MAIN_POOL,
    amount,
  }));
  const income = merged([...postedTo(INVESTMENT_INCOME), ...accreted]);
  const expenses = merged(postedTo(EXPENSES));
  const before = new Map(from.register.map((series) => [series.name, series]));
  return to.series.flatMap((series) => {
    const was = before.get(series.name);
    if (!was) return [];
    return {
      series,
      days: daysBetween(from.date, to.date),
      netAssetsBefore: Number(was.netAssets),
      income: partOf(income, was, from.register),
      expenses: partOf(expenses, was, from.register),
      managementFee: -Number(series.managementFee),
      performanceFee: Number(was.performanceFeeAccrued) - Number(series.performanceFeeAccrued),
      ownPerformanceFee: ownAccruedFee(was) - ownAccruedFee(series),
    };
  });
}

function amountsOf(amountOf: (figure: keyof Amounts) => number): Amounts {
  return Object.fromEntries(PER_SHARE.map((figure) => [figure, amountOf(figure)])) as Amounts;
}

interface Dated {
  from: Nav;
  to: Nav;
  steps: Step[];
}

/** Each step's link, without what the period's distributions have added to it. */
function leadLinks(steps: readonly { was: ClassNav; is: ClassNav }[]): number[] {
  let reinvested = 1;
  return steps.map(({ was, is: { distributed, price } }) => {
    const link = Number(was.link) / reinvested;
    if (distributed && Number(price) > 0) reinvested *= 1 + Number(distributed) / Number(price);
    return link;
  });
}

function creditsIn(credits: readonly FeeCredit[] = [], id: string): number {
  return sumFloatsOf(credits, (credit) => (credit.class === id ? Number(credit.amount) : 0));
}

function highlightsOf(id: string, all: readonly Dated[]): Highlights[] {
  const classIn = (nav: Nav) => nav.classes.find((each) => each.id === id);
  const dated = all.flatMap(({ from, to, steps }) => {
    const own = steps.filter(({ series }) => series.class === id);
    const lead = own.find(({ series }) => series.pool === MAIN_POOL);
    const [was, is] = [classIn(from), classIn(to)];
    return lead && was && is ? [{ was, is, lead, own }] : [];
  });
  if (dated.length === 0) return [];

  // Where the lead has changed, earlier figures are scaled to a share of the lead at the end.
  const last = dated[dated.length - 1];
  const links = leadLinks(dated);
  const scale = links[links.length - 1];
  const perShareOver = (amountOf: (step: (typeof dated)[number]) => number): number =>
    dated.reduce((total, step, index) => total + amountOf(step) * (links[index] / scale), 0);
  const inOwnCurrency = (step: Step, figure: keyof Amounts): number =>
    figure === 'performanceFee'
      ? step.ownPerformanceFee
      : step[figure] / Number(step.series.fxRate);
  const amounts = amountsOf((figure) =>
    perShareOver(({ lead }) => inOwnCurrency(lead, figure) / Number(lead.series.shares)),
  );
  const distributions = perShareOver(({ is }) => -Number(is.distributed ?? 0));
  const opening = Number(dated[0].was.linkedPrice) / scale;
  const closing = Number(last.is.price);
  const gains =
    closing - opening - distributions - sumFloatsOf(PER_SHARE, (figure) => amounts[figure]);
  const returnAfterFee = Number(last.is.linkedPrice) / Number(dated[0].was.linkedPrice) - 1;

  const steps = dated.flatMap(({ own }) => own);
  const days = sumFloatsOf(dated, ({ lead }) => lead.days);
  const averageNetAssets = sumFloatsOf(steps, (step) => step.netAssetsBefore * step.days) / days;
  const credited = sumFloatsOf(
    all,
    ({ from, to }) => creditsIn(to.credits, id) - creditsIn(from.netted, id),
  );
  const ratios = amountsOf((figure) => {
    const borne = sumFloatsOf(steps, (step) => step[figure]);
    const ratio = (figure === 'performanceFee' ? borne + credited : borne) / averageNetAssets;
    const sized = figure === 'income' ? ratio : -ratio;
    return figure === 'performanceFee' ? sized : (sized * 365) / days;
  });
  return [
    {
      class: id,
      perShare: { opening, ...amounts, gains, distributions, closing },
      returnAfterFee,
      returnBeforeFee: returnAfterFee - amounts.performanceFee / opening,
      averageNetAssets,
      ratios,
    },
  ];
}

/** For each class that had shares from one NAV of the period to the next. */
export function highlightsOver(period: SeenPeriod): Highlights[] {
  const all = stepsOf(period).flatMap(([from, to]) =>
    from && !to.takeOn ? [{ from, to, steps: stepsBetween(period, from, to) }] : [],
  );
  return closingOf(period).classes.flatMap(({ id }) => highlightsOf(id, all));
}
