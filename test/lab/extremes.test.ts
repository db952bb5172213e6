import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Refusal } from '@domain/basics/refusal';
import { parseStudy } from '@domain/lab/study';
import { studyDocument } from '@main/lab/report';
import { preset, run } from './support';

const EXTREMES = [0, 1e-300, 1e-9, 0.2, 0.999999, 1, 2, 10, 50, -1, -50, 1e18];
const SIZES = ['years', 'paths', 'seed'];

/** Each place in a study that holds a figure, as its holder and its key. */
function placesIn(holder) {
  return Object.entries(holder).flatMap(([key, value]) => {
    if (typeof value === 'object') return placesIn(value);
    return typeof value === 'number' && !SIZES.includes(key) ? [[holder, key]] : [];
  });
}

const lossModel = { frequency: 1, severity: preset('typhoon').losses.severity };

it.each([
  ['typhoon-principal', { years: 200 }],
  ['typhoon-steps', { years: 200 }],
  ['heavy-tail', { years: 200 }],
  ['mix', { paths: 100, bondFaces: [0, 50] }],
  ['jump-diffusion', { limits: [100], years: [1] }],
  ['choice-costly-distress', {}],
  ['japan-scheme', { lossModel }],
])('refuses %s with extreme inputs, or gives only finite figures', async (id, changes) => {
  let answered = 0;
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...EXTREMES)), { maxLength: 3 });
  const property = fc.asyncProperty(edits, async (picks) => {
    const asked = structuredClone(preset(id, changes));
    const places = placesIn(asked);
    for (const [pick, value] of picks) {
      const [holder, key] = places[pick % places.length];
      holder[key] = value;
    }
    const result = await run(asked).catch((error) => error);
    if (result instanceof Refusal) return;
    if (result instanceof Error) throw result;
    answered++;
    JSON.stringify([result, studyDocument(parseStudy(asked), result)], (key, value) => {
      if (typeof value !== 'number' || Number.isFinite(value)) return value;
      throw new Error(`${key} is ${value} for ${JSON.stringify(asked)}`);
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
  expect(answered).toBeGreaterThan(10);
});
