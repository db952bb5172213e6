// The year's papers: what an auditor asks for, over any period.
import { trialBalanceOf, trialBalanceTable } from '@domain/accounts/trial-balance';
import { formatDay } from '@domain/basics/format';
import type { SeenPeriod } from '../../valuation/periods';
import type { ReportDocument, Section } from '../document';
import { headingOf } from '../heading';
import { hierarchySection } from '../pack/hierarchy';
import type { Valuation } from '../valuation';
import { feesSection } from './fees';
import { highlightsSection } from './highlights';
import { investmentsSection } from './investments';
import { changesSection, operationsSection, positionSection } from './statements';

export function financialStatements(valuation: Valuation, period: SeenPeriod): ReportDocument {
  const heading = headingOf('Financial statements', valuation);
  const since = period.opening ? formatDay(period.opening.date) : "the fund's beginning";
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
      operationsSection(period),
      changesSection(period),
      investmentsSection(period),
      highlightsSection(period, valuation),
      feesSection(period),
      { ...hierarchySection({ nav: valuation.nav, year: period }), startsPage: true },
      trialBalance,
    ],
  };
}
