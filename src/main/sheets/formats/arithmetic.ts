// Just enough of Excel's formulas to check a saved result. No value is ever taken from here.
import { type CellObject, utils, type WorkBook } from '@e965/xlsx';

const TOKEN =
  /SUM\(|(?:(?:'[^']+'|\w+)!)?\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?(?![\w(])|[\d.]+(?:E[+-]?\d+)?|\S/gi;
const LONGEST = 500;
const MOST_CELLS = 2000;

/**
 * The result of a formula of `+ - * /`, `%` and `SUM`, from the saved values of the cells that it
 * names. Undefined for any other formula.
 */
export function workedOut(formula: string, sheet: string, workbook: WorkBook): number | undefined {
  if (formula.length > LONGEST) return undefined;
  const tokens: string[] = formula.replace(/^=/, '').match(TOKEN) ?? [];
  const take = (token: string): boolean =>
    tokens.at(0)?.toUpperCase() === token && Boolean(tokens.shift());

  const sum = (): number => {
    let value = product();
    while (tokens[0] === '+' || tokens[0] === '-') value += product();
    return value;
  };
  const product = (): number => {
    let value = factor();
    for (;;) {
      if (take('%')) value /= 100;
      else if (take('*')) value *= factor();
      else if (take('/')) value /= factor();
      else return value;
    }
  };
  const factor = (): number => {
    if (take('+')) return factor();
    if (take('-')) return -factor();
    if (!take('(') && !take('SUM(')) return valueOf(tokens.shift() ?? '', sheet, workbook);
    let value = sum();
    while (take(',') || take(';')) value += sum();
    return take(')') ? value : NaN;
  };

  const result = sum();
  return tokens.length === 0 && Number.isFinite(result) ? result : undefined;
}

/** A number, a cell, or the sum of a range. NaN for anything else. */
function valueOf(token: string, sheet: string, workbook: WorkBook): number {
  const reference = /^(?:'?(.+?)'?!)?([$A-Z]+\d+(?::.+)?)$/i.exec(token);
  if (!reference) return token === '' ? NaN : Number(token);
  const grid = workbook.Sheets[reference[1] ?? sheet]?.['!data'] as CellObject[][] | undefined;
  const { s: start, e: end } = utils.decode_range(reference[2].replaceAll('$', '').toUpperCase());
  if (!grid || (end.r - start.r + 1) * (end.c - start.c + 1) > MOST_CELLS) return NaN;

  const cells = grid.slice(start.r, end.r + 1).flatMap((row) => row.slice(start.c, end.c + 1));
  const filled = cells.filter(({ t: type, f: formula }) => type !== 'z' || formula !== undefined);
  return filled.reduce(
    (total, { t: type, v: value }) => total + (type === 'n' ? Number(value) : NaN),
    0,
  );
}
