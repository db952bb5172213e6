import { groupBy, remembered } from '@domain/basics/collections';
import { canonical, identityOf, keyFieldsOf, keyOf, referenceKeyOf } from '@domain/facts/identity';
import type { RowFacts, RowKind } from '@domain/facts/types';
import type { CurrentRow } from '../../book/fact-log';
import type { GradedRow } from './graded';
import { keepEntrysTerms } from './kept-terms';
import { factOf } from '../typed-row';

/** What banks and people write where there is no reference. */
const NO_REFERENCE =
  /^([\W0x]*|non?\W?ref\w*|n\W?a\W?|nil|none|null|not\W?(provided|available)|unknown|tb[acd])$/i;

/** Compares rows of one kind with the book's, and with those before them in the file. */
export class Comparer {
  private readonly byDate: Map<string, CurrentRow<RowKind>[]>;
  /** Built for a date when first needed, so that a week of prices does not index years of them. */
  private readonly indexes = new Map<string, Map<string, CurrentRow<RowKind>[]>>();
  private readonly earlier = new Map<string, GradedRow>();

  constructor(
    private readonly kind: RowKind,
    private readonly standing: CurrentRow<RowKind>[],
  ) {
    this.byDate = groupBy(standing, ({ fact }) => this.shelfOf(fact));
  }

  gradeAll(rows: readonly GradedRow[]): void {
    for (const row of rows) this.grade(row);
    if (this.standing.length === 0 || keyFieldsOf(this.kind)) return;
    const added = rows.filter(({ status }) => status === 'new');
    for (const row of added) if (this.wasImportedPlainly(row)) row.status = 'unchanged';

    // Rows of one file that share a reference are not named by it.
    const referenceOf = (fact: RowFacts[RowKind]): string | null => referenceKeyOf(this.kind, fact);
    const inFile = groupBy(rows, (row) => referenceOf(factOf(row)));
    inFile.delete(null);
    if (inFile.size === 0) return;
    const inBook = groupBy(this.standing, ({ fact }) => referenceOf(fact));
    for (const [key, [row, ...twins]] of inFile) {
      const [old, ...others] = inBook.get(key) ?? [];
      const isNamed = twins.length === 0 && others.length === 0;
      if (old && isNamed && row.status === 'new') this.gradeByReference(row, old);
    }
  }

  /** A reference with no number in it may be one that many rows share, such as "SALARY". */
  private gradeByReference(row: GradedRow, old: CurrentRow<RowKind>): void {
    const reference = row.values.reference as string;
    if (NO_REFERENCE.test(reference)) return;
    const wordsOf = (fact: object): string =>
      canonical({ ...fact, amount: '', face: '', shares: '', price: '' });
    if (/[1-9]/.test(reference) || wordsOf(old.fact) === wordsOf(row.values)) {
      Object.assign(row, { status: 'changed', old });
      return keepEntrysTerms(row, old.fact);
    }
    const cause = `Another entry of this day has the reference "${reference}", so this row may correct it, or be a new one.`;
    const remedy =
      "If it is new, give it a reference of its own, or none. To correct the other, use that entry's form.";
    Object.assign(row, { status: 'wrong', errors: [{ field: 'reference', cause, remedy }] });
  }

  /** A book may hold the row from a release that did not read all of these columns. */
  private wasImportedPlainly(row: GradedRow): boolean {
    const { account, pocket, class: bearer, ...ofCash } = row.values;
    const earlier = this.kind === 'cash' ? ofCash : row.values;
    const { reference, settleDate, ...plain } = earlier;
    if (earlier === row.values && !reference && !settleDate) return false;
    const forms = [earlier, plain, ...(settleDate ? [{ ...plain, date: settleDate }] : [])];
    return forms.some((values) => this.matchesOf(factOf({ ...row, values })).pop());
  }

  private grade(row: GradedRow): void {
    const fact = factOf(row);
    const key = keyOf(this.kind, fact);
    if (key === null) {
      // Each entry in the book answers for one equal row, so a second equal row is a new entry.
      row.status = this.matchesOf(fact).pop() ? 'unchanged' : 'new';
      return;
    }
    const twin = this.earlier.get(key);
    if (twin) return this.gradeRepeat(row, twin);
    this.earlier.set(key, row);
    const old = this.matchesOf(fact).at(0);
    if (!old) row.status = 'new';
    else if (canonical(old.fact) === canonical(fact)) row.status = 'unchanged';
    else Object.assign(row, { status: 'changed', old });
  }

  private gradeRepeat(row: GradedRow, twin: GradedRow): void {
    if (canonical(row.values) === canonical(twin.values)) row.status = 'unchanged';
    else {
      const cause = `Row ${twin.line} is about the same thing, and has other values.`;
      row.errors = [{ cause, remedy: 'Keep one of the two rows.' }];
    }
  }

  private matchesOf(fact: RowFacts[RowKind]): CurrentRow<RowKind>[] {
    const shelf = this.shelfOf(fact);
    if (!this.byDate.has(shelf)) return [];
    const index = remembered(this.indexes, shelf, () =>
      groupBy(this.byDate.get(shelf) ?? [], (standing) => identityOf(this.kind, standing.fact)),
    );
    return index.get(identityOf(this.kind, fact)) ?? [];
  }

  private shelfOf(fact: RowFacts[RowKind]): string {
    return 'broker' in fact ? fact.date : '';
  }
}
