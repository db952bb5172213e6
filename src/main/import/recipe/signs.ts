// Debits and sales that are written without a minus sign, and fees that stand beside an amount.
import { big, ZERO } from '@domain/basics/decimal';
import { REFUND } from '@domain/checks/cash';
import { splitNumber } from '../../sheets/cells/figure';
import type { Heading } from '../../sheets/layout/headings';
import { isHeaded } from '../../sheets/recipe/match';
import { type Effect, titleOf } from '../../sheets/recipe/unread';
import { type SheetCell, type SheetRow, textOf } from '../../sheets/sheet';
import { type ImportField, list, MONEY_IN, MONEY_OUT } from '../columns/column';
import { figureOf, reject, type TypedRow } from '../typed-row';
import {
  fedColumns,
  fieldUnder,
  NO_AMOUNT,
  type Proposal,
  spareHeadings,
  wordsUnder,
} from './proposal';
import type { Recipe, SignRecipe, Way } from './recipe';

/** The words that save a question. One that is `telling` shows what its column is, under any heading. */
const FLAGS = {
  debit: {
    headings: list(
      'debit credit, credit debit, dr cr, cr dr, d c, c d, db cr, in out, sign, direction, debit credit indicator, credit debit indicator, dr cr indicator, dr cr flag, soll haben, s h',
    ),
    in: /^(c|cr|crdt|cred|credit|in|paid in|money in|inflow|receipt|received|deposit|h|haben|\+)\.?$/i,
    out: /^(d|dr|db|dbit|deb|debit|out|paid out|money out|outflow|payment|paid|withdrawal|s|soll|[-−])\.?$/i,
    telling: /^(dr|dbit|debit|paid out|money out|outflow|soll)\.?$/i,
    remedy: 'Write Debit or Credit, beside an amount with no sign.',
    note: 'says which amounts are negative: a debit is money out, as on a bank statement.',
  },
  side: {
    headings: list('side, buy sell, b s, direction, buy or sell'),
    in: /^(b|buy|bought|p|purchase|kauf|achat)$/i,
    out: /^(s|sell|sold|sale|verkauf|vente)$/i,
    telling: /^(sell|sold|sale|verkauf|vente)$/i,
    remedy: 'Write Buy or Sell, and give a purchase a positive face.',
    note: 'says which trades are sales.',
  },
};

export const SUFFIX = /^(.*\d\)?) ?(dr|cr)\.?$/i;

export function proposeSigns(proposal: Proposal): void {
  const { match, choices, recipe, header } = proposal;
  for (const [column, heading] of fedColumns(match)) {
    const field = recipe.fields[column.name];
    const units = choices.unitsFor(column.name);
    // A line's debit or credit is its amount's, and says nothing of the balance beside it.
    if (column.signedBy && !column.isLevel && !proposeTwoColumns(proposal, column, heading))
      field.sign = flagColumn(proposal, column, heading);
    if (column.signedBy === 'debit') field.sign ??= suffixes(proposal, column, heading);
    if (units.includes('costs')) field.sign = { way: 'out', minus: { out: 'reverses' } };
    if (units.includes('sign-by-type')) field.sign = { ...field.sign, isByType: true };
  }

  const taker = fedColumns(match).find(([{ takesOthers }]) => takesOthers)?.[0];
  const signed = Object.values(recipe.fields).map(({ sign }) => sign?.column);
  for (const { heading, value } of choices.ofType('meaning')) {
    const column = heading as number;
    if (taker && (value === 'add' || value === 'deduct'))
      (recipe.fields[taker.name].others ??= []).push({
        column,
        effect: value,
        unit: header.headings[column].unit,
      });
    else if (value !== 'keep' && value !== 'omit' && !(isWay(value) && signed.includes(column))) {
      const cause = `"${titleOf(header.headings[column])}" cannot mean "${value}" for these rows.`;
      proposal.errors.push({
        cause,
        remedy: 'Ignore it, leave its rows out, or correct their figures.',
      });
    }
  }
}

/** The effects that a column which nothing reads could be given. */
export function effectsOffered({ match, recipe }: Proposal): Effect[] {
  const fed = fedColumns(match).map(([column]) => column);
  const isSigned = !recipe.either && fed.some(({ signedBy, isLevel }) => signedBy && !isLevel);
  const ways: Effect[] = isSigned ? ['in', 'out'] : [];
  const sums: Effect[] = fed.some(({ takesOthers }) => takesOthers) ? ['add', 'deduct'] : [];
  return ['keep', 'omit', ...ways, ...sums];
}

function isWay(effect?: Effect): effect is Way {
  return effect === 'in' || effect === 'out';
}

function isPositive(cell: SheetCell = ''): boolean {
  if (NO_AMOUNT.test(textOf(cell))) return false;
  return typeof cell === 'object' ? !cell.number?.startsWith('-') : !splitNumber(cell)?.isNegative;
}

/** Among positive figures a negative one is a reversal. Debits that are all negative are money out. */
function minusAmong(ins: SheetCell[], outs: SheetCell[]): SignRecipe['minus'] {
  return {
    in: ins.some(isPositive) ? 'reverses' : undefined,
    out: outs.some(isPositive) ? 'reverses' : 'repeats',
  };
}

function proposeTwoColumns(proposal: Proposal, column: ImportField, source: Heading): boolean {
  const { recipe, body, notes } = proposal;
  const headings = column.lastResort ? [source, ...spareHeadings(proposal)] : [];
  const debit = headings.find((each) => isHeaded(each, MONEY_OUT) && !isHeaded(each, MONEY_IN));
  const credit = headings.find((each) => isHeaded(each, MONEY_IN));
  if (!debit || (!credit && debit !== source)) return false;
  const [ins, outs] = [credit, debit].map((each) =>
    body.records.map(({ cells }) => cells[each?.index ?? -1]),
  );
  const minus = minusAmong(ins, outs);
  const side = (heading: Heading, way: Way) => ({
    column: heading.index,
    fields: { [column.name]: { ...fieldUnder(heading), sign: { way, minus } } },
  });
  recipe.either = [side(debit, 'out'), ...(credit ? [side(credit, 'in')] : [])];
  const [asDebit, asCredit] = column.isDebitPositive
    ? ['positive', 'negative']
    : ['money out', 'money in'];
  const other = credit ? `, and "${credit.title}" as ${asCredit}` : '';
  notes.push(`"${debit.title}" is read as ${asDebit}${other}.`);
  return true;
}

function flagColumn(
  proposal: Proposal,
  column: ImportField,
  source: Heading,
): SignRecipe | undefined {
  const { header, match, choices, body, notes } = proposal;
  const flags = FLAGS[column.signedBy ?? 'debit'];
  const textsOf = (heading: Heading): string[] => wordsUnder(heading, body.records);
  const wayOf = (text: string): Way | undefined =>
    (['in', 'out'] as const).find((way) => flags[way].test(text));
  const holdsFlags = (heading: Heading): boolean => {
    const ways = new Set(textsOf(heading).map(wayOf));
    return (
      (ways.size === 2 && !ways.has(undefined)) ||
      textsOf(heading).some((text) => flags.telling.test(text))
    );
  };
  // A column of types may hold Debit and Credit, whatever types the user then maps them to.
  const types = fedColumns(match).flatMap(([{ type }, heading]) =>
    type === 'choice' ? heading : [],
  );
  const spare = spareHeadings(proposal);
  const flag =
    header.headings.find(({ index }) =>
      choices.meaningsUnder(index).some(({ value }) => isWay(value)),
    ) ??
    spare.find((each) => isHeaded(each, flags.headings) && textsOf(each).length > 0) ??
    [...spare, ...types].find(holdsFlags);
  if (!flag) return undefined;

  const known = textsOf(flag).map((text) => [text, wayOf(text)] as const);
  const said = choices
    .meaningsUnder(flag.index)
    .map(({ written = '', value }) => [written, value] as const);
  const words: Record<string, Effect> = Object.fromEntries(
    [...known, ...said].flatMap(([text, effect]) => (effect ? [[text.toLowerCase(), effect]] : [])),
  );
  const [ins, outs] = ['in', 'out'].map((way) =>
    body.records
      .filter(({ cells }) => words[textOf(cells[flag.index]).toLowerCase()] === way)
      .map(({ cells }) => cells[source.index]),
  );
  const note = column.isDebitPositive ? 'says which amounts are debits.' : flags.note;
  notes.push(`"${flag.title || 'A column with no heading'}" ${note}`);
  return {
    column: flag.index,
    words,
    // A column that marks only what goes out leaves the rest blank.
    way: ins.length === 0 && outs.length > 0 ? 'in' : undefined,
    minus: column.signedBy === 'side' ? { out: 'repeats' } : minusAmong(ins, outs),
  };
}

/** `1,080.00 DR`. Beside figures that are marked CR, one with no mark may be either. */
function suffixes(
  { body, notes }: Proposal,
  column: ImportField,
  source: Heading,
): SignRecipe | undefined {
  const marks = wordsUnder(source, body.records).flatMap((text) => SUFFIX.exec(text)?.[2] ?? []);
  if (marks.length === 0) return undefined;
  notes.push(
    `An amount marked DR is read as ${column.isDebitPositive ? 'positive' : 'money out'}.`,
  );
  const way = marks.some((mark) => FLAGS.debit.in.test(mark)) ? undefined : 'in';
  return { isSuffixed: true, words: { dr: 'out', cr: 'in' }, way };
}

/** Undefined where the row's type allows either sign. */
export function hasSignOfType(row: TypedRow, column: ImportField): boolean | undefined {
  const { type = '', note = '' } = row.values as Record<string, string | undefined>;
  const [sign, figure] = [column.signByType?.[type], figureOf(row, column)];
  if (!sign || !figure || figure.eq(ZERO) || REFUND.test(note)) return undefined;
  return figure.lt(ZERO) === (sign === 'negative');
}

/** `suffix` is what stood after the figure. */
export function applySign(
  row: TypedRow,
  column: ImportField,
  sign: SignRecipe,
  { titles }: Recipe,
  { cells }: SheetRow,
  suffix = '',
): void {
  const figure = figureOf(row, column);
  if (!figure || figure.eq(ZERO)) return;
  const says = sign.column === undefined ? suffix : textOf(cells[sign.column]);
  const isMarked = sign.column !== undefined || sign.isSuffixed;
  const way = says
    ? sign.words?.[says.toLowerCase()]
    : (sign.way ?? (isMarked ? undefined : 'keep'));
  const { remedy } = FLAGS[column.signedBy ?? 'debit'];
  if (!way) {
    const under = sign.column === undefined ? 'beside it' : `under "${titles[sign.column]}"`;
    const cause = `${says ? `"${says}"` : 'Nothing'} ${under} ${says ? 'does not say' : 'says'} which way ${figure.toFixed()} goes.`;
    return reject(row, column, { cause, remedy, option: says ? 'columns' : undefined });
  }
  if (isWay(way)) {
    const minus = figure.lt(ZERO) ? sign.minus?.[way] : 'reverses';
    const cause = `"${says || `Money ${way}`}" does not fit the sign of ${figure.toFixed()}.`;
    if (!minus) return reject(row, column, { cause, remedy });
    const asMoney = way === 'out' && minus === 'reverses' ? figure.neg() : figure;
    row.values[column.field] = (column.isDebitPositive ? asMoney.neg() : asMoney).toFixed();
  }
  if (sign.isByType && hasSignOfType(row, column) === false)
    row.values[column.field] = big(row.values[column.field] as string)
      .neg()
      .toFixed();
}
