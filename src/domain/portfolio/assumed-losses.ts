import type { AssumedHolding } from '../holdings/stake';
import type { Dependence, TrialSet } from './trial-set';

/** `peril` is its place among the holding's perils. */
type HitVisitor = (trial: number, peril: number, loss: number) => void;

/** Built-in curves that are the season of another's largest events, and so move with it. */
const SAME_STORMS = new Map([['us-hurricane-major', 'us-hurricane']]);

/** A chance that is smaller than this is only what rounding left. */
const NO_CHANCE = 1e-13;

/**
 * Visits the trials in which a holding is lost. It takes just enough of them to make up its chance
 * of loss, the last in part, so its expected loss has no error of sampling.
 */
export function eachAssumedLoss(
  holding: AssumedHolding,
  trials: TrialSet,
  dependence: Dependence,
  visit: HitVisitor,
): void {
  if (holding.expectedLoss <= 0) return;
  const isLost = new Uint8Array(trials.count);
  let spared = trials.count;
  const own = trials.random(`position ${holding.id}`);

  for (const [peril, { name, share }] of holding.perils.entries()) {
    const order = dependence === 'together' ? trials.order(perilOrder(name)) : undefined;
    let chanceLeft = (share * holding.expectedLoss) / holding.amount;
    for (let place = 0; chanceLeft > NO_CHANCE && spared > 0; place++) {
      const trial = order ? order[place] : Math.floor(own.uniform() * trials.count);
      if (isLost[trial]) continue;
      isLost[trial] = 1;
      spared--;
      const chance = trials.chance[trial];
      const isWhole = chanceLeft > chance - NO_CHANCE;
      visit(trial, peril, isWhole ? holding.amount : (holding.amount * chanceLeft) / chance);
      chanceLeft -= chance;
    }
  }
}

export function perilOrder(peril: string): string {
  return `peril ${SAME_STORMS.get(peril) ?? peril}`;
}
