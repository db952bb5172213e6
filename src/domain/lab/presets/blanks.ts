import type { StudyInput } from '../study';

const firm = { liabilities: 200, assetRatio: 1.25, assetVolatility: 0.1 };

/** The least of each kind of study that runs, in round figures for a user to type over. */
export const BLANKS: StudyInput[] = [
  {
    study: 'cash-flow',
    loading: 0.5,
    insurer: { premiums: 30 },
    losses: { frequency: 1, severity: { family: 'lognormal', mu: 1.5, sigma: 1.2 } },
    covers: [{ id: 'Layer', type: 'reinsurance', attachment: 20, limit: 50 }],
  },
  {
    study: 'mix',
    cover: 100,
    bondFaces: [0, 25, 50, 75, 100],
    shortfallWeight: 2,
    rates: { initial: 0.03, mean: 0.03, reversion: 0.2, volatility: 0.05 },
    reinsurer: firm,
    insurer: firm,
    losses: { frequency: 1, mu: 3, sigma: 1 },
    pricing: { loading: 0.25, spread: 0.3 },
  },
  {
    study: 'bond-price',
    initialLoss: 50,
    attachment: 100,
    rate: 0.03,
    volatility: 0.2,
    jumpRate: 0.1,
    jumpMean: 0.7,
    jumpSd: 0.3,
    limits: [50, 100],
    years: [1, 2, 3],
  },
  {
    study: 'choice',
    capital: 40,
    premium: 10,
    claim: 100,
    distressCost: 100,
    markup: 0.2,
    beliefExponent: 1,
    p: 0.1,
  },
  {
    study: 'scheme',
    losses: [50, 500],
    layers: [
      { upTo: 100, shares: { Insurer: 1, Reinsurer: 0 } },
      { upTo: 400, shares: { Insurer: 0.1, Reinsurer: 0.9 } },
    ],
  },
];
