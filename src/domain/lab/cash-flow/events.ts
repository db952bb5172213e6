import { LRUCache } from 'lru-cache';
import { remembered } from '../../basics/collections';
import { sumFloats } from '../../basics/floats';
import { type BlockRange, blockSize, blockStart, taskRanges } from '../blocks';
import { normalBands } from '../chance/bands';
import { Poisson } from '../chance/poisson';
import { Random } from '../../basics/random';
import { lossAtScore, type LossCurve, lossCurve, readCurve } from '../chance/severity';
import type { StudySeverity } from '../fields';
import type { StudyTerms } from './terms';

/** Years that are drawn afresh, a block at a time, whenever they are needed. */
export interface DrawnYears {
  years: number;
  seed: number;
  frequency: number;
  severity: StudySeverity;
}

/** Years that are held whole. They are in random order, so that any block is a fair sample. */
export interface ListedYears {
  years: number;
  seed: number;
  /** Where each year's events start, and then where the last year's end. */
  starts: Uint32Array;
  losses: Float64Array;
  /** Each loss's rank as a normal score, and the way back. Only an index needs them. */
  ranks?: { scores: Float64Array; curve: LossCurve };
  /** By name, the industry tables that a bond may be triggered on. */
  industry?: Map<string, IndustryEvents>;
}

/** An industry table's events in the same years, with the fund's own loss from each. */
export interface IndustryEvents extends Pick<ListedYears, 'starts' | 'losses'> {
  index: Float64Array;
}

/** The events that a cover may pay on: each one's index, its year in the block, and the loss. */
export interface IndexedEvents {
  index: Float64Array;
  year: Int32Array;
  loss: Float64Array;
}

export type Years = DrawnYears | ListedYears;

/** What every task of a cash-flow study is given. */
export interface StudyBlocks {
  source: Years;
  range: BlockRange;
}

/** The separate sequences of chance that one seed gives. */
export const STREAMS = { events: 0, index: 1, listing: 2 };

export function stretchesOf(source: Years): StudyBlocks[] {
  const frequency = 'starts' in source ? source.losses.length / source.years : source.frequency;
  return taskRanges(source.years, 1 + frequency).map((range) => ({ source, range }));
}

/** It is empty for listed years that no index needs ranked. */
export function curveOf(source: Years): LossCurve {
  if ('starts' in source) return source.ranks?.curve ?? new Float64Array(0);
  return lossCurve((score) => lossAtScore(source.severity, score));
}

const BANDS = normalBands();

/** Gives each event its year, from where the events of each of a block's years start. */
function fillYears(into: Int32Array, starts: Uint32Array): void {
  for (let year = 0; year < starts.length - 1; year++) {
    into.fill(year, starts[year] - starts[0], starts[year + 1] - starts[0]);
  }
}

/** One block's events. It is loaded again for each block, to reuse its memory. */
export class Events {
  years = 0;
  count = 0;
  /** The year of each event, counted from the start of the block. */
  year = new Int32Array(0);
  loss = new Float64Array(0);
  private score = new Float64Array(0);
  private block = 0;
  private readonly curve: LossCurve;
  /** The largest loss that each band can give, and where its events start. */
  private readonly bandTops: Float64Array;
  private readonly bandStarts: number[] = [];
  private readonly countsByYears = new Map<number, Poisson[]>();
  private readonly indices = new Map<number, Float64Array>();
  private readonly industries = new Map<string, IndexedEvents>();

  constructor(private readonly source: Years) {
    this.curve = curveOf(source);
    this.bandTops = Float64Array.from('starts' in source ? [] : BANDS, ({ top }) => top);
    readCurve(this.curve, this.bandTops, this.bandTops);
  }

  /** Events with a loss up to `floor` may be left out. The rest are the same whatever it is. */
  load(block: number, floor: number): void {
    this.block = block;
    this.years = blockSize(this.source.years, block);
    this.indices.clear();
    this.industries.clear();
    if ('starts' in this.source) this.copy(this.source);
    else this.draw(this.source, floor);
  }

  /** Among them are all whose index is above `floor`. */
  indexedFor({ correlation, industry }: StudyTerms, floor: number): IndexedEvents {
    if (industry === undefined) {
      return { index: this.index(correlation, floor), year: this.year, loss: this.loss };
    }
    return remembered(this.industries, industry, () => this.ofIndustry(industry));
  }

  private ofIndustry(name: string): IndexedEvents {
    const { years, industry } = this.source as ListedYears;
    const { starts, index, losses } = industry?.get(name) as IndustryEvents;
    const firstYear = blockStart(years, this.block);
    const [first, end] = [starts[firstYear], starts[firstYear + this.years]];
    const year = new Int32Array(end - first);
    fillYears(year, starts.subarray(firstYear, firstYear + this.years + 1));
    return { index: index.subarray(first, end), year, loss: losses.subarray(first, end) };
  }

  private index(correlation: number, floor: number): Float64Array {
    if (correlation !== 1) {
      return remembered(this.indices, correlation, () => this.correlated(correlation));
    }
    const firstBelow = this.bandTops.findIndex((top) => top <= floor);
    return this.loss.subarray(0, this.bandStarts[firstBelow] ?? this.count);
  }

  // Every correlation meets the same noise, so that bonds differ by their terms alone.
  private correlated(correlation: number): Float64Array {
    const index = new Float64Array(this.count);
    const noise = new Random(this.source.seed, this.block, STREAMS.index);
    const noiseWeight = Math.sqrt(1 - correlation ** 2);
    for (let event = 0; event < index.length; event++) {
      index[event] = correlation * this.score[event] + noiseWeight * noise.normal();
    }
    readCurve(this.curve, index, index);
    return index;
  }

  // A Poisson count for the whole block, scattered evenly, gives each year a Poisson count.
  private draw({ seed, frequency }: DrawnYears, floor: number): void {
    const random = new Random(seed, this.block, STREAMS.events);
    const counts = remembered(this.countsByYears, this.years, () =>
      BANDS.map(({ share }) => new Poisson(share * frequency * this.years)),
    ).map((poisson) => poisson.quantile(random.uniform()));
    this.resize(sumFloats(counts));

    this.count = 0;
    this.bandStarts.length = 0;
    for (let band = 0; band < BANDS.length && this.bandTops[band] > floor; band++) {
      this.bandStarts.push(this.count);
      const [from, to] = [this.count, this.count + counts[band]];
      const year = this.year.subarray(from, to);
      const scores = this.score.subarray(from, to);
      const losses = this.loss.subarray(from, to);
      BANDS[band].fill({ scores, losses, scratch: year }, this.curve, random);
      random.fillBelow(year, this.years);
      this.count = to;
    }
  }

  private copy({ years, starts, losses, ranks }: ListedYears): void {
    const firstYear = blockStart(years, this.block);
    const first = starts[firstYear];
    const end = starts[firstYear + this.years];
    this.resize(end - first);
    this.loss.set(losses.subarray(first, end));
    if (ranks) this.score.set(ranks.scores.subarray(first, end));
    fillYears(this.year, starts.subarray(firstYear, firstYear + this.years + 1));
  }

  private resize(count: number): void {
    this.count = count;
    if (count <= this.loss.length) return;
    const room = Math.ceil(count * 1.1);
    this.year = new Int32Array(room);
    this.loss = new Float64Array(room);
    this.score = new Float64Array(room);
  }
}

/** A worker is sent many stretches of the same years in a row. */
const recentEvents = new LRUCache<string, Events>({ max: 1 });

/** Visits each block of a stretch in turn. Losses up to `floor` may be left out. */
export function mapBlocks<Result>(
  { source, range }: StudyBlocks,
  visit: (events: Events) => Result,
  floor = -Infinity,
): Result[] {
  const create = (): Events => new Events(source);
  const events =
    'starts' in source ? create() : remembered(recentEvents, JSON.stringify(source), create);
  return Array.from({ length: range.to - range.from }, (_, offset) => {
    events.load(range.from + offset, floor);
    return visit(events);
  });
}

/** The largest loss that cannot matter to a cover that is concerned with indices above `floor`. */
export function lossFloor(correlation: number, floor: number): number {
  return correlation === 1 ? floor : -Infinity;
}
