// Fees that became payable beyond what an investor owes over all pools go back to them.
import { type Big, fixed, isZero, min, sum, ZERO } from '../basics/decimal';
import { moneyText, roundMoney, SHARE_PLACES } from '../basics/money';
import { fxRateOn } from '../facts/fx';
import { MAIN_POOL } from '../holdings/mark';
import { markAfterNewMoney } from './fee-methods';
import type { Fund } from './fund';
import type { FeeAccount } from './netting';
import { roundShares, type Series } from './series';
import { postRefund } from './settlement';
import type { Deal, FeeRefund } from './types';

function recordShares(fund: Fund, investor: string, series: Series, shares: Big): void {
  const [some, none] = [shares.abs(), ZERO].map((count) => fixed(count, SHARE_PLACES));
  const movement = shares.gt(ZERO)
    ? { from: '', to: series.name, sharesOut: none, sharesIn: some }
    : { from: series.name, to: '', sharesOut: some, sharesIn: none };
  series.addShares(investor, shares);
  fund.transfers.push({ investor, cause: 'fee-refund', ...movement });
}

function sharesWorth(series: Series, amount: Big): Big {
  return roundShares(amount.div(series.price.times(series.fxRate)));
}

/** Each of these gives what it moved, in the base currency. */
function buyShares(fund: Fund, investor: string, series: Series, amount: Big): Big {
  const shares = sharesWorth(series, amount);
  if (isZero(shares)) return ZERO;
  series.highWaterMark = markAfterNewMoney(series, shares);
  series.capital = series.capital.plus(amount);
  recordShares(fund, investor, series, shares);
  return amount;
}

/** Oldest first, and no more than they hold. */
function cancelShares(fund: Fund, investor: string, held: readonly Series[], owed: Big): Big {
  const taken: Big[] = [];
  for (const series of held) {
    const amount = min(owed.minus(sum(taken)), series.worthOf(series.sharesOf(investor)));
    const shares = min(sharesWorth(series, amount), series.sharesOf(investor));
    if (isZero(shares)) continue;
    series.capital = series.capital.minus(amount);
    recordShares(fund, investor, series, shares.neg());
    taken.push(amount);
  }
  return sum(taken).neg();
}

/** It goes with the cash of the redemption that it belongs to. */
function payCash(fund: Fund, redemption: Deal, amount: Big): Big {
  const {
    investor,
    class: id,
    series,
    ordered,
    settles,
    reference,
    pocket,
    carriedFrom,
  } = redemption;
  const { currency } = redemption.own;
  const own = roundMoney(amount.div(fxRateOn(fund.snapshot, currency, fund.date)), currency);
  if (isZero(own)) return ZERO;
  const nothing = fixed(ZERO, SHARE_PLACES);
  const refund: Deal = {
    investor,
    class: id,
    series,
    type: 'redemption',
    isFeeRefund: true,
    ...{ ordered, settles, reference, pocket, carriedFrom },
    shares: nothing,
    price: nothing,
    amount: fund.money(amount),
    own: { currency, amount: moneyText(own, currency) },
    performanceFee: fund.money(ZERO),
  };
  fund.deals.push(refund);
  postRefund(fund, refund);
  return amount;
}

/** Undefined where the refund waits. */
function settle(
  fund: Fund,
  { investor, class: id }: FeeAccount,
  due: Big,
  isYearEnd: boolean,
): (Pick<FeeRefund, 'paidIn'> & { amount: Big }) | undefined {
  const held = fund
    .mainSeriesOf(id)
    .filter(({ holdings, price }) => holdings.has(investor) && price.gt(ZERO));
  if (held.length === 0) {
    const redemption = fund.deals.findLast(
      (deal) =>
        deal.investor === investor &&
        deal.class === id &&
        deal.type === 'redemption' &&
        deal.cause !== 'transfer',
    );
    return redemption && { paidIn: 'cash', amount: payCash(fund, redemption, due) };
  }
  if (due.gt(ZERO)) return { paidIn: 'shares', amount: buyShares(fund, investor, held[0], due) };
  if (!isYearEnd) return undefined;
  return { paidIn: 'shares', amount: cancelShares(fund, investor, held, due.neg()) };
}

function refund(fund: Fund, account: FeeAccount, shortfall: Big, isYearEnd: boolean): void {
  const { ledger, date, snapshot } = fund;
  const { investor, class: id } = account;
  const { currency, pocketFee } = fund.shareClass(id);
  if (pocketFee === 'separate') return;
  const fxRate = fxRateOn(snapshot, currency, date);
  const feesPaid = roundMoney(account.feesPaid, fund.currency);
  const offset = roundMoney(shortfall.plus(account.carried.times(fxRate)), fund.currency);
  const due = min(feesPaid, offset);
  const settled = isZero(due) ? undefined : settle(fund, account, due, isYearEnd);
  if (!settled || isZero(settled.amount)) return;

  const { amount, paidIn } = settled;
  account.carried = account.carried.minus(amount.div(fxRate));
  fund.totals.performanceFees = fund.totals.performanceFees.minus(amount);
  ledger.post({ date, type: 'fee-refund', pool: MAIN_POOL, subject: investor }, [
    ledger.line('feesPayable', amount),
    ledger.line('performanceFee', amount.neg(), { class: id }),
  ]);
  const figures = {
    feesPaid: fund.money(feesPaid),
    offset: fund.money(offset),
    amount: fund.money(amount),
  };
  fund.refunds.push({ investor, class: id, currency, fxRate, ...figures, paidIn });
}

/** After the day's dealing. `endingYear` are the classes whose year ends today. */
export function refundFees(fund: Fund, endingYear: ReadonlySet<string>): void {
  const { netting } = fund;
  const parts = netting.parts();
  netting.keepingOffsets(() => {
    for (const account of netting.all()) {
      const shortfall = parts.get(account)?.shortfall ?? ZERO;
      refund(fund, account, shortfall, endingYear.has(account.class));
    }
    fund.dropEmptySeries();
  });
  netting.dismissLeavers();
}
