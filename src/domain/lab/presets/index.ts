// The published examples. Their figures are their authors'.
import type { Study } from '../study';
import { CASH_FLOW_PRESETS } from './cash-flow';
import { DEPARTURES } from './departures';
import type { Preset } from './preset';

const firm = {
  liabilities: 100,
  assetRatio: 1.3,
  assetVolatility: 0.1,
  assetElasticity: -3,
  liabilityElasticity: -3,
};

const mix = {
  study: 'mix' as const,
  paths: 200_000,
  cover: 100,
  bondFaces: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100],
  shortfallWeight: 2,
  rates: { initial: 0.02, mean: 0.05, reversion: 0.2, volatility: 0.05 },
  reinsurer: firm,
  insurer: firm,
};

const choice = {
  study: 'choice' as const,
  capital: 1.4,
  premium: 0.4,
  claim: 5.7,
  markup: 0.15,
  beliefExponent: 0.5,
};

export const PRESETS: Preset[] = [
  ...CASH_FLOW_PRESETS,
  {
    id: 'mix',
    departure: DEPARTURES.mix,
    summary: 'The published inputs, on which a bond for the whole cover is cheapest.',
    study: {
      ...mix,
      title: 'A reinsurer that can fail',
      credit: 'Inputs from Yao (2015), with its loading of 0.04 read as for each 10 of cover.',
      losses: { frequency: 1, mu: 1, sigma: 0.5, rule: 'escalating' },
      pricing: { loading: 0.4, loadingSlope: 0.004, spread: 0.4 },
    },
  },
  {
    id: 'mix-interior',
    departure: DEPARTURES.mixInterior,
    summary: 'Losses and prices on which part bond and part reinsurance is cheapest.',
    study: {
      ...mix,
      title: 'Where a mix is cheapest',
      credit: 'After Yao (2015), with other losses and prices, chosen to show its findings.',
      losses: { frequency: 2, mu: 2.5, sigma: 0.8, rule: 'independent' },
      pricing: {
        loading: 0.15,
        loadingSlope: 0.002,
        spread: 0.3,
        spreadSlope: 0.002,
        issueCost: 0.5,
      },
    },
  },
  {
    id: 'jump-diffusion',
    departure: DEPARTURES.jumpDiffusion,
    summary: 'Six limits and six terms of a bond on a tsunami loss index.',
    study: {
      study: 'bond-price',
      title: 'Nankai trough tsunami',
      credit: 'Inputs from Uratani’s study of a Nankai trough tsunami bond.',
      initialLoss: 120,
      attachment: 84,
      rate: 0.02,
      volatility: 0.5,
      jumpRate: 0.1,
      jumpMean: 0.179,
      jumpSd: 0.083,
      limits: [100, 200, 300, 400, 500, 600],
      years: [1, 2, 3, 4, 5, 6],
    },
  },
  {
    id: 'choice',
    departure: DEPARTURES.choice,
    summary: 'The published inputs, on which low risks reinsure and no pool forms.',
    study: {
      ...choice,
      title: 'Cheap distress',
      credit: 'Inputs from Uratani (2024), after Subramanian and Wang.',
      distressCost: 0.8,
      p: 0.1,
    },
  },
  {
    id: 'choice-costly-distress',
    departure: DEPARTURES.costlyDistress,
    summary: 'Distress ten times as costly, which shows all three regions.',
    study: {
      ...choice,
      title: 'Costly distress',
      credit: 'After Uratani (2024) and Subramanian and Wang, with a distress cost of 8.',
      distressCost: 8,
      p: 0.55,
      twoTypes: { highShare: 0.25, pHigh: 0.4, pLow: 0.2 },
    },
  },
  {
    id: 'japan-scheme',
    departure: DEPARTURES.japanScheme,
    summary: 'Three layers, shared between the insurers and the government.',
    study: {
      study: 'scheme',
      title: 'Japan’s earthquake scheme',
      credit: 'Terms of Japan’s residential earthquake scheme from April 2023.',
      unit: '¥ billion',
      losses: [100, 200, 1200, 12000],
      layers: [
        { upTo: 153.3, shares: { insurers: 1, government: 0 } },
        { upTo: 216.3, shares: { insurers: 0.5, government: 0.5 } },
        { upTo: 12000, shares: { insurers: 0.0037, government: 0.9963 } },
      ],
    },
  },
];

/** A study is a preset's, saved or edited, for as long as it keeps that title and that credit. */
export function departureOf({ study, title, credit }: Study): string | undefined {
  const isSame = ({ study: own }: Preset): boolean =>
    own.study === study && own.title === title && own.credit === credit;
  return PRESETS.find(isSame)?.departure;
}
