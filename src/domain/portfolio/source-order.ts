// How the years of a source are laid over the trials, where nothing links it to the others.
import { groupBy } from '../basics/collections';
import { sumFloatsOf } from '../basics/floats';
import type { PerilShare } from '../holdings/stake';
import { perilOrder } from './assumed-losses';
import type { Dependence, Presence, TrialOrder } from './trial-set';

const STEPS = 48;

/** One holding's risk through one of its perils. */
export interface PerilLoss extends PerilShare {
  expectedLoss: number;
}

/** Moving together, a source goes with the peril that has most of the expected loss on it. */
export function orderOf(
  source: string,
  losses: readonly PerilLoss[],
  dependence: Dependence,
): TrialOrder {
  if (dependence === 'independent') return { name: source };
  const total = (parts: PerilLoss[]): number => sumFloatsOf(parts, (part) => part.expectedLoss);
  const byPeril = [...groupBy(losses, ({ name }) => perilOrder(name))];
  const [[name, main]] = byPeril.sort(([, a], [, b]) => total(b) - total(a));
  return { name, presence: presenceOf(main) };
}

function presenceOf(parts: readonly PerilLoss[]): Presence {
  const from = Math.min(...parts.map((part) => part.from));
  const to = Math.max(...parts.map((part) => part.to));
  const rates = Float64Array.from({ length: STEPS }, (_, step) => {
    const time = from + ((step + 0.5) * (to - from)) / STEPS;
    const onRisk = parts.filter((part) => part.from <= time && time < part.to);
    return sumFloatsOf(onRisk, (part) => part.expectedLoss / (part.to - part.from));
  });
  const most = Math.max(...rates);
  return most > 0 ? { from, to, steps: rates.map((rate) => rate / most) } : { from, to };
}

/** From the worst for the risk that the fund bears, and then for its hedges' sellers, to the best. */
export function rankYears(borne: Float64Array, hedged: Float64Array): Uint32Array {
  const hit: number[] = [];
  const spared: number[] = [];
  for (let year = 0; year < borne.length; year++) {
    (borne[year] !== 0 || hedged[year] !== 0 ? hit : spared).push(year);
  }
  hit.sort((a, b) => borne[b] - borne[a] || hedged[b] - hedged[a] || a - b);
  return Uint32Array.from(hit.concat(spared));
}
