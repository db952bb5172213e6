/** One thing wrong with a user's input, and how to put it right. */
export interface Fault {
  /** Where to look: a file and row, a contract, a date. */
  place?: string;
  /** The column or form field at fault, so that a form can show the message beside it. */
  field?: string;
  cause: string;
  remedy: string;
  /** The answers that would put it right, for a form to offer in `field`. */
  choices?: { value: string; label: string }[];
}

/** `file, sheet, row`, from the parts that are known. */
export function placeOf(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}

export function describeFault(fault: Fault): string {
  const where = placeOf(fault.place, fault.field);
  const message = `${fault.cause} ${fault.remedy}`;
  return where ? `${where}: ${message}` : message;
}

/** Input that cannot be accepted. Any other error is a defect in the program. */
export class Refusal extends Error {
  readonly faults: Fault[];

  constructor(faults: Fault | Fault[]) {
    const all = Array.isArray(faults) ? faults : [faults];
    super(all.map(describeFault).join('\n'));
    this.name = 'Refusal';
    this.faults = all;
  }
}

export function refuseAny(faults: Fault[]): void {
  if (faults.length > 0) throw new Refusal(faults);
}

/** Runs `action`, and adds its refusal to `faults` instead of throwing, to report them at once. */
export function collecting<T>(faults: Fault[], action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const known = new Set(faults.map(describeFault));
    faults.push(...error.faults.filter((fault) => !known.has(describeFault(fault))));
    return undefined;
  }
}
