// A plan: the fund's share of each candidate, and what those lines would do to the book.
import { unique } from '../basics/collections';
import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Message } from '../basics/refusal';
import type { Column } from '../basics/table';
import type { LineSize } from '../facts/candidates';
import type { Ending } from '../holdings/outlook';
import type { Assumption } from '../portfolio/assumptions';
import type { RiskFigures } from '../portfolio/figures';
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

/** A line of 0 renews nothing, so what it would have renewed lapses. */
export function endingsUnder(lines: readonly PlanLine[], endings: readonly Ending[]): Ending[] {
  const unwritten = lines.filter((line) => !isWritten(line)).map(({ id }) => id);
  const standing = endings.filter(({ by = '' }) => !unwritten.includes(by));
  return [...standing, ...notRenewedBy(lines).map((of) => ({ of }))];
}
