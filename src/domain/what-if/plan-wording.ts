// A plan's summary and cautions, in plain words.
import { daysBetween } from '../basics/day';
import { big, type Decimal } from '../basics/decimal';
import { formatCount, formatFirstFew, formatRate } from '../basics/format';
import type { PositionAtRisk } from '../holdings/stake';
import type { LimitUse } from '../overview/limits';
import { sizeOf, sizeWithShare } from '../portfolio/base';
import type { RiskFigures, Scale } from '../portfolio/figures';
import { MOST_DAYS_APART } from '../portfolio/renewals';
import type { DealEffect } from './deal-sheet';
import {
  ALL_BUT_NOTHING,
  type Constraint,
  isWritten,
  type Plan,
  type PlanCaps,
  type PlanLine,
} from './plan';

/** What a reader should know of a plan that the fund's own limits hold back. */
export function roomCautions(
  limits: readonly LimitUse[],
  caps: PlanCaps,
  ended: readonly string[],
): string[] {
  const usable = (1 - Number(caps.headroom ?? 0)) * ALL_BUT_NOTHING;
  const reached = limits.filter(
    ({ on, share, most }) => on !== '1-in-100' && (share ?? 0) >= Number(most) * usable,
  );
  if (reached.length === 0) return [];
  const isTight = !Number(caps.headroom) && reached.some(({ breaches }) => breaches.length === 0);
  return [
    isTight &&
      'A line’s value grows as it earns its premium, so a limit that binds with no headroom will soon be passed.',
    ended.length > 0 &&
      reached.some(({ on }) => on !== 'position') &&
      `These will have ended, but count towards the limits until the release of their money is recorded: ${formatFirstFew(ended)}.`,
  ].filter((text) => text !== false);
}

export function capCautions(
  { risk, cash }: DealEffect,
  caps: PlanCaps,
  { currency }: Scale,
): string[] {
  const over = (what: string, used: Decimal, most?: Decimal): string[] =>
    most !== undefined && big(used).gt(most)
      ? [
          `${what} ${sizeOf(big(used).minus(most).toFixed(), currency)} more than the ${sizeOf(most, currency)} allowed.`,
        ]
      : [];
  return [
    ...over('The 1 in 100 TVaR would be', risk.claims.tvar100.amount, caps.tvar100),
    ...over('The lines need cash of', cash.needed, caps.cash),
  ];
}

/** A renewal that is not seen to be one would be counted twice. */
export function unpairedCautions(
  lines: readonly PlanLine[],
  held: readonly PositionAtRisk[],
): string[] {
  const unpaired = lines.filter((line) => isWritten(line) && !line.renews);
  const beginsWithOne = ({ term }: PositionAtRisk): boolean =>
    unpaired.some(({ begins }) => Math.abs(daysBetween(begins, term.inception)) <= MOST_DAYS_APART);
  const copies = held.filter((each) => each.isCopy && beginsWithOne(each)).map(({ id }) => id);
  if (copies.length === 0) return [];
  return [
    `These are taken to be renewed as they stand, since no candidate takes their place: ${formatFirstFew(copies)}. If that is wrong, mark them as lapsing, or say which candidate renews them.`,
  ];
}

export function sizeCautions(lines: readonly PlanLine[]): string[] {
  return lines.filter(isWritten).flatMap(({ id, share, min, max }) => {
    const size = `${id} is at ${formatRate(share)}`;
    if (big(share).gt(max)) return `${size}, above the most that is on offer, ${formatRate(max)}.`;
    return big(share).lt(min) ? `${size}, below its least share, ${formatRate(min)}.` : [];
  });
}

/** Which limits the plan is at, and which it is over. */
export function constraintSummary(constraints: readonly Constraint[]): string[] {
  const having = (wanted: Constraint['status'], lead: string): string[] => {
    const labels = constraints.flatMap(({ label, status }) => (status === wanted ? label : []));
    return labels.length > 0 ? [`${lead}: ${formatFirstFew(labels, 4)}.`] : [];
  };
  return [...having('Over', 'Over its limit'), ...having('Binds', 'At its limit')];
}

export function planSummary({
  lines,
  together,
  book,
  asItStands,
}: Pick<Plan, 'lines' | 'together' | 'book' | 'asItStands'>): string {
  const { currency, base } = book;
  const tail = ({
    claims: {
      tvar100: { amount },
    },
  }: Pick<RiskFigures, 'claims'>): string =>
    `${Number(amount) < 0 ? 'a recovery of ' : ''}${sizeWithShare(amount, currency, base)}`;
  const written = lines.filter(isWritten).length;
  const gain = together.risk.change.expectedGain.amount;
  const result = `an expected ${Number(gain) < 0 ? 'cost' : 'gain'} of ${sizeOf(gain, currency)}`;
  const subject = written > 1 ? `${formatCount(written, 'line')} have` : 'line has';
  const before = asItStands
    ? `${tail(asItStands)} with the book renewed as it stands`
    : `${tail(book)} with no lines`;
  return [
    written === 0 ? 'The plan has no lines.' : `The plan’s ${subject} ${result}.`,
    `The 1 in 100 TVaR of the fund’s claims would be ${tail(together.risk)}, against ${before}.`,
  ].join(' ');
}
