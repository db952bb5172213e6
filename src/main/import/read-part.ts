// One sheet, with its headings and its kind known, read as typed rows.
import { unique } from '@domain/basics/collections';
import type { Currency } from '@domain/basics/money';
import type { Message } from '@domain/basics/refusal';
import { isCurrencyCode } from '@domain/basics/written-number';
import type { RowKind } from '@domain/facts/types';
import { datesIn, withoutDates } from '../sheets/cells/date';
import { marksExplainedBy } from '../sheets/cells/footnote';
import type { Header } from '../sheets/layout/header';
import { wordsOf } from '../sheets/cells/words';
import { type Heading, unitInProse } from '../sheets/layout/headings';
import { filledTexts, type SheetRow, type Sheet, textOf } from '../sheets/sheet';
import { statementOf } from './bank/balances';
import type { AccountNamed } from './bank/titles';
import { type Choice, Choices, isBasis } from './choices';
import { SPECS } from './columns';
import { type ImportField, CURRENCY } from './columns/column';
import { qualifiersIn } from './qualifiers';
import { type QualifiedTable, textsUnder } from './qualifiers/qualifier';
import { cautionsOnCashDates } from './later-dates';
import { type Body, bodyOf } from './layout/body';
import { askedOf } from './layout/header';
import { isHeaded, type ColumnMatch, matchColumns, twoHeadings } from './layout/match';
import { columnStyles, styleOf } from './layout/style';
import { notesOn } from './notes';
import type { ImportOptions } from './options';
import type { ImportPart } from './part';
import { columnsOf } from './part-columns';
import { ask, type Question } from './question';
import { readRecords } from './read-records';
import { asOfOpening, conflicts, dateInTitle, overrides, titleAgainstColumn } from './stated';
import { cautionsOnSides } from './unread-sides';

export interface PartRequest {
  sheet: Sheet;
  header: Header;
  kind: RowKind;
  choices: Choice[];
  options: ImportOptions;
  base: Currency;
  /** The other kinds that are read from this sheet. */
  siblings: RowKind[];
  isOnlyTable: boolean;
  /** What the sheet says of its bank account outside its columns. */
  named: AccountNamed;
}

export type ReadPart = Omit<ImportPart, 'choices' | 'offers' | 'addsOnly'>;

/** With more columns missing than this, the file is likely of another kind, and its rows are noise. */
const MOST_MISSING = 3;

export function readPart(request: PartRequest): ReadPart {
  const { sheet, header, kind, options, siblings, named } = request;
  const inferred = matchColumns(kind, header.headings);
  const { match, body, choices } = settle(request, inferred);
  const table = tableOf(request, match, body, choices);
  const qualifiers = qualifiersIn(table);
  const reads = qualifiers.flatMap((qualifier) => qualifier.reads);

  const titles = header.above.flatMap(filledTexts);
  const isAsked = ({ name }: ImportField): boolean => askedOf(kind).includes(name);
  const needsDate = match.missing.some((column) => column.name === 'date' && isAsked(column));
  const datesInTitle = kind === 'prices' || needsDate ? unique(titles.flatMap(datesIn)) : [];
  const titleDates = needsDate ? datesInTitle : [];
  const otherFigures = reads.flatMap(({ column, heading }): [ImportField, Heading][] =>
    column ? [[column, heading]] : [],
  );
  const evidence = {
    sources: [...match.sources, ...otherFigures],
    records: body.records,
    titleDates,
  };
  const styleUnder = styleOf({ ...evidence, separator: sheet.separator }, options);
  const title = dateInTitle(
    titleDates,
    styleUnder().dateOrder,
    choices.valueFor('date') ?? options.date,
  );
  const ofHeadings = currencyOfHeadings(match);
  const isCurrencyOpen =
    !ofHeadings &&
    !('currency' in choices.mapping) &&
    match.missing.some(({ name }) => name === 'currency');
  const ofAccount = isCurrencyOpen ? named.currency : undefined;
  const handedOver = asOfOpening(match, options, titleDates);
  const given = {
    ...handedOver,
    date: options.date ?? title.date ?? handedOver.date,
    broker: options.broker,
    currency: ofHeadings ?? ofAccount?.code,
    account: named.account,
  };
  const missing = match.missing.filter(
    ({ name }) => !(given as Record<string, unknown>)[name] && choices.valueFor(name) === undefined,
  );

  const errors = [
    ...match.errors.filter(({ field }) => !reads.some(({ column }) => column?.name === field)),
    ...rivalAmounts(
      match,
      body.records,
      reads.map(({ heading }) => heading),
    ),
  ];
  const otherIds =
    (kind === 'their-values' && match.rivals.get('position')) ||
    ((kind === 'prices' || siblings.length > 0) && match.rivals.get('bond')) ||
    [];
  const footnotes = unique(table.prose.map(withoutDates).flatMap(marksExplainedBy));
  const reader = {
    table,
    footnotes,
    qualifiers,
    otherIds,
    given,
    width: header.headings.length,
    separator: sheet.separator,
  };
  const isReadable = errors.length === 0 && missing.length <= MOST_MISSING;
  const rows = isReadable
    ? readRecords({ ...reader, styleOf: columnStyles(styleUnder, table) })
    : [];
  const isWhole = choices.ofType('omit').length === 0;
  const checked =
    kind === 'bank-lines'
      ? statementOf(rows, { header, match }, styleUnder().decimal, isWhole)
      : { rows, errors: [], notes: [] };
  const used = [
    ...reads.map(({ heading }) => heading),
    ...otherIds,
    ...siblings.flatMap((other) => [...matchColumns(other, header.headings).sources.values()]),
  ];

  return {
    kind,
    sheet: sheet.name,
    ...columnsOf(header, table),
    rows: checked.rows,
    errors: [
      ...errors,
      ...checked.errors,
      ...missing.filter((column) => !isAsked(column)).map(noColumn),
    ],
    footnotes,
    questions: [
      ...amountsQuestion(titles, body, table),
      ...title.questions,
      ...qualifiers.flatMap(({ questions }) => questions ?? []),
      ...titleAgainstColumn(datesInTitle, table),
      ...missing
        .filter(isAsked)
        .map(({ name }) => ask(name as 'date' | 'broker', `The file does not give its ${name}.`)),
    ],
    cautions: [
      ...qualifiers.flatMap(({ cautions }) => cautions ?? []),
      ...cautionsOnCashDates(table, rows, used),
      ...cautionsOnSides(table),
    ],
    notes: [
      ...conflicts(inferred, table),
      ...title.notes,
      ...(ofAccount ? [`The currency, ${ofAccount.code}, is taken from ${ofAccount.from}.`] : []),
      ...checked.notes,
      ...qualifiers.flatMap(({ note }) => note ?? []),
      ...notesOn(table, body, used),
    ],
  };
}

/** Which heading feeds each column, and which rows are records, once the user has been heard. */
function settle(
  request: PartRequest,
  inferred: ColumnMatch,
): { match: ColumnMatch; body: Body; choices: Choices } {
  const { header, kind, options, isOnlyTable } = request;
  const chosen = new Choices(request.choices);
  const body = bodyOf({ header, match: matchColumns(kind, header.headings, chosen.mapping) });
  const choices = new Choices([
    ...namesakes(inferred, body.records),
    ...overrides(inferred, body.records, options, isOnlyTable),
    ...chosen.all,
  ]);
  const omitted = new Set(
    choices.ofType('omit').flatMap(({ line, letter }) => (letter ? [] : line)),
  );
  return {
    match: matchColumns(kind, header.headings, choices.mapping),
    body: { ...body, records: body.records.filter(({ line }) => !omitted.has(line)) },
    choices,
  };
}

/** Leaves a column unread if its cells show that it only shares a name with one of the kind's. */
function namesakes({ sources }: ColumnMatch, records: SheetRow[]): Choice[] {
  return [...sources].flatMap(([{ name: column, notHolding }, heading]): Choice[] => {
    if (!notHolding) return [];
    const texts = textsUnder(heading, records);
    const isOther = (text: string): boolean => wordsOf(text).some((w) => notHolding.includes(w));
    return texts.length > 0 && texts.every(isOther)
      ? [{ type: 'column', column, heading: null }]
      : [];
  });
}

function tableOf(
  { header, kind, base, options }: PartRequest,
  { sources }: ColumnMatch,
  { records, leftOut }: Body,
  choices: Choices,
): QualifiedTable {
  const { columns } = SPECS[kind];
  const spare = header.headings.filter((heading) => ![...sources.values()].includes(heading));
  const types = columns.map(({ type }) => type);
  const isInBase = [...sources].some(
    ([{ name }, { currency, words }]) =>
      kind === 'their-values' && name === 'value' && (currency === base || words.includes('base')),
  );
  const needsCurrency = types.includes('amount') && !types.includes('currency') && !isInBase;
  const currencyHeading = spare.find(
    (heading) => needsCurrency && isHeaded(heading, [CURRENCY.name, ...CURRENCY.aliases]),
  );
  const notes = leftOut.filter(({ why }) => why === 'note').map(({ row }) => row);
  const titles = header.above.filter((row) => !header.rows.includes(row));
  const prose = [...titles, ...notes].map((row) => filledTexts(row).join(' '));
  return { kind, columns, sources, spare, currencyHeading, records, prose, base, choices, options };
}

/** A file with no column of currencies may have one in its headings: `Amount (USD)`. */
function currencyOfHeadings({ sources, missing }: ColumnMatch): Currency | undefined {
  if (!missing.some(({ type }) => type === 'currency')) return undefined;
  const amounts = [...sources].filter(([{ type }]) => type === 'amount');
  const [named, ...others] = unique(amounts.map(([, { currency }]) => currency));
  return named && others.length === 0 && isCurrencyCode(named) ? named : undefined;
}

/** Beside an "Amount", a "Net amount" with other figures may be the one that moved. */
function rivalAmounts(
  { sources, rivals, errors }: ColumnMatch,
  records: SheetRow[],
  read: Heading[],
): Message[] {
  return [...sources].flatMap(([column, heading]) => {
    if (column.type !== 'amount' || errors.some(({ field }) => field === column.name)) return [];
    const differs = ({ index }: Heading): boolean =>
      records.some(
        ({ cells }) => cells[index] && textOf(cells[index]) !== textOf(cells[heading.index]),
      );
    const rival = rivals
      .get(column.name)
      ?.find((each) => !read.includes(each) && each.words.includes(column.name) && differs(each));
    return rival ? twoHeadings(column, heading, rival) : [];
  });
}

function noColumn({ name }: ImportField): Message {
  return {
    field: name,
    cause: 'The file has no column for this.',
    remedy: 'Say which column holds it, or give one value for every row.',
  };
}

/** A title or footnote may scale every amount, or may be about something else. */
function amountsQuestion(
  titles: string[],
  { leftOut }: Body,
  { sources, options, choices }: QualifiedTable,
): Question[] {
  const hasPlainAmounts = [...sources].some(
    ([{ type, name }, { unit }]) =>
      type === 'amount' && !unit && choices.unitsFor(name).every(isBasis),
  );
  if (options.amounts || !hasPlainAmounts) return [];
  const notes = leftOut.filter(({ why }) => why === 'note').flatMap(({ row }) => filledTexts(row));
  const prose = [...titles, ...notes].find(unitInProse);
  if (!prose) return [];
  return [
    ask('amounts', `The file says "${prose}", so its amounts may be in ${unitInProse(prose)}.`),
  ];
}
