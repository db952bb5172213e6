import type { Message } from '../../basics/refusal';
import { groupBy } from '../../basics/collections';
import { big, isZero, min, sumOf, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import { MAIN_POOL } from '../../holdings/mark';
import { cashMovementsIn } from '../../ledger/cash-movements';
import { reconcile } from '../reconciliation';
import type { CheckInput } from './review';

/** A pocket that is short of cash owes the main pool, which must have it to lend. */
export function overdrawnCash({ nav }: CheckInput): Message[] {
  const cash = nav.balances.filter(({ account }) => account === 'cash');
  return [...groupBy(cash, ({ currency }) => currency)].flatMap(([currency, pools]) => {
    const free = sumOf(pools, ({ pool, amount }) =>
      pool === MAIN_POOL ? amount : min(big(amount), ZERO),
    );
    if (free.gte(ZERO)) return [];
    return {
      place: `${currency} cash`,
      cause: `It is overdrawn by ${formatMoney(free.neg().toFixed(), currency)}.`,
      remedy: 'Look for a missing subscription, currency exchange or release of collateral.',
    };
  });
}

export function overpaidFees({ fund }: CheckInput): Message[] {
  return fund.pools.flatMap((pool) => {
    const overpaid = fund.feesPayableOf(pool).neg();
    if (overpaid.lte(ZERO)) return [];
    const amount = formatMoney(overpaid.toFixed(), fund.currency);
    const cause = `${amount} more has been paid than was payable, and counts as an asset of the fund.`;
    const remedy = 'Correct the fee payment, or enter the part that was an expense as one.';
    return {
      place: pool === fund.main ? 'Fees payable' : `Fees payable of "${pool.name}"`,
      cause,
      remedy,
    };
  });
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
