import type { Message } from '../../basics/refusal';
import { big, isZero, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import { MAIN_POOL } from '../../holdings/mark';
import { cashMovementsIn } from '../../ledger/cash-movements';
import type { Balance } from '../../ledger/types';
import { reconcile } from '../reconciliation';
import type { Nav } from '../types';
import type { CheckInput } from './review';

/** A pocket pays its part of a hedge's loss in cash that it may not have, and the main pool lends it. */
function paysForHedge(
  { register, classes, currency: base }: Nav,
  { pool, currency }: Balance,
): boolean {
  const hedged = classes.filter(({ hedge }) => hedge).map(({ id }) => id);
  const isHedged = register.some((series) => series.pool === pool && hedged.includes(series.class));
  return pool !== MAIN_POOL && currency === base && isHedged;
}

export function overdrawnCash({ nav }: CheckInput): Message[] {
  return nav.balances
    .filter(({ account, amount }) => account === 'cash' && ZERO.gt(amount))
    .filter((balance) => !paysForHedge(nav, balance))
    .map(({ pool, currency, amount }) => ({
      place: pool === MAIN_POOL ? `${currency} cash` : `${currency} cash of "${pool}"`,
      cause: `It is overdrawn by ${formatMoney(big(amount).neg().toFixed(), currency)}.`,
      remedy: 'Look for a missing subscription, currency exchange or release of collateral.',
    }));
}

export function overpaidFees({ fund }: CheckInput): Message[] {
  const overpaid = fund.feesPayableOf(fund.main).neg();
  if (overpaid.lte(ZERO)) return [];
  const amount = formatMoney(overpaid.toFixed(), fund.currency);
  const cause = `${amount} more has been paid than was payable, and counts as an asset of the fund.`;
  const remedy = 'Correct the fee payment, or enter the part that was an expense as one.';
  return [{ place: 'Fees payable', cause, remedy }];
}

export function bankDifferences({ fund, nav }: CheckInput): Message[] {
  return reconcile(fund.snapshot, nav, cashMovementsIn(fund.ledger.entries))
    .filter(({ difference }) => !isZero(big(difference)))
    .map(({ currency, date, bank, book, difference }) => {
      const [atBank, inBook, gap] = [bank, book, big(difference).abs().toFixed()].map((amount) =>
        formatMoney(amount, currency),
      );
      return {
        place: `${currency} cash on ${formatDay(date)}`,
        cause: `The bank has ${atBank} and the book ${inBook} after dealing, ${gap} apart.`,
        remedy: 'Enter the missing interest, expense or payment, or correct the bank balance.',
      };
    });
}
