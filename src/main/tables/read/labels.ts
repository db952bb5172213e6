import { remembered } from '@domain/basics/collections';
import { formatNumber } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { TABLE_LIMITS } from './options';

/** Some tools write every number with a point, ids too. */
const WHOLE_NUMBER = /^(0|[1-9]\d{0,14})(\.0)?$/;

/** Codes ids as numbers: a plain whole number as itself, and any other text as a negative one. */
export class Labels {
  private readonly codes = new Map<string, number>();
  readonly names: string[] = [];

  codeOf(text: string): number {
    if (WHOLE_NUMBER.test(text)) return Number(text);
    return this.codes.get(text) ?? this.add(text);
  }

  textOf(code: number): string {
    return code < 0 ? this.names[-1 - code] : String(code);
  }

  private add(text: string): number {
    const { names, nameLength } = TABLE_LIMITS;
    if (this.names.length >= names || text.length > nameLength) {
      throw new Refusal({
        cause: `A table can have ${formatNumber(names, 0)} ids that are not whole numbers, of up to ${nameLength} characters each.`,
        remedy: 'Number the events instead.',
      });
    }
    const code = -this.names.push(text);
    this.codes.set(text, code);
    return code;
  }
}

/** `STC` and `stc` are one view, which keeps the spelling that came first. */
export class ViewLabels extends Labels {
  private readonly byText = new Map<string, number>();
  private readonly byKey = new Map<string, number>();

  override codeOf(text: string): number {
    return remembered(this.byText, text, () =>
      remembered(this.byKey, viewKey(text), () => super.codeOf(text)),
    );
  }
}

export function viewKey(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/\.$/, '');
}

/** Ids as they are stored: only the names in use, coded in the order of the rows. */
export function storedIds(
  codes: Float64Array,
  labels: Labels,
): { eventId: Int32Array | Float64Array; eventNames: string[] } {
  const used = new Labels();
  let largest = 0;
  for (let row = 0; row < codes.length; row++) {
    if (codes[row] < 0) codes[row] = used.codeOf(labels.textOf(codes[row]));
    else if (codes[row] > largest) largest = codes[row];
  }
  return { eventId: largest < 2 ** 31 ? new Int32Array(codes) : codes, eventNames: used.names };
}
