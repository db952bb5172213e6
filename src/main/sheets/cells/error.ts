import { type SheetCell, type Flaw, textOf } from '../sheet';
import { Unreadable } from './words';

const SPREADSHEET_ERROR = /^#(N\/A|NAME\?|[A-Z/0]+!|#+)$/;

const FLAWS: Record<Flaw, Unreadable> = {
  uncalculated: new Unreadable(
    'The cell holds a formula that was saved without its result.',
    'Open the workbook in Excel, recalculate it (Ctrl+Alt+F9), and save it again.',
  ),
  merged: new Unreadable(
    "The amount is merged with the row above, so it could be each row's or their total.",
    'Unmerge the cells, and give each row its own amount.',
  ),
};

/** Why a cell has no value, whatever its column is for. */
export function errorIn(cell: SheetCell): Unreadable | undefined {
  if (typeof cell === 'object' && cell.flaw) return FLAWS[cell.flaw];
  const text = textOf(cell);
  if (!SPREADSHEET_ERROR.test(text)) return undefined;
  return new Unreadable(`The cell holds the error ${text}.`, 'Mend its formula, and save again.');
}
