import { formatCount, formatNumber } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { DAYS_IN_TABLE_YEAR, MONTH_ENDS, tableDayOf } from '@domain/risk/tables/calendar';
import { type YearColumns, yearCount } from '@domain/risk/tables/columns';
import { countingSort, inOrder, rowNumbers, sortEachYearByDay } from '@domain/risk/tables/dating';
import { SLOT, type Values } from './fields';
import { FIRST_CAPACITY, grown, roomAfter } from './growing';
import type { TableHeader } from './header';
import { type Labels, storedIds } from './labels';
import { type ReadOptions, type ReadTable, TABLE_LIMITS } from './options';
import { Periods } from './periods';
import { isAmount, isWholeNumber, noEvents, type RowErrors } from './row-errors';

const NO_DAY = 0;
const BAD_DAY = -1;
/** How far back a row is compared with its neighbours, to find an event that is listed twice. */
const REPEAT_REACH = 8;

/** The rows of a year table or an Oasis period table, as they are read. */
export class YearRows {
  private count = 0;
  private period = new Uint32Array(FIRST_CAPACITY);
  private sample = new Uint32Array(FIRST_CAPACITY);
  private day = new Uint16Array(FIRST_CAPACITY);
  private eventId = new Float64Array(FIRST_CAPACITY);
  private loss = new Float64Array(FIRST_CAPACITY);
  private readonly periods: Periods;
  private readonly hasSamples: boolean;
  private readonly hasMonths: boolean;
  private samples = 1;
  private statistics = 0;
  private firstUndatedLine = 0;

  constructor(
    private readonly header: TableHeader,
    options: ReadOptions,
    private readonly errors: RowErrors,
    private readonly labels: Labels,
  ) {
    this.periods = new Periods(header, options.years, errors);
    this.hasSamples = header.columns.sample !== undefined;
    this.hasMonths = header.columns.month !== undefined;
  }

  add(values: Values): void {
    if (!this.periods.note(values)) return;
    if (this.hasSamples && !this.isSample(values)) return;
    const loss = values[SLOT.loss];
    if (!isAmount(loss)) {
      this.errors.notAnAmount(values, 'loss');
      return;
    }
    if (loss === 0) return;
    const day = this.dayOf(values);
    if (day === BAD_DAY) return;
    if (day === NO_DAY) this.firstUndatedLine ||= this.errors.line;

    if (this.count === this.loss.length) this.makeRoom();
    const row = this.count++;
    const id = values[SLOT.event];
    this.period[row] = values[SLOT.year];
    if (this.hasSamples) this.sample[row] = values[SLOT.sample] - 1;
    this.day[row] = day;
    this.eventId[row] = Number.isNaN(id) ? this.labels.codeOf('') : id;
    this.loss[row] = loss;
  }

  finish(): ReadTable {
    const { count, samples } = this;
    if (count === 0) throw this.statistics > 0 ? onlyStatistics() : noEvents();
    const { first, periods, weights, warnings } = this.periods.settle();
    if (periods * samples > TABLE_LIMITS.years) throw tooManyYears(periods, samples);

    // All of one sample's periods come first, so that a trial's next year is the next period.
    const year = this.period;
    for (let row = 0; row < count; row++) year[row] += this.sample[row] * periods - first;
    const order = rowNumbers(count);
    const firstRow = countingSort(order, year, periods * samples);
    const dated = this.hasRealDates(warnings);
    if (dated) sortEachYearByDay(order, firstRow, this.day);

    const columns: YearColumns = {
      layout: 'year',
      ...storedIds(inOrder(this.eventId, order, new Float64Array(count)), this.labels),
      firstRow,
      loss: inOrder(this.loss, order, new Float64Array(count)),
      day: dated ? inOrder(this.day, order, new Uint16Array(count)) : undefined,
      weight:
        weights &&
        new Float64Array(periods * samples).map((_, y) => weights[y % periods] / samples),
    };
    return { columns, warnings: [...warnings, ...repeatWarning(columns)] };
  }

  /** A negative SampleId marks a statistic, such as the mean, and not a loss. */
  private isSample(values: Values): boolean {
    const sample = values[SLOT.sample];
    if (sample < 0) {
      this.statistics += 1;
      return false;
    }
    if (!isWholeNumber(sample, 1, TABLE_LIMITS.years)) {
      return this.errors.expected(values, 'sample', 'a whole number from 1');
    }
    this.samples = Math.max(this.samples, sample);
    return true;
  }

  private dayOf(values: Values): number {
    const day = values[SLOT.day];
    if (Number.isNaN(day)) return values[SLOT.date] || NO_DAY;
    if (this.hasMonths) return this.dayWithMonth(values);
    if (isWholeNumber(day, 1, 366)) return Math.min(day, DAYS_IN_TABLE_YEAR);
    this.errors.expected(values, 'day', 'a day of the year, from 1 to 366');
    return BAD_DAY;
  }

  private dayWithMonth(values: Values): number {
    const day = tableDayOf(values[SLOT.month], values[SLOT.day]);
    if (day !== undefined) return day;
    if (!isWholeNumber(values[SLOT.month], 1, 12)) {
      this.errors.expected(values, 'month', 'a month, from 1 to 12');
    } else this.errors.expected(values, 'day', `a day of month ${values[SLOT.month]}`);
    return BAD_DAY;
  }

  private hasRealDates(warnings: string[]): boolean {
    const days = this.day.subarray(0, this.count);
    if (this.firstUndatedLine > 0) {
      if (days.every((day) => day === NO_DAY)) return false;
      this.errors.line = this.firstUndatedLine;
      const field = this.header.columns.day ? 'day' : 'date';
      this.errors.add(field, 'This event has no date, and others have one.', 'Date all or none.');
      this.errors.refuseAny();
    }
    if (days.every((day) => day === 1)) {
      warnings.push('Every date is 1 January, so the table counts as having no dates.');
      return false;
    }
    if (!this.hasMonths && days.every((day) => day <= MONTH_ENDS[1])) {
      warnings.push(
        'Every event falls in January. If its day is of the month, add a Month column.',
      );
    }
    return true;
  }

  private makeRoom(): void {
    const room = roomAfter(this.count);
    this.period = grown(this.period, room);
    this.sample = grown(this.sample, room);
    this.day = grown(this.day, room);
    this.eventId = grown(this.eventId, room);
    this.loss = grown(this.loss, room);
  }
}

/** Tables split by region or line of business list an event once for each part. */
function repeatWarning(table: YearColumns): string[] {
  const { firstRow, eventId, day } = table;
  const blankId = table.eventNames.includes('') ? -1 - table.eventNames.indexOf('') : NaN;
  let repeats = 0;
  for (let year = 0; year < yearCount(table); year++) {
    for (let row = firstRow[year] + 1; row < firstRow[year + 1]; row++) {
      const earliest = Math.max(firstRow[year], row - REPEAT_REACH);
      for (let other = row - 1; other >= earliest && day?.[other] === day?.[row]; other--) {
        if (eventId[other] !== eventId[row] || eventId[row] === blankId) continue;
        repeats += 1;
        break;
      }
    }
  }
  if (repeats === 0) return [];
  return [
    `An event is listed again for the same ${day ? 'day' : 'year'} on ${formatCount(repeats, 'row')}. Each row counts as an event of its own, so add up any parts of one event first.`,
  ];
}

function onlyStatistics(): Refusal {
  return new Refusal({
    cause: 'Every loss has a negative SampleId, which marks a statistic and not a loss.',
    remedy: 'Run the model with samples, or use its moment period table.',
  });
}

function tooManyYears(periods: number, samples: number): Refusal {
  const limit = formatNumber(TABLE_LIMITS.years, 0);
  return new Refusal({
    cause: `${formatCount(periods, 'period')} of ${formatCount(samples, 'sample')} come to more than ${limit} years.`,
    remedy: 'Use fewer samples.',
  });
}
