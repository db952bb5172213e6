/** What an error, a warning, a notice or a question says: where, why, and what to do. */
export interface Message {
  /** Where to look: a file and row, a contract, a date. */
  place?: string;
  /** The column or form field at fault, so that a form can show the message beside it. */
  field?: string;
  /** The position that it is about, for a screen to link to. */
  position?: string;
  cause: string;
  remedy: string;
  /** The answers that would put it right, for a form to offer in `field`. */
  choices?: { value: string; label: string }[];
}

/** `file, sheet, row`, from the parts that are known. */
export function placeOf(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}

export function describeMessage(message: Message): string {
  const where = placeOf(message.place, message.field);
  const text = `${message.cause} ${message.remedy}`;
  return where ? `${where}: ${text}` : text;
}

/** Input that cannot be accepted. Any other error is a defect in the program. */
export class Refusal extends Error {
  readonly errors: Message[];

  constructor(errors: Message | Message[]) {
    const all = Array.isArray(errors) ? errors : [errors];
    super(all.map(describeMessage).join('\n'));
    this.name = 'Refusal';
    this.errors = all;
  }
}

export function refuseAny(errors: Message[]): void {
  if (errors.length > 0) throw new Refusal(errors);
}

/** Runs `action`, and adds its refusal to `errors` instead of throwing, to report them at once. */
export function collecting<T>(errors: Message[], action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const known = new Set(errors.map(describeMessage));
    errors.push(...error.errors.filter((message) => !known.has(describeMessage(message))));
    return undefined;
  }
}
