import { isFigure } from '@domain/basics/table';
import { cellText, cellValue, type GridColumn, isText } from './columns';

const CELL_PADDING = 22;
const SORT_MARK = 12;
const NARROWEST_TEXT = 130;
const WIDEST_TEXT = 380;
/** On two lines, text needs more than half of its width, since it breaks between words. */
const WRAPPED_SHARE = 0.65;
/** A table that needs more than this scrolls sideways in most windows. */
const WIDEST_TABLE = 1300;
const FONT = '500 13px Inter';

const ruler = new OffscreenCanvas(0, 0).getContext('2d');

function widthOf(text: string): number {
  if (!ruler) return 0;
  ruler.font = FONT;
  return Math.ceil(ruler.measureText(text).width) + CELL_PADDING;
}

/** A canvas has no tabular figures, but each of those is as wide as its widest digit. */
function figureWidth(text: string): number {
  return (
    widthOf(text.replace(/\d/g, '4').replace(/[,.]/g, ', ')) - 2 * text.split(/[,.]/).length + 4
  );
}

/** The texts that may be the widest, found without formatting every row. */
function longestTexts<Row>(column: GridColumn<Row>, rows: readonly Row[]): string[] {
  const sizeOf = (row: Row): number =>
    isFigure(column.format)
      ? Math.abs(Number(cellValue(column, row))) || 0
      : cellText(column, row).length;
  const sized = rows.map((row) => ({ row, size: sizeOf(row) })).sort((a, b) => b.size - a.size);
  return sized.slice(0, 20).map(({ row }) => cellText(column, row));
}

export interface Track {
  least: number;
  /** Its share of any width that is left over. */
  share: number;
  /** Whether it takes up to its `share`, in pixels, before the others take any. */
  comesFirst?: boolean;
}

/** Figures and days are never clipped. Long text gives way first, on to a second line. */
export function trackOf<Row>(column: GridColumn<Row>, rows: readonly Row[], total: string): Track {
  if (column.width) return { least: column.width, share: column.width };
  const heading = widthOf(column.label) + SORT_MARK;
  const measure = isFigure(column.format) ? figureWidth : widthOf;
  const content = Math.max(...[total, ...longestTexts(column, rows)].map(measure));
  const wrapped = Math.max(NARROWEST_TEXT, Math.min(content, WIDEST_TEXT) * WRAPPED_SHARE);
  return {
    least: Math.max(heading, isText(column) ? Math.min(content, wrapped) : content),
    share: Math.max(heading, Math.min(content, WIDEST_TEXT)),
    comesFirst: column.staysOnOneLine,
  };
}

/** Clipping text gains nothing in a table that has to scroll anyway. */
export function unclippedIfWide(tracks: Track[]): Track[] {
  const isWide = leastWidth(tracks) > WIDEST_TABLE;
  return isWide
    ? tracks.map(({ least, share }) => ({ least: Math.max(least, share), share }))
    : tracks;
}

export function leastWidth(tracks: Track[]): number {
  return tracks.reduce((width, { least }) => width + least, 0);
}

export function trackSize({ least, share, comesFirst }: Track): string {
  return `minmax(${least}px, ${share}${comesFirst ? 'px' : 'fr'})`;
}
