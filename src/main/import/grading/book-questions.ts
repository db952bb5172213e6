// What can only be asked once a file's rows stand beside the book.
import { shifted } from '@domain/basics/written-number';
import { NEAR_ONE, mayBeNearOne } from '@domain/unlikely/figures';
import type { Snapshot } from '@domain/facts/snapshot';
import type { PerilWeight } from '@domain/facts/types';
import { wordKey } from '../../sheets/cells/words';
import { type Choice, keyOfChoice, UNIT_LABELS } from '../choices';
import { columnOf, SPECS } from '../columns';
import { hasSignOfType } from '../recipe/signs';
import { type GradedPart, type GradedRow, isEdit } from './graded';
import { type Names, namesIn } from '../names';
import { ask, type Question, questionOn, questionOnUnit } from '../question';

const LEAST_NEAR_ONE = 0.5;

export function questionsBeside(book: Snapshot, part: GradedPart): Question[] {
  return [...pricesNearOne(book, part), ...signsLeftOut(part)];
}

/** Every price in the file could be a fraction of par, and the book knows of no such loss. */
function pricesNearOne(book: Snapshot, { kind, rows, units }: GradedPart): Question[] {
  const columns = SPECS[kind].columns.filter(({ type }) => type === 'price');
  const column = columns.at(0);
  // A price that is set by hand comes with its reason.
  const hasReason = SPECS[kind].columns.some(({ name }) => name === 'reason');
  if (!column || hasReason || columns.some(({ name }) => units[name])) return [];
  const priceOf = ({ values }: GradedRow): number => Number(values[column.field] ?? 0);
  if (rows.some((row) => priceOf(row) > NEAR_ONE)) return [];
  const surprise = rows.find((row) => {
    const { bond, date } = row.values as Record<string, string | undefined>;
    return (
      isEdit(row) &&
      priceOf(row) >= LEAST_NEAR_ONE &&
      !(bond && date && mayBeNearOne(book, bond, date))
    );
  });
  if (!surprise) return [];

  const price = surprise.values[column.field] as string;
  const question: Question = {
    option: 'unit',
    field: column.name,
    cause: `No price is above ${NEAR_ONE}, so ${price} may mean ${shifted(price, 2)} for 100 of principal.`,
    remedy: `Say which with --unit ${column.name}=fraction or --unit ${column.name}=points.`,
    choices: [
      { value: 'fraction', label: `${price} is ${shifted(price, 2)}` },
      { value: 'points', label: `${price} is all but a total loss` },
    ],
  };
  return [question];
}

/** Every expense is positive, or every redemption negative, so it is the file's way and no slip. */
function signsLeftOut({ kind, rows }: GradedPart): Question[] {
  const columns = SPECS[kind].columns.filter(({ signByType }) => signByType);
  return columns.flatMap((column): Question[] => {
    const signs = rows.map((row) => hasSignOfType(row, column));
    if (!signs.includes(false) || signs.includes(true)) return [];
    const [wanted] = Object.values(column.signByType ?? {});
    const types = Object.keys(column.signByType ?? {})
      .join(' or ')
      .replaceAll('-', ' ');
    const written = wanted === 'positive' ? 'a minus sign' : 'no minus sign';
    const question: Question = {
      option: 'unit',
      field: column.name,
      cause: `Every row of ${types} has ${written}, where the book expects it to be ${wanted}.`,
      remedy: `If the type alone says which way each goes, say --unit ${column.name}=sign-by-type.`,
      choices: [{ value: 'sign-by-type', label: UNIT_LABELS['sign-by-type'] }],
    };
    return [question];
  });
}

/** One positive cost is a slip, and is only noted. A whole list of them is the file's way. */
export function costsAsIncome({ kind, rows, choices }: GradedPart): Question[] {
  const key = keyOfChoice({ type: 'unit', column: 'amount', unit: 'income' });
  if (choices.some((choice) => choice.key === key)) return [];
  const doubted = rows.filter(({ notices }) => notices?.some(({ field }) => field === 'amount'));
  if (doubted.length < 2 || rows.some(({ values }) => Number(values.amount) < 0)) return [];
  const question = questionOnUnit(
    columnOf(kind, 'amount'),
    'These sound like costs, but none has a minus sign.',
    { costs: 'The fund pays them', income: 'The fund receives them' },
  );
  return [question];
}

export function anotherBroker({ choices, rows, recipe }: GradedPart): Question[] {
  const key = keyOfChoice({ type: 'value', column: 'broker', value: '' });
  const broker = recipe.fields.broker.value;
  const isRecalled = choices.some((choice) => choice.key === key && choice.isRemembered);
  if (!broker || !isRecalled || !rows.some(({ status }) => status === 'changed')) return [];
  const cause = `${broker} has given other prices for this day, so these may be another broker's.`;
  // Typed again, the name may come out otherwise, and the wrong bids would then stand beside these.
  const same = { value: broker, label: `${broker}: they correct its prices` };
  return [{ ...ask('broker', cause), choices: [same] }];
}

/** A series is named as its heading, which is seldom what the book's bonds call it. */
export function whichIndex({ recipe }: GradedPart, book: Snapshot): Question[] {
  const known = namesIn(book, 'indexes');
  const wanted = known.filter((index) => book.about('rates', index).length === 0);
  return (wanted.length > 0 ? (recipe.across ?? []) : []).flatMap(({ fields }): Question[] => {
    const { blank: written = '', value, words = {} } = fields.index;
    if (
      value !== undefined ||
      written.toLowerCase() in words ||
      known.some((index) => wordKey(index) === wordKey(written))
    )
      return [];
    const answers = [...wanted, written].map((index): [string, string, Choice] => [
      index === written ? `Keep it as ${written}` : `It is ${index}`,
      `--map "index:${written}=${index}"`,
      { type: 'word', column: 'index', written, value: index },
    ]);
    const cause = `The book has no rates yet for ${wanted.join(' or ')}, and no index called ${written}.`;
    return [{ ...questionOn('index', cause, answers), written }];
  });
}

/** Marks each fault that is about a name which the book does not have, so that it can be mapped. */
export function markUnknownNames(row: GradedRow, { recipe }: GradedPart, names: Names): void {
  for (const { name, field, type, names: list } of SPECS[row.kind].columns) {
    const value = row.values[field] as string | PerilWeight[] | undefined;
    if (!list || !value || (type !== 'reference' && type !== 'perils')) continue;
    const written = typeof value === 'string' ? [value] : value.map(({ curve }) => curve);
    for (const word of written.filter((each) => !names.knows(list, each))) {
      const error = row.errors.find(
        (each) => each.field === name && each.cause.includes(`"${word}"`),
      );
      // Where the user gave the unknown name, it is the file's word that needs another meaning.
      if (error) error.written = wordMeaning(word, recipe.fields[name].words) ?? word;
    }
  }
}

function wordMeaning(name: string, words: Record<string, string> = {}): string | undefined {
  const isIn = (meaning: string): boolean =>
    meaning.split(/[:;,]/).some((part) => wordKey(part) === wordKey(name));
  return Object.keys(words).find((written) => isIn(words[written]));
}
