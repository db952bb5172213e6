import type { Tone } from './tone';

/** Puts a plus before a formatted gain. */
export function signed(text: string): string {
  return /^[^−]*[1-9]/.test(text) ? `+${text}` : text;
}

export function toneOf(change: string | number): Tone {
  if (Number(change) === 0) return 'neutral';
  return Number(change) > 0 ? 'positive' : 'negative';
}
