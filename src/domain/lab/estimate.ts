import { sumFloats } from '../basics/floats';
import { blockSize } from './blocks';

/**
 * A simulated figure, with how far each block alone would have moved it. Figures from the same
 * trials combine block by block, so the error of a difference is that of the paired difference.
 */
export class Estimate {
  constructor(
    readonly value: number,
    private readonly deviations: readonly number[] = [],
  ) {}

  /** The mean over all trials, from each block's sum. */
  static mean(sums: readonly number[], trials: number): Estimate {
    const mean = sumFloats(sums) / trials;
    const deviations = sums.map((sum, block) => sum / blockSize(trials, block) - mean);
    return new Estimate(mean, deviations);
  }

  get standardError(): number {
    const blocks = this.deviations.length;
    if (blocks < 2) return 0;
    const squares = this.deviations.reduce((sum, deviation) => sum + deviation ** 2, 0);
    return Math.sqrt(squares / (blocks * (blocks - 1)));
  }

  times(factor: number): Estimate {
    return new Estimate(this.value * factor).movedBy(this, factor);
  }

  plus(other: Estimate): Estimate {
    return new Estimate(this.value + other.value, this.deviations).movedBy(other, 1);
  }

  minus(other: Estimate): Estimate {
    return this.plus(other.times(-1));
  }

  over(other: Estimate): Estimate {
    return this.times(1 / other.value).movedBy(other, -this.value / other.value ** 2);
  }

  /** The same figure, allowing that it moves by `slope` for each unit of error in `other`. */
  movedBy(other: Estimate, slope: number): Estimate {
    if (other.deviations.length === 0) return this;
    const deviations = other.deviations.map(
      (deviation, block) => (this.deviations[block] ?? 0) + slope * deviation,
    );
    return new Estimate(this.value, deviations);
  }
}

/** Figures under their names, and each one's standard error under the same name. */
export type EstimatedFigures<Name extends string> = Record<Name, number> & {
  standardErrors: Record<Name, number>;
};

export function figuresOf<Name extends string>(
  estimates: Record<Name, Estimate>,
): EstimatedFigures<Name> {
  const each = (read: (estimate: Estimate) => number): Record<Name, number> => {
    const entries = Object.entries<Estimate>(estimates);
    const figures = entries.map(([name, estimate]) => [name, read(estimate)]);
    return Object.fromEntries(figures) as Record<Name, number>;
  };
  return { ...each(({ value }) => value), standardErrors: each((one) => one.standardError) };
}

/** Whether a difference is more than twice its standard error, and so unlikely to be chance. */
export function isBeyondError(difference: number, standardError: number): boolean {
  return Math.abs(difference) > 2 * standardError;
}
