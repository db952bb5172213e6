// Accounts for what a recipe does not book: its other columns, its totals and its other rows.
import { groupBy, remembered } from '@domain/basics/collections';
import { formatFirstFew } from '@domain/basics/format';
import type { Message } from '@domain/basics/refusal';
import { keyFieldsOf } from '@domain/facts/identity';
import type { Heading } from '../../sheets/layout/headings';
import { isValue } from '../../sheets/layout/values';
import { isHeaded } from '../../sheets/recipe/match';
import { type SummedColumn, totalsAtOdds } from '../../sheets/recipe/totals';
import {
  accountFor,
  causeOfUnread,
  isDescriptive,
  Tally,
  type UnreadChoice,
  type UnreadColumn,
} from '../../sheets/recipe/unread';
import { filledTexts, type SheetRow, textOf } from '../../sheets/sheet';
import { columnOf, readColumnsOf, SPECS } from '../columns';
import { type ImportField, isFigure } from '../columns/column';
import { suggestionsFor } from '../layout/likeliest';
import { listed } from '../notes';
import type { FreeColumn, Question } from '../question';
import type { FileRow } from '../typed-row';
import type { Inference } from './infer';
import { fedColumns, type Proposal } from './proposal';
import { allFieldsOf, columnsRead } from './recipe';
import { effectsOffered } from './signs';

const LONGEST_EXCERPT = 30;
/** A remark with one of these says that its row may not be one to book. */
const CALLED_OFF =
  /\b(cancel+ed|void|rejected|declined|withdrawn|ntu|not taken up|not bound|quote only|superseded|duplicate|storno)\b/i;
/** Beside a trade, an order or a payment, these too make it more than a remark. */
const TURNED_ROUND = /\b(sell|sold|sale|disposal|verkauf|verkoop|vente|failed|reversed)\b/i;

/** The headings that none of a sheet's recipes reads. */
function unreadHeadings(inferences: Inference[]): Heading[] {
  const read = inferences.flatMap(({ recipe }) => [...columnsRead(recipe)]);
  return inferences[0].header.headings.filter(({ index }) => !read.includes(index));
}

/** Asks about all of a sheet's filled columns that nothing reads, and says what to keep of the answers. */
export function accountForColumns(
  own: Inference,
  ofSheet: Inference[],
): { questions: Question[]; kept: UnreadChoice[] } {
  const { recipe, header, body, choices, unaided } = own;
  const { descriptive = [] } = SPECS[recipe.kind];
  const { records } = body;
  // Whoever gave a column another source has seen the heading that it would have had.
  const overruled = Object.keys(choices.mapping).map((name) => unaided.sources.get(name));
  // Equal figures are no copy: a loss may be paid in full, and a series may stand at its mark.
  const isCopy = ({ index }: Heading): boolean =>
    fedColumns(own.match).some(
      ([column, source]) =>
        !isFigure(column) &&
        records.length > 1 &&
        records.every(({ cells }) => textOf(cells[index]) === textOf(cells[source.index])),
    );
  const isEntries = !keyFieldsOf(recipe.kind);
  const isTelling = (text: string): boolean =>
    CALLED_OFF.test(text) || (isEntries && TURNED_ROUND.test(text));
  const tallies = unreadHeadings(ofSheet)
    .filter((each) => !overruled.includes(each) && !isHeaded(each, descriptive) && !isCopy(each))
    .map((heading) => Tally.of(heading, records))
    // While a column is lacking, a name or a reference may be the very one.
    .filter(
      (tally) =>
        !isDescriptive(tally) ||
        [...tally.texts].some(isTelling) ||
        ofSheet.some((each) => lackingIn(each).length > 0),
    );
  const said = [...choices.ofType('ignore'), ...choices.ofType('meaning')];
  const { unread, kept } = accountFor(tallies, said);

  // A column that gives the sign is read, so none of its words can be ignored.
  for (const { sign } of Object.values(recipe.fields)) {
    if (sign?.column === undefined) continue;
    const tally = Tally.of(header.headings[sign.column], records);
    const known = Object.entries(sign.words ?? {}).map(([written, value]): UnreadChoice => ({
      type: 'meaning',
      heading: tally.heading.index,
      written,
      value,
    }));
    unread.push(
      ...accountFor([tally], known).unread.map((each) => ({
        ...each,
        isWords: true,
        isSign: true,
      })),
    );
  }
  if (unread.length === 0) return { questions: [], kept };

  const effects = effectsOffered(own);
  const ignorable = unread.find(({ isSign }) => !isSign);
  const words = unread.findLast(({ isWords }) => isWords);
  const figures = effects.includes('deduct') && unread.find(({ isFigures }) => isFigures);
  const ofWords = effects.filter((each) => each !== 'add' && each !== 'deduct');
  const remedy = [
    ignorable &&
      `Read one with --column NAME=HEADING, or say --ignore "${ignorable.title}" or --ignore-others.`,
    words &&
      `Say what a word does with --mean "${words.title}:${words.values[0]}=EFFECT": ${ofWords.join(', ')}.`,
    figures && `Take figures into the amount with --mean "${figures.title}=add" or deduct.`,
  ];
  const question: Question = {
    option: 'columns',
    cause: causeOfUnread(unread),
    remedy: remedy.filter(Boolean).join(' '),
    choices: effects.map((value) => ({ value, label: value })),
    columns: unread,
    free: freeColumns(ofSheet, unread),
  };
  return { questions: [question], kept };
}

function lackingIn({ match, errors }: Proposal): ImportField[] {
  return match.missing.filter(({ name }) => errors.some(({ field }) => field === name));
}

function freeColumns(ofSheet: Inference[], unread: UnreadColumn[]): FreeColumn[] {
  const [{ header, body }] = ofSheet;
  const needed = ofSheet.flatMap(lackingIn);
  const free = ofSheet.flatMap(({ recipe: { kind, fields } }) =>
    readColumnsOf(kind)
      .filter(({ name }) => (fields[name].column ?? fields[name].value) === undefined)
      .map((column) => ({ kind, column })),
  );
  const spare = unread.flatMap(({ index, isSign }) => (isSign ? [] : header.headings[index]));
  const suggestions = suggestionsFor(
    free.map(({ column }) => column),
    needed,
    spare,
    body.records,
  );
  return free
    .map(({ kind, column }) => ({
      kind,
      name: column.name,
      label:
        ofSheet.length > 1 ? `${column.label} (${SPECS[kind].label.toLowerCase()})` : column.label,
      isNeeded: needed.includes(column),
      suggested: suggestions.get(column)?.index,
    }))
    .sort((a, b) => Number(b.isNeeded) - Number(a.isNeeded));
}

/** The totals that the rows do not come to. */
export function differencesFromTotals(
  { recipe, header, body }: Proposal,
  rows: FileRow[],
): Message[] {
  if (!body.leftOut.some(({ why }) => why === 'total')) return [];
  const byLine = new Map(rows.map((row) => [row.line, row]));
  const summed = new Map<number, SummedColumn>();
  for (const [name, { column: index, sign }] of allFieldsOf(recipe)) {
    const { type, addsUp, mayBeAll, isLevel, field } = columnOf(recipe.kind, name);
    if (index === undefined || isLevel || !(type === 'amount' || addsUp || mayBeAll)) continue;
    const isOut = ({ line }: SheetRow): boolean => {
      const { values } = byLine.get(line) ?? {};
      return (sign && Number(values?.[field]) < 0) || values?.type === 'redemption';
    };
    remembered(summed, index, () => ({ heading: header.headings[index], isOut }));
  }
  const currency =
    recipe.currencyColumn ??
    allFieldsOf(recipe).find(([name]) => columnOf(recipe.kind, name).type === 'currency')?.[1]
      .column;
  const [{ style }] = Object.values(recipe.fields);
  return totalsAtOdds(body, [...summed.values()], style.decimal, currency);
}

/** "Purchases" and "Sales" over their rows may be all that gives those rows a sign. */
export function unsignedSections({ match, recipe, body }: Proposal, rows: FileRow[]): Message[] {
  const [column] = fedColumns(match).find(([{ signedBy, isLevel }]) => signedBy && !isLevel) ?? [];
  if (!column || recipe.either || recipe.fields[column.name].sign) return [];
  const last = body.records.at(-1)?.line ?? 0;
  const sections = body.leftOut.filter(({ row, why }) => why === 'note' && row.line < last);
  if (sections.length === 0 || rows.some(({ values }) => Number(values[column.field]) < 0))
    return [];
  const names = formatFirstFew(sections.map(({ row }) => `"${filledTexts(row)[0]}"`));
  return [
    {
      cause: `No ${column.name} is negative, so the rows under ${names} may lack their minus signs.`,
      remedy: 'Give sales and payments a minus sign. If there are none, say --accept-differences.',
    },
  ];
}

/** A record that stands among the titles, or that was taken for the headings, would be lost. */
export function recordsAboveBody({ header, match }: Proposal): Message[] {
  const fed = fedColumns(match);
  const isRecord = ({ cells }: SheetRow): boolean =>
    fed
      .filter(([column]) => column.isRequired || column.needsHeading)
      .every(([column, { index }]) =>
        isFigure(column) || column.type === 'date' ? isValue(cells[index]) : cells[index],
      );
  const hasFigures = fed.some(
    ([column]) => isFigure(column) && (column.isRequired || column.needsHeading),
  );
  const row = hasFigures && fed.length > 2 && [...header.above, header.row].find(isRecord);
  if (!row) return [];
  const cause = `Row ${row.line} has the figures of a record, but does not stand below the headings.`;
  return [{ cause, remedy: 'Put one row of headings above all of the rows.' }];
}

/** Names the columns and the rows that are not read. */
export function notesOnUnread(own: Inference, ofSheet: Inference[]): string[] {
  const { recipe, body } = own;
  const titles = unreadHeadings(ofSheet)
    .map(({ title }) => title)
    .filter(Boolean);
  const byReason = groupBy(body.leftOut, ({ why }) =>
    why === 'choice' || why === 'blank day' ? why : 'found',
  );
  const linesOf = (why: 'choice' | 'blank day'): string[] =>
    byReason.get(why)?.map(({ row }) => `row ${row.line}`) ?? [];
  const found = (byReason.get('found') ?? []).map(({ row, why }) => {
    const words = textOf(row.cells.find((cell) => cell && !isValue(cell)) ?? filledTexts(row)[0]);
    const excerpt = words.length > LONGEST_EXCERPT ? `${words.slice(0, LONGEST_EXCERPT)}…` : words;
    return `the ${why} in row ${row.line} ("${excerpt}")`;
  });
  return [
    ...(body.records.length === 0
      ? [`There are no rows of ${recipe.kind} below the headings.`]
      : []),
    ...listed('Columns not read', titles),
    ...listed('Left out', found),
    ...listed('Left out, as you said', linesOf('choice')),
    ...listed('Left out, with no figure', linesOf('blank day')),
  ];
}
