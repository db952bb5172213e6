import type { TrialBalance } from '@domain/accounts/trial-balance';
import { formatDay } from '@domain/basics/format';
import type { Settings } from '@domain/facts/settings';
import type { NavView } from '@domain/nav/types';
import { type ReportDocument, type Stamp, summed, type Table } from './document';

export function trialBalanceTable({ accounts, currency, from }: TrialBalance): Table {
  const since = from ? `the NAV of ${formatDay(from)}` : "the fund's beginning";
  return {
    kind: 'table',
    note: `In ${currency}, after dealing. Capital, income and expenses run from ${since}.`,
    columns: [
      { key: 'code', header: 'Account' },
      { key: 'name', header: 'Name' },
      summed('debit', 'Debit', currency),
      summed('credit', 'Credit', currency),
    ],
    rows: accounts.map(({ code, name, debit, credit }) => ({
      code,
      name,
      debit: Number(debit) === 0 ? null : debit,
      credit: Number(credit) === 0 ? null : credit,
    })),
  };
}

export function trialBalanceReport(
  balance: TrialBalance & Pick<NavView, 'status'>,
  settings: Settings,
): ReportDocument {
  const stamps: Stamp[] = balance.status === 'draft' ? ['draft'] : [];
  if (settings.sample) stamps.push('sample');
  const title = 'Trial balance';
  const sections = [{ title, blocks: [trialBalanceTable(balance)] }];
  return { title, subtitle: formatDay(balance.date), owner: settings.name, stamps, sections };
}
