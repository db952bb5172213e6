// A row with no key cannot correct another, so a corrected file adds it beside the old one.
import { countUpTo } from '../basics/collections';
import { formatDay } from '../basics/format';
import { addDays } from '../basics/day';
import { snakeCase } from '../basics/spelling';
import { subjectOf } from '../facts/identity';
import type { FactOf } from '../facts/types';
import type { Rule } from '../facts/unlikely';

type Keyless = 'cash' | 'trades' | 'dealing';

function fieldsApart(a: object, b: object): string[] {
  const [first, second] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...a, ...b }).filter((field) => first[field] !== second[field]);
}

/** An earlier entry of the same day that differs in one of the `correctable` fields alone. */
export function looksLikeCorrection<K extends Keyless>(
  kind: K,
  correctable: (keyof FactOf[K] & string)[],
): Rule<FactOf[K]> {
  return (fact, { book, cameTogether }) => {
    const entries = book.about(kind, subjectOf(kind, fact));
    for (let at = countUpTo(entries, addDays(fact.date, -1)); at < entries.length; at++) {
      const other = entries[at];
      if (other === fact || other.date !== fact.date) break;
      if (cameTogether(other)) continue;
      const apart = fieldsApart(fact, other);
      const field = correctable.find((each) => apart.length === 1 && each === apart[0]);
      if (!field) continue;
      const [was, is] = [other, fact].map((entry) => String(entry[field] ?? 'blank'));
      const cause =
        `An entry of ${formatDay(fact.date)} differs from this one only in its ${field}, ` +
        `${was} against ${is}, and both count.`;
      const remedy = 'If this one corrects it, remove the older one.';
      return [{ field: snakeCase(field), cause, remedy }];
    }
    return [];
  };
}

/** A reference names an order only together with its date, so a new date makes a second order. */
export const orderRedated: Rule<FactOf['dealing']> = (order, { book, cameTogether }) => {
  const { investor, reference, type, date } = order;
  if (!reference) return [];
  const other = book
    .about('dealing', investor)
    .filter((each) => each.reference === reference && each.type === type)
    .find((each) => each.date !== date && !cameTogether(each));
  if (!other) return [];
  const cause = `Their ${type} of ${formatDay(other.date)} has the reference ${reference} too, and both count.`;
  return [{ field: 'date', cause, remedy: 'If one order has moved, remove its old row.' }];
};
