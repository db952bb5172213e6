// What each kind's columns hold, so that its records can be told from its totals and notes.
import { type Body, type BodyColumn, bodyOf as sheetBodyOf } from '../../sheets/layout/body';
import { isHeaded } from '../../sheets/recipe/match';
import { type SheetRow, textOf } from '../../sheets/sheet';
import { type ImportField, isFigure } from '../columns/column';
import { READING_RULES } from '../kinds';
import { type ColumnMatch, fedColumns, type Layout } from '../recipe/proposal';

/** Terms that several contracts can have in common, where any other amount is paid only once. */
const SHARED_TERMS = /^(attachment|limit|trigger|franchise|event_)/;

export function bodyOf(layout: Layout): Body {
  const { header, match } = layout;
  const fed = fedColumns(match);
  const figures = fed.flatMap(([column, heading]) => (isFigure(column) ? heading : []));
  // A heading such as "Subs" gives the type or the currency, and its cells hold only the figure.
  const read = fed.filter(([column, heading]) => isFigure(column) || !figures.includes(heading));
  const columns = read.map(([column, { index }]) => ({
    index,
    holds: contentOf(column),
    isRequired: column.isRequired,
    isShared: (row: SheetRow, above: SheetRow) => isShared(column, [row, above], match),
  }));
  const ownReason = READING_RULES[match.kind]?.leavesOut?.(layout);
  return sheetBodyOf(header, [...columns, ...otherColumns(layout)], ownReason);
}

/** The other side of debits and credits or of orders, and a position's other names. */
function otherColumns({ header, match }: Layout): BodyColumn[] {
  return fedColumns(match).flatMap(([column, own]): BodyColumn[] => {
    const { name, takesOthers, insteadOf, lastResort = [], hasOtherNames } = column;
    const names = hasOtherNames ? (match.rivals.get(name) ?? []) : [];
    const hasSides = takesOthers && !insteadOf;
    const sides = header.headings.filter(
      (each) => hasSides && each !== own && isHeaded(each, lastResort),
    );
    return [
      ...names.map(({ heading: { index } }) => ({
        index,
        holds: 'label' as const,
        isRequired: false,
      })),
      ...sides.map(({ index }) => ({ index, holds: 'amount' as const, isRequired: false })),
    ];
  });
}

function contentOf(column: ImportField): BodyColumn['holds'] {
  if (column.type === 'amount' || column.name === 'shares') return 'amount';
  if (isFigure(column)) return 'figure';
  if (column.type === 'date') return 'day';
  return column.type === 'text' ? 'remark' : 'label';
}

/** One event's loss may reach several contracts. */
function isShared({ name }: ImportField, rows: SheetRow[], { sources }: ColumnMatch): boolean {
  if (name !== 'loss') return SHARED_TERMS.test(name);
  const event = sources.get('event');
  const [here, above] = rows.map(({ cells }) => event && textOf(cells[event.index]));
  return here === above;
}
