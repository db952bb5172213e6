import { formatFirstFew } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { EventRows } from './event-rows';
import { SLOT, type Values } from './fields';
import type { TableHeader } from './header';
import { Labels } from './labels';
import type { ReadOptions, ReadTable } from './options';
import { RowFaults } from './row-faults';
import { YearRows } from './year-rows';

/** Oasis gives each event twice: integrated numerically (1), and as the mean of samples (2). */
const SAMPLED = 2;
const MOST_SUMMARIES_NAMED = 12;

/** Takes a file's rows from any reader, keeps those that belong, and makes the table of them. */
export class TableBuilder {
  readonly labels = new Labels();
  readonly faults: RowFaults;
  private rows: YearRows | EventRows;
  private readonly hasSummaries: boolean;
  private readonly hasSampleTypes: boolean;
  private readonly summaries = new Set<number>();
  private summary?: number;
  private sampleType = 1;

  constructor(
    readonly header: TableHeader,
    private readonly options: ReadOptions,
  ) {
    this.faults = new RowFaults(header);
    this.rows = this.noRows();
    this.hasSummaries = header.columns.summary !== undefined;
    this.hasSampleTypes = header.columns.sampleType !== undefined;
    if (options.summary === undefined) return;
    if (!this.hasSummaries) {
      const cause = 'The table has no SummaryId column.';
      throw new Refusal({ field: 'summary', cause, remedy: 'Leave the summary out.' });
    }
    this.summary = this.labels.codeOf(options.summary);
  }

  add(values: Values): void {
    if (this.hasSummaries && !this.isChosenSummary(values)) return;
    if (this.hasSampleTypes && !this.isBestSampleType(values)) return;
    this.rows.add(values);
  }

  finish(): ReadTable {
    this.faults.refuseAny();
    this.checkSummary();
    const { columns, warnings } = this.rows.finish();
    return { columns, warnings: [...warnings, ...this.header.warnings] };
  }

  private noRows(): YearRows | EventRows {
    const Rows = this.header.layout === 'year' ? YearRows : EventRows;
    return new Rows(this.header, this.options, this.faults, this.labels);
  }

  private isChosenSummary(values: Values): boolean {
    const summary = values[SLOT.summary];
    if (Number.isNaN(summary)) return this.faults.add('summary', 'This is blank.');
    this.summary ??= summary;
    this.summaries.add(summary);
    return summary === this.summary;
  }

  private isBestSampleType(values: Values): boolean {
    const type = values[SLOT.sampleType];
    if (type !== 1 && type !== SAMPLED) return this.faults.expected(values, 'sampleType', '1 or 2');
    if (type > this.sampleType) {
      this.sampleType = type;
      this.rows = this.noRows();
    }
    return type === this.sampleType;
  }

  private checkSummary(): void {
    const { summaries, summary } = this;
    const wanted = this.options.summary;
    if (summary === undefined || summaries.size === 0) return;
    if (wanted === undefined ? summaries.size === 1 : summaries.has(summary)) return;
    const ids = [...summaries].map((id) => this.labels.textOf(id));
    throw new Refusal({
      field: 'summary',
      cause: wanted ? `No row has SummaryId ${wanted}.` : 'The table has several SummaryIds.',
      remedy: `Say which to read (--summary): ${formatFirstFew(ids, MOST_SUMMARIES_NAMED)}.`,
    });
  }
}
