// An exchange rate may be quoted as a pair, the other way round, or for many units.
import { type Big, big } from '@domain/basics/decimal';
import type { Currency } from '@domain/basics/money';
import type { Pair, Quotation } from '../recipe/recipe';
import type { CellError } from '../typed-row';

const PAIR = /^([A-Z]{3}) ?([-/._ ]|TO|PER)? ?([A-Z]{3})(=X?| CURNCY)?$/;
const WITH_UNITS = /^(?:(10*) ?([A-Z]{3})|([A-Z]{3}) ?\(?(?:PER )?(10*)\)?)$/;
/** An inverse rarely ends, and this many digits keep a billion to the cent. */
export const INVERSE_DIGITS = 13;

export function quotationIn(written: string): Quotation {
  const text = written.toUpperCase();
  const pair = PAIR.exec(text);
  if (pair)
    return pair[2] === 'PER' ? { from: pair[3], to: pair[1] } : { from: pair[1], to: pair[3] };
  const many = WITH_UNITS.exec(text);
  return many ? { from: many[2] ?? many[3], units: many[1] ?? many[4] } : { from: text };
}

function unitsQuoted({ units = '1' }: Quotation): Big {
  return big(units.replace(/[.,]00?$/, '').replace(/\D/g, ''));
}

/** One unit of `currency`, in the pair's other currency. */
export function worthOf(currency: Currency, pair: Pair, figure: Big): Big {
  const units = unitsQuoted(pair);
  return pair.from === currency ? figure.div(units) : units.div(figure);
}

export function whichWayRound(
  written: string,
  figure: Big,
  currency: Currency,
  base: Currency,
): CellError {
  const rate = figure.toFixed();
  const choices = [
    { value: `${base}${currency}`, label: `1 ${base} is ${rate} ${currency}` },
    { value: `100 ${currency}`, label: `100 ${currency} are ${rate} ${base}` },
    { value: `${currency}${base}`, label: `1 ${currency} is ${rate} ${base}` },
  ];
  const flags = choices.map(
    ({ value, label }) => `--map "currency:${written}=${value}" if ${label}`,
  );
  return {
    cause: `${rate} may not be the ${base} that one ${currency} is worth.`,
    remedy: `Say ${flags.join(', or ')}.`,
    option: 'word',
    written,
    choices,
  };
}
