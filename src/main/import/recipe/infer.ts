// Proposes the recipe for one table. Every guess about a file is made here, or by what this calls.
import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import type { Currency } from '@domain/basics/money';
import type { Message } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import { datesIn, withoutDates } from '../../sheets/cells/date';
import { marksExplainedBy } from '../../sheets/cells/footnote';
import { wordsOf } from '../../sheets/cells/words';
import type { Body, LeftOutFor } from '../../sheets/layout/body';
import type { Header } from '../../sheets/layout/header';
import { isHeaded } from '../../sheets/recipe/match';
import { filledTexts, type Sheet, type SheetRow, textOf } from '../../sheets/sheet';
import { type Choice, Choices } from '../choices';
import { readColumnsOf, SPECS } from '../columns';
import { CURRENCY } from '../columns/column';
import { READING_RULES } from '../kinds';
import { bodyOf } from '../layout/body';
import { matchColumns, withChecks } from '../layout/match';
import { ask } from '../question';
import type { AccountNamed } from './account-named';
import { NO_FIGURE } from './apply';
import { type ColumnMatch, fedColumns, fieldUnder, type Proposal, wordsUnder } from './proposal';
import { allFieldsOf, type FieldRecipe, type Recipe } from './recipe';
import { proposeScales } from './scales';
import { proposeShares } from './shares';
import { proposeSigns } from './signs';
import { conflicts, overrides, proposeBlanks } from './stated';
import { proposeStyles } from './style';

export interface TableToRead {
  sheet: Sheet;
  header: Header;
  kind: RowKind;
  /** Each gives its heading by position. */
  choices: Choice[];
  base: Currency;
  openingDate?: Day;
  isOnlyTable: boolean;
  /** What the sheet says of its bank account outside its columns. */
  named: AccountNamed;
}

export interface Inference extends Proposal {
  /** What the headings alone suggest. */
  unaided: ColumnMatch;
  /** The user's own choices that are in force. */
  said: Choice[];
  /** False if too much is wrong with its columns for its rows to be worth reading. */
  isReadable: boolean;
}

/** With more columns missing than this, the file is likely of another kind, and its rows are noise. */
const MOST_MISSING = 3;

export function infer(table: TableToRead): Inference {
  const { sheet, header, kind, named, openingDate } = table;
  const unaided = withChecks(matchColumns(kind, header.headings), header.headings, {});
  const { all } = new Choices(table.choices);
  const chosen = new Choices([...ignoredColumns(unaided, all), ...all]);
  const proposal = plainProposal(table, unaided, chosen);
  const { propose = proposeShares } = READING_RULES[kind] ?? {};
  proposeSigns(proposal);
  propose(proposal);
  proposeScales(proposal);

  const isDated = SPECS[kind].columns.some(({ name, isAsked }) => name === 'date' && isAsked);
  const titles = isDated && !proposal.match.sources.has('date') ? header.above : [];
  const titleDates = unique(titles.flatMap(filledTexts).flatMap(datesIn));
  const { dateOrder } = proposeStyles(proposal, titleDates, sheet.separator);
  proposeBlanks(proposal, { titleDates, dateOrder, named, openingDate });
  proposal.notes.unshift(...conflicts(unaided, proposal));
  proposal.errors.push(...unplacedCorrections(proposal));
  const isSound = proposal.errors.length === 0;
  return {
    ...proposal,
    unaided,
    said: chosen.all,
    isReadable: reportMissing(proposal) <= MOST_MISSING && isSound,
  };
}

/** Each field from its heading, and each row a record or left out, once the user has been heard. */
function plainProposal(table: TableToRead, unaided: ColumnMatch, chosen: Choices): Proposal {
  const { header, kind, base, isOnlyTable } = table;
  const { headings } = header;
  const matchWith = ({ mapping }: Choices): ColumnMatch =>
    withChecks(matchColumns(kind, headings, mapping), headings, mapping);
  const found = bodyOf({ header, match: matchWith(chosen) });
  const choices = new Choices([
    ...namesakes(unaided, found.records),
    ...overrides(unaided, found.records, chosen, isOnlyTable),
    ...chosen.all,
  ]);
  const match = matchWith(choices);
  const body = withoutOmitted(found, match, choices);
  const notes = body.leftOut.flatMap(({ row, why }) => (why === 'note' ? row : []));
  const titles = header.above.filter((row) => !header.rows.includes(row));
  const prose = [...titles, ...notes].map((row) => filledTexts(row).join(' '));
  const otherNames = fedColumns(match).flatMap(
    ([{ name, hasOtherNames }]) => (hasOtherNames && match.rivals.get(name)) || [],
  );
  const recipe: Recipe = {
    kind,
    base,
    titles: headings.map(({ title }) => title),
    headingsEnd: Math.max(...header.rows.map(({ line }) => line)),
    leftOut: [
      ...body.leftOut.map(({ row, why }) => ({ line: row.line, why })),
      ...choices
        .ofType('omit')
        .flatMap(({ line, letter }) => (letter ? { line, letter, why: 'choice' as const } : [])),
    ],
    merged: body.records.flatMap(mergedAmountsIn),
    footnotes: unique(prose.map(withoutDates).flatMap(marksExplainedBy)),
    fields: fieldsOf(match, choices),
    otherNames: otherNames.map(({ heading }) => heading.index),
    currencyColumn: currencyColumnOf(header, match, base),
    corrections: choices.ofType('cell'),
  };
  return {
    header,
    match,
    body,
    prose,
    choices,
    recipe,
    errors: [...match.errors],
    questions: [],
    cautions: [],
    notes: [],
  };
}

function mergedAmountsIn({ line, cells, mergedFromAbove = [] }: SheetRow): Recipe['merged'] {
  return mergedFromAbove
    .filter((column) => typeof cells[column] === 'object' && cells[column].flaw === 'merged')
    .map((column) => ({ line, column }));
}

function fieldsOf({ kind, sources }: ColumnMatch, choices: Choices): Recipe['fields'] {
  const fields = readColumnsOf(kind).map(({ name }): [string, FieldRecipe] => {
    const heading = sources.get(name);
    const said = choices.ofType('word').filter(({ column }) => column === name);
    const words = said.map(({ written, value }) => [written.toLowerCase(), value] as const);
    const field = heading ? fieldUnder(heading) : { style: {}, value: choices.valueFor(name) };
    return [name, words.length > 0 ? { ...field, words: Object.fromEntries(words) } : field];
  });
  return Object.fromEntries(fields);
}

/** A heading that the user ignores by name feeds nothing, whatever it is called. */
function ignoredColumns({ sources }: ColumnMatch, choices: Choice[]): Choice[] {
  const ignored = choices.map((each) => each.type === 'ignore' && each.isByName && each.heading);
  return [...sources]
    .filter(([, { index }]) => ignored.includes(index))
    .map(([column]) => ({ type: 'column', column, heading: null }));
}

/** Leaves a column unread if its cells show that it only shares a name with one of the kind's. */
function namesakes(match: ColumnMatch, records: SheetRow[]): Choice[] {
  return fedColumns(match).flatMap(([{ name: column, notHolding }, heading]): Choice[] => {
    const texts = notHolding ? wordsUnder(heading, records) : [];
    const isOther = (text: string): boolean => wordsOf(text).some((w) => notHolding?.includes(w));
    return texts.length > 0 && texts.every(isOther)
      ? [{ type: 'column', column, heading: null }]
      : [];
  });
}

/** Leaves out the rows that the user named, by number or by a word, and a series' blank days. */
function withoutOmitted({ records, leftOut }: Body, match: ColumnMatch, choices: Choices): Body {
  const lines = new Set(choices.ofType('omit').flatMap(({ line, letter }) => (letter ? [] : line)));
  const words = choices.ofType('meaning').filter(({ value }) => value === 'omit');
  const corrected = new Set(choices.ofType('cell').map(({ line }) => line));
  const headings = [...match.sources.values()];
  // Where a column is one of several series, its blanks are skipped cell by cell.
  const series = fedColumns(match).find(
    ([{ isSeries }, heading]) =>
      isSeries && headings.indexOf(heading) === headings.lastIndexOf(heading),
  )?.[1];
  const whyOmitted = ({ line, cells }: SheetRow): LeftOutFor | undefined => {
    const isSaid = words.some(
      ({ heading, written = '' }) =>
        textOf(cells[heading as number]).toLowerCase() === written.toLowerCase(),
    );
    if (isSaid || lines.has(line)) return 'choice';
    return series && !corrected.has(line) && NO_FIGURE.test(textOf(cells[series.index]))
      ? 'blank day'
      : undefined;
  };
  const body: Body = {
    records: [],
    leftOut: leftOut.map((each) => (lines.has(each.row.line) ? { ...each, why: 'choice' } : each)),
  };
  for (const row of records) {
    const why = whyOmitted(row);
    if (why) body.leftOut.push({ row, why });
    else body.records.push(row);
  }
  body.leftOut.sort((a, b) => a.row.line - b.row.line);
  return body;
}

/** For a kind whose amounts take their currency from elsewhere, and are checked against this. */
function currencyColumnOf(
  { headings }: Header,
  match: ColumnMatch,
  base: Currency,
): number | undefined {
  const types = SPECS[match.kind].columns.map(({ type }) => type);
  const isInBase = fedColumns(match).some(
    ([column, { currency, words }]) =>
      column.isInBase && (currency === base || words.includes('base')),
  );
  if (!types.includes('amount') || types.includes('currency') || isInBase) return undefined;
  return headings.find((each) => isHeaded(each, [CURRENCY.name, ...CURRENCY.aliases]))?.index;
}

function unplacedCorrections({ recipe: { across = [], corrections } }: Proposal): Message[] {
  const unplaced = corrections.filter(
    ({ letter, column }) => !letter && across.length > 1 && column in across[0].fields,
  );
  return unplaced.map(({ line, column, value }) => ({
    cause: `Row ${line} has a ${column} in each of several columns.`,
    remedy: `Give the cell's column too, as in --cell B${line}:${column}=${value}.`,
  }));
}

/** Reports the columns that nothing gives, and counts them. */
function reportMissing({ match, recipe, body, errors, questions }: Proposal): number {
  const isGiven = (name: string): boolean => {
    const corrected = new Set(recipe.corrections.map((each) => each.column === name && each.line));
    return (
      allFieldsOf(recipe).some(
        ([own, field]) =>
          own === name && (field.column ?? field.value ?? field.blank) !== undefined,
      ) ||
      (body.records.length > 0 && body.records.every(({ line }) => corrected.has(line)))
    );
  };
  const missing = match.missing.filter(({ name }) => !isGiven(name));
  for (const { name, isAsked } of missing) {
    const remedy = 'Say which column holds it, or give one value for every row.';
    if (isAsked)
      questions.push(ask(name as 'date' | 'broker', `The file does not give its ${name}.`));
    else errors.push({ field: name, cause: 'The file has no column for this.', remedy });
  }
  return missing.length;
}
