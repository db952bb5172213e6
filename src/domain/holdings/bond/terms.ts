// A bond's terms as they stand on a day.
import { latest, upTo } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { type Decimal, ONE, sumOf } from '../../basics/decimal';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond } from '../../facts/types';
import { rolled } from './business-days';

/** It bears no catastrophe risk. */
export function isOrdinary({ perils, lossTable }: Bond): boolean {
  return perils === undefined && lossTable === undefined;
}

/** Moved to a business day, if the bond rolls. */
export function maturityOf(snapshot: Snapshot, bond: Bond): Day {
  return rolled(snapshot, bond, bond.maturity);
}

/** The day on which a period that is stated to end on `day` stops earning. */
export function accrualDay(snapshot: Snapshot, bond: Bond, day: Day): Day {
  return bond.accrual === 'unadjusted' ? day : rolled(snapshot, bond, day);
}

/** The share of principal that is left after the latest write-down. */
export function factorOn(snapshot: Snapshot, bond: Bond, day: Day): Decimal {
  return latest(snapshot.about('writedowns', bond.id), day)?.factor ?? '1';
}

/** Whether principal has gone that was not repaid. */
export function hasLostPrincipal(snapshot: Snapshot, bond: Bond, day: Day): boolean {
  const writeDowns = upTo(snapshot.about('writedowns', bond.id), day);
  const repaid = sumOf(writeDowns, (writeDown) => writeDown.repaid ?? '0');
  return ONE.gt(repaid.plus(factorOn(snapshot, bond, day)));
}

/** Until maturity. */
export function spreadOn(snapshot: Snapshot, bond: Bond, day: Day): Decimal {
  return latest(snapshot.about('resets', bond.id), day)?.spread ?? bond.spread;
}

export function expectedLossOn(snapshot: Snapshot, bond: Bond, day: Day): Decimal | undefined {
  const resets = upTo(snapshot.about('resets', bond.id), day);
  const reset = resets.findLast(({ expectedLoss }) => expectedLoss !== undefined);
  return reset?.expectedLoss ?? bond.expectedLoss;
}
