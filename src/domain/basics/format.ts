// How figures read on screens, in reports and in messages, whatever the computer's locale.
import { type Day, partsOf } from './day';
import { big, type Big, type Decimal, fixed, fromNumber } from './decimal';
import { type Currency, placesOf, SHARE_PLACES } from './money';

export const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

type Figure = Decimal | number;

const SCALES = [
  { size: 1e12, suffix: 'tn' },
  { size: 1e9, suffix: 'bn' },
  { size: 1e6, suffix: 'm' },
  { size: 1e3, suffix: 'k' },
];

function exact(figure: Figure): Big {
  return typeof figure === 'number' ? fromNumber(figure) : big(figure);
}

/** `1,234.50`, with a true minus sign. */
export function formatNumber(figure: Figure, places: number): string {
  const [whole, fraction] = fixed(exact(figure), places).split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ',').replace('-', '−');
  return fraction ? `${grouped}.${fraction}` : grouped;
}

/** An amount at its currency's minor unit, where the currency is shown elsewhere. */
export function formatAmount(amount: Figure, currency: Currency): string {
  return formatNumber(amount, placesOf(currency));
}

/** `USD 1,234.50` */
export function formatMoney(amount: Figure, currency: Currency): string {
  return `${currency} ${formatAmount(amount, currency)}`;
}

/** A count of shares, a share price or a bond price. */
export function formatPrice(figure: Figure): string {
  return formatNumber(figure, SHARE_PLACES);
}

/** A fraction as `6.00%`. */
export function formatPercent(fraction: Figure, places = 2): string {
  return `${formatNumber(exact(fraction).times('100').toFixed(), places)}%`;
}

/** A rate that a user set, with every decimal that they gave it: `25%` or `12.5%`. */
export function formatRate(fraction: Decimal): string {
  return `${big(fraction).times('100').toFixed().replace('-', '−')}%`;
}

/** `604m` or `1.25bn`, for chart axes and headlines. */
export function formatCompact(figure: Figure, digits = 4): string {
  const value = Number(Number(figure).toPrecision(digits));
  const scale = SCALES.find(({ size }) => Math.abs(value) >= size) ?? { size: 1, suffix: '' };
  const scaled = Number((value / scale.size).toPrecision(digits));
  return `${String(scaled).replace('-', '−')}${scale.suffix}`;
}

/** `31 Dec 2024`, which reads the same in every country. */
export function formatDay(day: Day): string {
  const parts = partsOf(day);
  return `${parts.day} ${MONTH_NAMES[parts.month - 1]} ${parts.year}`;
}

/** `31 Dec 2025, 17:05 UTC`, from an ISO moment in UTC. */
export function formatMoment(moment: string): string {
  return `${formatDay(moment.slice(0, 10))}, ${moment.slice(11, 16)} UTC`;
}

/** `Class A`, unless the name says that it is a class already. */
export function formatClass(id: string): string {
  return /\bclass\b/i.test(id) ? id : `Class ${id}`;
}

/** `1 contract` or `1,200 contracts`. */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count, 0)} ${count === 1 ? one : many}`;
}

/** `A, B, C and 5 more`, naming at most `most`. */
export function formatFirstFew(names: readonly string[], most = 8): string {
  const named = names.slice(0, most).join(', ');
  return names.length > most ? `${named} and ${names.length - most} more` : named;
}

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

/** For a count up to 20. */
export function formatOrdinal(count: number): string {
  return ORDINALS[count - 1] ?? `${count}th`;
}

const PERIL_NAME = /^[\p{Ll}\d]+(-[\p{Ll}\d]+)*$/u;
const IN_CAPITALS = /^([a-z]{2}|usa|scs|apac|emea)$/;
const PROPER_WORDS = ['zealand', 'america', 'pacific', 'atlantic', 'asia', 'europe', 'africa'];
const SMALL_WORDS = ['no', 'of', 'in', 'on', 'to'];

/** `US hurricane`, as people write `us-hurricane`. A name that was typed so already is left alone. */
export function formatPeril(name: string): string {
  if (name === 'flat') return 'No season';
  if (!PERIL_NAME.test(name)) return name;
  const words = name.split('-').map((word, place) => {
    if (IN_CAPITALS.test(word) && !SMALL_WORDS.includes(word)) return word.toUpperCase();
    return place === 0 || PROPER_WORDS.includes(word)
      ? word[0].toUpperCase() + word.slice(1)
      : word;
  });
  return words.join(' ');
}
