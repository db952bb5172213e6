import type { Message } from '../basics/refusal';
import type { Snapshot } from './snapshot';

export interface Surroundings {
  /** It holds the fact. */
  book: Snapshot;
  /** Whether a fact of the same kind came with this one, as in one file. */
  cameTogether(other: object): boolean;
}

/** What is unlikely about one fact. A doubt's `field` is the file's column. */
export type Rule<Fact> = (fact: Fact, around: Surroundings) => Message[];
