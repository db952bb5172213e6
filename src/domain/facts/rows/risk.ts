import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';

export const MONTHS = [
  'jan',
  'feb',
  'mar',
  'apr',
  'may',
  'jun',
  'jul',
  'aug',
  'sep',
  'oct',
  'nov',
  'dec',
] as const;

export interface Curve extends Record<(typeof MONTHS)[number], Decimal> {
  curve: string;
  source?: string;
  /** The first day that it values. Absent for the fund's start. */
  effective?: Day;
}

export interface PerilWeight {
  curve: string;
  weight: Decimal;
}

/** The parts of each event that count. A list that is absent takes all. */
export interface Covered {
  coveredPerils?: string[];
  coveredRegions?: string[];
}

/** One version of a loss table. Its events are binary columns, stored under their digests. */
export interface LossTable {
  name: string;
  /** The first day that it values. Absent for the first version. */
  effective?: Day;
  layout: 'year' | 'event';
  /** Whether its events have real dates. If not, a contract on it needs perils. */
  dated: boolean;
  events: number;
  years?: number;
  /** Those that its rows name, if they do. */
  perils?: string[];
  regions?: string[];
  /** Tables that share one give their losses in the same simulated events. */
  catalogue?: string;
  /** Whether it holds the whole market's loss. */
  industry?: boolean;
  source: string;
  blobs: string[];
  /** What was assumed or left out in reading it. */
  warnings?: string[];
}
