import { type Reserve, reservesOver } from '@domain/accounts/reserves';
import type { Context } from '../../session/context';
import { pause } from '../../valuation/pause';
import type { ReportDocument, Section } from '../document';
import { headingOf } from '../heading';
import type { Valuation } from '../valuation';
import { assumptionsSection } from './assumptions';
import { bridgeSection } from './bridge';
import { dealingSection } from './dealing';
import { exposureSection } from './exposure';
import { hierarchySection } from './hierarchy';
import { lossesSection } from './losses';
import { methodSection } from './method';
import { netAssetsSection } from './net-assets';
import { pocketsSection } from './pockets';
import { positionsSection } from './positions';
import { returnsSection } from './returns';
import { sharesSection } from './shares';
import { signOffSection, warningsSection } from './sign-off';
import { summarySection } from './summary';
import { trustsSection } from './trusts';

function sectionsOf(
  reserves: readonly Reserve[],
): ((valuation: Valuation) => Section | Section[])[] {
  return [
    summarySection,
    netAssetsSection,
    sharesSection,
    dealingSection,
    bridgeSection,
    positionsSection,
    ({ nav }) => lossesSection(reserves, nav.currency),
    pocketsSection,
    trustsSection,
    exposureSection,
    returnsSection,
    (valuation) => hierarchySection(valuation, reserves),
    methodSection,
    assumptionsSection,
    warningsSection,
    signOffSection,
  ];
}

/** Everything that an auditor or a board asks about one NAV. */
export async function valuationPack(
  valuation: Valuation,
  context: Context,
): Promise<ReportDocument> {
  const sections: Section[] = [];
  const parts = sectionsOf(reservesOver(valuation.year, valuation.snapshot));
  for (const [index, partOf] of parts.entries()) {
    sections.push(...[partOf(valuation)].flat());
    await pause(context, 'Gathering the pack', (index + 1) / parts.length);
  }
  return { ...headingOf('Valuation pack', valuation), landscape: true, contents: true, sections };
}
