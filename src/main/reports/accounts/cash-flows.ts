import { cashFlowsOver } from '@domain/accounts/cash-flows';
import type { SeenPeriod } from '@domain/accounts/seen-period';
import { isZero } from '@domain/basics/decimal';
import { formatDay, formatMoney } from '@domain/basics/format';
import { closingOf, openingOf } from '@domain/nav/period';
import type { Section } from '../document';
import { amountTable, totalOf } from './amounts';

const [OPERATING, FINANCING] = ['Operating activities', 'Financing activities'];

export function cashFlowsSection(period: SeenPeriod): Section {
  const { currency, date, cash } = closingOf(period);
  const { opening, operating, financing, other, rolledOver } = cashFlowsOver(period);
  const start = openingOf(period);
  const [operated, financed] = ['Net cash from operations', 'Net cash from financing'];
  const change = [
    { name: start ? `Cash on ${formatDay(start.date)}` : 'Cash at the start', amount: opening },
    { name: operated, amount: totalOf(operating), from: OPERATING },
    { name: financed, amount: totalOf(financing), from: FINANCING },
    ...other,
  ];
  const notes = [
    'Cash is what the bank holds, less any overdraft. Money in trust is part of the investments.',
    cash.some((account) => account.currency !== currency) &&
      "Foreign cash moves at its own day's rate.",
    !isZero(rolledOver) &&
      `Collateral of ${formatMoney(rolledOver.toFixed(), currency)} was rolled into new contracts without passing through the bank, and is left out.`,
  ];
  return {
    title: 'Statement of cash flows',
    note: notes.filter(Boolean).join(' '),
    startsPage: true,
    blocks: [
      amountTable(OPERATING, currency, operating, { totalLabel: operated, isHalf: true }),
      amountTable(FINANCING, currency, financing, { totalLabel: financed, isHalf: true }),
      amountTable('Change in cash', currency, change, {
        totalLabel: `Cash on ${formatDay(date)}`,
        isHalf: true,
      }),
    ],
  };
}
