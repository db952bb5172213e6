import { sumFloatsOf } from '../../basics/floats';
import { firstBlocks } from '../blocks';
import { figuresOf } from '../estimate';
import type { Runner } from '../runner';
import { curveOf, stretchesOf, type Years } from './events';
import { meanPayoutsOf } from './mean-payout';
import { oneLossOf } from './one-loss';
import { joinTallies, type CoverOutcome, outcomeOf, programmePrices } from './outcome';
import { type PricedCover, Pricer, pricingEffort } from './pricing';
import * as result from './result';
import { type CashFlowStudy, isSingle, type Programme } from './schema';
import { type Survey, SURVEY_YEARS } from './survey';
import { variantsOf } from './sweep';
import { sharesOf } from './tally';
import { NO_COVER, type Purchase, purchaseOf, stepsOf } from './terms';
import { coverWarnings, overlapWarnings, studyWarnings } from './warnings';

/** A cover or a programme, with what it costs. */
type Priced = Purchase & (PricedCover | { cover: Programme; solved?: undefined });

/** What the years showed of each cover in turn, and last of no cover. */
interface Findings {
  survey: Survey;
  outcomes: CoverOutcome[];
  drawings: result.Drawing[];
}

/** A cash flow needs a premium, and a premium needs all the years, so they are passed over twice. */
export async function runCashFlow(
  study: CashFlowStudy,
  source: Years,
  runner: Runner,
): Promise<result.CashFlowResult> {
  const priced = await priceAll(study, source, runner);
  const findings = await simulate(study, priced, source, runner);
  const covers = priced.map((_, index) => coverResult(study, priced, index, findings));
  const matchOf = (index: number): result.CoverResult | undefined =>
    covers.find(({ id }) => id === priced[index].solved?.target);
  const { flowBins, lossBins, lossRates } = findings.survey;
  const { sweep } = study;
  const own = study.covers.length;
  return {
    study: 'cash-flow',
    years: source.years,
    seed: study.seed,
    noCover: {
      ...figuresOf(findings.outcomes[priced.length]),
      ...findings.drawings[priced.length],
    },
    covers: covers.slice(0, own),
    sweep: sweep && { over: sweep.over, values: sweep.values, covers: covers.slice(own) },
    flowBins,
    lossBins,
    lossRates,
    warnings: [
      ...studyWarnings(study, source.years),
      ...covers.flatMap((cover, index) => coverWarnings(cover, matchOf(index))),
      ...priced.flatMap((one) => overlapWarnings(one.cover.id, one)),
    ],
  };
}

export function marginOf({ insurer }: CashFlowStudy): number {
  return insurer.premiums - insurer.otherClaims - insurer.expenses;
}

function bought(one: PricedCover, { loading }: CashFlowStudy): Purchase & PricedCover {
  return { ...one, ...purchaseOf(one.terms, one.cover.premium ?? one.purePremium / (1 - loading)) };
}

function placeOf(priced: Priced[], id?: string): number {
  return priced.findIndex(({ cover }) => cover.id === id);
}

function together(cover: Programme, singles: (Purchase & PricedCover)[]): Priced {
  const parts = cover.parts.map(({ cover: id, share }) => {
    const { terms, premium } = singles[placeOf(singles, id)];
    return { terms, share, premium: share * premium };
  });
  return { cover, parts, premium: sumFloatsOf(parts, ({ premium }) => premium) };
}

/** The study's covers, and then the sweep's. */
async function priceAll(study: CashFlowStudy, source: Years, runner: Runner): Promise<Priced[]> {
  const { covers, sweep } = study;
  const own = covers.filter(isSingle);
  runner.plan(pricingEffort(own) + pricingEffort(variantsOf(study, [0], 0)) + 1);
  const pricer = new Pricer(source, runner);
  const found = await pricer.price(own, (bond) => `covers.${covers.indexOf(bond)}.sameCostAs`);
  const singles = found.map((one) => bought(one, study));
  const priced = covers.map((cover) =>
    isSingle(cover) ? singles[own.indexOf(cover)] : together(cover, singles),
  );
  const swept = singles.find(({ cover }) => cover.id === sweep?.cover);
  if (!sweep || !swept) return priced;

  const held = sweep.premium ?? priced[0].premium;
  const variants = variantsOf(study, stepsOf(swept.terms).triggers, held);
  const varied = await pricer.price(variants, () => 'sweep.values');
  return [...priced, ...varied.map((one) => ({ ...bought(one, study), isSwept: true }))];
}

async function simulate(
  study: CashFlowStudy,
  priced: Priced[],
  source: Years,
  runner: Runner,
): Promise<Findings> {
  const { years } = source;
  const margin = marginOf(study);
  const purchases: Purchase[] = [
    ...priced.map(({ parts, premium, isSwept }) => ({ parts, premium, isSwept })),
    purchaseOf(NO_COVER, 0),
  ];
  const range = firstBlocks(years, SURVEY_YEARS);
  const [survey] = await runner.run('survey', [{ source, range, margin, purchases }]);
  const { cuts, flowBins, lossBins } = survey;
  const shared = { margin, purchases, cuts, flowBins };
  const inputs = stretchesOf(source).map((stretch) => ({ ...stretch, ...shared }));
  const parts = await runner.run('tally', inputs, 1);

  const tallies = purchases.map((_, index) => joinTallies(parts.map((part) => part[index])));
  const outcomeAt = (index: number): CoverOutcome => {
    const setting = { years, loading: study.loading, cut: cuts[index], bins: flowBins };
    const cover = priced.at(index)?.cover;
    if (cover?.type !== 'programme') {
      return outcomeOf(tallies[index], { ...setting, quoted: cover?.premium });
    }
    const each = cover.parts.map(({ cover: id, share }) => ({
      outcome: outcomeAt(placeOf(priced, id)),
      share,
    }));
    return outcomeOf(tallies[index], { ...setting, prices: programmePrices(each) });
  };
  const scale = { margin, reach: lossBins.width * lossBins.count };
  const drawings = purchases.map((purchase, index) => ({
    distribution: sharesOf(tallies[index].histogram),
    ...payoutDrawings(purchase, source, scale),
  }));
  return { survey, outcomes: tallies.map((_, index) => outcomeAt(index)), drawings };
}

function payoutDrawings(
  purchase: Purchase,
  source: Years,
  { margin, reach: usual }: { margin: number; reach: number },
): Omit<result.Drawing, 'distribution'> {
  const { terms } = purchase.parts[0];
  // A swept bond may have steps beyond the scale that the study's own covers set.
  const lastStep = terms.industry === undefined ? stepsOf(terms).triggers.at(-1) : undefined;
  const reach = Math.max(usual, 1.1 * (lastStep ?? 0));
  const isIndexed = purchase.parts.length === 1 && terms.correlation !== 1;
  return {
    oneLoss: oneLossOf(purchase, source, { margin, reach }),
    meanPayouts: isIndexed ? meanPayoutsOf(terms, curveOf(source), reach) : undefined,
  };
}

function coverResult(
  { loading }: CashFlowStudy,
  priced: Priced[],
  index: number,
  { survey, outcomes, drawings }: Findings,
): result.CoverResult {
  const { cover, parts, solved } = priced[index];
  const outcome = outcomes[index];
  const common = {
    id: cover.id,
    type: cover.type,
    isQuoted: isSingle(cover) && cover.premium !== undefined,
    ...result.comparedFigures(outcome, outcomes[0], outcomes[priced.length]),
    ...drawings[index],
  };
  if (cover.type === 'reinsurance') return common;
  if (cover.type === 'programme') return { ...common, parts: cover.parts };

  const target = outcomes[placeOf(priced, solved?.target)];
  return {
    ...common,
    triggers: stepsOf(parts[0].terms).triggers,
    triggerError: solved && result.triggerErrorOf(solved.curve, outcome, target),
    correlation: cover.industry === undefined ? cover.correlation : undefined,
    industry: cover.industry,
    spreads: result.spreadsOf(outcome, cover.principal, loading),
    indexSample: survey.indexSamples[index],
  };
}
