import { sumFloats } from '../../basics/floats';
import { normalCdf } from '../chance/normal';
import { type LossCurve, scoreAtLoss } from '../chance/severity';
import { stepsOf, type StudyTerms } from './terms';

const POINTS = 120;

/**
 * What a bond on an index pays on average for one loss of each size up to `reach`, as
 * [loss, payout]. Given the loss's score `z`, the index's is normal around `ρz`.
 */
export function meanPayoutsOf(
  terms: StudyTerms,
  curve: LossCurve,
  reach: number,
): [number, number][] {
  const { correlation } = terms;
  const { triggers, amounts: forfeits } = stepsOf(terms);
  const spread = Math.max(Math.sqrt(1 - correlation ** 2), Number.MIN_VALUE);
  const triggerScores = triggers.map((trigger) => scoreAtLoss(curve, trigger));
  const payoutAt = (score: number): number => {
    const steps = triggerScores.map((triggerScore, step) => {
      const chance = normalCdf((correlation * score - triggerScore) / spread);
      return chance * (forfeits[step] - (forfeits[step - 1] ?? 0));
    });
    return sumFloats(steps);
  };
  const losses = Array.from({ length: POINTS }, (_, point) => ((point + 1) * reach) / POINTS);
  return losses.flatMap((loss): [number, number][] => {
    const score = scoreAtLoss(curve, loss);
    // No loss of such a size occurs.
    return Number.isFinite(score) ? [[loss, payoutAt(score)]] : [];
  });
}
