import { remembered } from '../../basics/collections';
import { addDays, type Day, daysBetween } from '../../basics/day';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract, Remodel } from '../../facts/types';
import { layerOf } from '../../risk/layer';
import { type Peril, perilsOf, seasonLeft } from '../../risk/season';
import { type LayerOnTable, NO_RISK, type RiskLeft } from '../../risk/table-risk';
import type { LossState } from './losses';

const LONGEST_SINGLE_YEAR = 366;

/** `y`: the years of expected loss in a curve contract's term. */
export function yearsOfRisk({ inception, expiry }: Pick<Contract, 'inception' | 'expiry'>): number {
  const days = daysBetween(inception, expiry) + 1;
  return days <= LONGEST_SINGLE_YEAR ? 1 : days / 365;
}

/** `EL`, `ERP` and `SD` of one contract, at the fund's share, from its table or its curves. */
export class ContractRisk {
  readonly perils: Peril[];
  private readonly share: number;
  private readonly exposures = new Map<number, LayerOnTable>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly contract: Contract,
    /** The day whose curves it follows. */
    day: Day,
  ) {
    this.perils = perilsOf(snapshot, contract.perils ?? [], day);
    this.share = Number(contract.share);
  }

  wholeTerm(noLosses: LossState): RiskLeft {
    return this.leftAfter(addDays(this.contract.inception, -1), noLosses);
  }

  leftAfter(day: Day, losses: LossState, remodel?: Remodel): RiskLeft {
    if (day >= this.contract.expiry || losses.room === 0) return NO_RISK;
    const exposure = this.exposureGiven(losses);
    if (exposure) {
      const { el, erp, sd } = this.snapshot.tableRisk.leftAfter(exposure, day);
      return { el: el * this.share, erp: erp * this.share, sd: sd * this.share };
    }
    const el = remodel
      ? Math.min(this.remodelledLoss(day, remodel), losses.room)
      : this.curveLoss(day, losses.room);
    return { el, erp: 0, sd: Math.sqrt(Math.max(el * (losses.room - el), 0)) };
  }

  /** `s(t)` */
  seasonLeft(day: Day): number {
    return seasonLeft(this.perils, this.contract, day);
  }

  /** The question that this contract puts to its loss table, if it has one. */
  exposureGiven({ reported }: LossState): LayerOnTable | undefined {
    const { id, lossTable, inception, expiry } = this.contract;
    if (lossTable === undefined) return undefined;
    return remembered(this.exposures, reported, () => {
      const table = this.snapshot.find('loss-tables', lossTable);
      if (!table) {
        const cause = `The book has no loss table named "${lossTable}".`;
        throw new Refusal({ place: id, cause, remedy: 'Import it, or correct the contract.' });
      }
      const layer = layerOf(this.contract);
      const { weighsEveryYear } = this.snapshot.rules;
      return { table, layer, inception, expiry, perils: this.perils, reported, weighsEveryYear };
    });
  }

  private curveLoss(day: Day, room: number): number {
    const wholeTerm = Number(this.contract.expectedLoss) * yearsOfRisk(this.contract) * room;
    return wholeTerm * this.seasonLeft(day);
  }

  private remodelledLoss(day: Day, { date, remainingEl }: Remodel): number {
    const { expiry } = this.contract;
    const seasonThen = this.seasonLeft(date);
    const runOff =
      seasonThen > 0
        ? this.seasonLeft(day) / seasonThen
        : daysBetween(day, expiry) / daysBetween(date, expiry);
    return this.share * Number(remainingEl) * runOff;
  }
}
