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
import { methodSection } from './method';
import { netAssetsSection } from './net-assets';
import { pocketsSection } from './pockets';
import { positionsSection } from './positions';
import { returnsSection } from './returns';
import { sharesSection } from './shares';
import { signOffSection, warningsSection } from './sign-off';
import { summarySection } from './summary';

const SECTIONS = [
  summarySection,
  netAssetsSection,
  sharesSection,
  dealingSection,
  bridgeSection,
  positionsSection,
  pocketsSection,
  exposureSection,
  returnsSection,
  hierarchySection,
  methodSection,
  assumptionsSection,
  warningsSection,
  signOffSection,
];

/** Everything that an auditor or a board asks about one NAV. */
export async function valuationPack(
  valuation: Valuation,
  context: Context,
): Promise<ReportDocument> {
  const sections: Section[] = [];
  for (const sectionOf of SECTIONS) {
    sections.push(sectionOf(valuation));
    await pause(context, 'Gathering the pack', sections.length / SECTIONS.length);
  }
  return { ...headingOf('Valuation pack', valuation), landscape: true, contents: true, sections };
}
