import type { RowKind } from '@domain/facts/types';
import type { SheetOptions } from '../sheets/options';
import { choicesOf, type QuestionOn, STYLE_CHOICES } from '../sheets/question';

/** An option of the import, or else the type of the choice, that holds the answer. */
type Topic = keyof SheetOptions | 'kind' | 'broker' | 'date' | 'pence' | 'quoted' | 'unit' | 'word';

export interface Question extends QuestionOn<Topic> {
  /** The table that it is about. */
  sheet?: string;
  kind?: RowKind;
  /** The word whose meaning is asked. */
  written?: string;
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
  date: { remedy: 'Give the date of its prices with --date YYYY-MM-DD.', choices: [] },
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
