import { formatCount, formatNumber } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { DAYS_IN_TABLE_YEAR, MONTH_ENDS, tableDayOf } from '@domain/risk/tables/calendar';
import { countingSort, inOrder, rowNumbers, sortEachYearByDay } from '@domain/risk/tables/dating';
import { SLOT, tableDayOfDate, type Values, yearOfDate } from './fields';
import { FIRST_CAPACITY, grown, roomAfter } from './growing';
import type { TableHeader } from './header';
import type { Labels } from './labels';
import { type ReadOptions, type ReadTable, TABLE_LIMITS } from './options';
import type { PartLabels } from './part-labels';
import { refuseLongPeriods, yearsWithinPeriods } from './period-years';
import { Periods } from './periods';
import { isAmount, isWholeNumber, noEvents, type RowErrors } from './row-errors';
import { sortEachDayById, yearEventsOf } from './year-events';

const NO_DAY = 0;
const BAD_DAY = -1;

/** The rows of a year table or an Oasis period table, as they are read. */
export class YearRows {
  private count = 0;
  private period = new Uint32Array(FIRST_CAPACITY);
  private sample = new Uint32Array(FIRST_CAPACITY);
  private day = new Uint16Array(FIRST_CAPACITY);
  private eventId = new Float64Array(FIRST_CAPACITY);
  private loss = new Float64Array(FIRST_CAPACITY);
  private label = new Uint16Array(FIRST_CAPACITY);
  private calendarYear = new Float64Array(FIRST_CAPACITY);
  private readonly hasCalendarYears: boolean;
  private readonly periods: Periods;
  private readonly hasSamples: boolean;
  private readonly hasMonths: boolean;
  private samples = 1;
  private statistics = 0;
  private firstUndatedLine = 0;

  constructor(
    private readonly header: TableHeader,
    private readonly options: ReadOptions,
    private readonly errors: RowErrors,
    private readonly labels: Labels,
    private readonly partLabels: PartLabels,
  ) {
    this.periods = new Periods(header, options.years, errors);
    this.hasSamples = header.columns.sample !== undefined;
    this.hasCalendarYears = 'calendarYear' in header.columns || 'date' in header.columns;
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
    if (this.partLabels.isUsed) this.label[row] = this.partLabels.codeOf(values);
    if (!this.hasCalendarYears) return;
    const year = values[SLOT.calendarYear];
    this.calendarYear[row] = Number.isNaN(year) ? yearOfDate(values[SLOT.date]) : year;
  }

  finish(): ReadTable {
    const { count, samples } = this;
    if (count === 0) throw this.statistics > 0 ? onlyStatistics() : noEvents();
    const { first, periods, weights, warnings } = this.periods.settle();
    const { periodYears = 1 } = this.options;
    const yearsInSample = periods * periodYears;
    if (yearsInSample * samples > TABLE_LIMITS.years) throw tooManyYears(yearsInSample, samples);

    // All of one sample's periods come first, so that a trial's next year is the next period.
    const within = this.yearsWithinPeriods();
    const year = this.period;
    for (let row = 0; row < count; row++) {
      const period = year[row] - first + this.sample[row] * periods;
      year[row] = period * periodYears + (within ? within[row] : 0);
    }
    const order = rowNumbers(count);
    const firstRow = countingSort(order, year, yearsInSample * samples);
    const dated = this.hasRealDates(warnings);
    if (dated) {
      sortEachYearByDay(order, firstRow, this.day);
      sortEachDayById(order, { firstRow, day: this.day, eventId: this.eventId }, this.labels);
    }
    const weightOf = (year: number): number =>
      (weights?.[Math.floor(year / periodYears) % periods] ?? 0) / (samples * periodYears);
    const rows = {
      firstRow,
      eventId: inOrder(this.eventId, order, new Float64Array(count)),
      blankId: this.labels.codeOf(''),
      label: inOrder(this.label, order, new Uint16Array(count)),
      labels: this.partLabels.finish(),
      loss: inOrder(this.loss, order, new Float64Array(count)),
      day: dated ? inOrder(this.day, order, new Uint16Array(count)) : undefined,
      weight: weights && new Float64Array(yearsInSample * samples).map((_, year) => weightOf(year)),
    };
    const events = yearEventsOf(rows, this.labels);
    return { columns: events.columns, warnings: [...warnings, ...events.warnings] };
  }

  /** Undefined where each period is one year. */
  private yearsWithinPeriods(): Float64Array | undefined {
    const { periodYears } = this.options;
    const calendarYear = this.calendarYear.subarray(0, this.count);
    const rows = { period: this.period, calendarYear };
    if (periodYears === undefined && this.hasCalendarYears) refuseLongPeriods(rows);
    if (periodYears === undefined || periodYears === 1) return undefined;
    if (!this.hasCalendarYears) calendarYear.fill(NaN);
    return yearsWithinPeriods(rows, periodYears);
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
    if (Number.isNaN(day)) return tableDayOfDate(values[SLOT.date]) || NO_DAY;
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
    this.label = grown(this.label, room);
    this.calendarYear = grown(this.calendarYear, room);
  }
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
