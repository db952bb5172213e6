import { formatCompact } from '../../basics/format';
import { Refusal } from '../../basics/refusal';
import type { Runner } from '../runner';
import { stretchesOf, type Years } from './events';
import { totalPaid } from './payouts';
import type { StudyBond, SingleCover } from './schema';
import { type CostCurve, costCurves } from './solve';
import { type StudyTerms, studyTermsOf, triggersFrom } from './terms';

/** The time that a pass over the years takes, where the last and longest takes 1. */
const EFFORT = { price: 0.2, solve: 0.4 };

/** A cover whose triggers and pure premium are known. */
export interface PricedCover {
  cover: SingleCover;
  terms: StudyTerms;
  purePremium: number;
  /** How its first trigger was found, if it was solved for. */
  solved?: { target: string; curve: CostCurve };
}

type Unsolved = StudyBond & { sameCostAs: string };

const isUnsolved = (cover: SingleCover): cover is Unsolved =>
  cover.type === 'bond' && cover.sameCostAs !== undefined;

export function pricingEffort(covers: SingleCover[]): number {
  const solving = covers.some(isUnsolved) ? EFFORT.solve : 0;
  return solving + (covers.every(isUnsolved) ? 0 : EFFORT.price);
}

/** Prices covers on one set of years, and keeps them so that later ones can match their cost. */
export class Pricer {
  private readonly priced = new Map<string, PricedCover>();

  constructor(
    private readonly source: Years,
    private readonly runner: Runner,
  ) {}

  /** `fieldOf` names the field to blame for a cover whose cost cannot be matched. */
  async price(covers: SingleCover[], fieldOf: (bond: StudyBond) => string): Promise<PricedCover[]> {
    await this.priceSetTerms(covers.filter((cover) => !isUnsolved(cover)));
    await this.solve(covers.filter(isUnsolved), fieldOf);
    return covers.map(({ id }) => this.priced.get(id) as PricedCover);
  }

  private async priceSetTerms(covers: SingleCover[]): Promise<void> {
    if (covers.length === 0) return;
    const terms = covers.map(studyTermsOf);
    const inputs = stretchesOf(this.source).map((stretch) => ({ ...stretch, covers: terms }));
    const parts = await this.runner.run('price', inputs, EFFORT.price);
    for (const [index, cover] of covers.entries()) {
      const { recovery, extraPremium } = totalPaid(parts.map((part) => part[index]));
      const purePremium = recovery / (this.source.years + extraPremium);
      this.priced.set(cover.id, { cover, terms: terms[index], purePremium });
    }
  }

  private async solve(bonds: Unsolved[], fieldOf: (bond: StudyBond) => string): Promise<void> {
    if (bonds.length === 0) return;
    const targetOf = ({ sameCostAs }: Unsolved): PricedCover =>
      this.priced.get(sameCostAs) ??
      targetOf(bonds.find(({ id }) => id === sameCostAs) as Unsolved);
    const targets = bonds.map(targetOf);
    const goals = bonds.map((bond, index) => ({
      terms: studyTermsOf(bond),
      cost: targets[index].purePremium,
    }));
    const curves = await costCurves(goals, this.source, this.runner, EFFORT.solve);

    for (const [index, cover] of bonds.entries()) {
      const [target, curve] = [targets[index], curves[index]];
      checkReach(cover, target, curve, fieldOf(cover));
      const { trigger, cost } = curve.nearest(target.purePremium);
      const terms = studyTermsOf({ ...cover, triggers: triggersFrom(cover, trigger) });
      const solved = { target: target.cover.id, curve };
      this.priced.set(cover.id, { cover, terms, purePremium: cost, solved });
    }
  }
}

function checkReach(bond: StudyBond, target: PricedCover, curve: CostCurve, field: string): void {
  const { id } = target.cover;
  if (target.purePremium === 0) {
    throw new Refusal({
      field,
      cause: `"${id}" pays in none of these years, so it has no cost to match.`,
      remedy: 'Lower its attachment, or simulate more years.',
    });
  }
  // The two are sums of the same forfeits in a different order, where the bond is its own match.
  if (target.purePremium <= curve.most * (1 + 1e-9)) return;
  const [most, wanted] = [curve.most, target.purePremium].map((cost) => formatCompact(cost));
  throw new Refusal({
    field,
    cause: `Even from a trigger of 0, "${bond.id}" costs ${most}, and "${id}" costs ${wanted}.`,
    remedy: 'Raise the principal, or match a cheaper cover.',
  });
}
