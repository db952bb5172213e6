// A scenario's changes as facts, read and checked exactly as a form's would be.
import { groupBy } from '@domain/basics/collections';
import { collecting, type Message, refuseAny } from '@domain/basics/refusal';
import { checkRevisions } from '@domain/checks';
import { keyOf } from '@domain/facts/identity';
import type { FactSet, RowFacts, RowKind } from '@domain/facts/types';
import { rowsOf } from '@domain/what-if/change-rows';
import type { ScenarioChange, Setting } from '@domain/what-if/scenario';
import { readForm } from '../import/form-row';
import { namesIn } from '../import/names';

/** The columns that a change's `value` goes into. Any other fault is its subject's. */
const VALUE_COLUMNS = ['value', 'loss', 'multiple', 'price', 'factor', 'rate'];

interface Entry {
  /** The place of its change in the scenario. */
  index: number;
  kind: RowKind;
  fact: RowFacts[RowKind];
}

export function factsOf(changes: readonly ScenarioChange[], setting: Setting): FactSet {
  const { snapshot } = setting;
  const errors: Message[] = [];
  const blame = (index: number, found: Message[]): void => {
    errors.push(...found.map((error) => placed(error, changes[index], index)));
  };

  const entries = changes.flatMap((change, index) => {
    const unread: Message[] = [];
    const read = collecting(unread, () =>
      rowsOf(change, setting).map(({ kind, cells }): Entry => ({
        index,
        kind,
        fact: readForm(kind, cells, snapshot),
      })),
    );
    blame(index, unread);
    return read ?? [];
  });
  const revisions = entries.map(({ kind, fact }) => ({ kind, after: fact }));
  for (const [place, found] of checkRevisions(snapshot, revisions).entries()) {
    const entry = entries[place];
    blame(entry.index, [...found, ...scenarioErrors(entry, entries, setting)]);
  }
  for (const index of repeats(entries)) {
    const remedy = 'Remove one of the two, or give a second loss an event name of its own.';
    blame(index, [{ cause: 'An earlier change sets the same thing.', remedy }]);
  }
  refuseAny(errors);

  const byKind = [...groupBy(entries, ({ kind }) => kind)];
  return Object.fromEntries(byKind.map(([kind, all]) => [kind, all.map(({ fact }) => fact)]));
}

function placed(
  { field = '', cause, remedy }: Message,
  change: ScenarioChange,
  index: number,
): Message {
  const part = VALUE_COLUMNS.includes(field) ? 'value' : 'subject';
  return { place: change.subject, field: `changes.${index}.${part}`, cause, remedy };
}

function repeats(entries: readonly Entry[]): Set<number> {
  const alike = groupBy(entries, ({ kind, fact }) => `${kind} ${keyOf(kind, fact)}`);
  return new Set([...alike.values()].flatMap((all) => all.slice(1).map(({ index }) => index)));
}

/** A book would accept these, and wait for the rest. A scenario has to be whole. */
function scenarioErrors({ fact }: Entry, entries: readonly Entry[], setting: Setting): Message[] {
  if ('multiple' in fact && !namesIn(setting.snapshot, 'segments').includes(fact.segment)) {
    const cause = `The book has no segment "${fact.segment}".`;
    return [{ cause, remedy: 'Name the segment of one of its contracts.' }];
  }
  if (!('factor' in fact && 'bond' in fact) || Number(fact.factor) === 0) return [];
  const isItsPrice = ({ fact: other }: Entry): boolean =>
    'price' in other && 'bond' in other && other.bond === fact.bond;
  if (entries.some(isItsPrice)) return [];
  const cause = 'Prices from before a write-down do not count after it.';
  return [{ field: 'factor', cause, remedy: 'Add a bond price for the principal that is left.' }];
}
