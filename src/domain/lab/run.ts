import { type BondPriceResult, priceBonds } from './bond-price';
import type { Years } from './cash-flow/events';
import { stratifiedYears } from './cash-flow/listing';
import type { CashFlowResult } from './cash-flow/result';
import { marginOf, runCashFlow } from './cash-flow/run';
import type { CashFlowStudy } from './cash-flow/schema';
import { type TableSource, tableYears } from './cash-flow/table-years';
import { incomeWarnings } from './cash-flow/warnings';
import { type ChoiceResult, choose } from './choice';
import { type MixResult, runMix } from './mix/run';
import type { Runner } from './runner';
import { type SchemeResult, splitScheme } from './scheme';
import type { Study, StudyKind } from './study';

export type StudyResult =
  CashFlowResult | MixResult | BondPriceResult | ChoiceResult | SchemeResult;
export type StudyResultOf<Kind extends StudyKind> = Extract<StudyResult, { study: Kind }>;

/** Whether the study's tasks are small to send, so that it can be spread over several workers. */
export function isDivisible(study: Study): boolean {
  if (study.study !== 'cash-flow') return study.study === 'mix';
  return study.sampling === 'random' && 'frequency' in study.losses;
}

async function runOnTable(
  study: CashFlowStudy,
  table: TableSource,
  runner: Runner,
): Promise<CashFlowResult> {
  const result = await runCashFlow(study, tableYears(study, table), runner);
  const { basis } = table;
  const warnings = [...incomeWarnings(study, table.income), ...result.warnings];
  if (!('fund' in table)) return { ...result, basis, warnings };
  const { leftOut, cautions } = table;
  const { meanCashFlow, quantile1, worstMean1 } = result.noCover;
  const [mean, var100, tvar100] = [meanCashFlow, quantile1, worstMean1].map(
    (flow) => marginOf(study) - flow,
  );
  const fund = { claims: { mean, var100, tvar100 }, leftOut, cautions };
  return { ...result, basis, fund, warnings };
}

/** A cash-flow study on a loss table must be given that table. */
export async function runStudy(
  study: Study,
  runner: Runner,
  table?: TableSource,
): Promise<StudyResult> {
  switch (study.study) {
    case 'cash-flow':
      if (!table) return runCashFlow(study, modelledYears(study), runner);
      return runOnTable(study, table, runner);
    case 'mix':
      return runMix(study, runner);
    case 'bond-price':
      return priceBonds(study);
    case 'choice':
      return choose(study);
    case 'scheme':
      return splitScheme(study);
  }
}

function modelledYears({ years, seed, sampling, losses }: CashFlowStudy): Years {
  if (!('frequency' in losses)) throw new Error('The book’s losses were not given');
  const drawn = { years, seed, frequency: losses.frequency, severity: losses.severity };
  return sampling === 'stratified' ? stratifiedYears(drawn) : drawn;
}

/** Whether a study answers in about a second or less, and so can be run again at every edit. */
export function isQuick(study: Study): boolean {
  if (study.study === 'mix') return study.paths * (5 + study.losses.frequency) <= 2_000_000;
  if (study.study !== 'cash-flow') return true;
  const frequency = 'frequency' in study.losses ? study.losses.frequency : 1;
  const covers = study.covers.length + (study.sweep?.values.length ?? 0);
  return study.years * (1 + frequency) * (2 + covers) <= 20_000_000;
}
