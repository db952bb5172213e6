// A simulation is cut into blocks, each with its own seed, and the blocks are dealt into tasks.
// Both depend on the study alone, so that any number of workers adds up the same figures in the
// same order. The spread of a figure between blocks gives its standard error.
import { sumFloatsOf } from '../basics/floats';

const FEWEST_BLOCKS = 100;
/** `Random.fillBelow` deals events into at most 32,768 years. */
const LARGEST_BLOCK = 10_000;
const MOST_TASKS = 16;
/** Roughly the count of draws that is worth a message to a worker. */
const TASK_WORK = 200_000;

/** The blocks from `from` up to, but not including, `to`. */
export interface BlockRange {
  from: number;
  to: number;
}

export function blockCount(trials: number): number {
  return Math.min(trials, Math.max(FEWEST_BLOCKS, Math.ceil(trials / LARGEST_BLOCK)));
}

/** How many trials come before a block. Sizes differ by at most one. */
export function blockStart(trials: number, block: number): number {
  return Math.floor((block * trials) / blockCount(trials));
}

export function blockSize(trials: number, block: number): number {
  return blockStart(trials, block + 1) - blockStart(trials, block);
}

/** The first blocks, which hold about `wanted` trials, or all of them. */
export function firstBlocks(trials: number, wanted: number): BlockRange {
  return { from: 0, to: Math.ceil(blockCount(trials) * Math.min(1, wanted / trials)) };
}

export function taskRanges(trials: number, drawsPerTrial: number): BlockRange[] {
  const blocks = blockCount(trials);
  const tasks = Math.min(blocks, MOST_TASKS, Math.ceil((trials * drawsPerTrial) / TASK_WORK));
  const edge = (task: number): number => Math.floor((task * blocks) / tasks);
  return Array.from({ length: tasks }, (_, task) => ({ from: edge(task), to: edge(task + 1) }));
}

/** The blocks' figures, end to end. */
export function joined(parts: ArrayLike<number>[]): Float64Array {
  const whole = new Float64Array(sumFloatsOf(parts, (part) => part.length));
  let filled = 0;
  for (const part of parts) {
    whole.set(part, filled);
    filled += part.length;
  }
  return whole;
}
