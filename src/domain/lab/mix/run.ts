import { unique } from '../../basics/collections';
import { taskRanges } from '../blocks';
import { Estimate, type EstimatedFigures, figuresOf } from '../estimate';
import type { Runner } from '../runner';
import type { FaceSums, MixInputs } from './paths';
import type { MixStudy } from './schema';

/** A path's rate, firms and scenarios take about as long as this many draws. */
const DRAWS_PER_PATH = 100;
const AXES = ['loading', 'assetRatio', 'sigma', 'frequency'] as const;

export type HeatMapAxis = (typeof AXES)[number];
type CostName = 'reinsurancePremium' | 'bondPremium' | 'shortfall' | 'total' | 'insurerDefault';
type Costs = Record<CostName, Estimate>;

export type Mix = EstimatedFigures<CostName | 'overCheapest'> & { bondFace: number };

export interface HeatMap {
  over: HeatMapAxis;
  /** Each row has a total, and the insurer's chance of default, for each of the mixes. */
  rows: {
    value: number;
    totals: number[];
    standardErrors: number[];
    insurerDefaults: number[];
    cheapestBondFace: number;
  }[];
}

export interface MixResult {
  study: 'mix';
  paths: number;
  seed: number;
  cheapestBondFace: number;
  mixes: Mix[];
  heatMaps: HeatMap[];
}

export async function runMix(asked: MixStudy, runner: Runner): Promise<MixResult> {
  const study = { ...asked, bondFaces: asked.bondFaces.toSorted((a, b) => a - b) };
  const { paths, seed, bondFaces, losses } = study;
  const own = { assetRatio: study.reinsurer.assetRatio, ...losses, ...study.pricing };
  const rows = AXES.map((over) => rowsOf(study, over, own[over]));
  const settings = AXES.flatMap((over, axis) => rows[axis].map((row) => ({ ...own, [over]: row })));
  const keyOf = (one: MixInputs): string => [one.assetRatio, one.sigma, one.frequency].join();
  const scenarios = new Map([own, ...settings].map((setting) => [keyOf(setting), setting]));

  const inputs = taskRanges(paths, DRAWS_PER_PATH).map((range) => ({
    study,
    scenarios: [...scenarios.values()],
    range,
  }));
  const blocks = (await runner.run('tallyPaths', inputs, 1)).flat();
  const costsAt = (setting: typeof own): Costs[] => {
    const scenario = [...scenarios.keys()].indexOf(keyOf(setting));
    const sums = blocks.map((block) => block[scenario]);
    return bondFaces.map((_, face) => costsOf(study, sums, face, setting.loading));
  };

  const costs = costsAt(own);
  const cheapest = cheapestOf(costs);
  const mixes = costs.map((cost, face) => ({
    bondFace: bondFaces[face],
    ...figuresOf({ ...cost, overCheapest: cost.total.minus(costs[cheapest].total) }),
  }));
  const heatMaps = AXES.map((over, axis) => ({
    over,
    rows: rows[axis].map((value) => heatRow(value, costsAt({ ...own, [over]: value }), bondFaces)),
  }));
  return { study: 'mix', paths, seed, cheapestBondFace: bondFaces[cheapest], mixes, heatMaps };
}

function rowsOf(study: MixStudy, over: HeatMapAxis, own: number): number[] {
  const around = (factors: number[]): number[] =>
    factors.map((factor) => (factor === 1 ? own : Number((factor * own).toPrecision(6))));
  const usual = {
    loading: [0.05, 0.1, 0.2, 0.3, 0.4, 0.6, own],
    assetRatio: [1, 1.1, 1.2, 1.3, 1.4, 1.5, own],
    sigma: around([0.5, 0.75, 1, 1.25, 1.5]),
    frequency: around([0.25, 0.5, 1, 1.5, 2]),
  };
  return unique(study.heatMaps?.[over] ?? usual[over]).sort((a, b) => a - b);
}

function costsOf(study: MixStudy, blocks: FaceSums[], face: number, loading: number): Costs {
  const { pricing, cover, paths } = study;
  const bondFace = study.bondFaces[face];
  const mean = (name: keyof FaceSums): Estimate => {
    const sums = blocks.map((block) => block[name][face]);
    return Estimate.mean(sums, paths);
  };
  const reinsuranceMarkup = 1 + loading + pricing.loadingSlope * (cover - bondFace);
  const bondMarkup = 1 + pricing.spread + pricing.spreadSlope * bondFace;
  const issueCost = new Estimate(bondFace > 0 ? pricing.issueCost : 0);

  const reinsurancePremium = mean('paid').times(reinsuranceMarkup);
  const bondPremium = mean('bondPays').times(bondMarkup).plus(issueCost);
  const shortfall = mean('shortfall');
  const total = reinsurancePremium.plus(bondPremium).plus(shortfall.times(study.shortfallWeight));
  return { reinsurancePremium, bondPremium, shortfall, total, insurerDefault: mean('defaults') };
}

function cheapestOf(costs: Costs[]): number {
  const totals = costs.map(({ total }) => total.value);
  return totals.indexOf(Math.min(...totals));
}

function heatRow(value: number, costs: Costs[], bondFaces: number[]): HeatMap['rows'][number] {
  return {
    value,
    totals: costs.map(({ total }) => total.value),
    standardErrors: costs.map(({ total }) => total.standardError),
    insurerDefaults: costs.map(({ insurerDefault }) => insurerDefault.value),
    cheapestBondFace: bondFaces[cheapestOf(costs)],
  };
}
