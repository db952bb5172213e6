// The fund's contracts on one loss table, as the lab sees them: each written afresh for a year.
import type { Day } from '../../basics/day';
import { toNumber } from '../../basics/decimal';
import { sumFloatsOf } from '../../basics/floats';
import { formatDay } from '../../basics/format';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract, LossTable } from '../../facts/types';
import { programmeOnTable, yearsOfRisk } from '../../holdings/contract/risk';
import { fxRateOn } from '../../facts/fx';
import { netPremiumOf } from '../../holdings/contract/fund-share';
import { perilsOf } from '../../risk/season';
import type { LayerOnTable } from '../../risk/table-risk';
import { programmeOf } from '../../terms/programme';

export interface StudyLayer {
  exposure: LayerOnTable;
  /** The fund's share, times the rate into the base currency. */
  weight: number;
  /** The fund's net premium for a year, in the base currency. */
  premium: number;
}

export function premiumsOf(held: readonly StudyLayer[]): number {
  return sumFloatsOf(held, ({ premium }) => premium);
}

function contractsOn(snapshot: Snapshot, table: string): Contract[] {
  const contracts = snapshot
    .all('contracts')
    .filter(({ lossTable, side }) => lossTable === table && (side ?? 'written') === 'written');
  if (contracts.length > 0) return contracts;
  throw new Refusal({
    field: 'losses.table',
    cause: `None of the fund’s written contracts uses the table "${table}".`,
    remedy: 'Choose another, or take the table’s own losses.',
  });
}

/** The day asked for, or else the latest inception before it if nothing is in force, or else the first. */
export function holdingDay(snapshot: Snapshot, table: string, asked: Day): Day {
  const contracts = contractsOn(snapshot, table);
  if (contracts.some((contract) => isInForce(snapshot, contract, asked))) return asked;
  const inceptions = contracts.map(({ inception }) => inception).sort();
  return inceptions.findLast((day) => day <= asked) ?? inceptions[0];
}

function isInForce(snapshot: Snapshot, { id, inception, expiry }: Contract, day: Day): boolean {
  const isCommuted = snapshot
    .about('collateral', id)
    .some(({ final, date }) => final && date <= day);
  return inception <= day && day <= expiry && !isCommuted;
}

/** A study's years have no dates, so all of a year's events meet the covers that are in force on `day`. */
function onOneDay(exposure: LayerOnTable, day: Day): LayerOnTable {
  return { ...exposure, inception: day, expiry: day };
}

export function holdingsOn(snapshot: Snapshot, table: LossTable, day: Day): StudyLayer[] {
  const held = contractsOn(snapshot, table.name).filter((one) => isInForce(snapshot, one, day));
  if (held.length === 0) {
    throw new Refusal({
      field: 'losses.date',
      cause: `No contract on "${table.name}" is in force on ${formatDay(day)}.`,
      remedy: 'Choose a day within their terms.',
    });
  }
  return held.map((contract) => {
    const fxRate = Number(fxRateOn(snapshot, contract.currency, day));
    const perils = perilsOf(snapshot, contract.perils ?? [], day);
    return {
      exposure: onOneDay(
        programmeOnTable(snapshot, programmeOf(snapshot, contract), { table, perils }),
        day,
      ),
      weight: Number(contract.share) * fxRate,
      premium:
        (toNumber(netPremiumOf(contract)) * fxRate) / yearsOfRisk(snapshot, contract, perils),
    };
  });
}
