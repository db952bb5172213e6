import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { DateOrder } from '../options';
import { type SheetCell, textOf } from '../sheet';
import { readDate } from './date';
import { Unreadable } from './words';

export function readDay(cell: SheetCell, order: DateOrder | undefined): Day | Unreadable {
  if (typeof cell === 'object' && cell.day) return cell.day;
  const text = textOf(cell);
  const read = readDate(text, typeof cell === 'object' && cell.is1904);
  if (typeof read === 'string') return read;

  const days = unique([read.dmy, read.mdy, read.ymd].filter((day) => day !== undefined));
  if (!order && days.length > 1) {
    const cause = `"${text}" could be ${days.map(formatDay).join(' or ')}.`;
    return new Unreadable(cause, 'Write it as YYYY-MM-DD.', 'dateOrder');
  }
  const day = order ? read[order] : days.at(0);
  if (day) return day;
  const why = days.length > 0 ? ' in the order of day and month that the file uses' : '';
  return new Unreadable(`"${text}" is not a date${why}.`, 'Write it as YYYY-MM-DD.');
}
