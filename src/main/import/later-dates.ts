// Cash that moves later than the book thinks is a wrong balance until it does.
import { daysBetween, type Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { readDate } from '../sheets/cells/date';
import type { Heading } from '../sheets/layout/headings';
import { type SheetCell, textOf } from '../sheets/sheet';
import type { QualifiedTable } from './qualifiers/qualifier';
import { isHeaded } from './layout/match';
import type { FileRow } from './read-records';

const CASH_DATES = ['settle_date', 'pay_date'];
/** Other days in the life of a bond or a holding. */
const OTHER_DAYS =
  /\b(mat|maturity|matures|coupon|cpn|call|reset|extension|expiry|lock|lockup|record|report|as (at|of))\b/;
/** No trade takes longer to settle, where a coupon or a maturity may well be that far off. */
const LONGEST_SETTLEMENT = 30;

/** `used` are the headings that are read although they feed no column of this table. */
export function cautionsOnCashDates(
  table: QualifiedTable,
  rows: FileRow[],
  used: Heading[],
): string[] {
  const { kind, columns, sources, spare, records, choices } = table;
  const column = columns.find(({ name }) => CASH_DATES.includes(name));
  if (!column || column.name in choices.mapping) return [];
  const source = sources.get(column);
  if (source) {
    const isGuessed = kind === 'trades' && isHeaded(source, column.lastResort ?? []);
    return isGuessed ? lateSettlements(source, rows) : [];
  }

  const dayOf = new Map(rows.map(({ line, values }) => [line, values.date as Day | undefined]));
  const holdsLaterDates = ({ index }: Heading): boolean => {
    const filled = records.filter(({ cells }) => /\d/.test(textOf(cells[index])));
    const days = filled.map(({ line, cells }) => ({
      own: dayOf.get(line) ?? '',
      other: latestMeaning(cells[index]),
    }));
    return (
      days.every(({ own, other }) => other !== undefined && other >= own) &&
      days.some(({ own, other }) => own !== '' && other !== own)
    );
  };
  return spare
    .filter((each) => !used.includes(each) && !OTHER_DAYS.test(each.words.join(' ')))
    .filter(holdsLaterDates)
    .map(
      ({ title }) =>
        `"${title}" has later dates, and is not read, so the cash moves on each row's own date. ` +
        `If they are when it is paid, match them to the ${column.label.toLowerCase()}.`,
    );
}

/** A plain number could be a date too, and is far more often an amount. */
function latestMeaning(cell: SheetCell): Day | undefined {
  if (typeof cell === 'object') return cell.day;
  if (/^[\d.,]+$/.test(cell) && !/^(\d+\.){2}\d+$|^20\d{6}$/.test(cell)) return undefined;
  const read = readDate(cell);
  const days = typeof read === 'string' ? [read] : [read.dmy, read.mdy, read.ymd];
  return days
    .filter((day) => day !== undefined)
    .sort()
    .at(-1);
}

function lateSettlements({ title }: Heading, rows: FileRow[]): string[] {
  for (const { line, values } of rows) {
    const { date, settleDate } = values as Record<string, Day | undefined>;
    if (!date || !settleDate || daysBetween(date, settleDate) <= LONGEST_SETTLEMENT) continue;
    return [
      `"${title}" is read as the settle date, so row ${line} is not paid for until ` +
        `${formatDay(settleDate)}. If it is the day of a coupon or of maturity, match nothing to the settle date.`,
    ];
  }
  return [];
}
