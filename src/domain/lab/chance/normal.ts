import cdf from '@stdlib/stats-base-dists-normal-cdf';
import quantile from '@stdlib/stats-base-dists-normal-quantile';

export const normalCdf = (score: number): number => cdf(score, 0, 1);
export const normalQuantile = (chance: number): number => quantile(chance, 0, 1);
