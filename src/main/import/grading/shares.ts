// Restates a file's amounts at the share at which the book keeps them.
import { remembered, unique } from '@domain/basics/collections';
import { type Big, big, type Decimal, ONE, ZERO } from '@domain/basics/decimal';
import { formatFirstFew, formatRate } from '@domain/basics/format';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Loss } from '@domain/facts/types';
import { findPosition } from '@domain/holdings/marks';
import { UNIT_LABELS } from '../choices';
import { columnOf } from '../columns';
import { questionOnUnit } from '../question';
import { SHARE_PLACES } from '../recipe/shares';
import type { GradedRow } from './graded';
import { type AmountAsWritten, factOf, figureOf, reject } from '../typed-row';

export class Shares {
  private readonly shares: Map<string, Decimal>;
  private readonly reports = new Map<string, Loss[]>();
  /** By note, the contracts that it is about. */
  private notes = new Map<string, string[]>();

  constructor(private readonly book: Snapshot) {
    this.shares = new Map(book.all('contracts').map(({ id, share }) => [id, share]));
  }

  /** Takes a file's rows in order, since a contract may come with its losses. Gives notes. */
  restate(rows: GradedRow[]): string[] {
    this.notes = new Map();
    for (const row of rows) {
      const { id, share } = row.values as Record<string, string | undefined>;
      if (['contracts', 'candidates'].includes(row.kind) && id) this.shares.set(id, share ?? '1');
      for (const written of row.asWritten ?? []) this.toKeptShare(row, written);
      const reserve = row.asWritten?.find(({ counts }) => counts && counts !== 'with-paid');
      if (row.kind === 'losses' && row.errors.length === 0) this.addPaid(row, reserve);
    }
    return [...this.notes].map(([note, ids]) => `${note}: ${formatFirstFew(unique(ids))}.`);
  }

  private toKeptShare(row: GradedRow, { column: name, title, basis }: AmountAsWritten): void {
    const column = columnOf(row.kind, name);
    const [id, figure] = [positionOf(row), figureOf(row, column)];
    if (!figure || figure.eq(ZERO)) return;
    const share = this.shareOf(id);
    if (!share) {
      if (basis !== 'whole-layer' || name === 'paid' || !findPosition(this.book, id)) return;
      return reject(row, column, {
        cause: `"${title}" is at 100%, and the book has no share of ${id} to take of it.`,
        remedy: "Give the fund's own part.",
      });
    }
    if (!basis || basis === column.keptAt || share.eq(ONE)) return;
    const percent = formatRate(share.toFixed());
    if (basis === 'unclear') {
      const cause = `The fund has ${percent} of ${id}, and "${title}" does not say at which share it is.`;
      const { 'own-share': own, 'whole-layer': whole } = UNIT_LABELS;
      const question = questionOnUnit(column, cause, { 'own-share': own, 'whole-layer': whole });
      return reject(row, column, question);
    }
    const isOurs = basis === 'own-share';
    // A report's high estimate and IBNR are in the units of its reserve.
    const inItsUnits =
      name === 'reserve' ? ['high', 'ibnr'].map((each) => columnOf('losses', each)) : [];
    for (const each of [column, ...inItsUnits]) {
      const written = figureOf(row, each);
      const kept = isOurs ? written?.div(share).round(SHARE_PLACES) : written?.times(share);
      if (kept) row.values[each.field] = kept.toFixed();
    }
    const how = isOurs
      ? "is the fund's part, and is booked at 100% of the layer"
      : "is the whole layer's, and the fund's part is booked";
    this.note(`"${title}" ${how}, by the contract's share`, `${id} ${percent}`);
  }

  private addPaid(row: GradedRow, reserve?: AmountAsWritten): void {
    const report = factOf<'losses'>(row);
    const { contract, event, reportedDate } = report;
    const reports = remembered(this.reports, contract, () => [
      ...this.book.about('losses', contract),
    ]);
    reports.push(report);
    if (!reserve || report.loss !== undefined) return;

    // A report that is silent on payments leaves them as they were.
    const paid = reports
      .filter((each) => each.event === event && each.reportedDate <= reportedDate)
      .sort((a, b) => a.reportedDate.localeCompare(b.reportedDate))
      .findLast((each) => each.paid !== undefined)?.paid;
    if (!paid || big(paid).eq(ZERO) || report.reserve === undefined) return;
    if (reserve.counts === 'unclear') {
      const column = columnOf('losses', 'reserve');
      const cause = `Claims are paid on ${event}, and "${reserve.title}" does not say if it counts them.`;
      const { outstanding, 'with-paid': withPaid } = UNIT_LABELS;
      const question = questionOnUnit(column, cause, { outstanding, 'with-paid': withPaid });
      return reject(row, column, question);
    }
    // Rounded short of a scaled amount's last places, so that a third comes back whole.
    const ours = (this.shareOf(contract) ?? ONE).times(paid).round(SHARE_PLACES - 2);
    report.reserve = ours.plus(report.reserve).toFixed();
    this.note(`The reserve is "${reserve.title}" and the fund's part of the claims paid`, contract);
  }

  private shareOf(id: string): Big | undefined {
    const share = this.shares.get(id);
    return share && big(share).gt(ZERO) ? big(share) : undefined;
  }

  private note(text: string, subject: string): void {
    remembered(this.notes, text, () => []).push(subject);
  }
}

function positionOf({ values }: GradedRow): string {
  const { contract, position, id } = values as Record<string, string | undefined>;
  return contract ?? position ?? id ?? '';
}
