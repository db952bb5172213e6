import { fixed, fromNumber, max, ZERO } from '../basics/decimal';
import { roundMoney, SHARE_PLACES } from '../basics/money';
import type { Fund } from './fund';
import { roundShares, type Series } from './series';

const DAYS_PER_YEAR = '365';

export function chargeManagementFees(fund: Fund, days: number): void {
  for (const series of fund.series) {
    const yearly = max(series.capital, ZERO).times(series.shareClass.managementFee);
    const fee = yearly.times(fromNumber(days)).div(DAYS_PER_YEAR);
    series.managementFee = roundMoney(fee, fund.currency);
    fund.charge(series, series.managementFee, 'managementFees');
  }
}

/** Makes the main pool's performance fees payable, and merges the series that have paid alike. */
export function closeYear(fund: Fund): void {
  const mainSeries = fund.seriesIn(fund.main);
  const atTheirMark = new Set(
    mainSeries.filter(({ price, highWaterMark }) => price.gte(highWaterMark)),
  );
  for (const series of mainSeries) {
    fund.charge(series, series.accruedFee, 'performanceFees');
    const grossPrice = roundShares(series.capital.div(series.shares));
    series.highWaterMark = max(series.highWaterMark, grossPrice);
  }
  for (const series of atTheirMark) {
    const [lead] = fund.mainSeriesOf(series.shareClass.class);
    if (series !== lead && atTheirMark.has(lead)) merge(fund, series, lead);
  }
}

/** Issues lead shares at the ratio of the two prices, and ends `series`. */
export function merge(fund: Fund, series: Series, lead: Series): void {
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
  lead.managementFee = lead.managementFee.plus(series.managementFee);
  fund.dropEmptySeries();
}
