// The year's papers: what an auditor asks for, over any period.
import { investmentsOver } from '@domain/accounts/investments';
import { reservesOver } from '@domain/accounts/reserves';
import type { SeenPeriod } from '@domain/accounts/seen-period';
import { trialBalanceOf, trialBalanceTable } from '@domain/accounts/trial-balance';
import { formatDay } from '@domain/basics/format';
import type { ReportDocument, Section } from '../document';
import { headingOf } from '../heading';
import { hierarchySection } from '../pack/hierarchy';
import { lossesSection } from '../pack/losses';
import type { Valuation } from '../valuation';
import { cashFlowsSection } from './cash-flows';
import { feesSection } from './fees';
import { highlightsSection } from './highlights';
import { investmentsSection } from './investments';
import { operationsSection } from './operations';
import { premiumSection } from './premium';
import { changesSection, positionSection } from './statements';

export function financialStatements(valuation: Valuation, period: SeenPeriod): ReportDocument {
  const heading = headingOf('Financial statements', valuation);
  const since = period.opening ? formatDay(period.opening.date) : "the fund's beginning";
  const investments = investmentsOver(period);
  const reserves = reservesOver(period, valuation.snapshot);
  const trialBalance: Section = {
    title: 'Trial balance',
    startsPage: true,
    blocks: [{ kind: 'table', ...trialBalanceTable(trialBalanceOf(period)) }],
  };
  return {
    ...heading,
    subtitle: `From ${since} to ${heading.subtitle}`,
    landscape: true,
    sections: [
      positionSection(period),
      operationsSection(period, investments),
      changesSection(period),
      cashFlowsSection(period),
      investmentsSection(period, investments),
      ...premiumSection(period, investments),
      ...lossesSection(reserves, valuation.nav.currency),
      highlightsSection(period, valuation),
      feesSection(period),
      { ...hierarchySection({ nav: valuation.nav, year: period }, reserves), startsPage: true },
      trialBalance,
    ],
  };
}
