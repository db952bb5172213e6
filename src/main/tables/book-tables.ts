import { groupBy, RecentCache, remembered } from '@domain/basics/collections';
import { type Day, daysBetween } from '@domain/basics/day';
import type { LossTable } from '@domain/facts/types';
import { type LayerOnTable, NO_RISK, type RiskLeft, type TableRisk } from '@domain/risk/table-risk';
import type { TableColumns } from '@domain/risk/tables/columns';
import { riskFrom, type RunOff } from '@domain/risk/tables/run-off';
import { TableModel } from '@domain/risk/tables/table-model';
import type { BlobStore } from '../book/blob-store';
import type { JobOptions, WorkerPool } from '../jobs/worker-pool';
import { decodeTable } from './codec';

const TABLES_KEPT = 6;
const RUN_OFFS_KEPT = 10_000;

/** About as much work, counted in rows read, as starting a worker. */
const WORTH_A_WORKER = 10_000_000;
const WORK_PER_EVENT_LAYER = 2_000_000;
const WORK_PER_UNCERTAIN_EVENT = 20_000;

/** The loss tables of an open book. A term's every day is worked out at once, and kept. */
export class BookTables implements TableRisk {
  private readonly models = new RecentCache<string, TableModel>(TABLES_KEPT);
  private readonly byQuestion = new RecentCache<string, RunOff>(RUN_OFFS_KEPT);
  /** Saves spelling the question out again for each day. */
  private readonly byExposure = new WeakMap<LayerOnTable, RunOff>();

  constructor(private readonly blobs: BlobStore) {}

  leftAfter(exposure: LayerOnTable, day: Day): RiskLeft {
    if (day >= exposure.expiry) return NO_RISK;
    const runOff = remembered(this.byExposure, exposure, () =>
      remembered(this.byQuestion, questionOf(exposure), () =>
        this.model(exposure.table).runOff(exposure),
      ),
    );
    return riskFrom(runOff, Math.max(0, daysBetween(exposure.inception, day) + 1));
  }

  /** Does the heavy passes in workers, so that `leftAfter` need not. Light ones are left to it. */
  async warm(exposures: LayerOnTable[], workers: WorkerPool, options: JobOptions): Promise<void> {
    const unknown = exposures.filter((exposure) => !this.isKnown(exposure));
    const distinct = new Map(unknown.map((exposure) => [questionOf(exposure), exposure]));
    const byTable = groupBy(distinct.values(), ({ table }) => contentOf(table));
    const passes = [...byTable.values()].map(async (group) => {
      const [{ table }] = group;
      if (workOf(table, group.length) < WORTH_A_WORKER) return;
      const input = { columns: this.columns(table), exposures: group };
      const runOffs = await workers.run('tables.runOffs', input, options);
      for (const [index, exposure] of group.entries()) {
        this.byQuestion.set(questionOf(exposure), runOffs[index]);
        this.byExposure.set(exposure, runOffs[index]);
      }
    });
    await Promise.all(passes);
  }

  /** A table's events. They are plain data: a job can make its own `TableModel` from them. */
  columns(table: LossTable): TableColumns {
    return this.model(table).columns;
  }

  private model(table: LossTable): TableModel {
    return remembered(this.models, contentOf(table), () => {
      const blobs = table.blobs.map((digest) => this.blobs.get(digest));
      return new TableModel(decodeTable(blobs));
    });
  }

  private isKnown(exposure: LayerOnTable): boolean {
    return this.byExposure.has(exposure) || this.byQuestion.get(questionOf(exposure)) !== undefined;
  }
}

/** Equal for two tables only if they hold the same events, whatever their names. */
export function contentOf(table: Pick<LossTable, 'blobs'>): string {
  return table.blobs.join();
}

function questionOf({ table, layer, inception, expiry, perils, reported }: LayerOnTable): string {
  return JSON.stringify([contentOf(table), layer, inception, expiry, perils, reported]);
}

function workOf({ layout, events, years = 0 }: LossTable, layers: number): number {
  if (layout === 'year') return (events + years) * layers;
  return events * WORK_PER_UNCERTAIN_EVENT + layers * WORK_PER_EVENT_LAYER;
}
