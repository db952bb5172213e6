// A plan: the fund's share of each candidate, and what those lines would do to the book.
import { unique } from '../basics/collections';
import { type Day, daysBetween } from '../basics/day';
import { big, type Decimal } from '../basics/decimal';
import { formatCount, formatFirstFew, formatRate } from '../basics/format';
import { moneyText } from '../basics/money';
import type { Message } from '../basics/refusal';
import type { Column } from '../basics/table';
import type { LineSize } from '../facts/candidates';
import type { PositionAtRisk } from '../holdings/stake';
import { ALL_BUT_NOTHING, type LimitUse } from '../overview/limits';
import type { Assumption } from '../portfolio/assumptions';
import { sizeOf, sizeWithShare } from '../portfolio/base';
import type { Scale } from '../portfolio/figures';
import { MOST_DAYS_APART } from '../portfolio/renewals';
import type { RiskReport } from '../portfolio/report';
import type { DealEffect, DealPrice } from './deal-sheet';

export interface PlanChoices {
  /** By name. A candidate that is not here has the share that it is offered. */
  shares: Record<string, Decimal>;
  /** The candidates that are not ticked. */
  leftOut: string[];
  /** As typed: an amount, or a percentage of net assets. */
  tvar100?: string;
  cash?: string;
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

export interface ComparedPlan extends Record<
  'expectedGain' | 'cash' | 'var100' | 'tvar100' | 'tvar250',
  Decimal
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

function underLimit(use: LimitUse, { base, currency }: Scale): Constraint[] {
  const { label, share, breaches, reached, largest } = use;
  if (share === null) return [];
  const atFault = breaches.length > 0 ? breaches.map(({ name }) => name) : reached;
  const names = largest && formatFirstFew(atFault.length > 0 ? atFault : [largest], 4);
  const [used, most] = [share.toFixed(12), use.most].map((rate) =>
    moneyText(big(base.amount).times(rate), currency),
  );
  const within = reached.length > 0 ? 'Binds' : 'Within';
  return [
    {
      label: names ? `${label} (${names})` : label,
      used,
      most,
      status: breaches.length > 0 ? 'Over' : within,
    },
  ];
}

export function constraintsOf(
  { risk, cash, limits }: DealEffect,
  caps: PlanCaps,
  scale: Scale,
): Constraint[] {
  return [
    ...capped('TVaR 1 in 100', risk.claims.tvar100.amount, caps.tvar100),
    ...capped('Cash', cash.needed, caps.cash),
    ...limits.flatMap((use) => underLimit(use, scale)),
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
    `The planned book also has a copy of what no candidate is seen to renew: ${formatFirstFew(copies)}. If a candidate does, say so in its terms. If the fund will not, mark it as lapsing under “How bad can it get?”.`,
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
    return labels.length > 0 ? [`${lead}: ${labels.join('; ')}.`] : [];
  };
  return [...having('Over', 'Over its limit'), ...having('Binds', 'At its limit')];
}

export function planSummary(
  lines: readonly PlanLine[],
  { risk }: DealEffect,
  book: RiskReport,
): string {
  const { currency, base } = book;
  const tail = ({ amount }: { amount: Decimal }): string =>
    `${Number(amount) < 0 ? 'a recovery of ' : ''}${sizeWithShare(amount, currency, base)}`;
  const written = lines.filter(isWritten).length;
  if (written === 0) {
    return `The plan has no lines. The 1 in 100 TVaR of the book’s claims is ${tail(book.claims.tvar100)}.`;
  }
  const gain = risk.change.expectedGain.amount;
  const result = `${Number(gain) < 0 ? 'cost' : 'gain'} of ${sizeOf(gain, currency)}`;
  const [subject, has] = written > 1 ? [formatCount(written, 'line'), 'have'] : ['line', 'has'];
  return (
    `The plan’s ${subject} ${has} an expected ${result}. The 1 in 100 TVaR of the fund’s claims goes ` +
    `from ${tail(book.claims.tvar100)} to ${tail(risk.claims.tvar100)}.`
  );
}
