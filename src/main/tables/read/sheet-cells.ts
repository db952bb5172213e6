// How a sheet writes its numbers and dates, settled from all of its cells and never from one.
import { type Day, partsOf } from '@domain/basics/day';
import { Refusal } from '@domain/basics/refusal';
import { tableDayOf } from '@domain/risk/tables/calendar';
import { readDate } from '../../sheets/cells/date';
import { digitsWith, POWER_OF, splitNumber } from '../../sheets/cells/number';
import { DATE_ORDERS, type DateOrder, type DecimalMark } from '../../sheets/options';
import { type Cell, textOf } from '../../sheets/sheet';
import { ISO_DATE, NOT_A_NUMBER } from './fields';

export function decimalMarkOf(cells: Iterable<Cell>, separator?: string): DecimalMark {
  let lead = 0;
  let doubtful: string | undefined;
  for (const cell of cells) {
    const digits = typeof cell === 'string' && /[.,]/.test(cell) && splitNumber(cell)?.digits;
    if (!digits) continue;
    const [withPoint, withComma] = [digitsWith(digits, '.'), digitsWith(digits, ',')];
    if (!withPoint !== !withComma) lead += withPoint ? 1 : -1;
    // Where commas part the cells, a point is a decimal point.
    else if (withPoint && (separator !== ',' || digits.includes(','))) doubtful ??= cell;
  }
  if (lead !== 0 || doubtful === undefined) return lead < 0 ? ',' : '.';
  throw new Refusal({
    field: 'decimal',
    cause: `Nothing in the file shows whether "${doubtful}" has decimals or thousands.`,
    remedy: 'Give the decimal mark (--decimal).',
  });
}

/** NaN if the cell is blank, and undefined if it is no number. Its own unit wins over `power`. */
export function numberIn(cell: Cell, mark: DecimalMark, power: number): number | undefined {
  if (typeof cell === 'object' && cell.number !== undefined) {
    const { number, figure } = cell;
    return Number(figure ? `${figure.value}e${POWER_OF[figure.unit]}` : `${number}e${power}`);
  }
  const text = textOf(cell);
  if (NOT_A_NUMBER.test(text)) return NaN;
  const written = splitNumber(text);
  const digits = written && digitsWith(written.digits, mark);
  if (!written || !digits) return undefined;
  const exponent = written.exponent + (written.unit ? POWER_OF[written.unit] : power);
  return Number(`${written.isNegative ? '-' : ''}${digits}e${exponent}`);
}

/** A date's day in a table's year. NaN if the cell is blank, and undefined if it is no date. */
export function tableDayIn(cell: Cell, order: DateOrder): number | undefined {
  const text = textOf(cell);
  if (text === '') return NaN;
  // Simulated years may be numbered from 1, which no calendar date allows.
  const iso = ISO_DATE.exec(text);
  if (iso) return tableDayOf(Number(iso[1]), Number(iso[2]));
  const read = (typeof cell === 'object' && cell.day) || readDate(text);
  const day: Day | undefined = typeof read === 'string' ? read : read[order];
  return day === undefined ? undefined : tableDayOf(partsOf(day).month, partsOf(day).day);
}

export function dateOrderOf(cells: readonly Cell[]): DateOrder {
  const readings = DATE_ORDERS.map((order) => {
    const days = cells.map((cell) => tableDayIn(cell, order));
    return { order, days: days.join(), faults: days.filter((day) => day === undefined).length };
  });
  const fewest = Math.min(...readings.map(({ faults }) => faults));
  const best = readings.filter(({ faults }) => faults === fewest);
  if (best.every(({ days }) => days === best[0].days)) return best[0].order;
  throw new Refusal({
    field: 'dateOrder',
    cause: 'Nothing in the file shows whether its dates put the day or the month first.',
    remedy: 'Give the order (--date-order).',
  });
}
