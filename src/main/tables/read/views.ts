// A file may stack several views of the same events: gross and net, say. Only one is ever read.
import { formatFirstFew } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { SLOT, type Values } from './fields';
import type { TableHeader } from './header';
import { type Labels, viewKey } from './labels';
import type { ReadOptions } from './options';
import { askWhich } from './question';
import type { RowErrors } from './row-errors';

interface ViewKind {
  field: 'summary' | 'perspective' | 'catalogueType' | 'view' | 'sampleType';
  /** Its usual heading. */
  name: string;
  /** The view that is read if the file has it and the user names no other. */
  best?: RegExp;
}

/** In the order in which they narrow the rows. */
const KINDS: ViewKind[] = [
  { field: 'summary', name: 'SummaryId' },
  { field: 'perspective', name: 'PerspCode' },
  { field: 'catalogueType', name: 'CatalogTypeCode', best: /^(stc|stochastic)$/ },
  { field: 'view', name: 'View' },
  // Oasis gives each event twice: integrated numerically (1), and as the mean of samples (2).
  { field: 'sampleType', name: 'SampleType', best: /^2$/ },
];

/** Enough to tell whether two views have the same events, and no burden on a large table. */
const EVENTS_COMPARED = 20_000;

/** `restart` keeps the row, and drops those kept before it. */
type Verdict = 'keep' | 'drop' | 'restart';

/** One column that parts views, and the choice among them. */
export class TableView {
  private readonly slot: number;
  private readonly wanted?: string;
  private readonly seen = new Set<number>();
  private chosen = NaN;
  private isSettled = false;
  /**
   * A column such as `Type` may part perils, which belong together. It parts views only if an event
   * comes again under another of its values.
   */
  private viewByEvent?: Map<string, number>;
  private isStacked = true;

  constructor(
    private readonly kind: ViewKind,
    private readonly title: string,
    options: ReadOptions,
    private readonly errors: RowErrors,
    private readonly labels: Labels,
  ) {
    this.slot = SLOT[kind.field];
    this.wanted = kind.field === 'sampleType' ? undefined : options[kind.field];
    if (kind.field !== 'view' || this.wanted !== undefined) return;
    this.viewByEvent = new Map();
    this.isStacked = false;
  }

  /** True while a better view may still come. */
  get isProvisional(): boolean {
    return !this.isSettled && this.wanted === undefined && this.kind.best !== undefined;
  }

  judge(values: Values): Verdict {
    const code = values[this.slot];
    if (this.viewByEvent) return this.compare(values, this.viewByEvent);
    if (code === this.chosen) return 'keep';
    if (this.seen.has(code)) return 'drop';
    if (!this.isSound(values)) {
      this.errors.noteUnplacedRow();
      return 'drop';
    }
    this.seen.add(code);
    if (this.isSettled) return 'drop';

    const key = viewKey(this.labels.textOf(code));
    const isFirst = Number.isNaN(this.chosen);
    if (this.wanted === undefined) this.isSettled = this.kind.best?.test(key) ?? true;
    else this.isSettled = key === viewKey(this.wanted);
    if (!this.isSettled && (!isFirst || this.wanted !== undefined)) return 'drop';
    this.chosen = code;
    return isFirst ? 'keep' : 'restart';
  }

  /** Asks if the choice is open. Otherwise gives what to tell the user of it. */
  settle(): string[] {
    const { kind, title, wanted } = this;
    const names = [...this.seen].map((code) => this.labels.textOf(code));
    const ask = (cause: string): Refusal => askWhich(kind.field as keyof ReadOptions, cause, names);
    if (wanted !== undefined && !this.isSettled && names.length > 0) {
      throw ask(`No row has ${title} ${wanted}.`);
    }
    if (names.length < 2 || !this.isStacked) return [];
    if (wanted === undefined && !(kind.best && this.isSettled)) {
      throw ask(`${title} parts the table into several views, which must not be added up.`);
    }
    const chosen = this.labels.textOf(this.chosen);
    const others = formatFirstFew(names.filter((name) => name !== chosen));
    return [`Only the rows with ${title} ${chosen} are read, and not those with ${others}.`];
  }

  private isSound(values: Values): boolean {
    const { field } = this.kind;
    const code = values[this.slot];
    if (field === 'sampleType' && code !== 1 && code !== 2) {
      return this.errors.expected(values, field, '1 or 2');
    }
    return !Number.isNaN(code) || this.errors.add(field, 'This is blank.');
  }

  private compare(values: Values, viewByEvent: Map<string, number>): Verdict {
    const code = values[this.slot];
    if (Number.isNaN(code)) return 'keep';
    this.seen.add(code);
    const isFull = viewByEvent.size >= EVENTS_COMPARED;
    if (this.isStacked || Number.isNaN(values[SLOT.event]) || (isFull && this.seen.size === 1)) {
      return 'keep';
    }
    const event = `${values[SLOT.year]} ${values[SLOT.sample]} ${values[SLOT.event]}`;
    const earlier = viewByEvent.get(event);
    if (earlier === undefined && !isFull) viewByEvent.set(event, code);
    this.isStacked = earlier !== undefined && earlier !== code;
    return 'keep';
  }
}

export function viewsOf(
  { columns }: TableHeader,
  options: ReadOptions,
  errors: RowErrors,
  labels: Labels,
): TableView[] {
  return KINDS.flatMap((kind) => {
    const { field, name } = kind;
    const column = columns[field];
    if (column) return new TableView(kind, column.heading.title, options, errors, labels);
    if (field === 'sampleType' || options[field] === undefined) return [];
    throw new Refusal({
      field,
      cause: `The table has no ${name} column.`,
      remedy: 'Leave it out.',
    });
  });
}
