// What each field of a study is called, in its form and in an export alike.
import type { StudyKind } from '@domain/lab/study';

export interface FieldLabel {
  label: string;
  hint?: string;
  /** A fraction in the file, which people type and read as a percentage. */
  percent?: boolean;
  /** Counted in the study's unit. */
  amount?: boolean;
  /** Several figures in one box. */
  list?: boolean;
  /** The words for each value that it can take. */
  options?: Record<string, string>;
}

/** By the field's path, with `*` for a place in a list. */
export type FieldLabels = Record<string, FieldLabel>;

const field = (label: string, hint?: string): FieldLabel => ({ label, hint });
const percent = (label: string, hint?: string): FieldLabel => ({ label, hint, percent: true });
const list = (label: string, hint?: string): FieldLabel => ({ label, hint, list: true });
const amount = (label: string, hint?: string): FieldLabel => ({ label, hint, amount: true });
const amounts = (label: string, hint?: string): FieldLabel => ({
  ...list(label, hint),
  amount: true,
});
const choice = (label: string, options: Record<string, string>): FieldLabel => ({ label, options });

function under(prefix: string, labels: FieldLabels): FieldLabels {
  return Object.fromEntries(Object.entries(labels).map(([key, one]) => [`${prefix}.${key}`, one]));
}

const heading = {
  title: field('Title'),
  unit: field('Amounts are in', 'Such as USD million'),
  credit: field('Source of the inputs'),
};
const seed = field('Seed', 'The same seed gives the same result');
const frequency = field('Events a year', 'On average');
const mu = field('Log-mean of a loss (mu)');
const sigma = field('Log-deviation (sigma)');

const lossModel = {
  frequency,
  'severity.family': choice('Size of a loss', { lognormal: 'Lognormal', lomax: 'Lomax (Pareto)' }),
  'severity.mu': mu,
  'severity.sigma': sigma,
  'severity.shift': field('Shift', 'Added before scaling'),
  'severity.scale': amount('Scale'),
  'severity.shape': field('Shape', 'Lower is a heavier tail'),
};

const firm = {
  liabilities: amount('Liabilities'),
  assetRatio: field('Assets over liabilities'),
  assetVolatility: percent('Asset volatility'),
  assetElasticity: field('Rate elasticity of assets'),
  liabilityElasticity: field('Rate elasticity of liabilities'),
};

const cashFlow = {
  years: field('Years to simulate', 'Up to 50,000,000'),
  seed,
  sampling: choice('Sampling', { random: 'Random', stratified: 'Stratified' }),
  loading: percent('Loading', 'The part of a premium that is not expected loss'),
  'insurer.premiums': amount('Premium income'),
  'insurer.otherClaims': amount('Other claims'),
  'insurer.expenses': amount('Expenses'),
  'losses.source': choice('Losses come from', {
    model: 'A loss model',
    table: 'A loss table',
    fund: 'The fund’s claims',
    book: 'One table’s contracts',
  }),
  'losses.table': field('Loss table'),
  'losses.catalogue': field('Catalogue'),
  'losses.date': field('The book as it stands on'),
  ...under('losses', lossModel),
  ...under('covers.*', {
    id: field('Name'),
    type: choice('Kind', { reinsurance: 'Reinsurance', bond: 'Cat bond', programme: 'Programme' }),
    attachment: amount('Attachment'),
    limit: amount('Limit for each event'),
    aggregateDeductible: amount('Yearly deductible'),
    reinstatements: field('Reinstatements'),
    reinstatementRate: percent('Reinstatement rate'),
    principal: amount('Principal'),
    triggers: amounts('Triggers', 'Such as 10, 20, 30'),
    steps: field('Steps'),
    sameCostAs: field('Same cost as'),
    forfeits: { ...percent('Cumulative forfeits', 'Blank for equal steps'), list: true },
    correlation: field('Index correlation', '1 is your own loss'),
    industry: field('Industry table'),
    width: amount('Steps spread over', 'A range of the index'),
    'parts.*.cover': field('Part'),
    'parts.*.share': percent('Share bought'),
    reissue: field('Reissued after each event'),
    premium: amount('Quoted premium', 'An amount for a year. Blank for the fair one'),
  }),
  'sweep.over': choice('Sweep over', {
    steps: 'Steps',
    correlation: 'Correlation',
    trigger: 'Trigger',
    principal: 'Principal',
  }),
  'sweep.cover': field('Bond to vary'),
  'sweep.values': list('Values'),
  'sweep.premium': amount('Premium held at', 'Blank for the first cover’s'),
};

const mix = {
  paths: field('Paths to simulate', 'Up to 10,000,000'),
  seed,
  cover: amount('Cover in all'),
  attachment: amount('Attachment'),
  bondFaces: amounts('Bond sizes to try'),
  shortfallWeight: field('Weight of unpaid claims', 'The cost of each unit not paid'),
  'rates.initial': percent('Rate today'),
  'rates.mean': percent('Long-run rate'),
  'rates.reversion': field('Speed of reversion'),
  'rates.volatility': field('Rate volatility'),
  'rates.marketPriceOfRisk': field('Market price of rate risk'),
  ...under('reinsurer', firm),
  ...under('insurer', firm),
  ...under('losses', { frequency, mu, sigma }),
  'losses.rule': choice('Several events in a year', {
    independent: 'Each has its own size',
    repeated: 'All have one size',
    escalating: 'One size, rising with their count',
  }),
  'pricing.loading': percent('Reinsurance loading'),
  'pricing.loadingSlope': percent('Extra loading', 'For each unit reinsured'),
  'pricing.spread': percent('Bond loading'),
  'pricing.spreadSlope': percent('Extra bond loading', 'For each unit of bond'),
  'pricing.issueCost': amount('Cost of issuing a bond'),
  'heatMaps.loading': { ...percent('Loadings'), list: true },
  'heatMaps.assetRatio': list('Reinsurer’s asset ratios'),
  'heatMaps.sigma': list('Loss volatilities'),
  'heatMaps.frequency': list('Frequencies'),
};

const bondPrice = {
  initialLoss: amount('Loss index today'),
  volatility: percent('Volatility between jumps'),
  jumpRate: field('Jumps a year'),
  jumpMean: field('Log-mean of a jump'),
  jumpSd: field('Log-deviation of a jump'),
  attachment: amount('Attachment'),
  rate: percent('Interest rate'),
  limits: amounts('Limits'),
  years: list('Terms in years'),
};

const insurerChoice = {
  capital: amount('Capital'),
  premium: amount('Premium income'),
  claim: amount('Claim if the loss occurs'),
  distressCost: amount('Cost of distress', 'Borne if it cannot pay'),
  p: percent('Its own chance of the loss', 'Optional'),
  markup: percent('Reinsurer’s markup'),
  beliefExponent: field('Investors’ belief exponent', 'h. Below 1, they expect low risks'),
  otherExponents: list('Exponents to compare', 'Blank for 0.3, 0.5, 0.7'),
  'twoTypes.highShare': percent('Share of high risks'),
  'twoTypes.pHigh': percent('Chance for a high risk'),
  'twoTypes.pLow': percent('Chance for a low risk'),
};

const scheme = {
  losses: amounts('Losses to split'),
  'layers.*.upTo': amount('Up to'),
  'layers.*.shares.*': percent('Share'),
  ...under('lossModel', lossModel),
};

export interface KindLabels {
  title: string;
  summary: string;
  fields: FieldLabels;
}

export const KINDS: Record<StudyKind, KindLabels> = {
  'cash-flow': {
    title: 'Reinsurance against cat bonds',
    summary: 'What each cover costs, and what it does to a bad year.',
    fields: { ...heading, ...cashFlow },
  },
  mix: {
    title: 'The cheapest mix',
    summary: 'The split between a bond and a reinsurer that can fail.',
    fields: { ...heading, ...mix },
  },
  'bond-price': {
    title: 'The price of a bond',
    summary: 'A cat bond on a loss index that drifts and jumps.',
    fields: { ...heading, ...bondPrice },
  },
  choice: {
    title: 'Retain, reinsure or securitise',
    summary: 'What an insurer does when it alone knows its risk.',
    fields: { ...heading, ...insurerChoice },
  },
  scheme: {
    title: 'Who pays in a layered scheme',
    summary: 'Each party’s part of a loss, and what is left uncovered.',
    fields: { ...heading, ...scheme },
  },
};
