// An expected loss of 0.8 is a fraction anywhere else, but not beside a rate on line of 3%.
import { formatPercent } from '@domain/basics/format';
import { payForRisk } from '@domain/unlikely/figures';
import { figureIn } from '../../sheets/cells/figure';
import { textOf } from '../../sheets/sheet';
import { factOf, type CellSource } from '../typed-row';
import { type Qualifier, figureOf, reject, type QualifiedTable } from './qualifier';

/** Nobody is paid less than this part of the expected loss. */
const LEAST_MULTIPLE = 0.5;

function isBare({ cell = '', style }: CellSource): boolean {
  const figure = figureIn(cell, style.decimal);
  return !style.rates && !style.unit && figure !== undefined && 'value' in figure && !figure.unit;
}

export function expectedLossesIn({ kind, columns }: QualifiedTable): Qualifier[] {
  const column = columns.find(({ name }) => name === 'expected_loss');
  if (!column || (kind !== 'contracts' && kind !== 'bonds')) return [];
  const terms = kind === 'bonds' ? ['spread'] : ['premium', 'limit', 'inception', 'expiry'];

  const read: Qualifier['read'] = (sources, next) => {
    const row = next(sources);
    const [source, loss] = [sources[column.name], figureOf(row, column)?.toFixed()];
    if (!loss || !isBare(source) || !terms.every((term) => term in row.values)) return row;
    const { name, rate } = payForRisk(factOf<typeof kind>(row));
    if (!(rate > 0 && rate < Number(loss) * LEAST_MULTIPLE)) return row;
    reject(row, column, textOf(source.cell), {
      cause: `${loss} has no % sign. It would be ${formatPercent(loss)} beside a ${name} of ${formatPercent(rate)}, so it may mean ${loss}%.`,
      remedy: 'Write it with its % sign.',
      option: source.stated ? undefined : 'rates',
    });
    return row;
  };
  return [{ reads: [], read }];
}
