// How an investor's performance fee is put right over the main pool and their side pockets.
import { isOfNote } from '@domain/accounts/fee-credits';
import type { InvestorAccount } from '@domain/accounts/investor-account';
import { formatClass, formatMoney } from '@domain/basics/format';
import { DAY, money, summed } from '@domain/basics/table';
import type { Block, Section } from '../document';
import { CARRIED_LINE } from './series-names';

const NOTE =
  'You pay one performance fee over the main pool and your side pockets together. Each series is ' +
  "priced after its own fee, so a credit sets your shortfall against that: the fee's rate on what " +
  'your shares lack of their high-water mark. As fees become payable, the credit is refunded.';

function workingOf(credit: InvestorAccount['feeCredits'][number]): Block[] {
  const { currency, behind, carried, amount } = credit;
  const carriedRows = Number(carried) === 0 ? [] : [{ series: CARRIED_LINE, shortfall: carried }];
  const columns = [
    { key: 'series', label: formatClass(credit.class) },
    summed('accrued', 'Fee accrued', currency),
    summed('shortfall', 'Shortfall', currency),
  ];
  const rows = [...behind.map((part) => ({ ...part })), ...carriedRows];
  const meaning =
    Number(amount) < 0
      ? ' It is below 0 because a loss that you were refunded for has since shrunk.'
      : '';
  const text = `Your fee credit is the lower of the two totals: ${formatMoney(amount, currency)}.${meaning}`;
  return [
    { kind: 'table', columns, rows, totalLabel: 'Total' },
    { kind: 'text', text },
  ];
}

function refundsOf({ refunds, currency }: InvestorAccount, span: string): Block[] {
  if (refunds.length === 0) return [];
  const columns = [
    { key: 'date', label: 'Date', format: DAY },
    { key: 'class', label: 'Class' },
    { key: 'paidIn', label: 'Paid in' },
    { key: 'feesPaid', label: 'Fee made payable', format: money(currency) },
    { key: 'offset', label: 'Shortfall then', format: money(currency) },
    summed('amount', 'Refund, the lower', currency),
  ];
  return [
    {
      kind: 'table',
      title: `Refunds ${span}`,
      columns,
      rows: refunds.map((each) => ({ ...each })),
    },
  ];
}

export function feeCreditSection(account: InvestorAccount, span: string): Section[] {
  const blocks = [
    ...account.feeCredits.filter(isOfNote).flatMap(workingOf),
    ...refundsOf(account, span),
  ];
  return blocks.length > 0 ? [{ title: 'Your fee credit', note: NOTE, blocks }] : [];
}
