import type { RowKind } from '@domain/facts/types';
import { choicesOf, type QuestionOn, STYLE_CHOICES } from '../sheets/question';
import type { UnreadColumn } from '../sheets/recipe/unread';
import type { Choice, ColumnUnit, Setting } from './choices';
import type { ImportField } from './columns/column';

/** The first two say what to read. The answer to any other is a choice. */
type Topic =
  | 'kind'
  | 'sheet'
  | Setting
  | 'unit'
  | 'word'
  | 'columns'
  | 'differences'
  | 'coupon'
  | 'account'
  | 'ibnr'
  | 'settlement'
  | 'index';

export interface Question extends QuestionOn<Topic> {
  choices: { value: string; label: string; choice?: Choice }[];
  /** The table that it is about. */
  sheet?: string;
  kind?: RowKind;
  /** The word whose meaning is asked. */
  written?: string;
  /** The columns that nothing reads. */
  columns?: UnreadColumn[];
  /** What they could be read as, with those that the sheet must have first. */
  free?: FreeColumn[];
}

export interface FreeColumn {
  kind: RowKind;
  name: string;
  label: string;
  isNeeded: boolean;
  /** The file's column that suits it and no other as well, by position. */
  suggested?: number;
}

type Answers = Pick<Question, 'remedy' | 'choices'>;

const ANSWERS: Partial<Record<Question['option'], Answers>> = {
  dateOrder: {
    remedy: 'Say which comes first with --date-order dmy or --date-order mdy.',
    choices: STYLE_CHOICES.dateOrder,
  },
  decimal: {
    remedy: 'Name the decimal mark with --decimal . or --decimal ,',
    choices: STYLE_CHOICES.decimal,
  },
  rates: {
    remedy:
      'Add the % sign, say how to read all such rates with --rates percent or fraction, ' +
      'or give one column its unit with --unit COLUMN=percent, fraction or basis-points.',
    choices: choicesOf({
      percent: 'Percents: 6 is 6%',
      fraction: 'Fractions: 0.06 is 6%',
      'basis-points': 'Basis points: 600 is 6%',
    }),
  },
  amounts: {
    remedy: 'Say which with --amounts units, thousands, millions or billions.',
    choices: STYLE_CHOICES.amounts,
  },
  pence: {
    remedy: 'Say --pence divide to divide such figures by 100, or --pence keep.',
    choices: choicesOf({
      divide: 'Pence or cents: divide by 100',
      keep: 'Whole units: keep as written',
    }),
  },
  date: { remedy: 'Give its date with --date YYYY-MM-DD.', choices: [] },
  broker: { remedy: 'Name the broker with --broker NAME.', choices: [] },
};

/** An answer to `quoted`, in words. */
export function quotedLabel(value: string): string {
  const [way, currency] = value.split('-');
  if (way === 'per') return `Units of each currency for 1 ${currency}`;
  return way === 'in' ? `${currency} for one unit of each` : 'Some each way: ask about each';
}

export function ask(
  option: Question['option'],
  cause: string,
  offered?: Question['choices'],
): Question {
  const flag = option === 'kind' ? 'as' : option;
  const values = offered?.map(({ value }) => value).join(', ');
  const answers = ANSWERS[option] ?? {
    remedy: `Choose with --${flag}: ${values}.`,
    choices: offered ?? [],
  };
  // A date that ends in a four-digit year cannot also start with one.
  const isMoot = ({ value }: { value: string }): boolean =>
    value === 'ymd' && /^"\d+\D+\d+\D+\d{4}/.test(cause);
  return {
    option,
    cause,
    ...answers,
    choices: answers.choices.filter((choice) => !isMoot(choice)),
  };
}

/** Asks which of these units a column is in. Each is given with its label. */
export function questionOnUnit(
  { name }: ImportField,
  cause: string,
  labels: Partial<Record<ColumnUnit, string>>,
): Question {
  const flags = Object.keys(labels).map((unit) => `--unit ${name}=${unit}`);
  const remedy = `Say which with ${flags.join(' or ')}.`;
  return { field: name, cause, remedy, option: 'unit', choices: choicesOf(labels) };
}

/** A question whose answers are each a label, the flag that gives it, and its choice. */
export function questionOn(
  option: Topic,
  cause: string,
  answers: [label: string, flag: string, choice: Choice][],
): Question {
  return {
    option,
    cause,
    remedy: answers.map(([label, flag]) => `${label}: say ${flag}.`).join(' '),
    choices: answers.map(([label, value, choice]) => ({ value, label, choice })),
  };
}

/** The choice that gives this answer. One about a column holds for that column alone. */
export function choiceFor(
  { option, field = '', written = '' }: Question,
  value: string,
): Choice | undefined {
  switch (option) {
    case 'date':
    case 'broker':
      return { type: 'value', column: option, value };
    case 'rates':
    case 'unit':
      return { type: 'unit', column: field, unit: value as ColumnUnit };
    case 'word':
      return { type: 'word', column: field, written, value };
    case 'dateOrder':
    case 'decimal':
    case 'amounts':
    case 'pence':
    case 'quoted':
      return { type: 'setting', setting: option, value };
    default:
      return undefined;
  }
}
