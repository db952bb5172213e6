import { LRUCache } from 'lru-cache';
import { groupBy, remembered } from '@domain/basics/collections';
import { type Day, daysBetween } from '@domain/basics/day';
import { sumFloatsOf } from '@domain/basics/floats';
import type { LossTable } from '@domain/facts/types';
import {
  type LayerOnTable,
  NO_RISK,
  type RiskLeft,
  type TableRisk,
  type TermRisk,
  viewOf,
} from '@domain/risk/table-risk';
import { type LossColumns, type TableColumns, withoutIds } from '@domain/risk/tables/columns';
import { riskFrom, type RunOff } from '@domain/risk/tables/run-off';
import { TableModel } from '@domain/risk/tables/table-model';
import type { BlobStore } from '../blob-store';
import type { JobOptions, WorkerPool } from '../../jobs/worker-pool';
import { contentOf, decodeTable } from './codec';
import { bookJobs } from '../jobs';

interface OpenTable {
  columns: TableColumns;
  model: TableModel;
}

const TABLES_KEPT = 6;
const RUN_OFFS_KEPT = 10_000;

/** About as much work, counted in rows read, as starting a worker. */
const WORTH_A_WORKER = 10_000_000;
/** Each worker takes its own copy of a table, so only long passes are shared out, and not widely. */
const WORTH_SHARING = 2_000_000_000;
const MOST_SHARES = 3;
const WORK_PER_EVENT_LAYER = 2_000_000;
/** A contract with inuring covers is as much work as this many plain layers. */
const LAYERS_PER_PROGRAMME = 50;
const WORK_PER_UNCERTAIN_EVENT = 20_000;

/** The loss tables of an open book. A term's every day is worked out at once, and kept. */
export class BookTables implements TableRisk {
  private readonly tables = new LRUCache<string, OpenTable>({ max: TABLES_KEPT });
  private readonly byQuestion = new LRUCache<string, RunOff>({ max: RUN_OFFS_KEPT });
  /** Saves spelling the question out again for each day. */
  private readonly byExposure = new WeakMap<LayerOnTable, RunOff>();

  constructor(private readonly blobs: BlobStore) {}

  leftAfter(exposure: LayerOnTable, day: Day): RiskLeft {
    if (day >= exposure.expiry) return NO_RISK;
    return riskFrom(this.runOff(exposure), Math.max(0, daysBetween(exposure.inception, day) + 1));
  }

  ofTerm(exposure: LayerOnTable): TermRisk {
    return this.runOff(exposure);
  }

  /** Does the heavy passes in workers, so that `leftAfter` need not. Light ones are left to it. */
  async warm(exposures: LayerOnTable[], workers: WorkerPool, options: JobOptions): Promise<void> {
    const unknown = exposures.filter((exposure) => !this.isKnown(exposure));
    const distinct = new Map(unknown.map((exposure) => [questionOf(exposure), exposure]));
    const byTable = groupBy(distinct.values(), ({ table }) => contentOf(table));
    const groups = [...byTable.values()].map((group) =>
      [...groupBy(group, viewOf).values()].flat(),
    );
    // Many light passes add up, and on the spot they would keep opening the same tables again.
    if (sumFloatsOf(groups, workOf) < WORTH_A_WORKER) return;
    const shares = groups.flatMap((group) => sharesOf(group, workers.size));
    const passes = shares.map(async (share, index) => {
      const input = { columns: withoutIds(this.columns(share[0].table)), exposures: share };
      // One pass speaks for all, so that the progress never jumps back.
      const report = index === shares.length - 1 ? options.report : undefined;
      const runOffs = await workers.run(bookJobs.runOffs, input, {
        signal: options.signal,
        report,
      });
      for (const [index, exposure] of share.entries()) {
        this.byQuestion.set(questionOf(exposure), runOffs[index]);
        this.byExposure.set(exposure, runOffs[index]);
      }
    });
    await Promise.all(passes);
  }

  /** A table's events. They are plain data: a job can make its own `TableModel` from them. */
  columns(table: LossTable): TableColumns {
    return this.opened(table).columns;
  }

  private runOff(exposure: LayerOnTable): RunOff {
    return remembered(this.byExposure, exposure, () =>
      remembered(this.byQuestion, questionOf(exposure), () =>
        this.opened(exposure.table).model.runOff(exposure),
      ),
    );
  }

  private opened(table: LossTable): OpenTable {
    return remembered(this.tables, contentOf(table), () => {
      const columns = decodeTable(table.blobs.map((digest) => this.blobs.get(digest)));
      return { columns, model: new TableModel<LossColumns>(columns) };
    });
  }

  private isKnown(exposure: LayerOnTable): boolean {
    return this.byExposure.has(exposure) || this.byQuestion.get(questionOf(exposure)) !== undefined;
  }
}

function questionOf({ table, ...terms }: LayerOnTable): string {
  return JSON.stringify([contentOf(table), terms]);
}

/** One table's exposures as jobs. */
function sharesOf(exposures: LayerOnTable[], workers: number): LayerOnTable[][] {
  const work = workOf(exposures);
  const count = work < WORTH_SHARING ? 1 : Math.min(workers, MOST_SHARES, exposures.length);
  return Array.from({ length: count }, (_, share) =>
    exposures.filter((_, index) => index % count === share),
  );
}

function workOf(onOneTable: LayerOnTable[]): number {
  const { layout, events, years = 0 } = onOneTable[0].table;
  const layers = sumFloatsOf(onOneTable, ({ inuring }) =>
    inuring.length > 0 ? LAYERS_PER_PROGRAMME : 1,
  );
  if (layout === 'year') return (events + years) * layers;
  return events * WORK_PER_UNCERTAIN_EVENT + layers * WORK_PER_EVENT_LAYER;
}
