import { remembered } from '../../basics/collections';
import { addDays, type Day, daysBetween } from '../../basics/day';
import { toNumber } from '../../basics/decimal';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract, Remodel } from '../../facts/types';
import { layerOf } from '../../risk/layer';
import { mixedHazardAfter, type Peril, perilsOf, seasonLeft } from '../../risk/season';
import { type LayerOnTable, NO_RISK, type RiskLeft } from '../../risk/table-risk';
import { asReported, eventsOn } from '../loss-reports';
import { deductibleLeft, type Erosion, ErosionModel } from './erosion';
import type { LossState } from './losses';
import { coverOf } from './recovery';

const LONGEST_SINGLE_YEAR = 366;

/** `y`: the years of expected loss in a curve contract's term. */
export function yearsOfRisk(
  { rules }: Snapshot,
  { inception, expiry }: Pick<Contract, 'inception' | 'expiry'>,
  perils: readonly Peril[],
): number {
  const days = daysBetween(inception, expiry) + 1;
  if (days <= LONGEST_SINGLE_YEAR) return 1;
  const bySeason = rules.countsSeasons && perils.length > 0;
  return bySeason ? mixedHazardAfter(perils, addDays(inception, -1), expiry) : days / 365;
}

/** `EL`, `ERP` and `SD` of one contract, at the fund's share, from its table or its curves. */
export class ContractRisk {
  readonly perils: Peril[];
  /** `y` */
  readonly years: number;
  private readonly share: number;
  private model?: ErosionModel;
  private readonly exposures = new Map<number, LayerOnTable>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly contract: Contract,
    /** The day whose curves it follows. */
    day: Day,
  ) {
    this.perils = perilsOf(snapshot, contract.perils ?? [], day);
    this.years = yearsOfRisk(snapshot, contract, this.perils);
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
    const el = this.withErosion(day, losses, remodel);
    return { el, erp: 0, sd: Math.sqrt(Math.max(el * (losses.room - el), 0)) };
  }

  /** `EL(t)` as the curve or the remodel has it. */
  beforeErosion(day: Day, { room }: LossState, remodel?: Remodel): number {
    return remodel ? Math.min(this.remodelledLoss(day, remodel), room) : this.curveLoss(day, room);
  }

  /** Undefined unless the deductible has moved since the curve or the remodel saw it. */
  erosionGiven(
    { events, reports, wholeRecovery }: LossState,
    remodel?: Remodel,
  ): Erosion | undefined {
    const { snapshot, contract } = this;
    if (!snapshot.rules.erodesOnCurve || contract.type !== 'aggregate') return undefined;
    const modelled = remodel ? eventsOn(asReported(reports), remodel.date) : [];
    const erosion = {
      deductibleLeft: deductibleLeft(contract, events),
      deductibleModelled: deductibleLeft(contract, modelled),
      coverLeft: toNumber(coverOf(contract).minus(wholeRecovery)),
    };
    return erosion.deductibleLeft === erosion.deductibleModelled ? undefined : erosion;
  }

  get erosionModel(): ErosionModel {
    this.model ??= new ErosionModel(this.contract, this.years);
    return this.model;
  }

  private withErosion(day: Day, losses: LossState, remodel?: Remodel): number {
    const el = this.beforeErosion(day, losses, remodel);
    const erosion = this.erosionGiven(losses, remodel);
    if (!erosion) return el;
    const rise = this.share * this.erosionModel.rise(erosion, this.seasonLeft(day));
    return Math.min(Math.max(el + rise, 0), losses.room);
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
      const { yearWeights } = this.snapshot.rules;
      return { table, layer, inception, expiry, perils: this.perils, reported, yearWeights };
    });
  }

  private curveLoss(day: Day, room: number): number {
    const wholeTerm = Number(this.contract.expectedLoss) * this.years * room;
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
