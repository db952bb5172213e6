// An investor's fee credits and refunds, traced to their series.
import type { Day } from '../basics/day';
import { big, type Decimal } from '../basics/decimal';
import { formatClass, formatDay } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { amount, number, type Step, step, summing } from '../holdings/step';
import type { FeeCredit, FeeRefund } from '../nav/types';
import { holdingsOf, type InvestorsAt, type ValuedHolding } from './investor-view';

type Register = Pick<InvestorsAt, 'register' | 'currency'>;

/** An investor's part of one series, in the NAV's currency. */
export interface SeriesPart {
  series: string;
  accrued: Decimal;
  shortfall: Decimal;
}

/** The last series takes the rounding, so that the parts add up to the credit's own figures. */
export function seriesBehind(
  credit: FeeCredit,
  theirs: readonly ValuedHolding[],
  { register, currency }: Register,
): SeriesPart[] {
  const held = register.flatMap((series) => {
    const holding = theirs.find((each) => each.series === series.name);
    return holding && series.class === credit.class ? [{ series, shares: holding.shares }] : [];
  });
  const left = { accrued: big(credit.accrued), shortfall: big(credit.shortfall) };
  return held.map(({ series, shares }, index) => {
    const take = (figure: keyof typeof left, whole: Decimal): Decimal => {
      const exact = big(whole).times(shares).div(series.shares);
      const part = moneyText(index === held.length - 1 ? left[figure] : exact, currency);
      left[figure] = left[figure].minus(part);
      return part;
    };
    return {
      series: series.name,
      accrued: take('accrued', series.performanceFeeAccrued),
      shortfall: take('shortfall', series.shortfall ?? '0'),
    };
  });
}

function creditWorking(nav: Register, credit: FeeCredit): Step {
  const { currency } = nav;
  const behind = seriesBehind(
    credit,
    holdingsOf(nav).filter(({ investor }) => investor === credit.investor),
    nav,
  );
  const total = (figure: 'accrued' | 'shortfall', label: string, note: string): Step => {
    const parts = behind.map((part) => step('', part.series, amount(part[figure], currency)));
    return step(figure, label, amount(credit[figure], currency), { ...summing(parts), note });
  };
  const isForeign = credit.currency !== currency;
  const rate = step('x', `${currency} for one ${credit.currency}`, number(credit.fxRate, 6));
  return step('', `Fee credit, ${formatClass(credit.class)}`, amount(credit.amount, currency), {
    formula: `min(accrued, shortfall + carried${isForeign ? ' × x' : ''})`,
    note: 'After dealing. It sets the losses in one pool against the fee on the gains in another.',
    parts: [
      total('accrued', 'Performance fee accrued', "The investor's part of each series' fee."),
      total(
        'shortfall',
        'Shortfall',
        "The fee's rate on what their shares lack of their high-water mark.",
      ),
      step('carried', `Carried, ${credit.currency}`, amount(credit.carried, credit.currency), {
        note: 'The shortfall of shares that have been redeemed or merged, less the refunds so far.',
      }),
      ...(isForeign ? [rate] : []),
    ],
  });
}

/** Whether there is anything to show: a netted investor whose fees need no putting right has not. */
export function isOfNote({ amount: credit, carried }: FeeCredit): boolean {
  return Number(credit) !== 0 || Number(carried) !== 0;
}

export function creditWorkings(nav: InvestorsAt, investor: string): Step[] {
  return (nav.netted ?? [])
    .filter((credit) => credit.investor === investor && isOfNote(credit))
    .map((credit) => creditWorking(nav, credit));
}

export function refundWorking(refund: FeeRefund & { date: Day }, currency: Currency): Step {
  const label = `Fee refund of ${formatDay(refund.date)}, ${formatClass(refund.class)}, in ${refund.paidIn}`;
  return step('', label, amount(refund.amount, currency), {
    formula: 'min(paid, offset)',
    note:
      Number(refund.amount) < 0
        ? 'An earlier refund is taken back, as the loss behind it has shrunk.'
        : undefined,
    parts: [
      step('paid', 'Performance fee that became payable', amount(refund.feesPaid, currency)),
      step('offset', 'Shortfall and carried', amount(refund.offset, currency)),
    ],
  });
}
