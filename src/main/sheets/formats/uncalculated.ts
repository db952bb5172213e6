// Programs that write formulas without working them out save no result, or a 0 in its place.
import type { CellObject, WorkBook } from '@e965/xlsx';
import { workedOut } from './arithmetic';

/** Excel may save a smaller result as 0, to hide the noise of binary fractions. */
const NOISE = 1e-5;

/** The formulas whose saved result is not one. */
export function uncalculatedCells(workbook: WorkBook): Set<CellObject> {
  const missing: CellObject[] = [];
  const empty: { cell: CellObject; result?: number }[] = [];
  for (const name of workbook.SheetNames) {
    const grid = (workbook.Sheets[name]?.['!data'] ?? []) as CellObject[][];
    // Rows and cells are sparse arrays, whose holes forEach skips.
    grid.forEach((row) =>
      row.forEach((cell) => {
        if (cell.f === undefined || cell.t === 'e') return;
        if (cell.t === 'z' || cell.v === undefined) missing.push(cell);
        else if (cell.v === 0 || cell.v === '') {
          empty.push({ cell, result: workedOut(cell.f, name, workbook) });
        }
      }),
    );
  }

  const zeros = empty.filter(({ cell }) => cell.v === 0);
  const wrong = empty.filter(({ result = 0 }) => Math.abs(result) > NOISE);
  const unproven = zeros.filter(({ result }) => result === undefined);
  // A 0 that follows from its cells may rest on a false one, so one in doubt puts all in doubt.
  const isInDoubt = wrong.length > 0 || (unproven.length > 0 && asksToBeCalculated(workbook));
  const placeholders = isInDoubt ? [...zeros, ...wrong] : [];
  return new Set([...missing, ...placeholders.map(({ cell }) => cell)]);
}

function asksToBeCalculated({ Workbook: settings }: WorkBook): boolean {
  const { CalcPr: calculation } = (settings ?? {}) as { CalcPr?: { fullCalcOnLoad?: string } };
  return ['1', 'true'].includes(calculation?.fullCalcOnLoad ?? '');
}
