import { sumFloats } from '@domain/basics/floats';
import { formatCount, formatNumber } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { largestDeviation, uncertainLossAt } from '@domain/risk/tables/beta';
import { type EventColumns, eventLabel } from '@domain/risk/tables/columns';
import { allParts, withParts } from '@domain/risk/tables/parts';
import { AMOUNTS, SLOT, type Values } from './fields';
import { FIRST_CAPACITY, grown, roomAfter } from './growing';
import type { TableHeader } from './header';
import { Joiner } from './joining';
import { type Labels, storedIds } from './labels';
import { type ReadOptions, type ReadTable, TABLE_LIMITS } from './options';
import type { PartLabels } from './part-labels';
import { isAmount, noEvents, type RowErrors } from './row-errors';

const EXAMPLES_NAMED = 5;
const COLUMNS = ['eventId', 'rate', 'loss', 'independent', 'correlated', 'exposure'] as const;
/** Rates are printed to a few digits. */
const SAME_RATE = 1e-3;

/** The rows of an event table, as they are read. */
export class EventRows {
  private count = 0;
  private eventId = new Float64Array(FIRST_CAPACITY);
  private rate = new Float64Array(FIRST_CAPACITY);
  private loss = new Float64Array(FIRST_CAPACITY);
  private independent = new Float64Array(FIRST_CAPACITY);
  private correlated = new Float64Array(FIRST_CAPACITY);
  private label = new Uint16Array(FIRST_CAPACITY);
  private exposure = new Float64Array(FIRST_CAPACITY);
  private withoutRate = 0;

  constructor(
    private readonly header: TableHeader,
    private readonly options: ReadOptions,
    private readonly errors: RowErrors,
    private readonly labels: Labels,
    private readonly partLabels: PartLabels,
  ) {}

  add(values: Values): void {
    if (!this.isSound(values)) return;
    if (this.count === this.loss.length) this.makeRoom();
    const row = this.count++;
    const given = (slot: number): number => values[slot] || 0;
    this.eventId[row] = values[SLOT.event];
    this.rate[row] = given(SLOT.rate);
    this.loss[row] = given(SLOT.loss);
    this.independent[row] = given(SLOT.independent);
    // A deviation that is not divided is taken as correlated, the more prudent of the two.
    this.correlated[row] = given(SLOT.deviation) + given(SLOT.correlated);
    if (this.partLabels.isUsed) this.label[row] = this.partLabels.codeOf(values);
    this.exposure[row] = given(SLOT.exposure);
  }

  finish(): ReadTable {
    const { columns, joiner } = this.joined();
    if (!columns.loss.some((loss, row) => loss * columns.rate[row] > 0)) throw noEvents();
    this.checkAnnualRate(sumFloats(columns.rate));
    const warnings = [...joiner.warnings(), ...warningsOn(columns)];
    if (this.options.years) warnings.push('An event table has rates, so its years are not used.');
    return { columns, warnings };
  }

  /** Rows with one id and one rate are parts of one event. */
  private joined(): { columns: EventColumns; joiner: Joiner } {
    const [eventId, rate, loss, independent, correlated, exposure] = COLUMNS.map((name) =>
      this[name].subarray(0, this.count),
    );
    const labels = this.partLabels.finish();
    const isSameRate = (row: number, [first]: readonly number[]): boolean =>
      Math.abs(rate[row] - rate[first]) <= SAME_RATE * rate[first];
    const joiner = new Joiner({ eventId, label: this.label, labels }, isSameRate);
    joiner.join(0, this.count);
    const parts = joiner.parts({ loss, independent, correlated, exposure });
    const column = (): Float64Array => new Float64Array(joiner.count);
    const events: EventColumns = {
      layout: 'event',
      ...storedIds(joiner.ofEvents(eventId, column()), this.labels),
      rate: joiner.ofEvents(rate, column()),
      ...{ loss: column(), deviation: column(), exposure: column(), parts },
    };
    return { columns: { ...withParts(events, allParts(parts)), parts: labels && parts }, joiner };
  }

  private isSound(values: Values): boolean {
    const { errors } = this;
    if (Number.isNaN(values[SLOT.event])) return errors.add('event', 'The event has no id.');
    if (Number.isNaN(values[SLOT.rate]) && this.count === 0) this.noteMissingRate();
    if (!isAmount(values[SLOT.rate])) return errors.notAnAmount(values, 'rate');
    for (const field of AMOUNTS) {
      const value = values[SLOT[field]];
      const isLeftOut = field !== 'loss' && Number.isNaN(value);
      if (!isLeftOut && !isAmount(value)) return errors.notAnAmount(values, field);
    }
    return true;
  }

  /** Oasis writes `nan` all down the column when a model has no rates. That is one fault. */
  private noteMissingRate(): void {
    if (++this.withoutRate < 2) return;
    throw new Refusal({
      cause: `${this.header.columns.rate?.heading.title} is nan or blank, so the events have no frequency.`,
      remedy: 'Fill in the rates, or use the period loss table of the same run.',
    });
  }

  private checkAnnualRate(total: number): void {
    if (total <= TABLE_LIMITS.annualRate) return;
    throw new Refusal({
      cause: `The rates add up to more than ${formatNumber(TABLE_LIMITS.annualRate, 0)} events a year.`,
      remedy: `Check that ${this.header.columns.rate?.heading.title} holds annual rates, not return periods.`,
    });
  }

  private makeRoom(): void {
    const room = roomAfter(this.count);
    for (const name of COLUMNS) this[name] = grown(this[name], room);
    this.label = grown(this.label, room);
  }
}

function warningsOn(table: EventColumns): string[] {
  const { deviation, exposure } = table;
  const naming = (applies: (row: number) => boolean, what: string): string[] => {
    const examples: string[] = [];
    let count = 0;
    for (let row = 0; row < deviation.length; row++) {
      if (applies(row) && ++count <= EXAMPLES_NAMED) examples.push(eventLabel(table, row));
    }
    const ids = `${examples.join(', ')}${count > EXAMPLES_NAMED ? '…' : ''}`;
    return count > 0 ? [what.replace('#', () => `${formatCount(count, 'event')} (${ids})`)] : [];
  };
  const ids = table.eventId.slice().sort();
  const repeated = new Set(ids.filter((id, index) => id === ids[index - 1]));
  return [
    ...naming(
      (row) => exposure[row] > 0 && deviation[row] > largestDeviation(uncertainLossAt(table, row)),
      'No Beta distribution has the mean, deviation and exposure of #. Marks and curves use the largest deviation that fits.',
    ),
    ...naming(
      (row) => exposure[row] === 0 && deviation[row] > 0,
      'There is a deviation but no exposure for #. Marks and curves use the mean loss alone.',
    ),
    ...naming(
      (row) => repeated.delete(table.eventId[row]),
      'The id of # comes again with another rate or model. Each counts as an event of its own.',
    ),
  ];
}
