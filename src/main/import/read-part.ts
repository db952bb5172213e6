// One sheet, with its headings and its kind known, read as typed rows.
import { remembered, unique } from '@domain/basics/collections';
import type { Currency } from '@domain/basics/money';
import type { Fault } from '@domain/basics/refusal';
import { columnLetter } from '@domain/basics/spelling';
import type { RowKind } from '@domain/facts/types';
import { datesIn, withoutDates } from '../sheets/cells/date';
import { marksExplainedBy } from '../sheets/cells/footnote';
import { isCurrencyCode } from '../sheets/cells/number';
import type { Header } from '../sheets/layout/header';
import { type Heading, unitInProse } from '../sheets/layout/headings';
import { filledTexts, type Row, type Sheet, textOf } from '../sheets/sheet';
import { statementOf } from './bank/balances';
import { statedInTitles } from './bank/titles';
import type { CellStyle } from './cells/read-cell';
import { type Choice, Choices, type ColumnUnit, isBasis } from './choices';
import { SPECS } from './columns';
import { type Basis, type Column, CURRENCY } from './columns/column';
import { companionsIn } from './companions';
import type { Table } from './companions/companion';
import { cautionsOnCashDates } from './later-dates';
import { basisIn } from './layout/basis';
import { type Body, bodyOf } from './layout/body';
import { askedOf } from './layout/header';
import { isHeaded, type Match, matchColumns, twoHeadings } from './layout/match';
import { styleOf } from './layout/style';
import { notesOn } from './notes';
import type { ImportOptions } from './options';
import type { Part } from './part';
import { ask, type Question } from './question';
import { readRecords } from './read-records';
import { conflictWith, dateInTitle, overrides, titleAgainstColumn } from './stated';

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
}

export type ReadPart = Omit<Part, 'choices' | 'offers' | 'addsOnly'>;

/** With more columns missing than this, the file is likely of another kind, and its rows are noise. */
const MOST_MISSING = 3;

const STYLE_OF_UNIT: Partial<Record<ColumnUnit, CellStyle>> = {
  units: { unit: undefined, amounts: 'units' },
  thousands: { unit: 'thousands' },
  millions: { unit: 'millions' },
  billions: { unit: 'billions' },
  percent: { unit: undefined, rates: 'percent' },
  fraction: { unit: undefined, rates: 'fraction', isPerOne: true },
  'basis-points': { unit: 'basis points' },
};

export function readPart(request: PartRequest): ReadPart {
  const { sheet, header, kind, options, siblings } = request;
  const inferred = matchColumns(kind, header.headings);
  const { match, body, choices } = settle(request, inferred);
  const table = tableOf(request, match, body, choices);
  const companions = companionsIn(table);
  const reads = companions.flatMap((companion) => companion.reads);

  const titles = header.above.flatMap(filledTexts);
  const isAsked = ({ name }: Column): boolean => askedOf(kind).includes(name);
  const needsDate = match.missing.some((column) => column.name === 'date' && isAsked(column));
  const datesInTitle = kind === 'prices' || needsDate ? unique(titles.flatMap(datesIn)) : [];
  const titleDates = needsDate ? datesInTitle : [];
  const otherFigures = reads.flatMap(({ column, heading }): [Column, Heading][] =>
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
  const inTitles = kind === 'bank-lines' ? statedInTitles(header.above) : {};
  const given = {
    date: options.date ?? title.date,
    broker: options.broker,
    currency: currencyOfHeadings(match) ?? inTitles.currency,
    account: inTitles.account,
  };
  const missing = match.missing.filter(
    ({ name }) => !(given as Record<string, unknown>)[name] && choices.valueFor(name) === undefined,
  );

  const faults = [
    ...match.faults.filter(({ field }) => !reads.some(({ column }) => column?.name === field)),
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
    companions,
    otherIds,
    given,
    width: header.headings.length,
    separator: sheet.separator,
  };
  const isReadable = faults.length === 0 && missing.length <= MOST_MISSING;
  const rows = isReadable
    ? readRecords({ ...reader, styleOf: columnStyles(styleUnder, table) })
    : [];
  const isWhole = choices.ofType('omit').length === 0;
  const checked =
    kind === 'bank-lines'
      ? statementOf(rows, { header, match }, styleUnder().decimal, isWhole)
      : { rows, faults: [], notes: [] };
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
    faults: [
      ...faults,
      ...checked.faults,
      ...missing.filter((column) => !isAsked(column)).map(noColumn),
    ],
    footnotes,
    questions: [
      ...amountsQuestion(titles, body, table),
      ...title.questions,
      ...companions.flatMap(({ questions }) => questions ?? []),
      ...titleAgainstColumn(datesInTitle, table),
      ...missing
        .filter(isAsked)
        .map(({ name }) => ask(name as 'date' | 'broker', `The file does not give its ${name}.`)),
    ],
    cautions: [
      ...companions.flatMap(({ cautions }) => cautions ?? []),
      ...cautionsOnCashDates(table, rows, used),
    ],
    notes: [
      ...conflicts(inferred, table),
      ...title.notes,
      ...checked.notes,
      ...companions.flatMap(({ note }) => note ?? []),
      ...notesOn(table, body, used),
    ],
  };
}

/** Which heading feeds each column, and which rows are records, once the user has been heard. */
function settle(
  request: PartRequest,
  inferred: Match,
): { match: Match; body: Body; choices: Choices } {
  const { header, kind, options, isOnlyTable } = request;
  const chosen = new Choices(request.choices);
  const body = bodyOf({ header, match: matchColumns(kind, header.headings, chosen.mapping) });
  const choices = new Choices([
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

function tableOf(
  { header, kind, base, options }: PartRequest,
  { sources }: Match,
  { records, leftOut }: Body,
  choices: Choices,
): Table {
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

function columnsOf(
  header: Header,
  { sources, records, choices }: Table,
): Pick<Part, 'headings' | 'mapping' | 'values' | 'units' | 'bases'> {
  const units = choices.ofType('unit').filter(({ unit }) => !isBasis(unit));
  const bases = [...sources].flatMap(([{ name, keptAt }, { title }]): [string, Basis][] => {
    const [stated = basisIn(title) ?? keptAt] = choices
      .unitsFor(name)
      .filter((unit) => unit === 'own-share' || unit === 'whole-layer');
    return keptAt && stated && stated !== 'unclear' ? [[name, stated]] : [];
  });
  return {
    bases: Object.fromEntries(bases),
    headings: header.headings.map(({ title, index }) => {
      const first = records.slice(0, 100).find(({ cells }) => cells[index]);
      return { letter: columnLetter(index), title, example: textOf(first?.cells[index]) };
    }),
    mapping: Object.fromEntries([...sources].map(([{ name }, { index }]) => [name, index])),
    values: Object.fromEntries(choices.ofType('value').map(({ column, value }) => [column, value])),
    units: Object.fromEntries(units.map(({ column, unit }) => [column, unit])),
  };
}

/** The unit that the user chose comes before the heading's. An offer follows its bid. */
function columnStyles(
  styleUnder: (heading?: Heading) => CellStyle,
  { choices, columns }: Table,
): (column: Column, heading?: Heading) => CellStyle {
  const styles = new Map<Column, Map<Heading | undefined, CellStyle>>();
  const compute = (column: Column, heading?: Heading): CellStyle => {
    const alike = column.type === 'price' ? columns.filter(({ type }) => type === 'price') : [];
    const units = [column, ...alike].flatMap(({ name }) => choices.unitsFor(name));
    const unit = units.find((each) => !isBasis(each));
    return { ...styleUnder(heading), ...(unit && STYLE_OF_UNIT[unit]) };
  };
  return (column, heading) =>
    remembered(
      remembered(styles, column, () => new Map()),
      heading,
      () => compute(column, heading),
    );
}

/** A file with no column of currencies may have one in its headings: `Amount (USD)`. */
function currencyOfHeadings({ sources, missing }: Match): Currency | undefined {
  if (!missing.some(({ type }) => type === 'currency')) return undefined;
  const amounts = [...sources].filter(([{ type }]) => type === 'amount');
  const [named, ...others] = unique(amounts.map(([, { currency }]) => currency));
  return named && others.length === 0 && isCurrencyCode(named) ? named : undefined;
}

/** Beside an "Amount", a "Net amount" with other figures may be the one that moved. */
function rivalAmounts(
  { sources, rivals, faults }: Match,
  records: Row[],
  read: Heading[],
): Fault[] {
  return [...sources].flatMap(([column, heading]) => {
    if (column.type !== 'amount' || faults.some(({ field }) => field === column.name)) return [];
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

function conflicts(inferred: Match, { sources, records, choices, options }: Table): string[] {
  return [...new Map([...inferred.sources, ...sources])].flatMap(([column, heading]) => {
    const { name } = column;
    const stated = name === 'date' || name === 'broker' ? options[name] : undefined;
    const value = choices.valueFor(name) ?? stated;
    if (value !== undefined)
      return conflictWith(value, name, heading, records, sources.has(column));
    const usual = inferred.sources.get(column);
    const isAtOdds =
      usual && usual !== heading && !inferred.faults.some(({ field }) => field === name);
    return isAtOdds
      ? [`The ${name} is read from "${heading.title}", as you said, and not from "${usual.title}".`]
      : [];
  });
}

function noColumn({ name }: Column): Fault {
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
  { sources, options, choices }: Table,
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
