import { formatFirstFew } from '@domain/basics/format';
import { STYLE_CHOICES, Unsettled } from '../../sheets/question';
import type { ReadOptions } from './options';

const MOST_NAMED = 12;
const MOST_OFFERED = 500;

const STYLE_REMEDIES = {
  decimal: 'Give the decimal mark (--decimal).',
  dateOrder: 'Give the order (--date-order).',
  amounts: 'Say whether they are in units, thousands, millions or billions (--amounts).',
};

export function askStyle(option: keyof typeof STYLE_REMEDIES, cause: string): Unsettled {
  const remedy = STYLE_REMEDIES[option];
  return new Unsettled({ option, cause, remedy, choices: STYLE_CHOICES[option] });
}

/** Asks which of the file's sheets, columns or views to read. */
export function askWhich(option: keyof ReadOptions, cause: string, names: string[]): Unsettled {
  const flag = option.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
  return new Unsettled({
    option,
    cause,
    remedy: `Say which to read (--${flag}): ${formatFirstFew(names, MOST_NAMED)}.`,
    choices: names.length > MOST_OFFERED ? [] : names.map((value) => ({ value, label: value })),
  });
}
