import { remembered } from '../../basics/collections';
import { type BlockRange, blockSize, blockStart, taskRanges } from '../blocks';
import { Poisson } from '../chance/poisson';
import { Random } from '../chance/random';
import { lossAtScore, type LossCurve, lossCurve, readCurve } from '../chance/severity';
import type { Severity } from '../fields';

/** Years that are drawn afresh, a block at a time, whenever they are needed. */
export interface DrawnYears {
  years: number;
  seed: number;
  frequency: number;
  severity: Severity;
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
}

export type Years = DrawnYears | ListedYears;

/** What every task of a cash-flow study is given. */
export interface Stretch {
  source: Years;
  range: BlockRange;
}

/** The separate sequences of chance that one seed gives. */
export const STREAMS = { events: 0, index: 1, listing: 2 };

export function stretchesOf(source: Years): Stretch[] {
  const frequency = 'starts' in source ? source.losses.length / source.years : source.frequency;
  return taskRanges(source.years, 1 + frequency).map((range) => ({ source, range }));
}

/** One block's events, in no order. It is loaded again for each block, to reuse its memory. */
export class Events {
  years = 0;
  count = 0;
  /** The year of each event, counted from the start of the block. */
  year = new Int32Array(0);
  loss = new Float64Array(0);
  private score = new Float64Array(0);
  private block = 0;
  private readonly curve: LossCurve;
  private readonly counts = new Map<number, Poisson>();
  private readonly indices = new Map<number, { block: number; values: Float64Array }>();

  constructor(private readonly source: Years) {
    if ('starts' in source) this.curve = source.ranks?.curve ?? new Float64Array(0);
    else this.curve = lossCurve((score) => lossAtScore(source.severity, score));
  }

  load(block: number): void {
    this.block = block;
    this.years = blockSize(this.source.years, block);
    if ('starts' in this.source) this.copy(this.source);
    else this.draw(this.source);
  }

  /** Each event's index. Every correlation meets the same noise, so bonds differ by terms alone. */
  index(correlation: number): Float64Array {
    if (correlation === 1) return this.loss;
    const index = remembered(this.indices, correlation, () => ({
      block: -1,
      values: new Float64Array(0),
    }));
    if (index.block === this.block) return index.values;

    if (index.values.length < this.count) index.values = new Float64Array(this.loss.length);
    const noise = new Random(this.source.seed, this.block, STREAMS.index);
    const noiseWeight = Math.sqrt(1 - correlation ** 2);
    for (let event = 0; event < this.count; event++) {
      const score = correlation * this.score[event] + noiseWeight * noise.normal();
      index.values[event] = readCurve(this.curve, score);
    }
    index.block = this.block;
    return index.values;
  }

  // A Poisson count for the whole block, scattered evenly, gives each year a Poisson count.
  private draw({ seed, frequency }: DrawnYears): void {
    const random = new Random(seed, this.block, STREAMS.events);
    const counts = remembered(this.counts, this.years, () => new Poisson(frequency * this.years));
    this.resize(counts.quantile(random.uniform()));
    const { count, years, year, score, loss, curve } = this;
    for (let event = 0; event < count; event++) {
      year[event] = random.below(years);
      score[event] = random.normal();
      loss[event] = readCurve(curve, score[event]);
    }
  }

  private copy({ years, starts, losses, ranks }: ListedYears): void {
    const firstYear = blockStart(years, this.block);
    const first = starts[firstYear];
    const end = starts[firstYear + this.years];
    this.resize(end - first);
    this.loss.set(losses.subarray(first, end));
    if (ranks) this.score.set(ranks.scores.subarray(first, end));
    for (let year = 0; year < this.years; year++) {
      this.year.fill(year, starts[firstYear + year] - first, starts[firstYear + year + 1] - first);
    }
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

/** Visits each block of a stretch in turn. */
export function mapBlocks<Result>(
  { source, range }: Stretch,
  visit: (events: Events) => Result,
): Result[] {
  const events = new Events(source);
  return Array.from({ length: range.to - range.from }, (_, offset) => {
    events.load(range.from + offset);
    return visit(events);
  });
}
