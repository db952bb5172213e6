import { Refusal } from '@domain/basics/refusal';

/** Needs only the start of the file. */
export function refuseParquet(bytes: Buffer): void {
  if (!/^PAR1[^ -~]/.test(bytes.toString('latin1', 0, 5))) return;
  throw new Refusal({
    cause: 'This is a Parquet file, which Perilbook does not read.',
    remedy: 'Export the same table as CSV.',
  });
}
