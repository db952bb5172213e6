import { type BondPriceResult, priceBonds } from './bond-price';
import type { Years } from './cash-flow/events';
import { stratifiedYears } from './cash-flow/listing';
import type { CashFlowResult } from './cash-flow/result';
import { runCashFlow } from './cash-flow/run';
import type { CashFlowStudy } from './cash-flow/schema';
import { type ChoiceResult, choose } from './choice';
import { type MixResult, runMix } from './mix/run';
import type { Runner } from './runner';
import { type SchemeResult, splitScheme } from './scheme';
import type { Study, StudyKind } from './study';

export type StudyResult = CashFlowResult | MixResult | BondPriceResult | ChoiceResult | SchemeResult;
export type ResultOf<Kind extends StudyKind> = Extract<StudyResult, { study: Kind }>;

/** Whether the study's tasks are small to send, so that it can be spread over several workers. */
export function isDivisible(study: Study): boolean {
  if (study.study !== 'cash-flow') return study.study === 'mix';
  return study.sampling === 'random' && 'frequency' in study.losses;
}

/** A cash-flow study on a loss table must be given that table's years. */
export async function runStudy(
  study: Study,
  runner: Runner,
  tableYears?: Years,
): Promise<StudyResult> {
  switch (study.study) {
    case 'cash-flow':
      return runCashFlow(study, tableYears ?? modelledYears(study), runner);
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
  if ('table' in losses) throw new Error(`The years of "${losses.table}" were not given`);
  const drawn = { years, seed, frequency: losses.frequency, severity: losses.severity };
  return sampling === 'stratified' ? stratifiedYears(drawn) : drawn;
}
