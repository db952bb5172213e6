import { formatCompact, formatNumber } from '@domain/basics/format';

/** A figure in a sentence: in full below a million, and as `1.25m` from there. */
export function said(figure: number, digits = 3): string {
  const rounded = Number(figure.toPrecision(digits));
  if (Math.abs(rounded) < 1000 || Math.abs(rounded) >= 1e6) return formatCompact(rounded, digits);
  return formatNumber(rounded, String(rounded).split('.').at(1)?.length ?? 0);
}

export function sentences(...parts: string[]): string {
  return parts.filter(Boolean).join(' ');
}

export function errorClause(isSure: boolean): string {
  return `a difference ${isSure ? 'larger than' : 'within'} the simulation’s error`;
}
