// The fees that stand behind one investor's price at one NAV, traced to their inputs.
import { type Day, daysBetween } from '../basics/day';
import { type Big, big, type Decimal, sumOf } from '../basics/decimal';
import { formatCount, formatDay, formatRate } from '../basics/format';
import { Series } from '../capital/series';
import { DAYS_PER_YEAR } from '../capital/performance-fee';
import { feeRateDays, termsOn } from '../capital/terms';
import type { Snapshot } from '../facts/snapshot';
import { amount, number, percent, type Step, step } from '../holdings/step';
import type { Nav, SeriesNav } from '../nav/types';

const GROWTH_PLACES = 6;

/** One holding as it was priced, before the day's dealing. Its fees are in the base currency. */
export interface HoldingFees extends Pick<SeriesNav, 'class' | 'pool' | 'price'> {
  series: string;
  shares: Decimal;
  /** Charged since the NAV before. */
  managementFee: Decimal;
  /** Accrued in the price. */
  performanceFee: Decimal;
  workings: Step[];
}

function thresholdStep(series: Series, name: 'hurdle' | 'trigger', worth: Big, date: Day): Step {
  const { shareClass, base, currency, hurdleFrom } = series;
  const rate = shareClass[name];
  const parts = [
    step('N', 'Shares in the series', number(series.shares)),
    step('mark', `High-water mark, ${currency}`, number(series.highWaterMark)),
  ];
  if (rate !== undefined) {
    const yearly = [formatRate(rate), shareClass.hurdleIndex].filter(Boolean).join(' + ');
    const days = formatCount(daysBetween(hurdleFrom, date), 'day');
    const note = `${yearly} a year, for the ${days} after ${formatDay(hurdleFrom)}.`;
    const growth = number(series.growth[name] ?? 1, GROWTH_PLACES);
    parts.push(step('growth', `Growth by the ${name}`, growth, { note }));
  }
  if (currency !== base) {
    parts.push(step('x', `${base} for one ${currency}`, number(series.fxRate, GROWTH_PLACES)));
  }
  const formula = parts.map(({ symbol }) => symbol).join(' × ');
  const label = rate === undefined ? 'Shares at their mark' : `Shares at their ${name}`;
  return step(name === 'hurdle' ? 'H' : 'T', label, amount(worth, base), { formula, parts });
}

function performanceStep(series: Series, date: Day): Step {
  const { threshold, floor, onGain, fee } = series.feeWorking;
  const parts = [
    step('rate', 'Performance fee rate', percent(series.shareClass.performanceFee)),
    step('G', 'Capital of the series', amount(series.capital, series.base), {
      note: 'After the management fee.',
    }),
    thresholdStep(series, 'hurdle', threshold, date),
    ...(floor ? [thresholdStep(series, 'trigger', floor, date)] : []),
  ];
  const usual = 'rate × max(0, G − H)';
  return step('fee', 'Accrued by the series', amount(fee, series.base), {
    formula: floor ? `min(${usual}, max(0, G − T))` : usual,
    note: fee.lt(onGain) ? 'The trigger holds it down.' : undefined,
    parts,
  });
}

function managementStep(snapshot: Snapshot, nav: Nav, priced: SeriesNav): Step {
  const { date, currency } = nav;
  const since = nav.previousDate ?? date;
  const paidOut = sumOf(nav.distributions, (each) =>
    each.series === priced.name ? each.amount : '0',
  );
  const capital = paidOut.plus(priced.capital).plus(priced.managementFee);
  const rate = feeRateDays(snapshot, priced.class, since, date);
  const days = formatCount(daysBetween(since, date), 'day');
  return step('fee', 'Charged to the series', amount(priced.managementFee, currency), {
    formula: `G × rates / ${DAYS_PER_YEAR}`,
    parts: [
      step('G', 'Capital of the series', amount(capital, currency), { note: 'Before the fee.' }),
      step('rates', "Each day's yearly rate, added up", percent(rate), {
        note: `For the ${days} after ${formatDay(since)}.`,
      }),
    ],
  });
}

/** `snapshot` is the book as the NAV saw it, and `before` the NAV that it follows. */
export function feesOf(
  investor: string,
  nav: Nav,
  before: Nav | undefined,
  snapshot: Snapshot,
): HoldingFees[] {
  const { date, currency } = nav;
  return nav.series.flatMap((priced) => {
    const { holdings = [] } =
      (before ?? nav).register.find(({ name }) => name === priced.name) ?? {};
    const shares = holdings.find((holding) => holding.investor === investor)?.shares;
    if (shares === undefined) return [];
    const terms = termsOn(snapshot, priced.class, date);
    const series = Series.from({ ...priced, holdings }, terms, { snapshot, date });
    const partOf = (label: string, whole: Step): Step =>
      step('', label, amount(big(whole.value).times(shares).div(priced.shares), currency), {
        formula: 'fee × n / N',
        parts: [
          whole,
          step('n', "The investor's shares", number(shares)),
          step('N', 'Shares in the series', number(priced.shares)),
        ],
      });
    const management = partOf('Management fee', managementStep(snapshot, nav, priced));
    const performance = partOf('Performance fee', performanceStep(series, date));
    return {
      series: priced.name,
      class: priced.class,
      pool: priced.pool,
      price: priced.price,
      shares,
      managementFee: management.value,
      performanceFee: performance.value,
      workings: Number(terms.performanceFee) > 0 ? [performance, management] : [management],
    };
  });
}
