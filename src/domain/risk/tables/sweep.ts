// The fast path for a plain layer, whose events add up in any order. Each trial is read back from
// expiry once. An event shows how much more the trial pays when seen from its eve, and these rises,
// kept by day, add up to any earlier day's figures.
import { recoveryAt } from '../../terms/simulated-claims';
import type { LayerOnTable } from '../table-risk';
import { OUTSIDE_TERM } from './calendar';
import type { DatedYears } from './dating';
import type { Rises } from './run-off';

/** Some days of a term, all in one calendar year, and the table year that each trial has then. */
export interface Stretch {
  /** As `termDays` gives them. */
  days: Int32Array;
  years: Uint32Array;
}

/** The layer as it stands after the reported losses. */
export interface PlainLayer {
  smallest: number;
  eventDeductible: number;
  eventCap: number;
  deductible: number;
  cover: number;
  reinstated: number;
  premiumRate: number;
}

/** Undefined for terms that the sweep cannot follow. */
export function plainLayerOf(exposure: LayerOnTable): PlainLayer | undefined {
  const { layer, reported, counted, inuring, resets, paysFrom } = exposure;
  const { payout, limit, reinstatements } = layer;
  const hasOrder = inuring.length > 0 || counted + 1 < layer.nthEvent || resets || paysFrom;
  if (hasOrder || reinstatements.length > 1) return undefined;
  if (payout.shape !== 'excess' && payout.shape !== 'binary') return undefined;
  const [{ count, rate } = { count: 0, rate: 0 }] = reinstatements;
  const paid = recoveryAt(exposure, reported);
  return {
    smallest: layer.smallest,
    ...(payout.shape === 'excess'
      ? { eventDeductible: payout.attachment, eventCap: payout.cap ?? Infinity }
      : { eventDeductible: -Infinity, eventCap: payout.amount }),
    deductible: Math.max(0, layer.deductible - reported),
    cover: layer.cover - paid,
    reinstated: Math.max(0, count * limit - paid),
    premiumRate: (rate * layer.premium) / limit,
  };
}

/** The hot loop. It spells out the functions of `terms/layer.ts`, and a test holds it to them. */
export function sweep(
  { loss: losses, premium: premiums, netSquared: squares }: Rises,
  { smallest, eventDeductible, eventCap, deductible, cover, reinstated, premiumRate }: PlainLayer,
  { firstRow, day, loss }: DatedYears,
  stretches: readonly Stretch[],
  trial: number,
  chance: number,
): void {
  let excess = -deductible;
  let recovery = 0;
  let premium = 0;
  let netSquared = 0;
  for (let stretch = stretches.length - 1; stretch >= 0; stretch--) {
    const { days, years } = stretches[stretch];
    const year = years[trial];
    const first = firstRow[year];
    for (let row = firstRow[year + 1] - 1; row >= first; row--) {
      const termDay = days[day[row]];
      if (termDay === OUTSIDE_TERM || loss[row] < smallest) continue;
      excess += Math.min(loss[row] - eventDeductible, eventCap);
      if (excess <= 0) continue;

      const risen = Math.min(excess, cover);
      losses[termDay] += chance * (risen - recovery);
      if (recovery < reinstated) {
        const earned = premiumRate * Math.min(risen, reinstated);
        premiums[termDay] += chance * (earned - premium);
        premium = earned;
      }
      const square = (risen - premium) * (risen - premium);
      squares[termDay] += chance * (square - netSquared);
      if (excess >= cover) return;
      recovery = risen;
      netSquared = square;
    }
  }
}
