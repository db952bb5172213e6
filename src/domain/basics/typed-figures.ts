// Figures that are typed in a box or on the command line. A row's cells are read as a file's are.

const POWERS: Record<string, number> = { k: 3, m: 6, bn: 9 };
const FIGURE = /^([+-]?(?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d*)?)(?:e([+-]?\d+))?\s*(k|m|bn|%)?$/;
const COUNT = /^\d+$|^\d{1,3}([,.'’_\s]\d{3})+$/;

export interface FigureStyle {
  percent?: boolean;
  list?: boolean;
}

function readFigure(text: string, percent: boolean): number | string {
  const [, digits = '', exponent = '0', suffix = ''] =
    FIGURE.exec(text.toLowerCase().replace('−', '-')) ?? [];
  if (!/\d/.test(digits) || (suffix !== '' && (suffix === '%') !== percent)) return text;
  // Moving the point in the text keeps 0.37% exactly 0.0037.
  const power = Number(exponent) + (percent ? -2 : (POWERS[suffix] ?? 0));
  return Number(`${digits.replaceAll(',', '')}e${power}`);
}

/** A count with any usual mark between its thousands. NaN for anything else but a blank. */
export function countIn(text: string): number | undefined {
  const typed = text.trim();
  if (typed === '') return undefined;
  return COUNT.test(typed) ? Number(typed.replace(/\D/g, '')) : NaN;
}

/** Text that is no figure is kept as it is, so that a later check names it beside its field. */
export function readTyped(typed: string, { percent = false, list }: FigureStyle): unknown {
  const text = typed.trim();
  if (text === '') return undefined;
  if (!list) return readFigure(text, percent);
  // In a list, "100,200" could be one figure or two.
  const items = text.split(/[,;]?\s+|;|,$/).filter(Boolean);
  return items.map((item) => (item.includes(',') ? item : readFigure(item, percent)));
}

export function showTyped(value: unknown, style: FigureStyle): string {
  if (Array.isArray(value)) return value.map((item) => showTyped(item, style)).join(', ');
  if (typeof value !== 'number') return String(value ?? '');
  const figure = style.percent ? Number((value * 100).toPrecision(14)) : value;
  return figure.toLocaleString('en-US', { maximumSignificantDigits: 17, useGrouping: !style.list });
}
