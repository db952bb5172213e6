// The fees that each investor's shares bore in a period.
import { groupBy, unique } from '../basics/collections';
import { allocate, type Big, big, type Decimal, isZero, sum, sumOf, ZERO } from '../basics/decimal';
import { type Currency, placesOf, roundMoney } from '../basics/money';
import { type Period, stepsOf } from '../nav/period';
import type { HeldSeries, Nav } from '../nav/types';
import { type Result, resultsBetween } from './results';

type Fee = 'managementFee' | 'performanceFee';

/** A charge is positive. */
export interface FeeBorne {
  investor: string;
  fee: Fee;
  /** Its class's. */
  currency: Currency;
  amount: Big;
  baseAmount: Big;
}

/** An amount in the base currency, with the rate of its class's currency when it was measured. */
interface Part extends Pick<FeeBorne, 'investor' | 'currency' | 'baseAmount'> {
  class: string;
  fxRate: Decimal;
}

function amongHolders(series: HeldSeries, amount: Big, base: Currency): Part[] {
  const { holdings, currency, fxRate } = series;
  const weights = holdings.map(({ shares }) => big(shares));
  if (isZero(amount) || isZero(sum(weights))) return [];
  return allocate(amount, weights, placesOf(base)).map((baseAmount, index) => {
    return { investor: holdings[index].investor, class: series.class, currency, fxRate, baseAmount };
  });
}

/** Shares `amount` among `parts`, by their sizes. */
function spread(amount: Big, parts: readonly Part[], base: Currency): Part[] {
  const weights = parts.map(({ baseAmount }) => baseAmount.abs());
  if (isZero(amount) || isZero(sum(weights))) return [];
  const shares = allocate(amount, weights, placesOf(base));
  return parts.map((part, index) => ({ ...part, baseAmount: shares[index] }));
}

/** The series as `to` priced them, with those who had held them since `from`. */
function pricedSeries(from: Nav | undefined, to: Nav): HeldSeries[] {
  const holders = new Map(from?.register.map(({ name, holdings }) => [name, holdings]));
  return to.series.map((series) => ({ ...series, holdings: holders.get(series.name) ?? [] }));
}

function managementFees(from: Nav | undefined, to: Nav, results: readonly Result[]): Part[] {
  const series = pricedSeries(from, to);
  const waived = results
    .filter(({ type }) => type === 'fees-waived')
    .flatMap(({ pool, amount }) => {
      const owners = (from?.register ?? [])
        .filter((each) => each.pool === pool)
        .flatMap((each) => amongHolders(each, big(each.weight ?? each.capital), to.currency));
      return spread(amount.neg(), owners, to.currency);
    });
  const charged = series.flatMap((each) =>
    amongHolders(each, big(each.managementFee), to.currency),
  );
  return [...charged, ...waived];
}

function accruedIn(series: readonly HeldSeries[] = [], base: Currency): Part[] {
  return series.flatMap((each) => amongHolders(each, big(each.performanceFeeAccrued), base));
}

function negated(part: Part): Part {
  return { ...part, baseAmount: part.baseAmount.neg() };
}

/** The rise in what is accrued on their shares, less the rise in their fee credit and any refund. */
function performanceFees(from: Nav | undefined, to: Nav): Part[] {
  const asPart = ({ amount, ...owner }: Omit<Part, 'baseAmount'> & { amount: Decimal }): Part => ({
    ...owner,
    baseAmount: big(amount),
  });
  return [
    ...accruedIn(pricedSeries(from, to), to.currency),
    ...accruedIn(from?.register, to.currency).map(negated),
    ...(from?.netted ?? []).map(asPart),
    ...[...(to.netted ?? []), ...(to.refunds ?? [])].map(asPart).map(negated),
  ];
}

/** Shares what the ledger charged beyond `parts`: within a class, where its posting names one. */
function toTheCent(parts: Part[], posted: Result[], sharers: readonly Part[], base: Currency): Part[] {
  const all = [...parts];
  for (const id of [...unique(posted.flatMap((each) => each.class ?? [])), undefined]) {
    const isIn = (each: { class?: string }): boolean => id === undefined || each.class === id;
    const charged = sumOf(posted.filter(isIn), ({ amount }) => amount).neg();
    const left = charged.minus(sumOf(all.filter(isIn), ({ baseAmount }) => baseAmount));
    all.push(...spread(left, sharers.filter(isIn), base));
  }
  return all;
}

function feesBetween(from: Nav | undefined, to: Nav): FeeBorne[] {
  const results = resultsBetween(from, to);
  const postedTo = (fee: Fee): Result[] => results.filter(({ account }) => account === fee);
  // After dealing, the fee is accrued afresh on the shares and marks that dealing left.
  const performance = performanceFees(from, to);
  const sharers = [...performance, ...accruedIn(to.register, to.currency)];
  const parts: Record<Fee, Part[]> = {
    managementFee: managementFees(from, to, results),
    performanceFee: toTheCent(performance, postedTo('performanceFee'), sharers, to.currency),
  };
  return (['managementFee', 'performanceFee'] as const).flatMap((fee) =>
    parts[fee].map(({ investor, currency, fxRate, baseAmount }) => {
      const amount = roundMoney(baseAmount.div(fxRate), currency);
      return { investor, fee, currency, amount, baseAmount };
    }),
  );
}

/** For each investor, a total of each fee in each currency. Together they are the ledger's fees. */
export function feesBorne(period: Period): Map<string, FeeBorne[]> {
  const all = stepsOf(period).flatMap(([from, to]) => (to.takeOn ? [] : feesBetween(from, to)));
  const alike = groupBy(all, ({ investor, fee, currency }) => `${fee} ${currency} ${investor}`);
  const totals = [...alike.values()].map((own) => ({
    ...own[0],
    amount: sumOf(own, ({ amount }) => amount),
    baseAmount: sumOf(own, ({ baseAmount }) => baseAmount),
  }));
  return groupBy(totals, ({ investor }) => investor);
}
