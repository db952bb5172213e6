// An expected loss of 0.8 is a fraction anywhere else, but not beside a rate on line of 3%.
import { formatPercent } from '@domain/basics/format';
import { payForRisk } from '@domain/unlikely/figures';
import { figureIn } from '../../sheets/cells/figure';
import { EXPECTED_LOSS } from '../columns/column';
import { type CellSource, factOf, figureOf, reject, type TypedRow } from '../typed-row';

/** Nobody is paid less than this part of the expected loss. */
const LEAST_MULTIPLE = 0.5;

function isBare({ cell = '', style }: CellSource): boolean {
  const figure = figureIn(cell, style.decimal);
  return !style.rates && !style.unit && figure !== undefined && 'value' in figure && !figure.unit;
}

/** `terms` are the fields that say what the risk is paid. */
export function checkExpectedLoss(row: TypedRow, source: CellSource, terms: string[]): void {
  const loss = figureOf(row, EXPECTED_LOSS)?.toFixed();
  if (!loss || !isBare(source) || !terms.every((term) => term in row.values)) return;
  const { name, rate } = payForRisk(factOf<'contracts' | 'bonds'>(row));
  if (!(rate > 0 && rate < Number(loss) * LEAST_MULTIPLE)) return;
  reject(row, EXPECTED_LOSS, {
    cause: `${loss} has no % sign. It would be ${formatPercent(loss)} beside a ${name} of ${formatPercent(rate)}, so it may mean ${loss}%.`,
    remedy: 'Write it with its % sign.',
    option: source.stated ? undefined : 'rates',
  });
}
