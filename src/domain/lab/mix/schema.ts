import { z } from 'zod';
import { formatNumber } from '../../basics/format';
import * as field from '../fields';

const LIMITS = { paths: 10_000_000, faces: 41, events: 100_000_000, pathFaces: 120_000_000 };

const assetRatio = field.between(0, 100);
const sigma = field.between(0, 10);
const elasticity = field.between(-100, 100).default(0);

const firm = z.strictObject({
  liabilities: field.positive,
  assetRatio,
  assetVolatility: field.between(0, 5),
  assetElasticity: elasticity,
  liabilityElasticity: elasticity,
});

const study = z.strictObject({
  study: z.literal('mix'),
  ...field.heading,
  paths: field.count(100, LIMITS.paths).default(100_000),
  seed: field.seed,
  cover: field.positive,
  attachment: field.amount.default(0),
  bondFaces: field.distinctList(field.amount, LIMITS.faces),
  shortfallWeight: field.amount,
  rates: z.strictObject({
    initial: field.fraction,
    mean: field.fraction,
    reversion: field.between(0, 100),
    volatility: field.between(0, 5),
    marketPriceOfRisk: field.between(-100, 100).default(0),
  }),
  reinsurer: firm,
  insurer: firm,
  losses: z.strictObject({
    frequency: field.frequency,
    mu: field.between(-50, 50),
    sigma,
    rule: z.enum(['independent', 'repeated', 'escalating']).default('independent'),
  }),
  pricing: z.strictObject({
    loading: field.amount,
    loadingSlope: field.amount.default(0),
    spread: field.amount,
    spreadSlope: field.amount.default(0),
    issueCost: field.amount.default(0),
  }),
  /** The rows of each heat map, in place of the usual ones. */
  heatMaps: z
    .strictObject({
      loading: field.distinctList(field.amount, 10),
      assetRatio: field.distinctList(assetRatio, 10),
      sigma: field.distinctList(sigma, 10),
      frequency: field.distinctList(field.frequency, 10),
    })
    .partial()
    .optional(),
});

export const mixSchema = study.superRefine(field.crossCheck(check));

export type MixStudy = z.output<typeof study>;
export type Firm = z.output<typeof firm>;

function check(asked: MixStudy, complain: field.Complain): void {
  const { paths, bondFaces, cover, rates } = asked;
  if (bondFaces.some((face) => face > cover)) {
    complain(['bondFaces'], `No bond can be larger than the cover of ${cover}`);
  }
  if (rates.marketPriceOfRisk !== 0 && rates.reversion + rates.marketPriceOfRisk <= 0) {
    complain(['rates', 'marketPriceOfRisk'], 'Added to the reversion, this must be above 0');
  }
  const frequency = Math.max(asked.losses.frequency, ...(asked.heatMaps?.frequency ?? []));
  const limit = Math.min(LIMITS.events / frequency, LIMITS.pathFaces / bondFaces.length);
  if (paths > limit) {
    const most = formatNumber(Math.floor(limit), 0);
    complain(['paths'], `With this frequency and this many bond sizes, the limit is ${most}`);
  }
}
