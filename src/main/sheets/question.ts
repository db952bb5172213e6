import { type Fault, Refusal } from '@domain/basics/refusal';

/** Something that a file does not settle. The window offers the choices; the remedy names a flag. */
export interface QuestionOn<Option extends string> extends Fault {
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
