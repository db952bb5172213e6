// One trial's events, as a position meets them. Marks, risk, storms and the lab all pay through this.
import { type Day, daysBetween } from '../../basics/day';
import { layerReinstatementPremium } from '../../terms/layer';
import { recoveryAt, SimulatedClaims } from '../../terms/simulated-claims';
import { coversOf, type LayerOnTable } from '../table-risk';
import type { LossColumns, Parts } from './columns';
import { maskOf, type PartMask, perilsIn, sumOfParts } from './parts';

interface CoverDays {
  first: number;
  last: number;
  smallest: number;
  /** Absent where it takes all that its programme does. */
  mask?: PartMask;
}

export class TrialClaims {
  /** Those of the table that the position covers. Empty if the table names none. */
  readonly perils: string[];
  /** No smaller loss adds to any cover of the programme. */
  readonly smallest: number;
  /** Whether the programme takes every part of every event. */
  readonly takesAll: boolean;
  count = 0;
  /** Of each event, as so many days after the origin. */
  readonly days: number[] = [];
  /** Of each event, in its table. */
  readonly rows: number[] = [];
  private readonly wholeLosses: number[] = [];
  /** For each event, its loss to each cover. */
  private readonly losses: number[] = [];
  /** The same, of one peril. */
  private readonly lossesAlone: number[] = [];
  private readonly covers: CoverDays[];
  private readonly claims: SimulatedClaims;
  private readonly wholeMask?: PartMask;
  /** For each peril, the parts of it that each cover takes. */
  private readonly perilMasks: PartMask[][];
  private readonly ownMask?: PartMask;
  /** Each label's place among the perils, or -1 if the position does not cover it. */
  private readonly perilOfLabel: number[];
  private readonly resets: number[];
  private readonly paysFrom: number;
  /** `R` on the reported losses. */
  private readonly paid: number;

  constructor(
    private readonly exposure: LayerOnTable,
    private readonly parts: Parts | undefined,
    origin: Day,
  ) {
    const covers = coversOf(exposure);
    const offsetOf = (day: Day): number => daysBetween(origin, day);
    const masks = parts ? covers.map((cover) => maskOf(parts, [cover])) : [];
    this.wholeMask = parts && maskOf(parts, covers);
    this.takesAll = !this.wholeMask?.includes(0);
    this.covers = covers.map(({ inception, expiry, layer }, place) => ({
      first: offsetOf(inception),
      last: offsetOf(expiry),
      smallest: layer.smallest,
      mask: masks[place]?.join() === this.wholeMask?.join() ? undefined : masks[place],
    }));
    this.smallest = Math.min(...covers.map(({ layer }) => layer.smallest));
    this.claims = new SimulatedClaims(covers);
    this.ownMask = masks.at(-1);
    this.perils = parts ? perilsIn(parts, this.ownMask) : [];
    this.perilOfLabel = (parts?.labels ?? []).map(({ peril = '' }, label) =>
      this.ownMask?.[label] ? this.perils.indexOf(peril) : -1,
    );
    this.perilMasks = this.perils.map((peril) =>
      masks.map((mask) => mask.map((on, label) => (parts?.labels[label].peril === peril ? on : 0))),
    );
    this.resets = (exposure.resets ?? []).map(offsetOf);
    this.paysFrom = offsetOf(exposure.paysFrom ?? exposure.inception);
    this.paid = recoveryAt(exposure, exposure.reported);
  }

  clear(): void {
    this.count = 0;
  }

  /** What a row of the table brings the programme: in an event table, its mean. */
  lossIn({ loss }: LossColumns, row: number): number {
    const { parts, wholeMask } = this;
    return parts && wholeMask ? sumOfParts(parts, row, wholeMask) : loss[row];
  }

  /** In order of day. `loss` is of all the parts of the table's `row` that the programme takes. */
  add(day: number, row: number, loss: number): void {
    const { covers, losses, count } = this;
    let isFelt = false;
    for (let place = 0; place < covers.length; place++) {
      const { first, last, smallest, mask } = covers[place];
      const own = day < first || day > last ? 0 : this.partOf(loss, row, mask);
      losses[count * covers.length + place] = own;
      isFelt ||= own >= smallest && own > 0;
    }
    if (!isFelt) return;
    this.days[count] = day;
    this.rows[count] = row;
    this.wholeLosses[count] = loss;
    this.count++;
  }

  /** The further recovery, were the events before the `first` not to happen. `each` gets their parts of it. */
  recoveryFrom(first: number, each?: (event: number, recovery: number) => void): number {
    return this.settle(this.losses, first, each);
  }

  /** The reinstatement premium that a further recovery earns. */
  premiumOn(recovery: number): number {
    const { layer } = this.exposure;
    const earned = layerReinstatementPremium(layer, this.paid);
    return layerReinstatementPremium(layer, this.paid + recovery) - earned;
  }

  /** Gives the further recovery, and puts in `byPeril` the part of it that each peril's events caused. */
  splitRecovery(byPeril: Float64Array): number {
    byPeril.fill(0);
    const { parts, ownMask } = this;
    if (!parts || !ownMask) return this.recoveryFrom(0);
    const { first, label, loss } = parts;
    return this.recoveryFrom(0, (event, recovery) => {
      const row = this.rows[event];
      const covered = sumOfParts(parts, row, ownMask);
      for (let part = first[row]; part < first[row + 1]; part++) {
        const peril = this.perilOfLabel[label[part]];
        if (peril >= 0) byPeril[peril] += (recovery * loss[part]) / covered;
      }
    });
  }

  /** The further recovery, were there no other peril. */
  recoveryAlone(peril: number): number {
    const { losses, lossesAlone } = this;
    const width = this.covers.length;
    let isFelt = false;
    for (let event = 0; event < this.count; event++) {
      for (let place = 0; place < width; place++) {
        const at = event * width + place;
        lossesAlone[at] = losses[at] && this.perilLoss(event, peril, place);
        isFelt ||= lossesAlone[at] > 0;
      }
    }
    return isFelt ? this.settle(lossesAlone, 0) : 0;
  }

  private perilLoss(event: number, peril: number, place: number): number {
    return this.partOf(this.wholeLosses[event], this.rows[event], this.perilMasks[peril][place]);
  }

  /** A year table's parts add up to the loss. A loss drawn from an event table divides as its mean does. */
  private partOf(loss: number, row: number, mask?: PartMask): number {
    const { parts, wholeMask } = this;
    if (!parts || !mask || !wholeMask) return loss;
    const part = sumOfParts(parts, row, mask);
    return part && part * (loss / sumOfParts(parts, row, wholeMask));
  }

  private settle(
    losses: readonly number[],
    first: number,
    each?: (event: number, recovery: number) => void,
  ): number {
    const { claims, days, resets, paysFrom } = this;
    const { cover, deductible } = this.exposure.layer;
    claims.restart();
    let recovery = 0;
    let reset = 0;
    for (let event = first; event < this.count; event++) {
      for (; reset < resets.length && resets[reset] <= days[event]; reset++) claims.limitTotal(0);
      const claim = claims.add(losses, event * this.covers.length);
      if (claim === 0) continue;
      if (days[event] < paysFrom) {
        claims.limitTotal(deductible);
        continue;
      }
      const rise = Math.min(claim, cover - this.paid - recovery);
      recovery += rise;
      each?.(event, rise);
    }
    return recovery;
  }
}
