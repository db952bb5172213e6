// A plan: the fund's share of each candidate, and what those lines would do to the book.
import { unique } from '../basics/collections';
import { type Day, daysBetween } from '../basics/day';
import { big, type Decimal, fromNumber } from '../basics/decimal';
import { formatCount, formatFirstFew, formatRate } from '../basics/format';
import { moneyText } from '../basics/money';
import type { Message } from '../basics/refusal';
import type { Column } from '../basics/table';
import type { LineSize } from '../facts/candidates';
import type { PositionAtRisk } from '../holdings/stake';
import type { LimitUse } from '../overview/limits';
import type { Assumption } from '../portfolio/assumptions';
import { sizeOf, sizeWithShare } from '../portfolio/base';
import type { RiskFigures, Scale } from '../portfolio/figures';
import { MOST_DAYS_APART } from '../portfolio/renewals';
import type { RiskReport } from '../portfolio/report';
import type { DealEffect, DealPrice } from './deal-sheet';

/** This much of a limit counts as all of it. */
export const ALL_BUT_NOTHING = 0.9999;

export interface PlanChoices {
  /** By name. A candidate that is not here has the share that it is offered. */
  shares: Record<string, Decimal>;
  /** The candidates that are not ticked. */
  leftOut: string[];
  /** As typed: an amount, or a percentage of net assets. */
  tvar100?: string;
  cash?: string;
  /** As typed: the part of each of the fund's limits on value that the search leaves free. */
  headroom?: string;
}

/** Amounts are at the fund's share, in the base currency. They are null for a line of 0. */
export interface PlanLine extends Omit<DealPrice, 'breakEven' | 'price'>, LineSize {
  id: string;
  name?: string;
  cedant?: string;
  kind: string;
  /** As they were given, in a line of text. */
  terms: string;
  begins: Day;
  /** The position whose copy it takes the place of. */
  renews?: string;
  isTicked: boolean;
  side: 'Written' | 'Hedge';
  /** It is taken whole, or not at all. */
  isFixed: boolean;
  share: Decimal;
  /** The rate on line, or spread, that leaves the rest of the plan's return on tail risk as it is. */
  breakEvenRate: number | null;
  limit: Decimal | null;
  /** After costs, and within the horizon. Below 0 where the fund pays it. */
  premium: Decimal | null;
  expectedGain: Decimal | null;
  /** The 1 in 100 TVaR of the planned book's claims, less that of the planned book without it. */
  addsToTail: Decimal | null;
  cash: Decimal | null;
}

/** What a plan must keep within, beside the fund's own limits. */
export interface PlanCaps {
  tvar100?: Decimal;
  cash?: Decimal;
  headroom?: Decimal;
}

export interface Constraint {
  label: string;
  used: Decimal;
  most: Decimal;
  status: 'Within' | 'Binds' | 'Over';
}

export interface Plan {
  /** The book with none of the candidates, and no copy of what they renew. */
  book: RiskReport;
  /** The book with those copies, as the fund's risk has it. Null if no candidate renews anything. */
  asItStands: Pick<RiskFigures, 'claims' | 'expectedGain'> | null;
  /** The days that its effects are measured over, as a sentence. */
  horizon: string;
  summary: string;
  columns: Column[];
  lines: PlanLine[];
  /** The planned book, and how it differs from `book`. */
  together: DealEffect;
  /** The least that the fund has to spare on any day that a candidate begins. */
  freeCash: Decimal;
  constraints: Constraint[];
  /** Of the planned book. */
  assumptions: Assumption[];
  /** The positions that a candidate would renew, and that the plan does not. It counts no copy of them. */
  notRenewed: string[];
  /** The candidates that cannot be priced on this day. */
  refused: { name: string; errors: Message[] }[];
}

export interface FrontierPoint {
  tvar100: Decimal;
  expectedGain: Decimal;
}

/** It has no figures once none of its lines is on offer. */
export interface ComparedPlan extends Partial<
  Record<'expectedGain' | 'cash' | 'var100' | 'tvar100' | 'tvar250', Decimal>
> {
  name: string;
  lines: number;
  /** What it does not keep within, and its lines that are no longer on offer. */
  remarks: string;
  choices: PlanChoices;
}

export function isWritten({ share }: { share: Decimal }): boolean {
  return Number(share) > 0;
}

export function notRenewedBy(lines: readonly PlanLine[]): string[] {
  const renewed = lines.filter(isWritten).map(({ renews }) => renews);
  return unique(lines.flatMap(({ renews }) => (renews && !renewed.includes(renews) ? renews : [])));
}

function capped(label: string, used: Decimal, most?: Decimal): Constraint[] {
  if (most === undefined) return [];
  const isReached = Number(used) >= Number(most) * ALL_BUT_NOTHING;
  const within = isReached ? 'Binds' : 'Within';
  const status = big(used).gt(most) ? 'Over' : within;
  return [{ label, used, most, status }];
}

/** A row for each name that is at the limit or over it, or else for the largest. */
function underLimit(use: LimitUse, headroom: number, { base, currency }: Scale): Constraint[] {
  const most = Number(use.most);
  const usable = most * (use.on === '1-in-100' ? 1 : 1 - headroom);
  const isReached = (share: number): boolean => share >= usable * ALL_BUT_NOTHING;
  const amountOf = (share: number): Decimal =>
    moneyText(big(base.amount).times(fromNumber(share)), currency);
  const shown = use.shares.filter(({ share }, rank) => rank === 0 || isReached(share));
  return shown.map(({ name, share }) => {
    const within = isReached(share) ? 'Binds' : 'Within';
    return {
      label: use.largest ? `${use.label} (${name})` : use.label,
      used: amountOf(share),
      most: amountOf(most),
      status: share > most ? 'Over' : within,
    };
  });
}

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

export function constraintsOf(
  { risk, cash, limits }: DealEffect,
  caps: PlanCaps,
  scale: Scale,
): Constraint[] {
  return [
    ...capped('TVaR 1 in 100', risk.claims.tvar100.amount, caps.tvar100),
    ...capped('Cash', cash.needed, caps.cash),
    ...limits.flatMap((use) => underLimit(use, Number(caps.headroom ?? 0), scale)),
  ];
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
