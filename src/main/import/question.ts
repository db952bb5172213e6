import { type Fault, Refusal } from '@domain/basics/refusal';
import type { ImportOptions } from './options';

/** Something that a file does not settle. The window offers the choices; the remedy names a flag. */
export interface Question extends Fault {
  option: Exclude<keyof ImportOptions, 'mapping'>;
  /** Empty where the answer is typed in. */
  choices: { value: string; label: string }[];
}

/** A refusal that an answer would lift. */
export class Unsettled extends Refusal {
  constructor(readonly question: Question) {
    super({ place: question.place, cause: question.cause, remedy: question.remedy });
  }
}
