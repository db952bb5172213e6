import type { Message } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import type { CurrentRow, Edit } from '../../book/fact-log';
import type { ImportPart } from '../part';
import type { FileRow } from '../typed-row';

export type RowStatus = 'new' | 'changed' | 'unchanged' | 'skipped' | 'wrong';

export interface GradedRow extends FileRow {
  kind: RowKind;
  status: RowStatus;
  /** What it corrects. */
  old?: CurrentRow<RowKind>;
  /** What is unlikely about it. These stop nothing. */
  notices?: Message[];
}

export interface GradedPart extends ImportPart {
  rows: GradedRow[];
  /** What its rows say of their investors, and the book lacks. */
  details?: Edit[];
}

export function isEdit({ status }: GradedRow): boolean {
  return status === 'new' || status === 'changed';
}
