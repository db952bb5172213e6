// What a user can say about one table of a file. Each choice patches its recipe, and a flag, an
// answer in the window and what the book keeps are all choices.
import type { RowKind } from '@domain/facts/types';
import type { Mapping } from '../sheets/recipe/match';
import type { UnreadChoice } from '../sheets/recipe/unread';
import type { ImportField } from './columns/column';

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

/** What holds for a whole sheet. */
export const SETTINGS = [
  'dateOrder',
  'decimal',
  'rates',
  'amounts',
  'pence',
  'quoted',
  'date',
  'broker',
] as const;
export type Setting = (typeof SETTINGS)[number];

type Instruction =
  | UnreadChoice
  | { type: 'setting'; setting: Setting; value: string }
  /** The rows are imported although they disagree with a total, a balance or a value. */
  | { type: 'accept' }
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
export type Choice = Instruction & { sheet?: string; kind?: RowKind; isRemembered?: boolean };
export type ChoiceOf<Type extends Choice['type']> = Extract<Choice, { type: Type }>;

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

/** Starts the key of a choice that holds for every kind that is read from its sheet. */
const OF_SHEET = 'sheet: ';

export function keyOfColumn(heading: number | string = 'others'): string {
  return `${OF_SHEET}column ${heading}`;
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
    case 'ignore':
      return `${keyOfColumn(choice.heading)}/`;
    case 'meaning':
      return `${keyOfColumn(choice.heading)}/${choice.written?.toLowerCase() ?? ''}`;
    case 'setting':
      return OF_SHEET + choice.setting;
    case 'accept':
      return `${OF_SHEET}differences`;
    case 'forget':
      return choice.key;
  }
}

export function isOfSheet(choice: Choice): boolean {
  return keyOfChoice(choice).startsWith(OF_SHEET);
}

/** The choices that hold for one table, each later one in place of an earlier on the same point. */
export class Choices {
  readonly all: Choice[];

  constructor(choices: Choice[]) {
    const byKey = new Map<string, Choice>();
    for (const choice of choices) {
      const key = keyOfChoice(choice);
      if (choice.type !== 'forget') byKey.set(key, choice);
      else
        for (const each of byKey.keys())
          if (each === key || each.startsWith(`${key}/`)) byKey.delete(each);
    }
    this.all = [...byKey.values()];
  }

  ofType<Type extends Choice['type']>(type: Type): ChoiceOf<Type>[] {
    return this.all.filter((choice): choice is ChoiceOf<Type> => choice.type === type);
  }

  /** For `matchColumns`. A column that has one value for every row needs no heading. */
  get mapping(): Mapping {
    return Object.fromEntries([
      ...this.ofType('column').map(({ column, heading }) => [column, heading] as const),
      ...this.ofType('value').map(({ column }) => [column, null] as const),
    ]);
  }

  /** What is said of this file. */
  stated(setting: Setting): string | undefined {
    return this.ofType('setting').find((each) => each.setting === setting && !each.isRemembered)
      ?.value;
  }

  /** What is said of this file, or was said of an earlier one. */
  known(setting: Setting): string | undefined {
    return this.ofType('setting').find((each) => each.setting === setting)?.value;
  }

  valueFor(column: string): string | undefined {
    return this.ofType('value').find((choice) => choice.column === column)?.value;
  }

  unitsFor(column: string): ColumnUnit[] {
    return this.ofType('unit').flatMap((choice) => (choice.column === column ? choice.unit : []));
  }

  /** Of a column's units, the one that is its scale. */
  scaleOf(column: string): ColumnUnit | undefined {
    return this.unitsFor(column).find((unit) => !isBasis(unit));
  }

  meaningsUnder(index: number): ChoiceOf<'meaning'>[] {
    return this.ofType('meaning').filter(({ heading }) => heading === index);
  }
}
