// Each trial is read back from expiry. An event shows how much more the trial pays when seen from
// the eve of that event, and these rises, kept by day, add up to any earlier day's figures.
import { type Layer, layerRecovery, smallestLoss } from '../layer';
import type { LayerOnTable } from '../table-risk';
import { OUTSIDE_TERM } from './calendar';
import { yearCount } from './columns';
import type { DatedYears } from './dating';
import { type Moments, type RunOff, runOffOf, termLength } from './run-off';

/** How much each day of the term adds to each expected value. */
type Rises = Record<keyof Moments, Float64Array>;

/** The layer as it stands after the reported losses. */
interface TermsLeft extends Pick<
  Layer,
  'eventDeductible' | 'eventCap' | 'deductible' | 'cover' | 'reinstated'
> {
  /** The least loss that adds anything. */
  smallest: number;
  premiumRate: number;
}

/**
 * `calendar` is what `termDays` gives for the whole term, and the weights are those of whole trials.
 * Trials not listed pay nothing. Without `drawn`, each trial takes the table's years in turn.
 */
export function sweep(
  exposure: LayerOnTable,
  years: DatedYears,
  trials: Uint32Array,
  calendar: Int32Array[],
  drawn?: Uint32Array[],
): RunOff {
  const byDay = (): Float64Array => new Float64Array(termLength(exposure));
  const rises = { loss: byDay(), premium: byDay(), netSquared: byDay() };
  const terms = termsLeft(exposure);
  const { firstRow, day, loss, weight } = years;
  const table = { firstRow, day, loss, weight, drawn, count: yearCount(years) };
  trials.forEach((trial) => addRises(rises, terms, table, calendar, trial));

  const left = { loss: 0, premium: 0, netSquared: 0 };
  return runOffOf(exposure, (termDay) => {
    left.loss += rises.loss[termDay];
    left.premium += rises.premium[termDay];
    left.netSquared += rises.netSquared[termDay];
    return left;
  });
}

function termsLeft({ layer, reported }: LayerOnTable): TermsLeft {
  const paid = layerRecovery(layer, reported);
  return {
    smallest: smallestLoss(layer),
    // A warranty pays its cap for any event that reaches it.
    eventDeductible: layer.type === 'ilw' ? -Infinity : layer.eventDeductible,
    eventCap: layer.eventCap,
    deductible: Math.max(0, layer.deductible - reported),
    cover: layer.cover - paid,
    reinstated: Math.max(0, layer.reinstated - paid),
    premiumRate: layer.premiumPerReinstated,
  };
}

/** The hot loop. It spells out the functions of `layer.ts`, which nearly halves its time. */
function addRises(
  { loss: losses, premium: premiums, netSquared: squares }: Rises,
  { smallest, eventDeductible, eventCap, deductible, cover, reinstated, premiumRate }: TermsLeft,
  {
    firstRow,
    day,
    loss,
    weight,
    drawn,
    count,
  }: DatedYears & { drawn?: Uint32Array[]; count: number },
  calendar: Int32Array[],
  trial: number,
): void {
  const chance = weight ? weight[trial] : 1 / count;
  let excess = -deductible;
  let recovery = 0;
  let premium = 0;
  let netSquared = 0;
  for (let yearsOn = calendar.length - 1; yearsOn >= 0; yearsOn--) {
    const year = drawn ? drawn[yearsOn][trial] : (trial + yearsOn) % count;
    const termDayOf = calendar[yearsOn];
    const first = firstRow[year];
    for (let row = firstRow[year + 1] - 1; row >= first; row--) {
      const termDay = termDayOf[day[row]];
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
