import type { Decimal } from '@domain/basics/decimal';
import {
  DECIMAL_MARKS,
  type DecimalMark,
  digitsWith,
  LONGEST_NUMBER,
  shifted,
  splitWritten,
  type Unit,
  type WrittenNumber,
} from '@domain/basics/written-number';
import type { SheetCell } from '../sheet';
import { withoutFootnote } from './footnote';
import { Unreadable } from './words';

/** A number with the unit that was written beside it, if any. */
export interface WrittenFigure {
  value: Decimal;
  unit?: Unit | 'units';
}

/** A cell's number, which may carry a footnote's mark. */
export function splitNumber(text: string): WrittenNumber | undefined {
  return text.length > LONGEST_NUMBER ? undefined : splitWritten(withoutFootnote(text));
}

export function figureIn(
  cell: SheetCell,
  mark?: DecimalMark,
): WrittenFigure | Unreadable | undefined {
  if (typeof cell === 'object') {
    if (cell.number === undefined) return undefined;
    return cell.figure ?? { value: cell.number };
  }
  const written = splitNumber(cell);
  if (!written) return undefined;
  const [point, comma] = DECIMAL_MARKS.map((each) => {
    const digits = digitsWith(written.digits, each);
    return digits && shifted(`${written.isNegative ? '-' : ''}${digits}`, written.exponent);
  });
  // Nobody groups thousands before an exponent.
  if (written.exponent !== 0 && point && comma) mark = written.digits.includes(',') ? ',' : '.';
  if (!mark && point && comma && point !== comma) {
    const cause = `"${cell}" could be ${point} or ${comma}.`;
    // With one more decimal, a fraction no longer looks like a group of thousands.
    const clearly = [point, comma].map((each) => (/\.\d{3}$/.test(each) ? `${each}0` : each));
    return new Unreadable(cause, `Write ${clearly.join(' or ')}.`, 'decimal');
  }
  const value = mark ? { '.': point, ',': comma }[mark] : (point ?? comma);
  if (value) return { value, unit: written.unit };
  if (!point && !comma) return undefined;
  const [here, elsewhere] = point ? ['point', 'comma'] : ['comma', 'point'];
  return new Unreadable(
    `"${cell}" is written for a decimal ${here}, but the figures here have a decimal ${elsewhere}.`,
    `Write it with a decimal ${elsewhere}.`,
  );
}
/** The currency's sign or code that a cell shows, in its text or by its format. */
export function currencyIn(cell: SheetCell): string | undefined {
  return typeof cell === 'object' ? cell.currency : splitNumber(cell)?.currency;
}
