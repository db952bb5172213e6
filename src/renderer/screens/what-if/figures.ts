import { formatPercent } from '@domain/basics/format';
import type { Tone } from '../../kit';

/** Blank where there is nothing to measure against. */
export function percentText(share: number | null, places = 2): string {
  return share === null ? '' : formatPercent(share, places);
}

/** A formatted figure, with a plus sign if it is above 0. */
export function signed(text: string): string {
  return /^\d/.test(text) && /[1-9]/.test(text) ? `+${text}` : text;
}

export function toneOfGain(gain: string | number | null): Tone {
  if (Number(gain) === 0) return 'neutral';
  return Number(gain) > 0 ? 'positive' : 'negative';
}
