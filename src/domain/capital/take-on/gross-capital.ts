// The capital that gives a series its price, found by asking the class's own fee rule.
import { warning } from '../../basics/check';
import { type Big, big, type Decimal, max, ONE, ZERO } from '../../basics/decimal';
import { formatMoney, formatPrice } from '../../basics/format';
import { minorUnitOf, roundMoney } from '../../basics/money';
import type { Fund } from '../fund';
import type { Series } from '../series';

/** How far a price that was rounded to four decimals may be from the true one. */
const HALF_A_STEP = '0.00005';
/** The part of a series' net assets by which an accrued fee may differ from ours, as rounding. */
const FEE_TOLERANCE = '0.00001';

function feeAt(series: Series, capital: Big): Big {
  const { capital: before } = series;
  series.capital = capital;
  const fee = series.accruedFee;
  series.capital = before;
  return fee;
}

/** The least capital that leaves `netAssets`. More capital never leaves less, so halving finds it. */
function capitalLeaving(series: Series, netAssets: Big, { currency }: Fund): Big {
  if (feeAt(series, netAssets).eq(ZERO)) return netAssets;
  const unit = minorUnitOf(currency);
  const most = netAssets.div(ONE.minus(series.shareClass.performanceFee)).plus(unit);
  let [low, high] = [netAssets, roundMoney(most, currency)];
  while (high.minus(low).gt(unit)) {
    const middle = roundMoney(low.plus(high).div('2'), currency);
    if (middle.minus(feeAt(series, middle)).gte(netAssets)) high = middle;
    else low = middle;
  }
  return high;
}

/** While a fee catches up at a trigger, the price stands still over a wide range of capital. */
function sitsAtTrigger(series: Series, netAssets: Big, fund: Fund): boolean {
  if (series.price.eq(ZERO)) return false;
  const slack = netAssets.times(HALF_A_STEP).div(series.price).plus(ONE);
  const [least, most] = [netAssets.minus(slack), netAssets.plus(slack)].map((each) =>
    capitalLeaving(series, roundMoney(each, fund.currency), fund),
  );
  const usualRange = slack.times('2').div(ONE.minus(series.shareClass.performanceFee));
  return most.minus(least).gt(usualRange.times('2'));
}

function warnIfFeeDiffers(fund: Fund, series: Series, netAssets: Big, given: Big): void {
  const ours = feeAt(series, netAssets.plus(given));
  if (
    ours
      .minus(given)
      .abs()
      .lte(max(netAssets.times(FEE_TOLERANCE), ONE))
  )
    return;
  const [stated, worked] = [given, ours].map((fee) => formatMoney(fee.toFixed(), fund.currency));
  const finding = {
    place: `Series ${series.name}`,
    cause: `The register has accrued a performance fee of ${stated}, and its class's terms give ${worked}, which is used.`,
    remedy: "Check the series' high-water mark and the class's terms.",
  };
  fund.checks.push(warning('take-on-fee', finding));
}

/** The fee that a series has accrued, given its net assets. */
export function feeBehind(fund: Fund, series: Series, netAssets: Big, given?: Decimal): Big {
  if (given !== undefined) {
    const fee = roundMoney(big(given), fund.currency);
    warnIfFeeDiffers(fund, series, netAssets, fee);
    return fee;
  }
  if (sitsAtTrigger(series, netAssets, fund)) {
    fund.fail('take-on', {
      place: `Series ${series.name}`,
      cause: `Its price of ${formatPrice(series.price.toFixed())} sits at its trigger, so it does not show what fee has accrued.`,
      remedy: 'Give its accrued fee in the register.',
    });
  }
  return capitalLeaving(series, netAssets, fund).minus(netAssets);
}
