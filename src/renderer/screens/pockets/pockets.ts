import type { Day } from '@domain/basics/day';
import type { CallResult } from '@renderer/shell';

export type Overview = CallResult<'pockets.on'>;

/** What the form for a new side pocket starts with. */
export interface Proposal {
  date: Day;
  name: string;
  positions: string[];
  event?: string;
}
