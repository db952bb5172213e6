import { countUpTo, groupBy, missingFrom, remembered, upTo } from '../basics/collections';
import { compareDays, type Day } from '../basics/day';
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- it only carries this for `risk`
import type { TableRisk } from '../risk/table-risk';
import { canonical, dateOf, keyOf, KINDS, referenceKeyOf, subjectOf } from './identity';
import { CURRENT_RULES, type Rules } from './rules';
import type { Policy, Settings } from './settings';
import type { FactOf, FactSet, Kind, Quote } from './types';

/** A fact that one snapshot has and another lacks. */
export interface Difference {
  kind: Kind;
  subject: string;
  date: Day;
}

export interface FactSource {
  /** The facts that stand, in the order in which they were first recorded. */
  all<K extends Kind>(kind: K): readonly FactOf[K][];
  /** Lets a store serve a bond's last few quotes without reading years of them. */
  quotesBackFrom?(bond: string, day: Day): Iterable<Quote>;
  /** Lets a store say how it differs from an earlier state of itself without reading either. */
  differencesFrom?(earlier: FactSource): Iterable<Difference> | undefined;
  /** The latest NAV, not since withdrawn, that was struck when a row entered the book or would now. */
  struckBefore?<K extends Kind>(kind: K, fact: FactOf[K]): Day | undefined;
}

/** Everything that a book said at one moment. It never changes, so results may be cached on it. */
export class Snapshot {
  private readonly byKind = new Map<Kind, readonly unknown[]>();
  private readonly bySubject = new Map<Kind, Map<string, unknown[]>>();
  private readonly byRules = new Map<Rules, Snapshot>();

  constructor(
    private readonly source: FactSource,
    readonly tableRisk: TableRisk,
    readonly rules: Rules = CURRENT_RULES,
  ) {}

  get settings(): Settings {
    return this.all('settings')[0];
  }

  policyOn(day: Day): Policy {
    const [first] = this.all('settings');
    const change = this.all('policies').findLast(({ effective }) => effective <= day);
    return change ? { materiality: first.materiality, ...change } : first;
  }

  struckBefore<K extends Kind>(kind: K, fact: FactOf[K]): Day | undefined {
    return this.source.struckBefore?.(kind, fact);
  }

  /** In date order, and as recorded within a day. */
  all<K extends Kind>(kind: K): readonly FactOf[K][] {
    const facts = remembered(this.byKind, kind, () =>
      [...this.source.all(kind)].sort((a, b) => compareDays(dateOf(kind, a), dateOf(kind, b))),
    );
    return facts as readonly FactOf[K][];
  }

  /** The facts about one contract, bond, currency or other subject, in date order. */
  about<K extends Kind>(kind: K, subject: string): readonly FactOf[K][] {
    return (this.groupsOf(kind).get(subject) ?? []) as readonly FactOf[K][];
  }

  /** What the facts of a kind are about, in the order of each one's first. */
  subjects(kind: Kind): string[] {
    return [...this.groupsOf(kind).keys()];
  }

  private groupsOf(kind: Kind): Map<string, unknown[]> {
    return remembered(this.bySubject, kind, () =>
      groupBy(this.all(kind), (fact) => subjectOf(kind, fact)),
    );
  }

  find<K extends Kind>(kind: K, subject: string): FactOf[K] | undefined {
    return this.about(kind, subject).at(0);
  }

  /** A class's terms, a curve or a table as it stands on `day`. The first holds before its date too. */
  inForce<K extends 'classes' | 'curves' | 'loss-tables'>(
    kind: K,
    name: string,
    day: Day,
  ): FactOf[K] | undefined {
    const versions = this.about(kind, name);
    return versions.findLast(({ effective = '' }) => effective <= day) ?? versions.at(0);
  }

  /** A bond's quotes on or before `day`, the newest first. */
  quotesBackFrom(bond: string, day: Day): Iterable<Quote> {
    return (
      this.source.quotesBackFrom?.(bond, day) ?? upTo(this.about('prices', bond), day).reverse()
    );
  }

  /** This snapshot as it would be with `added` recorded. A fact replaces one with its key. */
  with(added: FactSet): Snapshot {
    const all = <K extends Kind>(kind: K): readonly FactOf[K][] => {
      const additions: readonly FactOf[K][] | undefined = added[kind];
      if (!additions) return this.all(kind);
      const replaced = new Set(this.replacedBy(kind, additions));
      return [...this.all(kind).filter((fact) => !replaced.has(fact)), ...additions];
    };
    const changed = <K extends Kind>(kind: K): Difference[] => {
      const additions: readonly FactOf[K][] = added[kind] ?? [];
      // A quote replaces only one of its own bond and day, and years of them are slow to read.
      const replaced = kind === 'prices' ? [] : this.replacedBy(kind, additions);
      return asDifferences(kind, [...additions, ...replaced]);
    };
    const differencesFrom: FactSource['differencesFrom'] = (earlier) => {
      const before = earlier === this.source ? [] : this.source.differencesFrom?.(earlier);
      return before && [...before, ...KINDS.flatMap(changed)];
    };
    const addedQuotes = groupBy(added.prices ?? [], ({ bond }) => bond);
    for (const quotes of addedQuotes.values()) quotes.sort((a, b) => compareDays(a.date, b.date));
    const quotesBackFrom = (bond: string, day: Day): Iterable<Quote> =>
      withQuotes(this.quotesBackFrom(bond, day), addedQuotes.get(bond) ?? [], day);
    return this.reading({ all, quotesBackFrom, differencesFrom });
  }

  /** Other facts, with this book's tables, rules and struck NAVs. */
  reading(facts: FactSource): Snapshot {
    const struckBefore = this.struckBefore.bind(this);
    return new Snapshot({ ...facts, struckBefore }, this.tableRisk, this.rules);
  }

  private replacedBy<K extends Kind>(kind: K, additions: readonly FactOf[K][]): FactOf[K][] {
    const nameOf = (fact: FactOf[K]): string | null =>
      keyOf(kind, fact) ?? referenceKeyOf(kind, fact);
    const keys = new Set(additions.map(nameOf));
    keys.delete(null);
    return keys.size > 0 ? this.all(kind).filter((fact) => keys.has(nameOf(fact))) : [];
  }

  /** What has been added, corrected or removed since `earlier`. A correction differs twice. */
  differencesFrom(earlier: Snapshot): Iterable<Difference> {
    if (earlier.source === this.source) return [];
    const compared = <K extends Kind>(kind: K): Difference[] => {
      const [now, then] = [this.all(kind), earlier.all(kind)];
      const facts = [...missingFrom(now, then, canonical), ...missingFrom(then, now, canonical)];
      return asDifferences(kind, facts);
    };
    return this.source.differencesFrom?.(earlier.source) ?? KINDS.flatMap(compared);
  }

  /** The same facts, to be valued as an earlier release would have. */
  under(rules: Rules): Snapshot {
    if (rules === this.rules) return this;
    return remembered(this.byRules, rules, () => new Snapshot(this.source, this.tableRisk, rules));
  }
}

/** Puts `added`, which are in date order, among one bond's quotes, and reads only as far as asked. */
function* withQuotes(
  newestFirst: Iterable<Quote>,
  added: readonly Quote[],
  day: Day,
): Iterable<Quote> {
  const given = new Set<string | null>();
  let next = countUpTo(added, day) - 1;
  for (const quote of newestFirst) {
    for (; next >= 0 && added[next].date >= quote.date; next -= 1) {
      given.add(keyOf('prices', added[next]));
      yield added[next];
    }
    if (given.size === 0 || !given.has(keyOf('prices', quote))) yield quote;
  }
  for (; next >= 0; next -= 1) yield added[next];
}

function asDifferences<K extends Kind>(kind: K, facts: readonly FactOf[K][]): Difference[] {
  return facts.map((fact) => ({ kind, subject: subjectOf(kind, fact), date: dateOf(kind, fact) }));
}
