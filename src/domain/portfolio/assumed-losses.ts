import { mainPeril } from '../facts/perils';
import type { AssumedHolding } from '../holdings/stake';
import { scrambled } from '../risk/tables/portable-math';
import type { Dependence, TrialSet } from './trial-set';

/** `peril` is its place among the holding's perils, and `time` is in that peril's season. */
type HitVisitor = (trial: number, peril: number, loss: number, time: number) => void;

/** A chance that is smaller than this is only what rounding left. */
const NO_CHANCE = 1e-13;

/** The chances of any loss and of a total one. Between them it falls in a straight line. */
export function chancesOf(holding: AssumedHolding): { attach: number; exhaust: number } {
  const mean = holding.expectedLoss / holding.amount;
  const attach = Math.min(mean / holding.severity, 1);
  return { attach, exhaust: Math.max(2 * mean - attach, 0) };
}

/** The mean part lost over all hits, counting only the worst `part` of them. */
function lostInWorst(part: number, severity: number): number {
  // A mild layer's line reaches 0 before a total loss.
  if (severity <= 0.5) return severity * part * (2 - part);
  const total = 2 * severity - 1;
  return part <= total ? part : part - (part - total) ** 2 / (2 * (1 - total));
}

/**
 * Visits the trials in which a holding has a loss. It takes just enough of them to make up its
 * chance of one, the last in part, so its expected loss has no error of sampling.
 */
export function eachAssumedLoss(
  holding: AssumedHolding,
  trials: TrialSet,
  dependence: Dependence,
  visit: HitVisitor,
): void {
  if (holding.expectedLoss <= 0) return;
  const { attach } = chancesOf(holding);
  const severity = holding.expectedLoss / holding.amount / attach;
  const isLost = new Uint8Array(trials.count);
  let spared = trials.count;
  // A renewal has the id of the position that it follows.
  const own = trials.random(`position ${holding.id}${holding.term.inception}`);

  for (const [peril, { name, share, from, to }] of holding.perils.entries()) {
    const wanted = share * attach;
    let taken = 0;
    const wantsMore = (): boolean => wanted - taken > NO_CHANCE && spared > 0;
    // Where no event gives the loss a time, one is drawn.
    const timeIn = (trial: number): number => from + scrambled(trial) * (to - from);
    const take = (trial: number, time = timeIn(trial)): boolean => {
      if (isLost[trial]) return true;
      isLost[trial] = 1;
      spared--;
      const chance = trials.chance[trial];
      const before = lostInWorst(taken / wanted, severity);
      taken += chance;
      const after = lostInWorst(Math.min(taken / wanted, 1), severity);
      visit(trial, peril, (holding.amount * wanted * (after - before)) / chance, time);
      return wantsMore();
    };
    if (dependence === 'independent') {
      while (wantsMore()) take(Math.floor(own.uniform() * trials.count));
    } else if (wantsMore()) {
      trials.eachWorst({ name: perilOrder(name), presence: { from, to } }, take);
    }
  }
}

export function perilOrder(peril: string): string {
  return `peril ${mainPeril(peril)}`;
}
