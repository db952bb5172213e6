// A look at the first years, which says what the full run must keep and how to draw it.
import { joined } from '../blocks';
import { type Events, mapBlocks, type StudyBlocks } from './events';
import { Flows, TAIL_SHARE, Uncovered } from './flows';
import { NO_COVER, type Purchase, stepsOf, type StudyTerms } from './terms';

export const SURVEY_YEARS = 10_000;
/** The chance that a cut this far out falls short of the true quantile is about 1 in 10^12. */
const MARGIN_IN_ERRORS = 9;
const FLOW_BINS = 160;
const LOSS_BINS = 40;
/** The charts of cash flow leave out this share of the years, which would squash the rest. */
const UNDRAWN_SHARE = 0.004;
const MOST_POINTS = 250;

/** Bins of equal width. */
export interface Bins {
  from: number;
  width: number;
  count: number;
}

export interface Survey {
  /** For each cover, a cash flow that is safely above its worst 1% of years. */
  cuts: number[];
  flowBins: Bins;
  lossBins: Bins;
  /** The events a year whose loss is in each of `lossBins`. */
  lossRates: number[];
  /** For each bond, some of the larger events as [loss, index]. */
  indexSamples: [number, number][][];
}

/** Task: surveys a stretch of years. */
export function survey(input: StudyBlocks & { margin: number; purchases: Purchase[] }): Survey {
  const uncovered = new Uncovered(input.margin);
  const covers = input.purchases.map((purchase) => new Flows(purchase, uncovered));
  // A programme's parts are covers of the study too, so they are drawn under their own names.
  const terms = input.purchases.map(({ parts }) => (parts.length > 1 ? NO_COVER : parts[0].terms));
  const blocks = mapBlocks(input, (events) => {
    uncovered.load(events);
    for (const { payouts } of covers) payouts.settle(events);
    return {
      flows: covers.map((cover) => cover.everyYear().slice()),
      losses: events.loss.slice(0, events.count),
      samples: terms.map((one) => indexSample(events, one)),
    };
  });

  const flows = covers.map((_, cover) => joined(blocks.map((block) => block.flows[cover])).sort());
  const years = flows[0].length;
  const inTail = years * TAIL_SHARE;
  const cutRank = Math.min(Math.ceil(inTail + MARGIN_IN_ERRORS * Math.sqrt(inTail)), years - 1);
  const losses = joined(blocks.map((block) => block.losses));
  const isOwn = (_: unknown, cover: number): boolean => !input.purchases[cover].isSwept;
  const lossBins = lossBinsFor(terms.filter(isOwn), losses);
  return {
    cuts: flows.map((sorted) => sorted[cutRank]),
    flowBins: flowBinsFor(flows.filter(isOwn)),
    lossBins,
    lossRates: ratesIn(lossBins, losses, years),
    indexSamples: terms.map((_, cover) => thinned(blocks.flatMap((block) => block.samples[cover]))),
  };
}

/** The next round number up from `rough`. */
function roundWidth(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 2.5, 5].find((step) => step * power >= rough) ?? 10);
}

/** Zero is an edge, so that no bin mixes gains with losses. */
function flowBinsFor(sortedFlows: Float64Array[]): Bins {
  const undrawn = Math.floor(sortedFlows[0].length * UNDRAWN_SHARE);
  const low = Math.min(...sortedFlows.map((flows) => flows[undrawn]));
  const high = Math.max(...sortedFlows.map((flows) => flows[flows.length - 1 - undrawn]));
  const width = roundWidth((high - low || Math.abs(high) || 1) / FLOW_BINS);
  const first = Math.floor(low / width) - 1;
  return { from: first * width, width, count: Math.floor(high / width) - first + 2 };
}

/** Wide enough to show every cover used up. An industry's triggers say nothing of the loss. */
function lossBinsFor(covers: StudyTerms[], losses: Float64Array): Bins {
  const topOf = (terms: StudyTerms): number =>
    terms.industry === undefined
      ? Math.max(terms.smallest + terms.eventLimit, ...stepsOf(terms).triggers)
      : losses.reduce((most, loss) => Math.max(most, loss), terms.eventLimit);
  const tops = covers.filter(({ cover }) => cover > 0).map(topOf);
  const highest = 1.1 * Math.max(...tops);
  const width = roundWidth(highest / LOSS_BINS / 1.5);
  return { from: 0, width, count: 10 * Math.ceil(highest / width / 10) };
}

function ratesIn({ width, count }: Bins, losses: Float64Array, years: number): number[] {
  const counts = new Array<number>(count).fill(0);
  for (const loss of losses) {
    if (loss >= 0 && loss / width < count) counts[Math.floor(loss / width)]++;
  }
  return counts.map((events) => events / years);
}

function indexSample(events: Events, terms: StudyTerms): [number, number][] {
  if (stepsOf(terms).triggers.length === 0) return [];
  const { index, loss } = events.indexedFor(terms, -Infinity);
  const largeIndex = terms.smallest / 2;
  const largeLoss = terms.industry === undefined ? largeIndex : terms.eventLimit / 4;
  const sample: [number, number][] = [];
  for (let event = 0; event < index.length; event++) {
    const isLarge = loss[event] > largeLoss || index[event] > largeIndex;
    if (isLarge) sample.push([loss[event], index[event]]);
  }
  return sample;
}

/** Evenly, since a block's events come roughly in order of size. */
function thinned<Item>(items: Item[]): Item[] {
  const stride = Math.ceil(items.length / MOST_POINTS);
  return items.filter((_, place) => place % stride === 0);
}
