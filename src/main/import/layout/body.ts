// What each kind's columns hold, so that its records can be told from its totals and notes.
import { type Body, type BodyColumn, bodyOf as sheetBodyOf } from '../../sheets/layout/body';
import { filledTexts, type SheetRow, textOf } from '../../sheets/sheet';
import { isBalanceRow } from '../bank/balances';
import { type ImportField, isFigure, MONEY_IN, MONEY_OUT } from '../columns/column';
import type { Layout } from './header';
import { isHeaded, type ColumnMatch } from './match';

export type { Body };

const LONGEST_NAME_IN_WORDS = 5;
const NUMBER_BESIDE_NOTE = /^\d{1,2}\.?\t\p{L}+ [^\t]+$/u;
/** Terms that several contracts can have in common, where any other amount is paid only once. */
const SHARED_TERMS = /^(attachment|limit|trigger|franchise|event_)/;
const NET = /^net( (total|balances?|(current )?assets))?:?$/i;
/** In a valuation, whose net assets are wanted. */
const SUBTOTAL =
  /(^|\|)((grand |sub-? ?)?total (?!net assets?|return)[^|]*|[^|]* (sub-?)?total)(\||$)/i;

export function bodyOf(layout: Layout): Body {
  const { header, match } = layout;
  const figures = [...match.sources].flatMap(([column, each]) => (isFigure(column) ? each : []));
  // A heading such as "Subs" gives the type or the currency, and its cells hold only the figure.
  const read = [...match.sources].filter(
    ([column, heading]) => isFigure(column) || !figures.includes(heading),
  );
  const columns = read.map(([column, { index }]) => ({
    index,
    holds: contentOf(column),
    isRequired: column.isRequired,
    isShared: (row: SheetRow, above: SheetRow) => isShared(column, [row, above], match),
  }));
  return sheetBodyOf(header, [...columns, ...otherSides(layout), ...otherNames(match)], (row) => {
    if (match.kind === 'bank-lines' || match.kind === 'cash')
      return isBalanceRow(row, layout) ? 'balance' : undefined;
    if (match.kind === 'their-values')
      return SUBTOTAL.test(filledTexts(row).join('|')) ? 'total' : undefined;
    if (match.kind === 'balances') return isNetOfBalances(row, match) ? 'total' : undefined;
    return isSmallPrint(row, match) ? 'note' : undefined;
  });
}

/** Balances of both signs are totalled as "Net", which is no account's name. */
function isNetOfBalances(row: SheetRow, { sources }: ColumnMatch): boolean {
  const type = [...sources].find(([{ name }]) => name === 'type')?.[1];
  const [label] = filledTexts(row);
  return NET.test(label) && ['', label].includes(textOf(type && row.cells[type.index]));
}

/** Of debits and credits, or of subscriptions and redemptions, both are read and one is the source. */
function otherSides({ header, match }: Layout): BodyColumn[] {
  const sides = [...match.sources.keys()].flatMap(({ type, signedBy, lastResort = [] }) => {
    if (signedBy === 'debit') return [...MONEY_IN, ...MONEY_OUT];
    return match.kind === 'dealing' && type === 'amount' ? lastResort : [];
  });
  const used = [...match.sources.values()];
  return header.headings
    .filter((heading) => !used.includes(heading) && isHeaded(heading, sides))
    .map(({ index }) => ({ index, holds: 'amount', isRequired: false }));
}

/** A valuation's cash and net assets have a name, and no ISIN. */
function otherNames({ kind, rivals }: ColumnMatch): BodyColumn[] {
  const headings = (kind === 'their-values' && rivals.get('position')) || [];
  return headings.map(({ index }) => ({ index, holds: 'label', isRequired: false }));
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
  const event = [...sources].find(([column]) => column.name === 'event')?.[1];
  const [here, above] = rows.map(({ cells }) => event && textOf(cells[event.index]));
  return here === above;
}

/** A broker's disclaimer or phone number, in any column: it has neither a price nor a bond's id. */
function isSmallPrint(row: SheetRow, { kind, sources }: ColumnMatch): boolean {
  if (kind !== 'prices') return false;
  const { cells } = row;
  if (NUMBER_BESIDE_NOTE.test(cells.map(textOf).filter(Boolean).join('\t'))) return true;
  return [...sources].every(([{ name }, { index }]) => {
    const text = textOf(cells[index]);
    return !text || (name === 'bond' && text.split(' ').length > LONGEST_NAME_IN_WORDS);
  });
}
