// A table is stored as a small JSON manifest, and then one blob of little-endian numbers a column.
import { Refusal } from '@domain/basics/refusal';
import type { LossTable } from '@domain/facts/types';
import type { PartLabel, TableColumns } from '@domain/risk/tables/columns';

const FORMAT = 1;

const ARRAYS = { Uint16Array, Uint32Array, Int32Array, Float64Array };
type ArrayName = keyof typeof ARRAYS;

interface Manifest {
  format: number;
  layout: TableColumns['layout'];
  eventNames: string[];
  columns: [name: string, type: ArrayName][];
  partLabels?: PartLabel[];
}

/** The start of the name of each column of the events' parts. */
const OF_PARTS = 'parts.';

/** Equal for two tables only if they hold the same events, whatever their names. */
export function contentOf(table: Pick<LossTable, 'blobs'>): string {
  return table.blobs.join();
}

export function encodeTable({ layout, eventNames, parts, ...arrays }: TableColumns): Uint8Array[] {
  const { labels: partLabels, ...ofParts } = parts ?? {};
  const present = [
    ...Object.entries(arrays),
    ...Object.entries(ofParts).map(([name, array]) => [OF_PARTS + name, array]),
  ].filter(
    (entry): entry is [string, InstanceType<(typeof ARRAYS)[ArrayName]>] => entry[1] !== undefined,
  );
  present.sort(([a], [b]) => (a < b ? -1 : 1));
  const manifest: Manifest = {
    format: FORMAT,
    layout,
    eventNames,
    columns: present.map(([name, array]) => [name, array[Symbol.toStringTag]]),
    partLabels,
  };
  return [
    new TextEncoder().encode(JSON.stringify(manifest)),
    ...present.map(([, array]) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength)),
  ];
}

export function decodeTable([manifestBytes, ...blobs]: Uint8Array[]): TableColumns {
  const manifest = JSON.parse(new TextDecoder().decode(manifestBytes)) as Manifest;
  if (manifest.format > FORMAT) {
    throw new Refusal({
      cause: 'A loss table in this book was stored by a newer version of Perilbook.',
      remedy: 'Install that version.',
    });
  }
  const arrays = manifest.columns.map(([name, type], index) => {
    const Column = ARRAYS[type];
    const size = Column.BYTES_PER_ELEMENT;
    const bytes =
      blobs[index].byteOffset % size === 0 ? blobs[index] : new Uint8Array(blobs[index]);
    return [
      name,
      new Column(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / size),
    ] as const;
  });
  const { layout, eventNames, partLabels: labels } = manifest;
  const ofEvents = arrays.filter(([name]) => !name.startsWith(OF_PARTS));
  const ofParts = arrays
    .filter(([name]) => name.startsWith(OF_PARTS))
    .map(([name, array]) => [name.slice(OF_PARTS.length), array]);
  const parts = labels && { parts: { labels, ...Object.fromEntries(ofParts) } };
  return { layout, eventNames, ...Object.fromEntries(ofEvents), ...parts } as TableColumns;
}
