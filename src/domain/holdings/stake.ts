// What each position stands to earn and lose: plain floats in the base currency, for a worker.
import { addDays, type Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { sumFloats } from '../basics/floats';
import { isAmong } from '../facts/perils';
import type { Snapshot } from '../facts/snapshot';
import type { LossTable } from '../facts/types';
import { hazardAfter, type Peril, seasonOf } from '../risk/season';
import type { LayerOnTable } from '../risk/table-risk';
import type { Used } from '../terms/simulated-claims';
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
  /** With only its days in the outlook. */
  exposure: LayerOnTable;
  /** Turns an amount at 100% of the layer into the fund's. */
  scale: number;
  /** What is left in trust. Released collateral is never called back. */
  mostLost: number;
  /** The further loss and reinstatement premium that its mark expects, if for the same days. */
  marked?: { loss: number; premium: number };
  /** The buffer factor of a new event, and what the buffered events so far have used of each cover. */
  buffer?: { factor: number; used: Used[] };
}

/** Only its expected loss is known, so the shape of its loss is assumed. */
export interface AssumedHolding extends Stake {
  basis: 'curve' | 'bond' | 'participation' | 'own-claims';
  expectedLoss: number;
  /** The mean part of `amount` that a loss takes: 1 if it is all or nothing. */
  severity: number;
  cover?: OwnClaimsCover;
}

/** A layer of the fund's further claims in a term, from all of its other positions. */
export interface OwnClaimsCover {
  /** Less the claims that have been reported to it, so it is below 0 once they have passed it. */
  attachment: number;
  limit: number;
  share: number;
  /** By curve, when it is on risk. */
  seasons: Map<string, Pick<PerilShare, 'from' | 'to'>>;
}

/** Its expected loss is only its mark's. In a trial it pays on what the other holdings lose. */
export type RetrocessionHolding = AssumedHolding & { cover: OwnClaimsCover };

export type PositionAtRisk = TableHolding | AssumedHolding;

export interface LeftOut {
  id: string;
  reason: 'no-expected-loss' | 'matured';
}

/** Its holding and its renewal, as far as they fall in an outlook, or why it is left out. */
export type StakeOrReason = PositionAtRisk[] | LeftOut['reason'];

export function isOnTable(holding: PositionAtRisk): holding is TableHolding {
  return 'table' in holding;
}

export function isRetrocession(holding: PositionAtRisk): holding is RetrocessionHolding {
  return 'cover' in holding;
}

/** What a cover on the fund's own claims recovers of so much more of them. */
export function furtherRecovery(
  { attachment, limit, share }: Omit<OwnClaimsCover, 'seasons'>,
  claims: number,
): number {
  const layerOf = (amount: number): number => Math.min(Math.max(amount - attachment, 0), limit);
  return share * (layerOf(claims) - layerOf(0));
}

/** Where the table names perils, they are the position's, and its trials show the part of each. */
export function onTable(
  snapshot: Snapshot,
  exposure: LayerOnTable,
  { day, term }: { day: Day; term: Term },
): Pick<TableHolding, 'basis' | 'table' | 'exposure' | 'perils'> {
  const { table, coveredPerils } = exposure;
  const named = (table.perils ?? []).filter((peril) => isAmong(coveredPerils, peril));
  const ofTable = named.map((name) => ({
    ...timesOf(seasonOf(snapshot, name, day), day, term),
    share: 1 / named.length,
  }));
  const perils =
    named.length > 0 ? ofTable : sharesOf(perilsOrTable(exposure.perils, table), day, term);
  return { basis: table.layout === 'year' ? 'year-table' : 'event-table', table, exposure, perils };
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
  const shares = perils.map((peril, index) => ({
    ...timesOf(peril, day, { inception, expiry }),
    share: total > 0 ? parts[index] / total : peril.weight,
  }));
  return shares.filter(({ share }) => share > 0);
}

function timesOf(peril: Peril, day: Day, { inception, expiry }: Term): Omit<PerilShare, 'share'> {
  const eve = addDays(inception, -1);
  const clock = hazardAfter(peril, eve, expiry) > 0 ? peril : { ...peril, passed: null };
  return {
    name: peril.curve,
    from: hazardAfter(clock, day, eve),
    to: hazardAfter(clock, day, expiry),
  };
}
