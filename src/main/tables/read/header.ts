import { Refusal } from '@domain/basics/refusal';
import { POWER_OF } from '@domain/basics/written-number';
import type { Heading } from '../../sheets/layout/headings';
import { AMOUNTS, type Field, HEADINGS } from './fields';
import type { ReadOptions } from './options';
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
  warnings: string[];
}

type Candidate = LossColumn & { key: string };

const SHARED: Field[] = ['event', 'summary', 'perspective', 'catalogueType', 'view', 'sampleType'];
const FIELDS_OF: Record<TableHeader['layout'], Field[]> = {
  year: [...SHARED, 'year', 'weight', 'month', 'day', 'date', 'sample'],
  event: [...SHARED, 'rate', 'independent', 'correlated', 'deviation', 'exposure'],
};

const KNOWN = new Set(Object.values(HEADINGS).flatMap((groups) => groups.join(' ').split(' ')));
const NOT_A_LOSS = /sd|std|dev|max|chance|date|ratio|type|id$/;
const OTHER_KINDS = /report|paid|premium|inception|expiry|maturity|spread/;
/** Headings that hint at something which would change the figures, had it been understood. */
const UNREAD_HINTS = {
  year: /weight|prob|rate|freq|month|day|date|time/,
  event: /dev|^sd|^std|expos|^cv$/,
};
export const LAYOUTS_REMEDY =
  'A year table has Year, EventId and Loss; an event table has EventId, Rate and Loss.';

function candidateOf(heading: Heading): Candidate {
  const { index, keys, words } = heading;
  // The words as they stand come first, since `STD DEV` starts with a currency's code.
  const key = [words.join(''), ...keys].find((each) => KNOWN.has(each)) ?? keys[0];
  // A group's unit is that of its amounts, and not of a rate or a year beside them.
  const isAmount = key.includes('loss') || AMOUNTS.some((field) => isHeadingOf(field, key));
  const unit = isAmount ? heading.unit : heading.ownUnit;
  return { index, heading, key, power: unit && POWER_OF[unit] };
}

function isHeadingOf(field: Field, key: string): boolean {
  return HEADINGS[field].some((group) => group.split(' ').includes(key));
}

function columnsFor(field: Field, candidates: Candidate[]): Candidate[] {
  const groups = HEADINGS[field].map((group) =>
    candidates.filter(({ key }) => group.split(' ').includes(key)),
  );
  return groups.find((group) => group.length > 0) ?? [];
}

function has(candidates: Candidate[], field: Field): boolean {
  return columnsFor(field, candidates).length > 0;
}

function lossColumns(candidates: Candidate[]): Candidate[] {
  const named = columnsFor('loss', candidates);
  if (named.length > 0) return named;
  return candidates.filter(({ key }) => key.includes('loss') && !NOT_A_LOSS.test(key));
}

/** How many of a row's cells are headings that a loss table has. */
export function headingsKnown(headings: Heading[]): number {
  const candidates = headings.map(candidateOf);
  const losses = lossColumns(candidates);
  return candidates.filter((column) => KNOWN.has(column.key) || losses.includes(column)).length;
}

/** Whether a row of headings has all that a year table or an event table needs. */
export function isTableHeader(headings: Heading[]): boolean {
  const candidates = headings.map(candidateOf);

  return (
    lossColumns(candidates).length > 0 &&
    (has(candidates, 'year') || (has(candidates, 'rate') && has(candidates, 'event')))
  );
}

/** What to ask about a file before it is read. */
export interface TableOutline {
  layout: TableHeader['layout'];
  /** Weights may give the number of years, which is otherwise needed. */
  isWeighted: boolean;
}

/** Undefined for other kinds of file, such as reported losses that have a column for the year. */
export function outlineOf(headings: Heading[]): TableOutline | undefined {
  const candidates = headings.map(candidateOf);
  if (candidates.some(({ key }) => OTHER_KINDS.test(key))) return undefined;

  return {
    layout: has(candidates, 'year') ? 'year' : 'event',
    isWeighted: has(candidates, 'weight'),
  };
}

export function readHeader(headings: Heading[], options: ReadOptions): TableHeader {
  const candidates = headings.map(candidateOf);
  const layout = layoutOf(candidates);
  const columns: TableHeader['columns'] = { loss: lossColumn(candidates, options.lossColumn) };
  for (const field of FIELDS_OF[layout]) {
    const [column, twin] = columnsFor(field, candidates);
    if (twin && field !== 'view') {
      const cause = `The columns "${column.heading.title}" and "${twin.heading.title}" mean the same thing.`;
      throw new Refusal({ cause, remedy: 'Remove or rename one of them.' });
    }
    if (column) columns[field] = column;
  }
  dropSpareDates(columns, candidates);
  nameSampleType(columns, candidates);
  if (columns.independent && columns.correlated) delete columns.deviation;
  else if (columns.deviation) {
    delete columns.independent;
    delete columns.correlated;
  }
  checkUnits(columns, options);
  return { layout, columns, warnings: unreadColumns(layout, columns, candidates) };
}

/** Oasis' older tables have `summary_id` and `mean` too, and call the sample type just `type`. */
function nameSampleType(columns: TableHeader['columns'], candidates: Candidate[]): void {
  const keyOf = (column?: LossColumn): string | undefined => column && candidates[column.index].key;
  if (columns.sampleType || keyOf(columns.view) !== 'type') return;
  if (!columns.summary || keyOf(columns.loss) !== 'mean') return;
  columns.sampleType = columns.view;
  delete columns.view;
}

/** Keeps one way of dating an event: a day of the year, a month with its day, or a date. */
function dropSpareDates(columns: TableHeader['columns'], candidates: Candidate[]): void {
  const dayKey = columns.day && candidates[columns.day.index].key;
  const isOfYear = dayKey !== undefined && HEADINGS.day[0].split(' ').includes(dayKey);
  // Beside a date, a bare "Day" may well be the day of the month.
  if (!isOfYear && !columns.month && (columns.date || dayKey === 'dayofmonth')) delete columns.day;
  if (isOfYear || !columns.day) delete columns.month;
  if (columns.day) delete columns.date;
}

function layoutOf(candidates: Candidate[]): TableHeader['layout'] {
  const hasKey = (name: string): boolean => candidates.some(({ key }) => key === name);
  if (hasKey('returnperiod') || hasKey('quantile')) {
    throw new Refusal({
      cause: 'This holds results by ReturnPeriod or Quantile, and not the events behind them.',
      remedy: 'Use the period or event loss table that they were worked out from.',
    });
  }
  if (has(candidates, 'year')) return 'year';
  if (has(candidates, 'rate') && has(candidates, 'event')) return 'event';
  let missing = 'no Year, Period or EventId column, so it lists no events';
  if (has(candidates, 'event')) {
    missing = 'neither a Year nor a Rate column, so its events have no frequency';
  } else if (has(candidates, 'rate')) missing = 'a Rate column but no EventId';
  throw new Refusal({ cause: `The table has ${missing}.`, remedy: LAYOUTS_REMEDY });
}

function lossColumn(candidates: Candidate[], wanted?: string): LossColumn {
  const found = wanted
    ? candidates.filter(({ heading }) => heading.title.toLowerCase() === wanted.toLowerCase())
    : lossColumns(candidates);
  if (found.length === 1) return found[0];
  const choices = (found.length > 1 ? found : candidates).map(({ heading }) => heading.title);
  const none = wanted ? `No column is headed "${wanted}".` : 'No column is headed Loss.';
  const cause = found.length > 1 ? 'Several columns hold losses.' : none;
  throw askWhich('lossColumn', cause, choices.filter(Boolean));
}

/** A loss in millions beside an exposure in no stated unit could be read in two ways. */
function checkUnits(columns: TableHeader['columns'], options: ReadOptions): void {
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

function unreadColumns(
  layout: TableHeader['layout'],
  columns: TableHeader['columns'],
  candidates: Candidate[],
): string[] {
  const used = new Set<LossColumn>(Object.values(columns));
  return candidates.flatMap((column) => {
    if (used.has(column)) return [];
    if (layout === 'year' && columnsFor('deviation', [column]).length > 0) {
      return [`Each event counts at its mean loss: ${column.heading.title} is not used.`];
    }
    const isOasisExtra = column.key.endsWith('exposure') && columns.exposure;
    const matters = UNREAD_HINTS[layout].test(column.key) && !isOasisExtra;
    return matters ? [`The column "${column.heading.title}" is not used.`] : [];
  });
}
