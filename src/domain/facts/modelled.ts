// A reserve from a model stands in for a position's loss until somebody advises one.
import { ZERO } from '../basics/decimal';
import type { Loss } from './types';

export function isModelled({ modelMeanLoss }: Loss): boolean {
  return modelMeanLoss !== undefined;
}

/** A report of 0 is often the user's own, made while waiting, so it does not count as one. */
export function isAdvice(report: Loss): boolean {
  return !isModelled(report) && ZERO.lt(report.loss ?? report.reserve ?? '0');
}
