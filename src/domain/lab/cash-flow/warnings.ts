import { sumFloatsOf } from '../../basics/floats';
import { formatCompact, formatCount } from '../../basics/format';
import { layerAmount, layerRecovery } from '../../terms/layer';
import { TAIL_SHARE } from './flows';
import type { CoverResult } from './result';
import type { CashFlowStudy } from './schema';
import { type Purchase, stepsOf } from './terms';

const FEW_TAIL_YEARS = 50;
const COST_TOLERANCE = 0.01;
/** Of the expected recovery. Below this, a quoted premium was likely typed as a rate. */
const LEAST_LIKELY_PREMIUM = 0.2;

export function studyWarnings({ losses, sampling }: CashFlowStudy, years: number): string[] {
  const warnings: string[] = [];
  if ('severity' in losses && losses.severity.family === 'lomax' && losses.severity.shape <= 2) {
    const moment = losses.severity.shape <= 1 ? 'mean' : 'variance';
    warnings.push(
      `These losses have no finite ${moment}, so the mean cash flow and the mean of the worst 1% are less certain than their errors say. Premiums, quantiles and differences between covers are not affected.`,
    );
  }
  if (sampling === 'stratified') {
    warnings.push('The errors are those of random sampling. Stratified years usually do better.');
  }
  const tailYears = Math.ceil(years * TAIL_SHARE);
  if (tailYears < FEW_TAIL_YEARS) {
    warnings.push(
      `The worst 1% is only ${formatCount(tailYears, 'year')}, so its figures and their errors are rough.`,
    );
  }
  return warnings;
}

/** The income is typed, so it stays as it was when another day or table is chosen. */
export function incomeWarnings({ insurer }: CashFlowStudy, income?: number): string[] {
  if (income === undefined) return [];
  // Hedges may cost more than the rest earns, which the form has as an expense.
  const premiums = Math.max(income, 0);
  if (Math.abs(insurer.premiums - premiums) <= COST_TOLERANCE * premiums) return [];
  return [
    `The premium income is ${formatCompact(insurer.premiums)}, but the contracts behind these losses pay ${formatCompact(premiums)} a year.`,
  ];
}

/** `matched` is the cover whose cost this one was solved to equal. */
export function coverWarnings(cover: CoverResult, matched?: CoverResult): string[] {
  if (matched && Math.abs(cover.purePremium / matched.purePremium - 1) > COST_TOLERANCE) {
    return [
      `No trigger gives "${cover.id}" just the cost of "${matched.id}". This is the nearest.`,
    ];
  }
  if (cover.isQuoted && cover.premium < LEAST_LIKELY_PREMIUM * cover.expectedRecovery) {
    return [
      `"${cover.id}" is quoted at ${formatCompact(cover.premium)} and pays ${formatCompact(cover.expectedRecovery)} a year on average. A quoted premium is an amount, and not a rate.`,
    ];
  }
  if (cover.expectedRecovery > 0) return [];
  return [`"${cover.id}" pays in none of these years, so they cannot tell what it should cost.`];
}

/** No reinsurer pays twice for one loss, so indemnity covers that overlap would flatter a programme. */
export function overlapWarnings(id: string, { parts }: Purchase): string[] {
  const onLoss = parts.filter(({ terms }) => terms.correlation === 1 && !terms.industry);
  if (onLoss.length < 2) return [];
  const tops = onLoss.flatMap(({ terms }) => {
    const { triggers } = stepsOf(terms);
    return triggers.length > 0 ? triggers : terms.smallest + terms.eventLimit;
  });
  const paidOn = (loss: number): number =>
    sumFloatsOf(
      onLoss,
      ({ terms, share }) => share * layerRecovery(terms, layerAmount(terms, loss)),
    );
  const overpaid = tops.map((top) => top * (1 + 1e-9)).find((loss) => paidOn(loss) > loss);
  if (overpaid === undefined) return [];
  return [
    `"${id}" pays ${formatCompact(paidOn(overpaid))} on a loss of ${formatCompact(overpaid)}, because its parts overlap. Stack them, or take a share of each.`,
  ];
}
