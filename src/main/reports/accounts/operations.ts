import type { Investment } from '@domain/accounts/investments';
import { type Gain, operationsOver } from '@domain/accounts/operations';
import type { SeenPeriod } from '@domain/accounts/seen-period';
import { sumOf } from '@domain/basics/decimal';
import { summed } from '@domain/basics/table';
import { closingOf } from '@domain/nav/period';
import type { Section, Table } from '../document';
import { amountTable, type Carried, totalOf } from './amounts';

export const RESULT = 'Result of operations';
const NET_INCOME = 'Net investment income';
const GAINS = 'Gains and losses on investments';

/** A table, and the lines in which a later one carries its totals. */
interface Part {
  table: Table;
  totals: Carried[];
}

function gainsPart(gains: readonly Gain[], currency: string): Part {
  const table: Table = {
    kind: 'table',
    title: GAINS,
    isHalf: true,
    columns: [
      { key: 'name', label: currency },
      summed('realised', 'Realised', currency),
      summed('unrealised', 'Change in unrealised', currency),
    ],
    rows: gains.map(({ name, realised, unrealised }) => ({
      name,
      realised: realised.toFixed(),
      unrealised: unrealised.toFixed(),
    })),
  };
  const carried = (key: 'realised' | 'unrealised', name: string): Carried => {
    return { name, amount: sumOf(gains, (gain) => gain[key]), from: GAINS, key };
  };
  const totals = [
    carried('realised', 'Net realised gain or loss'),
    carried('unrealised', 'Net change in unrealised'),
  ];
  return { table, totals };
}

export function operationsSection(period: SeenPeriod, investments: Investment[]): Section {
  const { currency } = closingOf(period);
  const { income, expenses, premium, gains, other } = operationsOver(period, investments);
  const part = (title: string, lines: readonly Carried[], totalLabel: string): Part => ({
    table: amountTable(title, currency, lines, { totalLabel, isHalf: true }),
    totals: [{ name: totalLabel, amount: totalOf(lines), from: title }],
  });

  const earned = part('Investment income', income, 'Total investment income');
  const borne = part('Expenses', expenses, 'Total expenses');
  const parts = [
    part(NET_INCOME, [...earned.totals, ...borne.totals], NET_INCOME),
    part('Premium', premium, 'Net premium earned'),
    gainsPart(gains, currency),
  ].filter(({ table }) => table.rows.length > 0);
  const lines = [...parts.flatMap(({ totals }) => totals), ...other];
  const result = part(RESULT, lines, 'Change in net assets from operations');

  const hasClaims = investments.some(({ deductions }) => deductions);
  const isForeign = investments.some((each) => each.currency !== currency);
  const notes = [
    'What reduced the net assets is negative.',
    hasClaims && 'A claim is realised as it is paid, and its reserve is unrealised until then.',
    isForeign && "An investment's gain includes what exchange rates did to it.",
  ];
  return {
    title: 'Statement of operations',
    note: notes.filter(Boolean).join(' '),
    startsPage: true,
    blocks: [earned, borne, ...parts, result].map(({ table }) => table),
  };
}
