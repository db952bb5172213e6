import { DEPARTURES } from './departures';
import type { Preset } from './preset';

const typhoon = {
  study: 'cash-flow',
  credit: 'Inputs from Yamahata’s study of Japanese typhoon cover.',
  unit: '¥ billion',
  years: 100_000,
  loading: 0.7,
  insurer: { premiums: 40, otherClaims: 15, expenses: 16 },
  losses: {
    frequency: 2,
    severity: { family: 'lognormal', mu: -5.3327, sigma: 2.2558, shift: 0.001, scale: 25 },
  },
} as const;

const layer = {
  id: 'Layer',
  type: 'reinsurance',
  attachment: 6,
  limit: 28,
  reinstatements: 1,
  reinstatementRate: 1,
} as const;
const bond = { id: 'Bond', type: 'bond', principal: 28 } as const;
const oneStep = { ...bond, id: 'One-step bond', steps: 1, sameCostAs: layer.id };
const twoSteps = { ...oneStep, id: 'Two-step bond', steps: 2 };
const fourSteps = { ...oneStep, id: 'Four-step bond', steps: 4 };

export const CASH_FLOW_PRESETS: Preset[] = [
  {
    id: 'typhoon',
    departure: DEPARTURES.typhoon,
    summary: 'A layer of 28 over 6 against one-step and four-step bonds of the same cost.',
    study: { ...typhoon, title: 'Japanese typhoons', covers: [layer, oneStep, fourSteps] },
  },
  {
    id: 'typhoon-stratified',
    departure: DEPARTURES.stratified,
    summary: 'The published method: 10,000 years at evenly spaced quantiles.',
    study: {
      ...typhoon,
      title: 'Typhoons, stratified',
      years: 10_000,
      sampling: 'stratified',
      covers: [layer, oneStep],
    },
  },
  {
    id: 'typhoon-steps',
    departure: DEPARTURES.steps,
    summary: 'How close one to five steps bring a bond to the layer, at equal cost.',
    study: {
      ...typhoon,
      title: 'Typhoons: sweep of steps',
      covers: [layer, oneStep],
      sweep: { over: 'steps', cover: oneStep.id, values: [1, 2, 3, 4, 5] },
    },
  },
  {
    id: 'typhoon-correlation',
    departure: DEPARTURES.correlation,
    summary: 'What a bad year loses as the index drifts from the loss.',
    study: {
      ...typhoon,
      title: 'Typhoons: sweep of correlation',
      covers: [layer, twoSteps],
      sweep: { over: 'correlation', cover: twoSteps.id, values: [1, 0.9, 0.7, 0.5, 0] },
    },
  },
  {
    id: 'typhoon-trigger',
    departure: DEPARTURES.trigger,
    summary: 'Lower triggers at the layer’s premium, with the fair premium beside it.',
    study: {
      ...typhoon,
      title: 'Typhoons: sweep of trigger',
      covers: [layer, { ...bond, triggers: [16.08] }],
      sweep: { over: 'trigger', cover: bond.id, values: [16.08, 12, 8, 4, 0] },
    },
  },
  {
    id: 'typhoon-principal',
    departure: DEPARTURES.principal,
    summary: 'Larger bonds at the layer’s premium, with the fair premium beside it.',
    study: {
      ...typhoon,
      title: 'Typhoons: sweep of principal',
      covers: [layer, { ...bond, triggers: [6], correlation: 0.9 }],
      sweep: { over: 'principal', cover: bond.id, values: [28, 50, 100, 150] },
    },
  },
  {
    id: 'heavy-tail',
    summary: 'A layer with an aggregate deductible and two reinstatements, on Lomax losses.',
    study: {
      study: 'cash-flow',
      title: 'A heavy tail',
      credit: 'Inputs from an example of the GEMAct package, whose pure premium is 4.31935.',
      years: 1_000_000,
      insurer: { premiums: 150 },
      losses: { frequency: 0.5, severity: { family: 'lomax', shape: 1.2, scale: 100 } },
      covers: [
        { ...layer, attachment: 0, limit: 100, aggregateDeductible: 100, reinstatements: 2 },
      ],
    },
  },
];
