// The fund's limits on value, as they would stand on each day that a candidate begins.
import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { big, type Decimal, fromNumber, toNumber } from '../basics/decimal';
import type { Snapshot } from '../facts/snapshot';
import type { Mark } from '../holdings/mark';
import { markPositions } from '../holdings/marks';
import { limitLabel, limitsOf, type LimitUse, valuesUnder } from '../overview/limits';
import type { LinearCap } from '../portfolio/best-lines';

export type NamedCap = LinearCap & { label: string };

export class PlanLimits {
  private readonly marksByDay: Mark[][];
  private readonly lineOf: Map<string, number>;

  /** `snapshot` has each of the candidates booked, at its offered size, under its `id`. */
  constructor(
    private readonly snapshot: Snapshot,
    private readonly ids: readonly string[],
    days: readonly Day[],
    private readonly netAssets: Decimal,
  ) {
    this.marksByDay = days.map((day) => markPositions(snapshot, day).marks);
    this.lineOf = new Map(ids.map((id, line) => [id, line]));
  }

  /** Each limit on the day that it is most used. */
  usesAt(multiples: readonly number[], var100?: number): LimitUse[] {
    const { snapshot, netAssets } = this;
    const sized = (mark: Mark): Mark | [] => {
      const line = this.lineOf.get(mark.id);
      if (line === undefined) return mark;
      if (multiples[line] === 0) return [];
      return {
        ...mark,
        baseValue: big(mark.baseValue).times(fromNumber(multiples[line])).toFixed(),
      };
    };
    const [first = [], ...later] = this.marksByDay.map((marks) =>
      limitsOf({ snapshot, marks: marks.flatMap(sized), netAssets, var100 }),
    );
    const larger = (a: LimitUse, b: LimitUse): LimitUse =>
      (b.share ?? 0) > (a.share ?? 0) ? b : a;
    return first.map((use, limit) => later.map((uses) => uses[limit]).reduce(larger, use));
  }

  /** The room that each leaves for the candidates' multiples. One that is broken already leaves none. */
  caps(): NamedCap[] {
    const { snapshot, ids, lineOf } = this;
    const limits = Number(this.netAssets) > 0 ? snapshot.all('limits') : [];
    return this.marksByDay.flatMap((marks) => {
      const held = marks.filter(({ id }) => !lineOf.has(id));
      const offered = marks.filter(({ id }) => lineOf.has(id));
      return limits.flatMap((limit) => {
        const used = valuesUnder(limit, { snapshot, marks: held });
        const added = offered.flatMap((mark) =>
          valuesUnder(limit, { snapshot, marks: [mark] }).map((part) => ({ ...part, id: mark.id })),
        );
        return [...groupBy(added, ({ name }) => name.toLowerCase())].map(([key, parts]) => {
          const value = used.find(({ name }) => name.toLowerCase() === key)?.value ?? big('0');
          const partOf = (id: string): number =>
            Number(parts.find((part) => part.id === id)?.value.toFixed() ?? 0);
          return {
            label: `the limit on ${limitLabel({ ...limit, name: parts[0].name })}`,
            parts: ids.map(partOf),
            most: Math.max(toNumber(big(limit.most).times(this.netAssets).minus(value)), 0),
          };
        });
      });
    });
  }
}
