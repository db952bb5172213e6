// Figures that are typed in the lab's boxes or on the command line, where they become floats.
import { digitsWith, POWER_OF, splitWritten, type Unit } from './written-number';

const COUNT = /^\d+$|^\d{1,3}([,.'’_\s]\d{3})+$/;
const RATE_UNITS: Unit[] = ['percent', 'basis points'];

export interface FigureStyle {
  percent?: boolean;
  list?: boolean;
}

function readFigure(text: string, percent: boolean): number | string {
  // A point with nothing after it is a figure that is still being typed.
  const written = splitWritten(text.replace(/\.$/, ''));
  if (!written) return text;
  const { isNegative, digits, exponent, unit } = written;
  if (unit && RATE_UNITS.includes(unit) !== percent) return text;
  // The boxes show thousands with a comma, but a rate never runs to thousands.
  const [point, comma] = [digitsWith(digits, '.'), digitsWith(digits, ',')];
  const value = percent && digits.includes(',') ? (comma ?? point) : (point ?? comma);
  if (!value) return text;
  // Moving the point in the text keeps 0.37% exactly 0.0037.
  const power = exponent + POWER_OF[unit ?? (percent ? 'percent' : 'units')];
  return Number(`${isNegative ? '-' : ''}${value}e${power}`);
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
  const useGrouping = !style.list && !style.percent;
  return figure.toLocaleString('en-US', { maximumSignificantDigits: 17, useGrouping });
}
