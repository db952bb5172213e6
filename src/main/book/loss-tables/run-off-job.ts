import { LRUCache } from 'lru-cache';
import { remembered } from '@domain/basics/collections';
import type { LayerOnTable } from '@domain/risk/table-risk';
import type { LossColumns } from '@domain/risk/tables/columns';
import type { RunOff } from '@domain/risk/tables/run-off';
import { TableModel } from '@domain/risk/tables/table-model';
import type { Reporter } from '../../jobs/job';
import { contentOf } from './codec';

const PROGRESS_STEPS = 20;

/** Spelling out a large event table's uncertainty takes seconds, so a worker keeps the result. */
const eventModels = new LRUCache<string, TableModel>({ max: 2 });

/** The first pass over one table, for each of the contracts on it. */
export function computeRunOffs(
  { columns, exposures }: { columns: LossColumns; exposures: LayerOnTable[] },
  report: Reporter,
): RunOff[] {
  const [{ table }] = exposures;
  const model =
    columns.layout === 'event'
      ? remembered(eventModels, contentOf(table), () => new TableModel<LossColumns>(columns))
      : new TableModel(columns);
  const label = `Valuing the contracts on ${table.name}`;
  const stride = Math.ceil(exposures.length / PROGRESS_STEPS);
  return exposures.map((exposure, index) => {
    if (index % stride === 0) report({ label, done: index / exposures.length });
    return model.runOff(exposure);
  });
}
