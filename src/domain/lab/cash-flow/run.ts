import { firstBlocks } from '../blocks';
import { figuresOf } from '../estimate';
import type { Runner } from '../runner';
import { curveOf, stretchesOf, type Years } from './events';
import type { Purchase } from './flows';
import { meanPayoutsOf } from './mean-payout';
import { joinTallies, type CoverOutcome, outcomeOf } from './outcome';
import { type PricedCover, Pricer, pricingEffort } from './pricing';
import * as result from './result';
import type { CashFlowStudy } from './schema';
import { type Survey, SURVEY_YEARS } from './survey';
import { variantsOf } from './sweep';
import { sharesOf } from './tally';
import { stepsOf, NO_COVER } from './terms';
import { coverWarnings, studyWarnings } from './warnings';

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
    ],
  };
}

function premiumOf({ cover, purePremium }: PricedCover, { loading }: CashFlowStudy): number {
  return cover.premium ?? purePremium / (1 - loading);
}

/** The study's covers, and then the sweep's. */
async function priceAll(
  study: CashFlowStudy,
  source: Years,
  runner: Runner,
): Promise<PricedCover[]> {
  const { covers, sweep } = study;
  runner.plan(pricingEffort(covers) + pricingEffort(variantsOf(study, [0], 0)) + 1);
  const pricer = new Pricer(source, runner);
  const priced = await pricer.price(covers, (index) => `covers.${index}.sameCostAs`);
  const swept = priced.find(({ cover }) => cover.id === sweep?.cover);
  if (!sweep || !swept) return priced;

  const held = sweep.premium ?? premiumOf(priced[0], study);
  const variants = variantsOf(study, stepsOf(swept.terms).triggers, held);
  return [...priced, ...(await pricer.price(variants, () => 'sweep.values'))];
}

async function simulate(
  study: CashFlowStudy,
  priced: PricedCover[],
  source: Years,
  runner: Runner,
): Promise<Findings> {
  const { years } = source;
  const { insurer, loading } = study;
  const margin = insurer.premiums - insurer.otherClaims - insurer.expenses;
  const purchases: Purchase[] = [
    ...priced.map((one, index) => ({
      terms: one.terms,
      premium: premiumOf(one, study),
      isSwept: index >= study.covers.length,
    })),
    { terms: NO_COVER, premium: 0 },
  ];
  const range = firstBlocks(years, SURVEY_YEARS);
  const [survey] = await runner.run('survey', [{ source, range, margin, purchases }]);
  const { cuts, flowBins, lossBins } = survey;
  const shared = { margin, purchases, cuts, flowBins };
  const inputs = stretchesOf(source).map((stretch) => ({ ...stretch, ...shared }));
  const parts = await runner.run('tally', inputs, 1);

  const tallies = purchases.map((_, index) => joinTallies(parts.map((part) => part[index])));
  const outcomes = tallies.map((tally, index) => {
    const quoted = priced.at(index)?.cover.premium;
    return outcomeOf(tally, { years, loading, cut: cuts[index], bins: flowBins, quoted });
  });
  const drawings = purchases.map(({ terms, premium }, index) => {
    // A swept bond may have steps beyond the scale that the study's own covers set.
    const reach = Math.max(
      lossBins.width * lossBins.count,
      1.1 * (stepsOf(terms).triggers.at(-1) ?? 0),
    );
    const isIndexed = terms.correlation !== 1;
    return {
      distribution: sharesOf(tallies[index].histogram),
      oneLoss: result.oneLossOf(terms, premium, margin, reach),
      meanPayouts: isIndexed ? meanPayoutsOf(terms, curveOf(source), reach) : undefined,
    };
  });
  return { survey, outcomes, drawings };
}

function coverResult(
  { loading }: CashFlowStudy,
  priced: PricedCover[],
  index: number,
  { survey, outcomes, drawings }: Findings,
): result.CoverResult {
  const { cover, terms, solved } = priced[index];
  const outcome = outcomes[index];
  const common = {
    id: cover.id,
    type: cover.type,
    isQuoted: cover.premium !== undefined,
    ...result.comparedFigures(outcome, outcomes[0], outcomes[priced.length]),
    ...drawings[index],
  };
  if (cover.type === 'reinsurance') return common;

  const target = outcomes[priced.findIndex((other) => other.cover.id === solved?.target)];
  return {
    ...common,
    triggers: stepsOf(terms).triggers,
    triggerError: solved && result.triggerErrorOf(solved.curve, outcome, target),
    correlation: cover.correlation,
    spreads: result.spreadsOf(outcome, cover.principal, loading),
    indexSample: survey.indexSamples[index],
  };
}
