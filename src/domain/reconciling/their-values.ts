// Another administrator's valuation beside ours. Every difference is ours less theirs.
import { groupBy, unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, type Decimal, isZero, ONE, sum, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText, roundMoney } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { TheirValue } from '../facts/types';
import { figuresOf, type Mark } from '../holdings/mark';

export const BREAK_CAUSES = {
  onlyOurs: 'Only in ours',
  onlyTheirs: 'Only in theirs',
  quantity: 'Quantity',
  price: 'Price',
  accrued: 'Accrued interest',
  exchangeRate: 'Exchange rate',
  model: 'Model value',
  unexplained: 'Not explained',
} as const;
export type BreakCause = keyof typeof BREAK_CAUSES;

/** In the base currency. */
export interface Gap {
  /** Null on the side that does not have it. */
  ours: Decimal | null;
  theirs: Decimal | null;
  difference: Decimal;
  /** Of our net assets. Null where there are none. */
  basisPoints: number | null;
  /** Less than one unit of the currency is rounding, and no break. */
  isBreak: boolean;
}

export interface ComparedPosition extends Gap {
  id: string;
  name: string;
  /** They add up to the difference. */
  causes: Partial<Record<BreakCause, Decimal>>;
}

export interface ValuationComparison {
  positions: ComparedPosition[];
  /** Of the positions. */
  total: Gap;
  /** Each is there if their valuation has rows of that name. */
  cash?: Gap;
  /** Fees, accruals, and what else is receivable or payable. */
  owing?: Gap;
  netAssets?: Gap;
}

/** Our side, which a `Nav` is. */
export interface Ours {
  currency: Currency;
  netAssets: Decimal;
  netAssetsAfterDealing: Decimal;
  positions: readonly Mark[];
  cash: readonly { baseBalance: Decimal }[];
}

const NET_ASSETS = /^(total )?(net assets?( value)?|nav)$/i;
const CASH = /^([a-z]{3} )?cash(?: (at bank|and (cash )?equivalents))?(\W+[a-z]{3}\W?)?$/i;
const OWING =
  /\b(payables?|receivables?|accruals?|accrued|prepaid|prepayments?|liabilities|in advance|due (to|from)|creditors|debtors)\b/i;
const TOTALS = [CASH, OWING, NET_ASSETS];

export function theirValuesOn(snapshot: Snapshot, day: Day): TheirValue[] {
  return snapshot.all('their-values').filter(({ date }) => date === day);
}

/** The days that they have valued, oldest first. */
export function theirDates(snapshot: Snapshot): Day[] {
  return unique(snapshot.all('their-values').map(({ date }) => date));
}

/** `theirs` are the rows of one day. Positions come in our order, and then those only they have. */
export function compareValues(ours: Ours, theirs: readonly TheirValue[]): ValuationComparison {
  const rows = groupBy(theirs, ({ position }) => subjectOf(position, ours.positions));
  const take = (subject: Subject): TheirValue[] => {
    const found = rows.get(subject) ?? [];
    rows.delete(subject);
    return found;
  };
  const totalOf = (found: TheirValue[]): Big | null =>
    found.length > 0 ? sumOf(found, ({ value }) => value) : null;

  const held = ours.positions.map((mark): ComparedPosition => {
    const found = take(mark);
    const gap = gapOf(big(mark.baseValue), totalOf(found), ours);
    const causes = causesOf(mark, found, big(gap.difference), ours.currency);
    return { id: mark.id, name: mark.name, ...gap, causes };
  });
  const [cash, owing, netAssets] = TOTALS.map((total) => totalOf(take(total)));
  const others = [...rows.values()].map((found): ComparedPosition => {
    const [{ position: id }] = found;
    const gap = gapOf(null, totalOf(found), ours);
    return { id, name: id, ...gap, causes: { onlyTheirs: gap.difference } };
  });

  const positions = [...held, ...others];
  const sideOf = (side: 'ours' | 'theirs'): Big => sumOf(positions, (each) => each[side] ?? ZERO);
  const ourCash = sumOf(ours.cash, ({ baseBalance }) => baseBalance);
  const ourAssets = ourCash.plus(sideOf('ours'));
  return {
    positions,
    total: gapOf(sideOf('ours'), sideOf('theirs'), ours),
    ...(cash && { cash: gapOf(ourCash, cash, ours) }),
    ...(owing && { owing: gapOf(owingBeside(owing, ourAssets, ours), owing, ours) }),
    ...(netAssets && { netAssets: gapOf(big(ours.netAssets), netAssets, ours) }),
  };
}

/** A valuation does not say whether it has the day's orders in it, so the nearer of ours is taken. */
function owingBeside(theirs: Big, ourAssets: Big, ours: Ours): Big {
  const before = big(ours.netAssets).minus(ourAssets);
  const after = big(ours.netAssetsAfterDealing).minus(ourAssets);
  return before.minus(theirs).abs().lt(after.minus(theirs).abs()) ? before : after;
}

/** One of our marks, one of the totals, or a name that we do not have. */
type Subject = Mark | RegExp | string;

function subjectOf(written: string, marks: readonly Mark[]): Subject {
  const isWritten = (text: string): boolean => text.toLowerCase() === written.toLowerCase();
  const named = marks.filter(({ id, name }) => isWritten(id) || isWritten(name));
  const mark = marks.find(({ id }) => id === written) ?? (named.length === 1 ? named[0] : null);
  return mark ?? TOTALS.find((total) => total.test(written)) ?? written;
}

function gapOf(ours: Big | null, theirs: Big | null, { currency, netAssets }: Ours): Gap {
  const [our, their] = [ours, theirs].map((side) => side && moneyText(side, currency));
  const difference = big(our ?? '0').minus(their ?? '0');
  return {
    ours: our,
    theirs: their,
    difference: moneyText(difference, currency),
    basisPoints: ZERO.lt(netAssets)
      ? Number(difference.times('10000').div(netAssets).toFixed(4))
      : null,
    isBreak: difference.abs().gte(ONE),
  };
}

function causesOf(
  mark: Mark,
  rows: TheirValue[],
  difference: Big,
  base: Currency,
): ComparedPosition['causes'] {
  if (rows.length === 0) return { onlyOurs: moneyText(difference, base) };
  // Several lots of one position give no one quantity or price.
  const theirs: Partial<TheirValue> = rows.length === 1 ? rows[0] : {};
  const { parts, accruedLeftOut } = explainedParts(mark, theirs, base);
  const rest = difference.minus(sum(parts.values()));
  const isCleanValue = rest.abs().gte(ONE) && rest.minus(accruedLeftOut).abs().lt(ONE);
  const cause = isCleanValue ? 'accrued' : causeOfRest(mark, parts, base);
  parts.set(cause, rest.plus(parts.get(cause) ?? ZERO));
  const nonZero = [...parts].filter(([, amount]) => !isZero(amount));
  return Object.fromEntries(nonZero.map(([each, amount]) => [each, moneyText(amount, base)]));
}

/** The quantity is taken at our price, and then the price on their quantity. */
function explainedParts(
  mark: Mark,
  theirs: Partial<TheirValue>,
  base: Currency,
): { parts: Map<BreakCause, Big>; accruedLeftOut: Big } {
  const figures = figuresOf(mark);
  const figure = (name: string): Big => big(String(figures[name] ?? '0'));
  const quantity = ['face', 'units', 'quantity'].map(figure).find((each) => !isZero(each));
  const [price, accrued] = [figure('price'), figure('accrued').times(mark.fxRate)];
  const clean = big(mark.baseValue).minus(accrued);
  const theirPart = quantity && theirs.quantity ? big(theirs.quantity).div(quantity) : ONE;
  const theirAccrued = theirs.accrued ? big(theirs.accrued) : accrued.times(theirPart);

  const parts = new Map<BreakCause, Big>();
  const add = (cause: BreakCause, amount: Big): unknown =>
    parts.set(cause, roundMoney(amount, base));
  add('quantity', ONE.minus(theirPart).times(mark.baseValue));
  if (theirs.price && !isZero(price)) {
    add('price', price.minus(theirs.price).times(clean).times(theirPart).div(price));
  }
  add('accrued', accrued.times(theirPart).minus(theirAccrued));
  return { parts, accruedLeftOut: theirAccrued };
}

function causeOfRest(mark: Mark, parts: Map<BreakCause, Big>, base: Currency): BreakCause {
  if (parts.has('price')) return mark.currency === base ? 'unexplained' : 'exchangeRate';
  return mark.level === 3 ? 'model' : 'unexplained';
}
