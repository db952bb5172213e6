import type { Fault } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import type { Standing } from '../book/fact-log';
import type { Part } from './part';
import type { FileRow } from './read-records';

export type RowStatus = 'new' | 'changed' | 'unchanged' | 'skipped' | 'wrong';

export interface GradedRow extends FileRow {
  kind: RowKind;
  status: RowStatus;
  /** What it corrects. */
  old?: Standing<RowKind>;
  /** What is unlikely about it. These stop nothing. */
  doubts?: Fault[];
}

export interface GradedPart extends Part {
  rows: GradedRow[];
}

export function isEdit({ status }: GradedRow): boolean {
  return status === 'new' || status === 'changed';
}
