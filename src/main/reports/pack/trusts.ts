import { DAY, money } from '@domain/basics/table';
import { trustsOn } from '@domain/reconciling/trusts';
import type { Section } from '../document';
import type { Valuation } from '../valuation';

/** Only for a fund that records its trustees' statements. */
export function trustsSection({ nav, snapshot }: Valuation): Section[] {
  const trusts = trustsOn(snapshot, nav.date);
  if (trusts.every(({ statements }) => statements.length === 0)) return [];
  const rows = trusts.map(({ id, currency, contracts, statements }) => {
    const last = statements.at(0);
    return {
      id,
      currency,
      contracts: contracts.join(', '),
      date: last?.date,
      expected: last?.expected,
      balance: last?.balance,
      difference: last?.difference,
      note: last ? last.note : 'No statement',
    };
  });
  const columns = [
    { key: 'id', label: 'Trust' },
    { key: 'contracts', label: 'Contracts' },
    { key: 'date', label: 'Last statement', format: DAY },
    { key: 'currency', label: 'Ccy' },
    { key: 'expected', label: 'In the book', format: money() },
    { key: 'balance', label: 'On the statement', format: money() },
    { key: 'difference', label: 'Difference', format: money() },
    { key: 'note', label: 'Note' },
  ];
  return [
    {
      title: 'Trusts',
      note: "Each trust as the book expected it on the day of its trustee's last statement. The NAV follows the book.",
      blocks: [{ kind: 'table', columns, rows }],
    },
  ];
}
