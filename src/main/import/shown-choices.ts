// The choices that are in force, in words, so that each can be seen and taken back.
import { groupBy } from '@domain/basics/collections';
import { columnLetter, titled } from '@domain/basics/spelling';
import {
  type Choice,
  type ChoiceOf,
  keyOfChoice,
  keyOfColumn,
  placeOfRow,
  UNIT_LABELS,
} from './choices';
import { readColumnsOf } from './columns';
import { ask, quotedLabel } from './question';
import type { Recipe } from './recipe/recipe';

export interface ShownChoice {
  key: string;
  text: string;
  isRemembered: boolean;
}

const EFFECT_TEXTS = {
  keep: 'changes nothing',
  omit: 'is left out',
  out: 'is negative',
  in: 'is positive',
  add: 'is added',
  deduct: 'is deducted',
};

/** All that is said of one of the file's unread columns is shown as one. */
export function shownChoices(choices: Choice[], recipe: Recipe): ShownChoice[] {
  const keyOf = (choice: Choice): string =>
    choice.type === 'meaning' || choice.type === 'ignore'
      ? keyOfColumn(choice.heading)
      : keyOfChoice(choice);
  return [...groupBy(choices, keyOf)].map(([key, same]) => ({
    key,
    text: describe(same, recipe),
    isRemembered: same.every(({ isRemembered }) => isRemembered),
  }));
}

function describe([choice, ...others]: Choice[], { kind, titles }: Recipe): string {
  const titleOf = (heading: number | string): string =>
    typeof heading === 'number' ? `"${titles[heading] || columnLetter(heading)}"` : `"${heading}"`;
  const label =
    'column' in choice &&
    (readColumnsOf(kind).find(({ name }) => name === choice.column)?.label ?? choice.column);
  switch (choice.type) {
    case 'column':
      return `${label} ${choice.heading === null ? 'is not in the file' : `from ${titleOf(choice.heading)}`}`;
    case 'value':
      return `${label} is ${choice.value || 'blank'} on every row`;
    case 'unit':
      return `${label}: ${UNIT_LABELS[choice.unit].toLowerCase()}`;
    case 'word':
      return `"${choice.written}" is ${choice.value || 'blank'}`;
    case 'cell':
      return `${label} in ${placeOfRow(choice)} is ${choice.value || 'blank'}`;
    case 'omit':
      return `${titled(placeOfRow(choice))} is left out`;
    case 'setting':
      return describeSetting(choice);
    case 'accept':
      return 'The differences are accepted';
    case 'forget':
      return '';
    default: {
      const title = choice.heading === undefined ? 'Any other column' : titleOf(choice.heading);
      const effects = [choice, ...others].flatMap((each) =>
        each.type === 'meaning' && (each.value !== 'keep' || !each.written)
          ? `${each.written ?? 'it'} ${EFFECT_TEXTS[each.value]}`
          : [],
      );
      return effects.length > 0 ? `${title}: ${effects.join(', ')}` : `${title} is ignored`;
    }
  }
}

function describeSetting({ setting, value }: ChoiceOf<'setting'>): string {
  if (setting === 'quoted') return quotedLabel(value);
  return ask(setting, '').choices.find((choice) => choice.value === value)?.label ?? value;
}
