import { remembered } from '../../basics/collections';
import { addDays, type Day, daysBetween } from '../../basics/day';
import { toNumber } from '../../basics/decimal';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract, LossTable, Remodel } from '../../facts/types';
import { mixedHazardAfter, type Peril, perilsOf, seasonLeft } from '../../risk/season';
import {
  type CoverOnTable,
  type LayerOnTable,
  NO_RISK,
  type RiskLeft,
  type TermRisk,
} from '../../risk/table-risk';
import { coverOf } from '../../terms/exact';
import { layerOf } from '../../terms/layer';
import { placedPart, type ProgrammeCover } from '../../terms/programme';
import { UNUSED, type Used } from '../../terms/simulated-claims';
import { termsOf } from '../../terms/terms';
import { asReported } from '../loss-reports';
import { type Erosion, ErosionModel, retentionLeft } from './erosion';
import {
  type LossState,
  lossStateOn,
  type ReportedProgramme,
  usedBy,
  withEachReports,
} from './losses';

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

/** `used` has what the reported events have taken of each cover. */
export function programmeOnTable(
  { rules }: Snapshot,
  programme: readonly ProgrammeCover[],
  { table, perils, used = [] }: { table: LossTable; perils: Peril[]; used?: readonly Used[] },
): LayerOnTable {
  const covers = programme.map(({ contract, netOf }, place): CoverOnTable => {
    const { inception, expiry, coveredPerils, coveredRegions } = contract;
    return {
      ...{ inception, expiry, coveredPerils, coveredRegions, netOf },
      ...(used[place] ?? UNUSED),
      layer: layerOf(contract),
      placed: Number(placedPart(contract)),
    };
  });
  const inuring = covers.slice(0, -1);
  return { ...covers[inuring.length], inuring, table, perils, yearWeights: rules.yearWeights };
}

/** `EL`, `ERP` and `SD` of one contract, at the fund's share, from its table or its curves. */
export class ContractRisk {
  readonly perils: Peril[];
  /** `y` */
  readonly years: number;
  private readonly share: number;
  private model?: ErosionModel;
  private readonly contract: Contract;
  private readonly exposures = new Map<LossTable, WeakMap<LossState, LayerOnTable>>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly programme: ReportedProgramme,
    /** The day whose curves and table it follows. */
    private readonly day: Day,
  ) {
    const { contract } = programme[programme.length - 1];
    this.contract = contract;
    this.perils = perilsOf(snapshot, contract.perils ?? [], day);
    this.years = yearsOfRisk(snapshot, contract, this.perils);
    this.share = Number(contract.share);
  }

  /** The price was agreed on the table of its inception, so a worse one since lowers the mark. */
  wholeTerm(noLosses: LossState): RiskLeft {
    const eve = addDays(this.contract.inception, -1);
    const exposure = this.exposureAtInception(noLosses);
    return exposure ? this.onTable(exposure, eve) : this.leftAfter(eve, noLosses);
  }

  ofTerm(losses: LossState): TermRisk {
    const exposure = this.exposureGiven(losses);
    return exposure ? this.snapshot.tableRisk.ofTerm(exposure) : {};
  }

  leftAfter(day: Day, losses: LossState, remodel?: Remodel): RiskLeft {
    if (day >= this.contract.expiry || losses.room === 0) return NO_RISK;
    const exposure = this.exposureGiven(losses);
    if (exposure) return this.onTable(exposure, day);
    const el = this.withErosion(day, losses, remodel);
    return { el, erp: 0, sd: Math.sqrt(Math.max(el * (losses.room - el), 0)) };
  }

  /** `EL(t)` as the curve or the remodel has it. */
  beforeErosion(day: Day, { room }: LossState, remodel?: Remodel): number {
    return remodel ? Math.min(this.remodelledLoss(day, remodel), room) : this.curveLoss(day, room);
  }

  /** Undefined unless what it retains has moved since the curve or the remodel saw it. */
  erosionGiven({ whole }: LossState, remodel?: Remodel): Erosion | undefined {
    const { snapshot, contract, programme } = this;
    if (!snapshot.rules.erodesOnCurve || whole.events.length === 0) return undefined;
    const terms = termsOf(contract);
    const known = withEachReports(programme, (reports) =>
      asReported(reports).filter(({ reportedDate, eventDate }) =>
        remodel ? reportedDate <= remodel.date : eventDate < contract.inception,
      ),
    );
    const seen = lossStateOn(contract, known, remodel?.date ?? contract.inception).whole;
    const left = retentionLeft(terms, whole);
    const modelled = retentionLeft(terms, seen);
    if (left.deductible === modelled.deductible && left.events === modelled.events)
      return undefined;
    return { left, modelled, coverLeft: toNumber(coverOf(terms).minus(whole.recovery)) };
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
  exposureGiven(losses: LossState, day = this.day): LayerOnTable | undefined {
    const { snapshot, programme, perils } = this;
    const { id, lossTable } = this.contract;
    if (lossTable === undefined) return undefined;
    const table = snapshot.inForce('loss-tables', lossTable, day);
    if (!table) {
      const cause = `The book has no loss table named "${lossTable}".`;
      throw new Refusal({ place: id, cause, remedy: 'Import it, or correct the contract.' });
    }
    const byState = remembered(this.exposures, table, () => new WeakMap());
    return remembered(byState, losses, () => {
      const used = losses.covers.map((cover, place) =>
        usedBy(snapshot, cover, losses.recoveries[place]),
      );
      return programmeOnTable(snapshot, programme, { table, perils, used });
    });
  }

  exposureAtInception(noLosses: LossState): LayerOnTable | undefined {
    return this.exposureGiven(noLosses, this.contract.inception);
  }

  private onTable(exposure: LayerOnTable, day: Day): RiskLeft {
    const { el, erp, sd } = this.snapshot.tableRisk.leftAfter(exposure, day);
    return { el: el * this.share, erp: erp * this.share, sd: sd * this.share };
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
