// What a user can say about one table of a file. The window, the command line and the book's
// memory all hold a list of these.
import { titled } from '@domain/basics/spelling';
import type { RowKind } from '@domain/facts/types';
import { choicesOf } from '../sheets/question';
import type { ImportField } from './columns/column';
import type { Question } from './question';

export const UNIT_LABELS = {
  units: 'As written',
  thousands: 'Thousands',
  millions: 'Millions',
  billions: 'Billions',
  percent: 'Percent',
  fraction: 'Fraction',
  'basis-points': 'Basis points',
  points: 'For 100 of principal',
  'whole-layer': 'At 100% of the layer',
  'own-share': "At the fund's share",
  'whole-event': "The whole event's loss",
  outstanding: 'Only what is still to pay',
  'with-paid': 'With what is paid',
  'sign-by-type': 'The type gives the sign',
  costs: 'Costs, with no minus sign',
  income: 'Income',
};
export type ColumnUnit = keyof typeof UNIT_LABELS;

/** Where a line gives a row for each of several columns, `letter` says which. */
export interface RowPlace {
  line: number;
  letter?: string;
}

export function placeOfRow({ line, letter }: RowPlace): string {
  return letter ? `cell ${letter}${line}` : `row ${line}`;
}

type Instruction =
  /** The file's column by position, heading or letter, or null to leave it out. */
  | { type: 'column'; column: string; heading: number | string | null }
  /** One value for every row. */
  | { type: 'value'; column: string; value: string }
  /** The unit of the figures that show none themselves. */
  | { type: 'unit'; column: string; unit: ColumnUnit }
  /** What a word of the file stands for, wherever this column has it. */
  | { type: 'word'; column: string; written: string; value: string }
  /** One cell, as it is to be booked. */
  | ({ type: 'cell'; column: string; value: string } & RowPlace)
  | ({ type: 'omit' } & RowPlace)
  /** Takes back an earlier or a remembered choice. */
  | { type: 'forget'; key: string };

/** With no sheet or kind, it is for each table that has its column. */
export type Choice = Instruction & { sheet?: string; kind?: RowKind };
export type ChoiceOf<Type extends Choice['type']> = Extract<Choice, { type: Type }>;

/** A choice that is in force, in words. */
export interface ShownChoice {
  key: string;
  text: string;
  isRemembered: boolean;
}

const SCALES: Partial<Record<ImportField['type'], ColumnUnit[]>> = {
  rate: ['percent', 'fraction', 'basis-points'],
  price: ['points', 'fraction'],
  amount: ['units', 'thousands', 'millions', 'billions'],
};

export function unitsOf({
  name,
  type,
  keptAt,
  signByType,
  mayListCosts,
}: ImportField): ColumnUnit[] {
  const units = [...(SCALES[type] ?? [])];
  if (keptAt) units.push('whole-layer', 'own-share');
  if (name === 'reserve') units.push('whole-event', 'outstanding', 'with-paid');
  if (signByType) units.push('sign-by-type');
  if (mayListCosts) units.push('costs', 'income');
  return units;
}

/** These say what a figure is of, and hold beside any scale. Of each point, only one can hold. */
const POINTS: Partial<Record<ColumnUnit, string>> = {
  'whole-layer': 'basis',
  'own-share': 'basis',
  'whole-event': 'basis',
  'sign-by-type': 'basis',
  costs: 'basis',
  income: 'basis',
  outstanding: 'part',
  'with-paid': 'part',
};

export function isBasis(unit: ColumnUnit): boolean {
  return unit in POINTS;
}

/** Asks which of these units a column is in. Each is given with its label. */
export function questionOnUnit(
  { name }: ImportField,
  cause: string,
  labels: Partial<Record<ColumnUnit, string>>,
): Pick<Question, 'cause' | 'remedy' | 'option' | 'choices'> {
  const flags = Object.keys(labels).map((unit) => `--unit ${name}=${unit}`);
  const remedy = `Say which with ${flags.join(' or ')}.`;
  return { cause, remedy, option: 'unit', choices: choicesOf(labels) };
}

/** Equal for two choices of which only one can hold. */
export function keyOfChoice(choice: Choice): string {
  switch (choice.type) {
    case 'column':
    case 'value':
      return `source of ${choice.column}`;
    case 'unit':
      return `${POINTS[choice.unit] ?? 'unit'} of ${choice.column}`;
    case 'word':
      return `${choice.column} written ${choice.written.toLowerCase()}`;
    case 'cell':
      return `${choice.column} in ${placeOfRow(choice)}`;
    case 'omit':
      return placeOfRow(choice);
    case 'forget':
      return choice.key;
  }
}

/** The choices that hold for one table, each later one in place of an earlier on the same point. */
export class Choices {
  private readonly byKey = new Map<string, Choice>();

  constructor(choices: Choice[]) {
    for (const choice of choices) this.byKey.set(keyOfChoice(choice), choice);
  }

  get all(): Choice[] {
    return [...this.byKey.values()].filter(({ type }) => type !== 'forget');
  }

  ofType<Type extends Choice['type']>(type: Type): ChoiceOf<Type>[] {
    return this.all.filter((choice): choice is ChoiceOf<Type> => choice.type === type);
  }

  has(key: string): boolean {
    return this.byKey.has(key);
  }

  /** For `matchColumns`. A column that has one value for every row needs no heading. */
  get mapping(): Record<string, number | string | null> {
    return Object.fromEntries([
      ...this.ofType('column').map(({ column, heading }) => [column, heading] as const),
      ...this.ofType('value').map(({ column }) => [column, null] as const),
    ]);
  }

  valueFor(column: string): string | undefined {
    return this.ofType('value').find((choice) => choice.column === column)?.value;
  }

  unitsFor(column: string): ColumnUnit[] {
    return this.ofType('unit').flatMap((choice) => (choice.column === column ? choice.unit : []));
  }
}

export function describeChoice(choice: Choice, columns: ImportField[], titles: string[]): string {
  if (choice.type === 'forget') return '';
  if (choice.type === 'omit') return `${titled(placeOfRow(choice))} is left out`;
  const label = columns.find(({ name }) => name === choice.column)?.label ?? choice.column;
  switch (choice.type) {
    case 'column': {
      const { heading } = choice;
      if (heading === null) return `${label} is not in the file`;
      return `${label} from "${typeof heading === 'number' ? titles[heading] : heading}"`;
    }
    case 'value':
      return `${label} is ${choice.value || 'blank'} on every row`;
    case 'unit':
      return `${label}: ${UNIT_LABELS[choice.unit].toLowerCase()}`;
    case 'word':
      return `"${choice.written}" is ${choice.value || 'blank'}`;
    case 'cell':
      return `${label} in ${placeOfRow(choice)} is ${choice.value || 'blank'}`;
  }
}
