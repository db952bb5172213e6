import { big, type Decimal, ZERO } from '@domain/basics/decimal';
import { moneyText } from '@domain/basics/money';
import { refuseAny } from '@domain/basics/refusal';
import { errorIf } from '@domain/facts/validation';
import type { Scale } from '@domain/portfolio/figures';
import type { PlanCaps } from '@domain/what-if/plan';
import { readAmount, readRate } from '../../import/form-row';

/** Each is an amount, or a percentage of net assets. */
export function capsOf(
  typed: { tvar100?: string; cash?: string },
  { base, currency }: Scale,
): PlanCaps {
  const read = (field: 'tvar100' | 'cash'): Decimal | undefined => {
    const text = typed[field]?.trim();
    if (!text) return undefined;
    const amount = text.endsWith('%')
      ? big(base.amount).times(readRate(field, text))
      : big(readAmount(field, text));
    refuseAny(
      errorIf(ZERO.gt(amount), field, `${text} is negative.`, 'Give it without a minus sign.'),
    );
    return moneyText(amount, currency);
  };
  return { tvar100: read('tvar100'), cash: read('cash') };
}
