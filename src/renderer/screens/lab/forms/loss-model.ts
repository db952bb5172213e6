import type { StudySeverity } from '@domain/lab/fields';

/** A model to type over, whose middle loss is about `size`. */
export function severityNear(
  size: number,
  family: StudySeverity['family'] = 'lognormal',
): StudySeverity {
  if (family === 'lomax') return { family, shape: 2.5, scale: size };
  return { family, mu: 0, sigma: 1, shift: 0, scale: size };
}
