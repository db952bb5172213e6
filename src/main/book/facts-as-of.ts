import { remembered } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { keyOf } from '@domain/facts/identity';
import type { Difference, FactSource } from '@domain/facts/snapshot';
import type { FactOf, Kind, Quote } from '@domain/facts/types';
import type { FactLog } from './fact-log';

export function struckBeforeRow(
  navs: readonly { date: Day; lastFact: number }[],
  id: number,
): Day | undefined {
  return navs.findLast(({ lastFact }) => lastFact < id)?.date;
}

/** The facts that stood once one row of the log was written. */
export class FactsAsOf implements FactSource {
  private readonly struckBeforeEach = new Map<Kind, Map<string | null, Day | undefined>>();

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

  struckBefore<K extends Kind>(kind: K, fact: FactOf[K]): Day | undefined {
    const { log, asOf } = this;
    const byKey = remembered(this.struckBeforeEach, kind, () => {
      const navs = log.navsStruckBy(asOf);
      const rows = log.entries(kind, asOf);
      return new Map(rows.map((row) => [keyOf(kind, row.fact), struckBeforeRow(navs, row.entry)]));
    });
    const key = keyOf(kind, fact);
    return byKey.has(key) ? byKey.get(key) : log.navsStruckBy(asOf).at(-1)?.date;
  }

  differencesFrom(earlier: FactSource): Iterable<Difference> | undefined {
    if (!(earlier instanceof FactsAsOf) || earlier.log !== this.log) return undefined;
    const rows = [earlier.asOf, this.asOf];
    return this.log.differences(Math.min(...rows), Math.max(...rows));
  }
}
