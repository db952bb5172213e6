// Debits and sales that are written without a minus sign.
import { ZERO } from '@domain/basics/decimal';
import { splitNumber } from '../../sheets/cells/figure';
import type { Heading } from '../../sheets/layout/headings';
import { type SheetCell, textOf } from '../../sheets/sheet';
import { readCell } from '../cells/read-cell';
import { type ImportField, list, MONEY_IN, MONEY_OUT } from '../columns/column';
import { isHeaded } from '../layout/match';
import type { CellSource, TypedRow } from '../typed-row';
import {
  type Qualifier,
  figureOf,
  isFinal,
  NO_AMOUNT,
  reject,
  rescale,
  type Sources,
  type QualifiedTable,
  textsUnder,
} from './qualifier';

const FLAGS = {
  debit: {
    headings: list(
      'debit credit, credit debit, dr cr, cr dr, d c, c d, db cr, in out, sign, direction, debit credit indicator, credit debit indicator, dr cr indicator, dr cr flag, soll haben, s h',
    ),
    plus: /^(c|cr|crdt|cred|credit|in|paid in|money in|inflow|receipt|received|deposit|h|haben|\+)\.?$/i,
    minus:
      /^(d|dr|db|dbit|deb|debit|out|paid out|money out|outflow|payment|paid|withdrawal|s|soll|[-−])\.?$/i,
    telling: /^(dr|dbit|debit|paid out|money out|outflow|soll)\.?$/i,
    remedy: 'Write Debit or Credit, beside an amount with no sign.',
    note: 'says which amounts are negative: a debit is money out, as on a bank statement.',
  },
  side: {
    headings: list('side, buy sell, b s, direction, buy or sell'),
    plus: /^(b|buy|bought|p|purchase|kauf|achat)$/i,
    minus: /^(s|sell|sold|sale|verkauf|vente)$/i,
    telling: /^(sell|sold|sale|verkauf|vente)$/i,
    remedy: 'Write Buy or Sell, and give a purchase a positive face.',
    note: 'says which trades are sales.',
  },
};

const SUFFIX = /^(.*\d\)?) ?(dr|cr)\.?$/i;

export function signsIn(table: QualifiedTable): Qualifier[] {
  return [...table.sources].flatMap(([column, heading]) => {
    if (!column.signedBy) return [];
    // A line's debit or credit is its amount's, and says nothing of the balance beside it.
    if (table.kind === 'bank-lines' && column.name === 'balance') {
      return suffixes(table, column, heading) ?? [];
    }
    return (
      twoColumns(table, column, heading) ??
      flagColumn(table, column, heading) ??
      suffixes(table, column, heading) ??
      []
    );
  });
}

function isPositive(cell: SheetCell = ''): boolean {
  if (NO_AMOUNT.test(textOf(cell))) return false;
  return typeof cell === 'object' ? !cell.number?.startsWith('-') : !splitNumber(cell)?.isNegative;
}

interface Direction {
  isOut: boolean;
  /** Whether a minus sign only says again that money went out. If not, it may be a reversal. */
  mayRepeatSign: boolean;
  says: string;
  remedy: string;
}

function giveSign(
  row: TypedRow,
  column: ImportField,
  sources: Sources,
  direction: Direction,
): void {
  const figure = figureOf(row, column);
  if (!figure || isFinal(sources[column.name])) return;
  const { isOut, mayRepeatSign, says, remedy } = direction;
  if (figure.lt(ZERO) && !(isOut && mayRepeatSign)) {
    const cause = `"${says}" does not fit the sign of ${figure.toFixed()}.`;
    reject(row, column, figure.toFixed(), { cause, remedy });
  } else if (isOut) rescale(row, column, sources, (each) => ZERO.minus(each.abs()));
}

function twoColumns(
  { spare, records }: QualifiedTable,
  column: ImportField,
  source: Heading,
): Qualifier | undefined {
  if (column.signedBy !== 'debit' || !column.lastResort) return undefined;
  const debit = [source, ...spare].find(
    (each) => isHeaded(each, MONEY_OUT) && !isHeaded(each, MONEY_IN),
  );
  const credit = [source, ...spare].find((each) => isHeaded(each, MONEY_IN));
  if (!debit || (!credit && debit !== source)) return undefined;
  const mayRepeatSign = !records.some(({ cells }) => isPositive(cells[debit.index]));
  const remedy = 'Give the one amount that moved, negative for money paid out.';

  return {
    reads: [debit, credit ?? debit].map((heading) => ({ heading, column })),
    note: `"${debit.title}" is read as money out${credit ? `, and "${credit.title}" as money in` : ''}.`,
    read(sources, next, cells) {
      if (isFinal(sources[column.name])) return next(sources);
      const filled = [debit, credit].filter((each) => !NO_AMOUNT.test(cells.textUnder(each)));
      const heading = filled.at(0) ?? source;
      const row = next({ ...sources, [column.name]: cells.sourceUnder(column, heading) });
      const written = cells.textUnder(heading);
      if (filled.length > 1) {
        reject(row, column, written, { cause: 'The row has both a debit and a credit.', remedy });
      } else if (
        source !== debit &&
        source !== credit &&
        !isSameSize(row, column, sources[column.name])
      ) {
        reject(row, column, written, {
          cause: `"${heading.title}" and "${source.title}" differ.`,
          remedy,
        });
      } else if (filled.length > 0) {
        giveSign(row, column, sources, {
          isOut: heading === debit,
          mayRepeatSign,
          says: heading.title,
          remedy,
        });
      }
      return row;
    },
  };
}

function isSameSize(row: TypedRow, column: ImportField, { cell, style }: CellSource): boolean {
  const [figure, other] = [figureOf(row, column), cell && readCell(cell, column, style)];
  return (
    !figure || !other || (typeof other === 'string' && figure.abs().eq(other.replace('-', '')))
  );
}

function flagColumn(
  { sources: fed, spare, records }: QualifiedTable,
  column: ImportField,
  source: Heading,
): Qualifier | undefined {
  const { headings, plus, minus, telling, remedy, note } = FLAGS[column.signedBy ?? 'debit'];
  const holdsFlags = (heading: Heading): boolean => {
    const texts = textsUnder(heading, records);
    const hasBoth = [plus, minus].every((words) => texts.some((text) => words.test(text)));
    const hasNoOther = texts.every((text) => plus.test(text) || minus.test(text));
    return (hasBoth && hasNoOther) || texts.some((text) => telling.test(text));
  };
  const isFilled = (heading: Heading): boolean => textsUnder(heading, records).length > 0;
  // A column of types may hold Debit and Credit, whatever types the user then maps them to.
  const types = [...fed].flatMap(([{ type }, heading]) => (type === 'choice' ? heading : []));
  const flag =
    spare.find((each) => isHeaded(each, headings) && isFilled(each)) ??
    [...spare, ...types].find(holdsFlags);
  if (!flag) return undefined;

  const outs = records.filter(({ cells }) => minus.test(textOf(cells[flag.index])));
  const mayRepeatSign =
    column.signedBy === 'side' || !outs.some(({ cells }) => isPositive(cells[source.index]));
  const marksOnlyOuts = outs.length === textsUnder(flag, records).length;
  return {
    reads: [{ heading: flag }],
    note: `"${flag.title || 'A column with no heading'}" ${note}`,
    read(sources, next, cells) {
      const row = next(sources);
      const says = cells.textUnder(flag);
      const figure = figureOf(row, column);
      if (minus.test(says) || plus.test(says) || (!says && marksOnlyOuts)) {
        giveSign(row, column, sources, { isOut: minus.test(says), mayRepeatSign, says, remedy });
      } else if (figure && !isFinal(sources[column.name])) {
        const cause = `"${says}" under "${flag.title}" does not say which way this goes.`;
        reject(row, column, figure.toFixed(), { cause, remedy });
      }
      return row;
    },
  };
}

/** `1,080.00 DR` */
function suffixes(
  { records }: QualifiedTable,
  column: ImportField,
  source: Heading,
): Qualifier | undefined {
  if (column.signedBy !== 'debit') return undefined;
  if (!textsUnder(source, records).some((text) => SUFFIX.test(text))) return undefined;
  const { minus, remedy } = FLAGS.debit;
  return {
    reads: [],
    note: 'An amount marked DR is read as money out.',
    read(sources, next) {
      const [, cell, says] = SUFFIX.exec(textOf(sources[column.name].cell)) ?? [];
      if (!cell) return next(sources);
      const row = next({ ...sources, [column.name]: { ...sources[column.name], cell } });
      giveSign(row, column, sources, {
        isOut: minus.test(says),
        mayRepeatSign: false,
        says,
        remedy,
      });
      return row;
    },
  };
}
