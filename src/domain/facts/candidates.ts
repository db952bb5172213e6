import type { Decimal } from '../basics/decimal';
import type { Candidate } from './types';

/** The fund's part of a candidate: the one that a plan starts from, and the bounds on it. */
export interface LineSize {
  offered: Decimal;
  min: Decimal;
  max: Decimal;
}

export function lineSizeOf({ type, share, minShare = '0', maxShare }: Candidate): LineSize {
  if (type === 'own-claims') return { offered: '1', min: '1', max: '1' };
  return { offered: share ?? maxShare ?? '1', min: minShare, max: maxShare ?? share ?? '1' };
}
