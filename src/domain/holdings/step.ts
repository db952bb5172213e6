import { type Big, big, type Decimal, fromNumber } from '../basics/decimal';
import { formatAmount, formatNumber, formatPercent } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';

export interface WorkingFigure {
  value: Decimal;
  /** The value as it is shown. */
  text: string;
}

/** One figure in the working of a mark. A step with no parts is an input. */
export interface Step extends WorkingFigure {
  label: string;
  /** Its name in the formula of the step above. */
  symbol: string;
  /** How its parts make it, in their symbols. `sum`, `mean` and `highest` take them all. */
  formula?: string;
  /** Where it comes from, or why it is what it is. */
  note?: string;
  parts: Step[];
}

type Detail = Partial<Pick<Step, 'formula' | 'note' | 'parts'>>;
type Quantity = Big | Decimal | number;

export function step(
  symbol: string,
  label: string,
  figure: WorkingFigure,
  detail: Detail = {},
): Step {
  return { symbol, label, ...figure, parts: [], ...detail };
}

function decimalOf(quantity: Quantity): Decimal {
  if (typeof quantity === 'string') return quantity;
  return (typeof quantity === 'number' ? fromNumber(quantity) : quantity).toFixed();
}

export function amount(quantity: Quantity, currency: Currency): WorkingFigure {
  const value = moneyText(big(decimalOf(quantity)), currency);
  return { value, text: formatAmount(value, currency) };
}

/** Two decimals, or up to four where they say something. */
export function percent(fraction: Quantity): WorkingFigure {
  const value = decimalOf(fraction);
  return { value, text: formatPercent(value, 4).replace(/0{1,2}%$/, '%') };
}

export function number(quantity: Quantity, places = 4): WorkingFigure {
  const value = decimalOf(quantity);
  return { value, text: formatNumber(value, places) };
}

/** The detail of a step that adds up its parts, if it has any. */
export function summing(parts: Step[]): Detail {
  return parts.length > 0 ? { formula: 'sum', parts } : {};
}
