import { Refusal } from '@domain/basics/refusal';
import { accountFor, causeOfUnread, Tally } from '../../sheets/recipe/unread';
import { EventRows } from './event-rows';
import type { Field, Values } from './fields';
import type { TableHeader } from './header';
import { Labels, ViewLabels } from './labels';
import type { ReadOptions, ReadTable } from './options';
import { PartLabels } from './part-labels';
import { RowErrors } from './row-errors';
import { type TableView, viewsOf } from './views';
import { YearRows } from './year-rows';

/** Takes a file's rows from any reader, keeps those that belong, and makes the table of them. */
export class TableBuilder {
  readonly eventLabels = new Labels();
  readonly errors: RowErrors;
  /** For the readers to fill: what stands in each column that nothing reads. */
  readonly unread: Tally[];
  private readonly viewLabels = new ViewLabels();
  private readonly views: TableView[];
  private rows: YearRows | EventRows;

  constructor(
    readonly header: TableHeader,
    private readonly options: ReadOptions,
  ) {
    this.errors = new RowErrors(header);
    this.unread = header.unread.map((heading) => new Tally(heading));
    this.rows = this.noRows();
    this.views = viewsOf(header, options, this.errors, this.viewLabels);
  }

  /** The number that stands for a cell of text in a `Values`. */
  codeOf(field: Field, text: string): number {
    return field === 'event' ? this.eventLabels.codeOf(text) : this.viewLabels.codeOf(text);
  }

  add(values: Values): void {
    if (this.views.length === 0 || this.isInChosenView(values)) this.rows.add(values);
  }

  finish(): ReadTable {
    this.errors.refuseAny();
    const toKeep = this.accountForColumns();
    const choices = this.views.flatMap((view) => view.settle());
    const { columns, warnings } = this.rows.finish();
    return { columns, warnings: [...choices, ...warnings, ...this.header.warnings], toKeep };
  }

  private accountForColumns(): ReadTable['toKeep'] {
    const { signature, choices } = this.header;
    const { unread, kept } = accountFor(
      this.unread,
      choices.filter((choice) => choice.type !== 'column'),
    );
    if (unread.length === 0)
      return { [signature]: [...choices.filter(({ type }) => type === 'column'), ...kept] };
    throw new Refusal({
      field: 'ignoreOthers',
      cause: causeOfUnread(unread),
      remedy: `If none does, say --ignore-others, or --ignore "${unread[0].title}" for one. To read one, say --column NAME=HEADING.`,
    });
  }

  private noRows(): YearRows | EventRows {
    const Rows = this.header.layout === 'year' ? YearRows : EventRows;
    return new Rows(
      this.header,
      this.options,
      this.errors,
      this.eventLabels,
      new PartLabels(this.header, this.viewLabels),
    );
  }

  private isInChosenView(values: Values): boolean {
    let isProvisional = false;
    for (const view of this.views) {
      const verdict = view.judge(values);
      if (verdict === 'drop') return false;
      if (verdict === 'restart') {
        this.rows = this.noRows();
        this.errors.forgetRows();
      }
      isProvisional ||= view.isProvisional;
    }
    this.errors.isProvisional = isProvisional;
    return true;
  }
}
