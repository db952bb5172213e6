import { Refusal } from '@domain/basics/refusal';
import type { LayerOnTable, RiskLeft, TableRisk } from '@domain/risk/table-risk';
import type { BlobStore } from '../book/blob-store';

/** The loss tables of an open book. */
export class BookTables implements TableRisk {
  constructor(readonly blobs: BlobStore) {}

  leftAfter(exposure: LayerOnTable): RiskLeft {
    throw new Refusal({
      place: exposure.table.name,
      cause: 'Contracts cannot be valued on a loss table.',
      remedy: 'Give the contract an expected loss and perils.',
    });
  }
}
