// A loss table's recipe: what each of its columns is for, and in which unit.
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { POWER_OF } from '@domain/basics/written-number';
import type { Heading } from '../../sheets/layout/headings';
import {
  headingChosen,
  isHeaded,
  type Mapping,
  matchHeadings,
  noSuchHeading,
  signatureOf,
  twoHeadings,
} from '../../sheets/recipe/match';
import { isDescriptive } from '../../sheets/recipe/unread';
import { AMOUNTS, DAY_OF_YEAR, type Field, HEADINGS, VENDORS_OWN } from './fields';
import type { ReadOptions, TableChoice } from './options';
import { askStyle, askWhich } from './question';

export interface LossColumn {
  index: number;
  heading: Heading;
  /** The power of ten that its heading gives its numbers, as `Loss (m)` does. */
  power?: number;
}

export interface TableHeader {
  layout: 'year' | 'event';
  columns: Partial<Record<Field, LossColumn>>;
  /** The headings that are neither read nor known to change nothing. */
  unread: Heading[];
  signature: string;
  /** What the user has said of these headings, now and before. */
  choices: TableChoice[];
  warnings: string[];
}

type Columns = TableHeader['columns'];

const SHARED: Field[] = [
  'event',
  'summary',
  'perspective',
  'catalogueType',
  'view',
  'sampleType',
  'peril',
  'region',
  'model',
];
const FIELDS_OF: Record<TableHeader['layout'], Field[]> = {
  year: [...SHARED, 'year', 'weight', 'month', 'day', 'date', 'sample'],
  event: [...SHARED, 'rate', 'independent', 'correlated', 'deviation', 'exposure'],
};

const NOT_A_LOSS = /sd|std|dev|max|chance|date|ratio|type|id$/;
const OTHER_KINDS = /report|paid|premium|inception|expiry|maturity|spread/;
export const LAYOUTS_REMEDY =
  'A year table has Year, EventId and Loss; an event table has EventId, Rate and Loss.';

function isNamed(heading: Heading | undefined, names: string): boolean {
  return heading !== undefined && isHeaded(heading, names.split(' '));
}

function has(headings: Heading[], field: Field): boolean {
  return headings.some((heading) => isNamed(heading, HEADINGS[field]));
}

function lossHeadings(headings: Heading[]): Heading[] {
  const named = headings.filter((heading) => isNamed(heading, HEADINGS.loss));
  if (named.length > 0) return named;
  return headings.filter(({ keys: [key] }) => key.includes('loss') && !NOT_A_LOSS.test(key));
}

/** How many of a row's cells are headings that a loss table has. */
export function headingsKnown(headings: Heading[]): number {
  return [...new Set([...FIELDS_OF.year, ...FIELDS_OF.event, 'loss' as const])].filter((field) =>
    has(headings, field),
  ).length;
}

/** Whether a row of headings has all that a year table or an event table needs. */
export function isTableHeader(headings: Heading[]): boolean {
  const isOfEvents = has(headings, 'rate') && has(headings, 'event');
  return lossHeadings(headings).length > 0 && (isOfEvents || has(headings, 'year'));
}

/** What to ask about a file before it is read. */
export interface TableOutline {
  layout: TableHeader['layout'];
  /** Weights may give the number of years, which is otherwise needed. */
  isWeighted: boolean;
}

/** Undefined for other kinds of file, such as reported losses that have a column for the year. */
export function outlineOf(headings: Heading[]): TableOutline | undefined {
  if (headings.some(({ keys }) => OTHER_KINDS.test(keys[0]))) return undefined;
  return { layout: has(headings, 'year') ? 'year' : 'event', isWeighted: has(headings, 'weight') };
}

export function readHeader(headings: Heading[], options: ReadOptions): TableHeader {
  const signature = signatureOf(headings);
  const choices = choicesFor(headings, options.kept?.[signature] ?? [], options);
  const mapping: Mapping = Object.fromEntries(
    choices.flatMap((choice) =>
      choice.type === 'column' ? [[choice.column, choice.heading]] : [],
    ),
  );
  const layout = layoutOf(headings, mapping);
  mapping.loss ??= lossHeading(headings).index;
  const fields: Field[] = [...FIELDS_OF[layout], 'loss'];
  const sought = fields.map((name) => ({ name, headings: HEADINGS[name].split(' ') }));
  const { sources, rivals } = matchHeadings(sought, headings, mapping);

  const columns: Columns = {};
  for (const [field, heading] of sources as Map<Field, Heading>) {
    const twin = rivals.get(field)?.find(({ isTwin }) => isTwin);
    if (twin) throw new Refusal(twoHeadings(field, heading, twin.heading));
    // A group's unit is that of its amounts, and not of a rate or a year beside them.
    const unit = AMOUNTS.includes(field) ? heading.unit : heading.ownUnit;
    columns[field] = { index: heading.index, heading, power: unit && POWER_OF[unit] };
  }
  const taken = [...sources.values()];
  const calendarYear = headings.find(
    (each) => !taken.includes(each) && has([each], 'calendarYear'),
  );
  if (layout === 'year' && calendarYear && mapping.calendarYear !== null) {
    columns.calendarYear = { index: calendarYear.index, heading: calendarYear };
    taken.push(calendarYear);
  }
  dropSpareColumns(columns);
  checkUnits(columns, options);

  const spare = headings.filter((heading) => !taken.includes(heading));
  const deviations = layout === 'year' ? spare.filter(isOfUncertainty) : [];
  const passes = (heading: Heading): boolean =>
    isDescriptive({ heading, isFigures: false }) ||
    isNamed(heading, VENDORS_OWN) ||
    deviations.includes(heading);
  // Whoever chose among the columns of losses has seen the others.
  const unread = spare.filter((each) => !passes(each) && !lossHeadings(headings).includes(each));
  const warnings = deviations
    .filter((heading) => isNamed(heading, HEADINGS.deviation))
    .map(({ title }) => `Each event counts at its mean loss: ${title} is not used.`);
  return { layout, columns, unread, signature, choices, warnings };
}

function isOfUncertainty(heading: Heading): boolean {
  return AMOUNTS.some((field) => field !== 'loss' && has([heading], field));
}

/** Gives each choice its heading's position. One that is made now comes before one that was kept. */
function choicesFor(headings: Heading[], kept: TableChoice[], options: ReadOptions): TableChoice[] {
  const { choices = [], lossColumn } = options;
  if (lossColumn && !headingChosen(headings, lossColumn))
    throw whichLosses(`No column is headed "${lossColumn}".`, headings);
  const loss: TableChoice[] = lossColumn
    ? [{ type: 'column', column: 'loss', heading: lossColumn }]
    : [];
  const stated = [...loss, ...choices].map((choice) => {
    if (choice.type === 'column' && !(choice.column in HEADINGS)) {
      const remedy = `Use one of: ${Object.keys(HEADINGS).join(', ')}.`;
      refuseAny([{ cause: `A loss table has no column "${choice.column}".`, remedy }]);
    }
    if (choice.heading === undefined || choice.heading === null) return choice;
    const heading = headingChosen(headings, choice.heading);
    if (!heading) throw new Refusal(noSuchHeading(choice.heading));
    return { ...choice, heading: heading.index };
  });
  const isOverruled = (old: TableChoice): boolean =>
    old.type === 'column' && stated.some((each) => 'column' in each && each.column === old.column);
  return [...kept.filter((choice) => !isOverruled(choice)), ...stated];
}

/** Keeps one way of dating an event, and one of giving its deviation. */
function dropSpareColumns(columns: Columns): void {
  const isOfYear = isNamed(columns.day?.heading, DAY_OF_YEAR);
  // Beside a date, a bare "Day" may well be the day of the month.
  const isOfMonth = columns.date !== undefined || isNamed(columns.day?.heading, 'dayofmonth');
  if (!isOfYear && !columns.month && isOfMonth) delete columns.day;
  if (isOfYear || !columns.day) delete columns.month;
  if (columns.day) delete columns.date;

  if (columns.independent && columns.correlated) delete columns.deviation;
  else if (columns.deviation) {
    delete columns.independent;
    delete columns.correlated;
  }

  // Oasis' older tables have `summary_id` and `mean` too, and call the sample type just `type`.
  const isOldOasis =
    isNamed(columns.view?.heading, 'type') && isNamed(columns.loss?.heading, 'mean');
  if (columns.sampleType || !columns.summary || !isOldOasis) return;
  columns.sampleType = columns.view;
  delete columns.view;
}

function layoutOf(headings: Heading[], mapping: Mapping): TableHeader['layout'] {
  if (headings.some((heading) => isNamed(heading, 'returnperiod quantile'))) {
    throw new Refusal({
      cause: 'This holds results by ReturnPeriod or Quantile, and not the events behind them.',
      remedy: 'Use the period or event loss table that they were worked out from.',
    });
  }
  const isFed = (field: Field): boolean =>
    field in mapping ? mapping[field] !== null : has(headings, field);
  if (isFed('year')) return 'year';
  if (isFed('rate') && isFed('event')) return 'event';
  let missing = 'no Year, Period or EventId column, so it lists no events';
  if (isFed('event')) missing = 'neither a Year nor a Rate column, so its events have no frequency';
  else if (isFed('rate')) missing = 'a Rate column but no EventId';
  throw new Refusal({ cause: `The table has ${missing}.`, remedy: LAYOUTS_REMEDY });
}

function lossHeading(headings: Heading[]): Heading {
  const found = lossHeadings(headings);
  if (found.length === 1) return found[0];
  throw found.length > 1
    ? whichLosses('Several columns hold losses.', found)
    : whichLosses('No column is headed Loss.', headings);
}

function whichLosses(cause: string, headings: Heading[]): Refusal {
  return askWhich('lossColumn', cause, headings.map(({ title }) => title).filter(Boolean));
}

/** A loss in millions beside an exposure in no stated unit could be read in two ways. */
function checkUnits(columns: Columns, options: ReadOptions): void {
  const amounts = AMOUNTS.flatMap((field) => columns[field] ?? []);
  const scaled = amounts.find(({ power }) => power !== undefined);
  const bare = amounts.filter(({ power }) => power === undefined);
  if (options.amounts) for (const column of bare) column.power = POWER_OF[options.amounts];
  else if (scaled && bare.length > 0) {
    const [withUnit, without] = [scaled, bare[0]].map(({ heading }) => heading.title);
    throw askStyle(
      'amounts',
      `"${withUnit}" names a unit, and other amounts ("${without}") do not.`,
    );
  }
}
