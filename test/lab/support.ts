import { Refusal } from '@domain/basics/refusal';
import { PRESETS } from '@domain/lab/presets';
import { runStudy } from '@domain/lab/run';
import { Runner } from '@domain/lab/runner';
import { parseStudy } from '@domain/lab/study';
import { runTask } from '@domain/lab/tasks';
import { expect } from 'vitest';

export function preset(id, changes = {}) {
  return { ...structuredClone(PRESETS.find((one) => one.id === id).study), ...changes };
}

export const run = async (study) => runStudy(parseStudy(study), new Runner(runTask));

export const LAYER = preset('typhoon').covers[0];

export const bond = (id, terms) => ({ id, type: 'bond', principal: 28, ...terms });

export const byId = (covers) => Object.fromEntries(covers.map((cover) => [cover.id, cover]));

/** Within four standard errors, and `rounding` more where the wanted figure was rounded. */
export function expectNear(figures, name, wanted, rounding = 0) {
  const allowed = 4 * figures.standardErrors[name] + rounding;
  expect(Math.abs(figures[name] - wanted), `${name} is ${figures[name]}`).toBeLessThan(allowed);
}

/** Each fault's cause, by its field. */
export async function errorsOf(work) {
  const outcome = await work.catch((error) => error);
  if (!(outcome instanceof Refusal)) throw new Error('It was not refused', { cause: outcome });
  return Object.fromEntries(outcome.errors.map(({ field, cause }) => [field ?? '', cause]));
}

export const meanOf = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function deviationOf(values) {
  const mean = meanOf(values);
  const squares = meanOf(values.map((value) => (value - mean) ** 2));
  return Math.sqrt((squares * values.length) / (values.length - 1));
}
