// What the level 3 values rest on, as IFRS 13 and ASC 820 ask for it.
import { groupBy } from '../basics/collections';
import { type Big, sumOf } from '../basics/decimal';
import { sumFloatsOf } from '../basics/floats';
import type { UnobservableInput } from '../holdings/kind';
import { headingFor, HOLDING_KINDS, ofKind } from '../holdings/registry';
import type { Nav } from '../nav/types';

export interface InputRange extends Pick<UnobservableInput, 'name' | 'type'> {
  /** The kind of position, as a heading. */
  of: string;
  positions: number;
  /** Of the positions that use it. */
  value: Big;
  lowest: number;
  highest: number;
  /** By the positions' values, or evenly where they are all worth nothing. */
  average: number;
}

export function unobservableInputs({ positions }: Nav): InputRange[] {
  return HOLDING_KINDS.flatMap((kind) => {
    const marks = ofKind(positions, kind).filter(({ level }) => level === 3);
    const inputs = marks.flatMap((mark) =>
      (kind.unobservableInputsOf?.(mark) ?? []).map((input) => ({
        ...input,
        value: mark.baseValue,
      })),
    );
    return [...groupBy(inputs, ({ name }) => name)].map(([name, own]) => {
      const figures = own.map(({ figure }) => figure);
      const whole = sumFloatsOf(own, ({ value }) => Number(value));
      const weightOf = (value: string): number =>
        whole > 0 ? Number(value) / whole : 1 / own.length;
      return {
        name,
        type: own[0].type,
        of: headingFor(kind, positions),
        positions: own.length,
        value: sumOf(own, ({ value }) => value),
        lowest: Math.min(...figures),
        highest: Math.max(...figures),
        average: sumFloatsOf(own, ({ figure, value }) => figure * weightOf(value)),
      };
    });
  });
}
