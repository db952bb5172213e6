import { type Message, Refusal } from '@domain/basics/refusal';

/** Something that a file does not settle. The window offers the choices; the remedy names a flag. */
export interface QuestionOn<Option extends string> extends Message {
  option: Option;
  /** Empty where the answer is typed in. */
  choices: { value: string; label: string }[];
}

/** A refusal that an answer would lift. */
export class Unsettled<Option extends string = string> extends Refusal {
  constructor(readonly question: QuestionOn<Option>) {
    super({ place: question.place, cause: question.cause, remedy: question.remedy });
  }
}

export function choicesOf(labels: Record<string, string>): QuestionOn<string>['choices'] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** The answers to what any sheet may leave open. */
export const STYLE_CHOICES = {
  dateOrder: choicesOf({ dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' }),
  decimal: choicesOf({ '.': 'Decimal point: 1,234.56', ',': 'Decimal comma: 1.234,56' }),
  amounts: choicesOf({
    units: 'As written',
    thousands: 'In thousands',
    millions: 'In millions',
    billions: 'In billions',
  }),
};
