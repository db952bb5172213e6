// Rows that are parts of one event, joined.
import { remembered } from '@domain/basics/collections';
import { formatCount } from '@domain/basics/format';
import type { PartLabel, Parts } from '@domain/risk/tables/columns';
import { countingSort, inOrder, rowNumbers } from '@domain/risk/tables/dating';

/** A table's rows as they were read. */
export interface RowsRead {
  eventId: Float64Array;
  label: Uint16Array;
  labels?: PartLabel[];
  /** The id of rows that have none. Each is an event of its own. */
  blankId?: number;
}

/** Numbers the events of some rows, in the order of each one's first. */
export class Joiner {
  count = 0;
  readonly eventOf: Uint32Array;
  /** Each event's first row. */
  readonly firstRows: Uint32Array;
  /** The rows that were added to an event which had their peril and region already. */
  private alike = 0;

  /** `isSameEvent` says whether a row belongs with the earlier rows of its id and model. */
  constructor(
    private readonly rows: RowsRead,
    private readonly isSameEvent: (row: number, earlier: readonly number[]) => boolean,
  ) {
    this.eventOf = new Uint32Array(rows.eventId.length);
    this.firstRows = new Uint32Array(rows.eventId.length);
  }

  /** Rows that can hold no event twice are spared the search. */
  addEach(start: number, end: number): void {
    for (let row = start; row < end; row++) this.begin(row);
  }

  /** Rows outside this run are of other events. */
  join(start: number, end: number): void {
    const { eventId, label, labels, blankId } = this.rows;
    const modelOf = (row: number): string | undefined => labels?.[label[row]].model;
    const byId = new Map<number, number[][]>();
    for (let row = start; row < end; row++) {
      const events = eventId[row] === blankId ? [] : remembered(byId, eventId[row], () => []);
      const event = events.findLast(
        (own) => modelOf(own[0]) === modelOf(row) && this.isSameEvent(row, own),
      );
      if (!event) {
        events.push([row]);
        this.begin(row);
        continue;
      }
      if (event.some((other) => label[other] === label[row])) this.alike++;
      event.push(row);
      this.eventOf[row] = this.eventOf[event[0]];
    }
  }

  /** One column of the rows, for each event as its first row has it. */
  ofEvents<Column extends Uint16Array | Float64Array>(column: Column, target: Column): Column {
    return inOrder(column, this.firstRows.subarray(0, this.count), target);
  }

  /** `columns` are the rows' amounts, by the names that parts have for them. */
  parts(columns: Omit<Parts, 'labels' | 'first' | 'label'>): Parts {
    const order = rowNumbers(this.eventOf.length);
    const first = countingSort(order, this.eventOf, this.count);
    const amounts = Object.entries(columns).map(([name, column]) => [
      name,
      inOrder(column, order, new Float64Array(order.length)),
    ]);
    const label = inOrder(this.rows.label, order, new Uint16Array(order.length));
    return { labels: this.rows.labels ?? [{}], first, label, ...Object.fromEntries(amounts) };
  }

  warnings(): string[] {
    if (this.alike === 0) return [];
    return [
      `An event is listed again on ${formatCount(this.alike, 'row')}. Such rows are taken as its parts, and added up.`,
    ];
  }

  private begin(row: number): void {
    this.firstRows[this.count] = row;
    this.eventOf[row] = this.count++;
  }
}
