// A result is described once, and the screen, the terminal and the exports all show that.
import { departureOf } from '@domain/lab/presets';
import type { StudyResultOf, StudyResult } from '@domain/lab/run';
import type { Study, StudyKind, StudyOf } from '@domain/lab/study';
import type { ReportDocument, Section } from '../../reports/document';
import { KINDS } from '../labels';
import { bondPriceReport } from './bond-price';
import { cashFlowReport } from './cash-flow';
import { choiceReport } from './choice';
import { inputsSection } from './inputs';
import { mixReport } from './mix';
import { schemeReport } from './scheme';
import { withUnitsSaid } from './units';

type Report<Kind extends StudyKind> = (
  study: StudyOf<Kind>,
  result: StudyResultOf<Kind>,
) => Section[];

const REPORTS: { [Kind in StudyKind]: Report<Kind> } = {
  'cash-flow': cashFlowReport,
  mix: mixReport,
  'bond-price': bondPriceReport,
  choice: choiceReport,
  scheme: schemeReport,
};

const DEPARTS = 'Where this preset departs from its source';

/** The first section is the answer, and begins with it in a sentence. */
export function resultSections(study: Study, result: StudyResult): Section[] {
  const sections = (REPORTS[study.study] as Report<StudyKind>)(study, result);
  const warnings = 'warnings' in result ? result.warnings : [];
  sections[0].blocks.push(...warnings.map((text) => ({ kind: 'text' as const, text })));
  const departure = departureOf(study);
  if (departure) sections[0].blocks.splice(1, 0, { kind: 'text', title: DEPARTS, text: departure });
  return sections.filter(({ blocks }) => blocks.length > 0);
}

export function studyDocument(study: Study, result: StudyResult): ReportDocument {
  const kind = KINDS[study.study].title;
  return {
    title: study.title || kind,
    subtitle: study.title ? kind : undefined,
    owner: 'Perilbook cover lab',
    footer: 'seed' in study ? `Seed ${study.seed}` : undefined,
    sections: [...resultSections(study, result).map(withUnitsSaid), inputsSection(study)],
  };
}
