import type { Day } from '@domain/basics/day';
import type { Difference, FactSource } from '@domain/facts/snapshot';
import type { FactOf, Kind, Quote } from '@domain/facts/types';
import type { FactLog } from './fact-log';

/** The facts that stood once one row of the log was written. */
export class FactsAsOf implements FactSource {
  constructor(
    private readonly log: FactLog,
    private readonly asOf: number,
  ) {}

  all<K extends Kind>(kind: K): FactOf[K][] {
    return this.log.standing(kind, this.asOf).map(({ fact }) => fact);
  }

  quotesBackFrom(bond: string, day: Day): Iterable<Quote> {
    return this.log.quotesBackFrom(bond, day, this.asOf);
  }

  differencesFrom(earlier: FactSource): Iterable<Difference> | undefined {
    if (!(earlier instanceof FactsAsOf) || earlier.log !== this.log) return undefined;
    const rows = [earlier.asOf, this.asOf];
    return this.log.differences(Math.min(...rows), Math.max(...rows));
  }
}
