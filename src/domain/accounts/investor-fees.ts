// The fees that each investor's shares bore in a period.
import { groupBy, remembered, unique } from '../basics/collections';
import { allocate, type Big, big, isZero, sum, sumOf } from '../basics/decimal';
import { type Currency, placesOf, roundMoney } from '../basics/money';
import { closingOf, type Period, stepsOf } from '../nav/period';
import type { FeeCredit, FeeRefund, HeldSeries, Nav } from '../nav/types';
import { type Result, resultsBetween } from './results';

const FEES = ['managementFee', 'performanceFee'] as const;

/** A charge is positive. */
export interface FeeBorne {
  investor: string;
  fee: (typeof FEES)[number];
  /** Its class's. */
  currency: Currency;
  amount: Big;
  baseAmount: Big;
}

/** What some holders bear together, by their shares. */
interface Charge extends Pick<HeldSeries, 'class' | 'currency' | 'fxRate' | 'holdings'> {
  baseAmount: Big;
}

function chargeOn(
  { class: id, currency, fxRate, holdings }: Omit<Charge, 'baseAmount'>,
  baseAmount: Big,
): Charge {
  return { class: id, currency, fxRate, holdings, baseAmount };
}

function negated(charge: Charge): Charge {
  return chargeOn(charge, charge.baseAmount.neg());
}

/** Shares `amount` among `charges`, by their sizes. */
function spread(amount: Big, charges: readonly Charge[], base: Currency): Charge[] {
  const weights = charges.map(({ baseAmount }) => baseAmount.abs());
  if (isZero(amount) || isZero(sum(weights))) return [];
  return allocate(amount, weights, placesOf(base)).map((part, index) =>
    chargeOn(charges[index], part),
  );
}

/** The series as `to` priced them, with those who had held them since `from`. */
function pricedSeries(from: Nav | undefined, to: Nav): HeldSeries[] {
  const holders = new Map(from?.register.map(({ name, holdings }) => [name, holdings]));
  return to.series.map((series) => ({ ...series, holdings: holders.get(series.name) ?? [] }));
}

function managementFees(from: Nav | undefined, to: Nav, posted: readonly Result[]): Charge[] {
  const charged = pricedSeries(from, to).map((each) => chargeOn(each, big(each.managementFee)));
  const waived = posted
    .filter(({ type }) => type === 'fees-waived')
    .flatMap(({ pool, amount }) => {
      const owners = (from?.register ?? [])
        .filter((each) => each.pool === pool)
        .map((each) => chargeOn(each, big(each.weight ?? each.capital)));
      return spread(amount.neg(), owners, to.currency);
    });
  return [...charged, ...waived];
}

function accruedIn(series: readonly HeldSeries[] = []): Charge[] {
  return series.map((each) => chargeOn(each, big(each.performanceFeeAccrued)));
}

function givenBack(credits: readonly (FeeCredit | FeeRefund)[] = []): Charge[] {
  return credits.map(({ investor, amount, ...owner }) =>
    chargeOn({ ...owner, holdings: [{ investor, shares: '1' }] }, big(amount).neg()),
  );
}

/** The rise in what is accrued on their shares, less the rise in their fee credit and any refund. */
function performanceFees(from: Nav | undefined, to: Nav, posted: readonly Result[]): Charge[] {
  const charges = [
    ...accruedIn(pricedSeries(from, to)),
    ...givenBack(to.netted),
    ...givenBack(to.refunds),
    ...[...accruedIn(from?.register), ...givenBack(from?.netted)].map(negated),
  ];
  // After dealing the fee is accrued afresh. What that adds stays in the class that its posting names.
  const sharers = [...charges, ...accruedIn(to.register)];
  for (const id of [...unique(posted.flatMap((each) => each.class ?? [])), undefined]) {
    const isIn = (each: { class?: string }): boolean => id === undefined || each.class === id;
    const inLedger = sumOf(posted.filter(isIn), ({ amount }) => amount).neg();
    const left = inLedger.minus(sumOf(charges.filter(isIn), ({ baseAmount }) => baseAmount));
    charges.push(...spread(left, sharers.filter(isIn), to.currency));
  }
  return charges;
}

const CHARGES = { managementFee: managementFees, performanceFee: performanceFees };

/** Holders seldom change from one NAV to the next, and sharing among thousands is slow. */
function byHolders(charges: readonly Charge[]): Charge[][] {
  const names = new WeakMap<Charge['holdings'], string>();
  const alike = groupBy(
    charges.filter(({ baseAmount }) => !isZero(baseAmount)),
    ({ currency, holdings }) =>
      currency + remembered(names, holdings, () => JSON.stringify(holdings)),
  );
  return [...alike.values()];
}

function amongHolders(
  fee: FeeBorne['fee'],
  charges: readonly Charge[],
  base: Currency,
): FeeBorne[] {
  const [{ currency, holdings }] = charges;
  const weights = holdings.map(({ shares }) => big(shares));
  if (isZero(sum(weights))) return [];
  const inBase = allocate(
    sumOf(charges, ({ baseAmount }) => baseAmount),
    weights,
    placesOf(base),
  );
  const own = roundMoney(
    sumOf(charges, ({ baseAmount, fxRate }) => baseAmount.div(fxRate)),
    currency,
  );
  const amounts = currency === base ? inBase : allocate(own, weights, placesOf(currency));
  return holdings.map(({ investor }, index) => {
    return { investor, fee, currency, amount: amounts[index], baseAmount: inBase[index] };
  });
}

/** For each investor, a total of each fee in each currency. Together they are the ledger's fees. */
export function feesBorne(period: Period): Map<string, FeeBorne[]> {
  const { currency: base } = closingOf(period);
  const steps = stepsOf(period)
    .filter(([, to]) => !to.takeOn)
    .map(([from, to]) => ({ from, to, results: resultsBetween(from, to) }));
  const all = FEES.flatMap((fee) => {
    const charges = steps.flatMap(({ from, to, results }) =>
      CHARGES[fee](
        from,
        to,
        results.filter(({ account }) => account === fee),
      ),
    );
    return byHolders(charges).flatMap((alike) => amongHolders(fee, alike, base));
  });
  const alike = groupBy(all, ({ investor, fee, currency }) => `${fee} ${currency} ${investor}`);
  const totals = [...alike.values()].map((own) => ({
    ...own[0],
    amount: sumOf(own, ({ amount }) => amount),
    baseAmount: sumOf(own, ({ baseAmount }) => baseAmount),
  }));
  return groupBy(totals, ({ investor }) => investor);
}
