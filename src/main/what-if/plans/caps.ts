import { big, type Decimal, ZERO } from '@domain/basics/decimal';
import { moneyText } from '@domain/basics/money';
import { refuseAny } from '@domain/basics/refusal';
import { errorIf, fraction } from '@domain/facts/validation';
import type { Scale } from '@domain/portfolio/figures';
import type { PlanCaps, PlanChoices } from '@domain/what-if/plan';
import { readAmount, readRate } from '../../import/form-row';

/** The TVaR and the cash are each an amount, or a percentage of net assets. */
export function capsOf(
  typed: Omit<PlanChoices, 'shares' | 'leftOut'>,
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
  const room = typed.headroom?.trim();
  const headroom = room ? readRate('headroom', room.endsWith('%') ? room : `${room}%`) : undefined;
  refuseAny(fraction('headroom', headroom, '1'));
  return { tvar100: read('tvar100'), cash: read('cash'), headroom };
}
