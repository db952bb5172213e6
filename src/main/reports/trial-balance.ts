import { type TrialBalance, trialBalanceTable } from '@domain/accounts/trial-balance';
import { formatDay } from '@domain/basics/format';
import type { Settings } from '@domain/facts/settings';
import type { NavView } from '@domain/nav/types';
import type { ReportDocument, Section, Stamp } from './document';

export function trialBalanceReport(
  balance: TrialBalance & Pick<NavView, 'status'>,
  settings: Settings,
): ReportDocument {
  const stamps: Stamp[] = balance.status === 'draft' ? ['draft'] : [];
  if (settings.sample) stamps.push('sample');
  const title = 'Trial balance';
  const sections: Section[] = [
    { title, blocks: [{ kind: 'table', ...trialBalanceTable(balance) }] },
  ];
  return { title, subtitle: formatDay(balance.date), owner: settings.name, stamps, sections };
}
