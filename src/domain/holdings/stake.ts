// What each position stands to earn and lose: plain floats in the base currency, for a worker.
import { addDays, type Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { sumFloats } from '../basics/floats';
import type { LossTable } from '../facts/types';
import { hazardAfter, type Peril } from '../risk/season';
import type { LayerOnTable } from '../risk/table-risk';
import type { Term } from './outlook';

export interface PerilShare {
  name: string;
  /** Its part of the position's risk left. A position's shares sum to 1. */
  share: number;
  /** When it is on risk, in years of this peril's season from the day of the outlook. */
  from: number;
  to: number;
}

/** Amounts are as the bearer of the risk has them. For protection bought, that is the seller. */
interface Stake {
  id: string;
  name: string;
  /** 1 where the fund bears the risk, and -1 where it pays another to. */
  side: 1 | -1;
  /** Its days on risk within the outlook. */
  term: Term;
  /** Whether it has been agreed, but has not begun. */
  isBound?: boolean;
  /** Whether it stands for the renewal of the position with this id. */
  isCopy?: boolean;
  /** The most that one event can take. */
  amount: number;
  /** What each unit lost takes from its value: more if it stops a coupon, less if released. */
  costPerUnit: number;
  /** What it gains from its mark within the outlook if nothing more happens. */
  income: number;
  perils: PerilShare[];
}

export interface TableHolding extends Stake {
  basis: 'year-table' | 'event-table';
  table: LossTable;
  /** One, or one for each year of a cover that resets. They share the cover of the first. */
  exposures: LayerOnTable[];
  /** Whether its losses are added up afresh each year. */
  resets?: boolean;
  /** Turns an amount at 100% of the layer into the fund's. */
  scale: number;
  /** What is left in trust. Released collateral is never called back. */
  mostLost: number;
  /** The further loss and reinstatement premium that its mark expects, if for the same days. */
  marked?: { loss: number; premium: number };
  /** The buffer factor of a new event, and the `Σz` at which collateral is trapped already. */
  buffer?: { factor: number; reported: number };
}

/** Only its expected loss is known, so the shape of its loss is assumed. */
export interface AssumedHolding extends Stake {
  basis: 'curve' | 'bond' | 'participation';
  expectedLoss: number;
  /** The mean part of `amount` that a loss takes: 1 if it is all or nothing. */
  severity: number;
}

export type PositionAtRisk = TableHolding | AssumedHolding;

export interface LeftOut {
  id: string;
  reason: 'no-expected-loss' | 'distressed' | 'not-begun';
}

/** Its holding and its renewal, as far as they fall in an outlook, or why it is left out. */
export type StakeOrReason = PositionAtRisk[] | LeftOut['reason'];

export function isOnTable(holding: PositionAtRisk): holding is TableHolding {
  return 'table' in holding;
}

export function onTable(table: LossTable): Pick<TableHolding, 'basis' | 'table'> {
  return { basis: table.layout === 'year' ? 'year-table' : 'event-table', table };
}

export function severityOf(expectedLoss?: Decimal, attachmentProbability?: Decimal): number {
  const severity = Number(expectedLoss) / Number(attachmentProbability);
  return severity > 0 && severity < 1 ? severity : 1;
}

/** A position on a dated table need name no peril, and is then listed under its table. */
export function perilsOrTable(perils: readonly Peril[], table?: LossTable): readonly Peril[] {
  if (perils.length > 0 || !table) return perils;
  const curve = table.catalogue ? `Catalogue ${table.catalogue}` : `Table ${table.name}`;
  return [{ curve, weight: 1, passed: null }];
}

/**
 * Shares the risk of `term` by each peril's season in it, over `wholeOf` that season. With no
 * season left, as after a remodel, the perils keep the weights that they began with.
 */
export function sharesOf(
  perils: readonly Peril[],
  day: Day,
  { inception, expiry }: Term,
  wholeOf: (peril: Peril) => number = () => 1,
): PerilShare[] {
  const eve = addDays(inception, -1);
  const seasons = perils.map((peril) => hazardAfter(peril, eve, expiry));
  const parts = perils.map((peril, index) => (peril.weight * seasons[index]) / wholeOf(peril));
  const total = sumFloats(parts);
  const shares = perils.map((peril, index) => {
    const clock = seasons[index] > 0 ? peril : { ...peril, passed: null };
    return {
      name: peril.curve,
      share: total > 0 ? parts[index] / total : peril.weight,
      from: hazardAfter(clock, day, eve),
      to: hazardAfter(clock, day, expiry),
    };
  });
  return shares.filter(({ share }) => share > 0);
}
