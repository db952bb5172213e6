// What simulated events come to, in floats, through a cover and those that inure to it.
import { type Layer, layerAmount, layerRecovery } from './layer';

/** What the reported events have used of a cover. */
export interface Used {
  /** The `Σz` that would give its recovery. */
  reported: number;
  /** The cover that reserves have taken beside that, while some of its deductible is left. */
  reserved?: number;
  /** The events that count towards its nth. */
  counted: number;
}

export interface SimulatedCover extends Used {
  layer: Layer;
  /** The part of its recovery that comes off the loss of a cover that it inures to. */
  placed: number;
  /** The places of the earlier covers that inure to it. */
  netOf: readonly number[];
}

export const UNUSED: Used = { reported: 0, reserved: undefined, counted: 0 };

/** `R`, once a cover's `Σz` has come to `total`. */
export function recoveryAt({ layer, reserved = 0 }: SimulatedCover, total: number): number {
  return Math.min(layerRecovery(layer, total) + reserved, layer.cover);
}

/** A cover that nothing inures to. */
export function alone(layer: Layer, used = UNUSED): SimulatedCover {
  return { layer, ...used, placed: 1, netOf: [] };
}

/** Takes events in turn, on top of those reported. The last cover is the one that is asked about. */
export class SimulatedClaims {
  private readonly totals: Float64Array;
  private readonly counts: Int32Array;
  private readonly paid: Float64Array;

  constructor(private readonly covers: readonly SimulatedCover[]) {
    this.totals = new Float64Array(covers.length);
    this.counts = new Int32Array(covers.length);
    this.paid = new Float64Array(covers.length);
    this.restart();
  }

  /** Forgets the events that were added. */
  restart(): void {
    for (let place = 0; place < this.covers.length; place++) {
      this.totals[place] = this.covers[place].reported;
      this.counts[place] = this.covers[place].counted;
    }
  }

  /** From `at`, `losses` has one event's loss for each cover. Gives what the last recovers on it. */
  add(losses: ArrayLike<number>, at = 0): number {
    const { covers, totals, counts, paid } = this;
    let recovery = 0;
    for (let place = 0; place < covers.length; place++) {
      const { layer, netOf, placed } = covers[place];
      let loss = losses[at + place];
      for (let other = 0; other < netOf.length; other++) loss -= paid[netOf[other]];
      const amount = loss > 0 ? layerAmount(layer, loss) : 0;
      recovery = 0;
      if (amount > 0 && ++counts[place] >= layer.nthEvent) {
        const before = recoveryAt(covers[place], totals[place]);
        totals[place] += amount;
        recovery = recoveryAt(covers[place], totals[place]) - before;
      }
      paid[place] = placed * recovery;
    }
    return recovery;
  }

  /** Takes the last cover's `Σz` down to `most`, as a bond's is on its anniversary. */
  limitTotal(most: number): void {
    const last = this.covers.length - 1;
    this.totals[last] = Math.min(this.totals[last], most);
  }
}
