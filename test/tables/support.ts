import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '@domain/basics/refusal';
import { layerOf } from '@domain/terms/layer';
import { readTable } from '@main/tables/read/read-table';
import { scratchFolder } from '../support/session';

export const FLAT = [{ curve: 'flat', weight: 1, passed: null }];

export function fileOf(content, name = 'table.csv') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, Array.isArray(content) ? `${content.join('\n')}\n` : content);
  return path;
}

export const read = (content, options = {}) => readTable(fileOf(content), options, () => undefined);

/** The refusal that `work` ends in. */
export async function refusalOf(work): Promise<Refusal> {
  const outcome = await work.catch((error) => error);
  if (outcome instanceof Refusal) return outcome;
  throw outcome instanceof Error ? outcome : new Error('It was not refused');
}

export function contractOf(terms = {}) {
  return {
    ...{ id: 'A', type: 'occurrence', currency: 'USD', share: '1', costs: '0' },
    ...{ inception: '2025-01-01', expiry: '2025-12-31', attachment: '100', limit: '100' },
    ...{ premium: '20', reinstatements: 0, reinstatementRate: '0', eventDeductible: '0' },
    ...{ franchise: '0', lossTable: 'model', pricing: 'multiple', marketAdjust: false },
    ...terms,
  };
}

export function exposureOf(terms = {}, { perils = FLAT, reported = 0, table = undefined } = {}) {
  const contract = contractOf(terms);
  const { inception, expiry } = contract;
  return {
    table,
    layer: layerOf(contract),
    inception,
    expiry,
    perils,
    reported,
    ...{ counted: 0, placed: 1, netOf: [], inuring: [] },
    yearWeights: 'drawn',
  };
}

/** `years` lists each year's `[day, loss]` pairs. */
export function yearColumns(years, weights = undefined) {
  const sorted = years.map((events) => events.toSorted((a, b) => a[0] - b[0]));
  const rows = sorted.flat();
  let count = 0;
  return {
    layout: 'year',
    eventId: Int32Array.from(rows.keys()),
    eventNames: [],
    firstRow: Uint32Array.from([0, ...sorted.map((events) => (count += events.length))]),
    day: Uint16Array.from(rows, ([day]) => day),
    loss: Float64Array.from(rows, ([, loss]) => loss),
    weight: weights && Float64Array.from(weights),
  };
}

/** `events` lists `[rate, mean, deviation?, exposure?]`. */
export function eventColumns(events) {
  const column = (index) => Float64Array.from(events, (event) => event[index] ?? 0);
  const [rate, loss, deviation, exposure] = [0, 1, 2, 3].map(column);
  const eventId = Int32Array.from(events.keys());
  return { layout: 'event', eventId, eventNames: [], rate, loss, deviation, exposure };
}
