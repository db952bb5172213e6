// Financial highlights: what one share of each class earned and bore, and the class's ratios.
import { daysBetween } from '../basics/day';
import { sumFloatsOf } from '../basics/floats';
import { MAIN_POOL } from '../holdings/mark';
import type { Account } from '../ledger/accounts';
import { closingOf, entriesOf, type Period, stepsOf } from '../nav/period';
import type { ClassNav, FeeCredit, Nav, SeriesNav } from '../nav/types';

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

/** Premium is not here: a contract's premium and its losses are one gain. */
const INCOME: Account[] = ['coupons', 'interest'];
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

function stepsBetween(from: Nav, to: Nav): Step[] {
  const entries = entriesOf(from, to);
  const posted = (pool: string, accounts: Account[]): number =>
    -sumFloatsOf(
      entries.flatMap((entry) => (entry.pool === pool ? entry.postings : [])),
      ({ account, baseAmount }) => (accounts.includes(account) ? Number(baseAmount) : 0),
    );
  const before = new Map(from.register.map((series) => [series.name, series]));
  return from.pools.flatMap(({ name: pool }) => {
    const owners = from.register.filter((series) => series.pool === pool);
    const capital = sumFloatsOf(owners, (series) => Number(series.capital));
    const [income, expenses] = [INCOME, EXPENSES].map((accounts) => posted(pool, accounts));
    return to.series.flatMap((series) => {
      const was = before.get(series.name);
      if (was?.pool !== pool) return [];
      const part = capital > 0 ? Number(was.capital) / capital : 0;
      return {
        series,
        days: daysBetween(from.date, to.date),
        netAssetsBefore: Number(was.netAssets),
        income: income * part,
        expenses: expenses * part,
        managementFee: -Number(series.managementFee),
        performanceFee: Number(was.performanceFeeAccrued) - Number(series.performanceFeeAccrued),
        ownPerformanceFee: ownAccruedFee(was) - ownAccruedFee(series),
      };
    });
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
export function highlightsOver(period: Period): Highlights[] {
  const all = stepsOf(period).flatMap(([from, to]) =>
    from && !to.takeOn ? [{ from, to, steps: stepsBetween(from, to) }] : [],
  );
  return closingOf(period).classes.flatMap(({ id }) => highlightsOf(id, all));
}
