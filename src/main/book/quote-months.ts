import type { Statement } from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import { remembered } from '@domain/basics/collections';
import { addMonths, type Day } from '@domain/basics/day';
import type { Quote } from '@domain/facts/types';
import type { Connection } from './sqlite';

interface QuoteRow {
  id: number;
  replacedBy: number | null;
  quote: Quote;
}

const MONTHS_KEPT = 10_000;

/** A book has too many quotes to hold, so each bond's are read a month at a time. */
export class QuoteMonths {
  private readonly months = new LRUCache<string, QuoteRow[]>({ max: MONTHS_KEPT });
  private readonly query: Statement<[object], Omit<QuoteRow, 'quote'> & { body: string }>;
  private readonly firstDays = new Map<string, Day | null>();
  private readonly firstDay: Statement<[string], Day | null>;
  /** The months that are kept hold every row up to this one. */
  private completeTo = 0;

  constructor(
    db: Connection,
    private readonly parse: (body: string) => Quote,
    private readonly lastId: () => number,
  ) {
    this.query = db.prepare(`
      SELECT id, body, (SELECT id FROM facts WHERE replaces = quote.id) AS replacedBy
      FROM facts AS quote INDEXED BY quotes_by_bond
      WHERE kind = 'prices' AND subject = @bond AND body IS NOT NULL AND date <= @month || '-31'
        AND date >= (
          SELECT substr(max(date), 1, 7) FROM facts INDEXED BY quotes_by_bond
          WHERE kind = 'prices' AND subject = @bond AND date <= @month || '-31')
      ORDER BY date DESC, id DESC`);
    const first = `
      SELECT min(date) FROM facts INDEXED BY quotes_by_bond WHERE kind = 'prices' AND subject = ?`;
    this.firstDay = db.prepare<[string], Day | null>(first).pluck();
  }

  /** The quotes on or before `day` that stood once row `asOf` was written, the newest first. */
  *backFrom(bond: string, day: Day, asOf: number): Generator<Quote> {
    if (asOf > this.completeTo) {
      this.months.clear();
      this.firstDays.clear();
      this.completeTo = this.lastId();
    }
    // An import of past years asks about each of their months, and none has a quote yet.
    const first = remembered(this.firstDays, bond, () => this.firstDay.get(bond) ?? null);
    if (first === null || day < first) return;
    let rows = this.lastQuotedMonth(bond, day);
    while (rows.length > 0) {
      for (const { id, replacedBy, quote } of rows) {
        const stood = id <= asOf && (replacedBy === null || replacedBy > asOf);
        if (stood && quote.date <= day) yield quote;
      }
      rows = this.lastQuotedMonth(bond, addMonths(rows[0].quote.date, -1));
    }
  }

  forget(): void {
    this.completeTo = 0;
  }

  /** Of the month of `day`, or else the latest before it that has any. */
  private lastQuotedMonth(bond: string, day: Day): QuoteRow[] {
    const month = day.slice(0, 7);
    return remembered(this.months, `${month} ${bond}`, () =>
      this.query
        .all({ bond, month })
        .map(({ id, replacedBy, body }) => ({ id, replacedBy, quote: this.parse(body) })),
    );
  }
}
