import { unique } from '../basics/collections';
import { type Big, fixed, max, min, sumOf, ZERO } from '../basics/decimal';
import { roundMoney, SHARE_PLACES } from '../basics/money';
import type { Fund } from './fund';
import { DAYS_PER_YEAR } from './performance-fee';
import { roundShares, type Series } from './series';
import { feeRateDays } from './terms';

const FEES = {
  managementFees: { type: 'management-fee', account: 'managementFee' },
  performanceFees: { type: 'fee-made-payable', account: 'performanceFeeAccrued' },
} as const;

/** Moves a fee from a series' capital to its pool's fees payable. */
export function charge(fund: Fund, series: Series, fee: Big, total: keyof typeof FEES): void {
  const { ledger, date } = fund;
  const { type, account } = FEES[total];
  series.capital = series.capital.minus(fee);
  fund.totals[total] = fund.totals[total].plus(fee);
  ledger.post({ date, type, pool: series.pool, note: series.name }, [
    ledger.line('feesPayable', fee.neg()),
    ledger.line(account, fee, { class: series.shareClass.class }),
  ]);
}

function crystallise(fund: Fund, series: Series): void {
  fund.netting.noteFee(series, series.accruedFee);
  charge(fund, series, series.accruedFee, 'performanceFees');
}

/** A pocket never owes more than it has. What is waived stays waived, even if it recovers. */
export function waiveFeesBeyondAssets(fund: Fund): void {
  const { ledger, date } = fund;
  if (!fund.snapshot.rules.pocketsStopAtZero) return;
  for (const pocket of fund.pockets) {
    const waived = min(max(fund.worthOf(pocket).neg(), ZERO), fund.feesPayableOf(pocket));
    ledger.post({ date, type: 'fees-waived', pool: pocket.name }, [
      ledger.line('feesPayable', waived),
      ledger.line('managementFee', waived.neg()),
    ]);
  }
}

export function chargeManagementFees(fund: Fund): void {
  const { snapshot, date, previous } = fund;
  for (const series of fund.series) {
    const rateDays = feeRateDays(snapshot, series.shareClass.class, previous?.date ?? date, date);
    const fee = max(series.capital, ZERO).times(rateDays).div(DAYS_PER_YEAR);
    series.managementFee = roundMoney(fee, fund.currency);
    charge(fund, series, series.managementFee, 'managementFees');
  }
}

/** Brings the ledger's accrual, for each class in each pool, to that of its series. */
export function accruePerformanceFees(fund: Fund): void {
  const { ledger, date, currency } = fund;
  const account = 'performanceFeeAccrued';
  const accrued = ledger.balances((balance) => balance.account === account);
  const ids = unique([
    ...fund.series.map(({ shareClass }) => shareClass.class),
    ...accrued.map((balance) => balance.class),
  ]);
  for (const pool of fund.pools) {
    for (const id of ids) {
      const own = fund.seriesIn(pool).filter(({ shareClass }) => shareClass.class === id);
      const posted = ledger.balanceOf(pool.name, { account, class: id, currency }).amount;
      const rise = sumOf(own, (series) => series.accruedFee).plus(posted);
      ledger.post({ date, type: 'performance-fee', pool: pool.name }, [
        ledger.line(account, rise.neg(), { class: id }),
        ledger.line('performanceFee', rise, { class: id }),
      ]);
    }
  }
}

/** Makes the main-pool performance fees of some classes payable, and merges series that paid alike. */
export function closeYear(fund: Fund, classes: ReadonlySet<string>): void {
  const closing = fund
    .seriesIn(fund.main)
    .filter(({ shareClass }) => classes.has(shareClass.class));
  const atTheirMark = new Set(
    closing.filter(({ price, highWaterMark }) => price.gte(highWaterMark)),
  );
  for (const series of closing) {
    crystallise(fund, series);
    series.highWaterMark = max(series.highWaterMark, series.perShare(series.capital));
    series.hurdleFrom = fund.date;
  }
  if (atTheirMark.size === 0) return;
  fund.netting.keepingOffsets(() => {
    for (const series of atTheirMark) {
      const [lead] = fund.mainSeriesOf(series.shareClass.class);
      if (series !== lead && atTheirMark.has(lead)) merge(fund, series, lead);
    }
  });
}

/** For a series that is back from a side pocket. It pays its fee, and its shares are new money. */
export function rejoinLead(fund: Fund, series: Series): void {
  const [lead] = fund.mainSeriesOf(series.shareClass.class);
  if (series === lead || lead.price.lte(ZERO) || !series.method.rejoinsLead(series)) return;
  crystallise(fund, series);
  const arriving = series.shares.times(series.price).div(lead.price);
  fund.netting.keepingOffsets(() => {
    lead.highWaterMark = lead.method.markAfterIssuing(lead, arriving);
    merge(fund, series, lead);
  });
}

/** Issues lead shares at the ratio of the two prices, and ends `series`. */
function merge(fund: Fund, series: Series, lead: Series): void {
  for (const [investor, shares] of [...series.holdings]) {
    const issued = roundShares(shares.times(series.price).div(lead.price));
    series.addShares(investor, shares.neg());
    lead.addShares(investor, issued);
    fund.transfers.push({
      investor,
      cause: 'merged',
      from: series.name,
      to: lead.name,
      sharesOut: fixed(shares, SHARE_PLACES),
      sharesIn: fixed(issued, SHARE_PLACES),
    });
  }
  lead.capital = lead.capital.plus(series.capital);
  series.capital = ZERO;
  lead.managementFee = lead.managementFee.plus(series.managementFee);
  fund.dropEmptySeries();
}
