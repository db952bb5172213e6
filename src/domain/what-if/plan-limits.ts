// The fund's limits on value, as they would stand on each day that a candidate begins.
import { groupBy, unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { big, type Decimal, fromNumber, toNumber } from '../basics/decimal';
import type { Snapshot } from '../facts/snapshot';
import type { Mark } from '../holdings/mark';
import { markPositions, positionNamed } from '../holdings/marks';
import {
  type LimitInputs,
  limitLabel,
  limitsOf,
  type LimitUse,
  valuesUnder,
} from '../overview/limits';
import type { LinearCap } from '../portfolio/best-lines';

export type NamedCap = LinearCap & { label: string };

export class PlanLimits {
  /** The positions that will have ended as the candidates begin, and whose money still counts. */
  readonly ended: string[];
  private readonly marksByDay: Mark[][];
  private readonly lineOf: Map<string, number>;

  /** `snapshot` has each of the candidates booked, at its offered size, under its `id`. */
  constructor(
    private readonly snapshot: Snapshot,
    private readonly ids: readonly string[],
    private readonly days: readonly Day[],
    private readonly netAssets: Decimal,
  ) {
    this.marksByDay = days.map((day) => markPositions(snapshot, day).marks);
    this.lineOf = new Map(ids.map((id, line) => [id, line]));
    this.ended = this.endedIds();
  }

  /** Each limit on the day that it is most used. */
  usesAt(multiples: readonly number[], more: Pick<LimitInputs, 'var100' | 'only'>): LimitUse[] {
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
      limitsOf({ snapshot, marks: marks.flatMap(sized), netAssets, ...more }),
    );
    const larger = (a: LimitUse, b: LimitUse): LimitUse =>
      (b.share ?? 0) > (a.share ?? 0) ? b : a;
    return first.map((use, limit) => later.map((uses) => uses[limit]).reduce(larger, use));
  }

  private endedIds(): string[] {
    const ids = this.marksByDay.flatMap((marks, day) =>
      marks.flatMap(({ id, baseValue }) => {
        const { end } = positionNamed(this.snapshot, id).describe();
        return end < this.days[day] && Number(baseValue) > 0 ? id : [];
      }),
    );
    return unique(ids);
  }

  /** The room that each leaves for the candidates' multiples, if the part `headroom` of it is kept free. */
  caps(headroom: number): NamedCap[] {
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
            most: Math.max(
              toNumber(
                big(limit.most)
                  .times(this.netAssets)
                  .times(fromNumber(1 - headroom))
                  .minus(value),
              ),
              0,
            ),
          };
        });
      });
    });
  }
}
