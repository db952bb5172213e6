import { cashFlowsOver } from '@domain/accounts/cash-flows';
import { formatDay } from '@domain/basics/format';
import { closingOf, openingOf, type Period } from '@domain/nav/period';
import type { Section } from '../document';
import { amountTable, totalOf } from './amounts';

const [OPERATING, FINANCING] = ['Operating activities', 'Financing activities'];

export function cashFlowsSection(period: Period): Section {
  const { currency, date, cash } = closingOf(period);
  const { opening, operating, financing, other } = cashFlowsOver(period);
  const start = openingOf(period);
  const [operated, financed] = ['Net cash from operations', 'Net cash from financing'];
  const change = [
    { name: start ? `Cash on ${formatDay(start.date)}` : 'Cash at the start', amount: opening },
    { name: operated, amount: totalOf(operating), from: OPERATING },
    { name: financed, amount: totalOf(financing), from: FINANCING },
    ...other,
  ];
  const rates = cash.some((account) => account.currency !== currency)
    ? " Foreign cash moves at its own day's rate."
    : '';
  return {
    title: 'Statement of cash flows',
    note: `Cash is what the bank holds, less any overdraft. Money in trust is part of the investments.${rates}`,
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
