// Amounts in pence, or in the thousands or millions that another column names.
import { big } from '@domain/basics/decimal';
import { unitNamed } from '@domain/basics/written-number';
import { type SheetCell, textOf } from '../../sheets/sheet';
import { type ImportField, list } from '../columns/column';
import { isHeaded } from '../layout/match';
import type { CellSource } from '../typed-row';
import {
  type Qualifier,
  figureOf,
  isFinal,
  reject,
  rescale,
  type QualifiedTable,
  textsUnder,
} from './qualifier';

/** The case matters: GBp is pence, and GBP pounds. */
const MINOR_UNIT =
  /(?<![A-Za-z])(GBp|GB[Xx]|gbx|[Pp]ence|PENCE|ZA[Cc]|US[cX]|EUc|IL[Aa]|[Cc]ents)(?![A-Za-z])/;
const CURRENCY_BY_START: Record<string, string> = {
  GB: 'GBP',
  PE: 'GBP',
  ZA: 'ZAR',
  US: 'USD',
  EU: 'EUR',
  IL: 'ILS',
};
const HUNDRED = big('100');
const SCALE_HEADINGS = list('unit, units, scale, denomination, amounts in, figures in');

function minorUnitIn(cell: SheetCell | undefined): string | undefined {
  const text = typeof cell === 'object' ? cell.currency : cell;
  return MINOR_UNIT.exec(text ?? '')?.[0];
}

function inMajorUnit(text: string): string {
  return text
    .replace(MINOR_UNIT, (mark) => CURRENCY_BY_START[mark.slice(0, 2).toUpperCase()] ?? '')
    .trim();
}

function withMajorUnit({ cell, currency, ...source }: CellSource): CellSource {
  const typed = typeof cell === 'object' && {
    ...cell,
    currency: cell.currency && inMajorUnit(cell.currency),
  };
  return {
    ...source,
    cell: typed || inMajorUnit(textOf(cell)),
    currency: currency && inMajorUnit(currency),
  };
}

export function penceIn({
  sources,
  records,
  currencyHeading,
  options,
}: QualifiedTable): Qualifier[] {
  const isMoney = ({ type, isExchangeRate }: ImportField): boolean =>
    type === 'amount' || !!isExchangeRate;
  const figures = [...sources].filter(([column]) => isMoney(column));
  const marked = [...sources].filter(([column]) => isMoney(column) || column.type === 'currency');
  const headings = [
    ...marked.map(([, heading]) => heading),
    ...(currencyHeading ? [currencyHeading] : []),
  ];
  const isUsed = headings.some(
    ({ title, index }) =>
      minorUnitIn(title) ?? records.some(({ cells }) => minorUnitIn(cells[index])),
  );
  if (figures.length === 0 || !isUsed) return [];

  const read: Qualifier['read'] = (rowSources, next) => {
    const plain = marked.map(([{ name }]) => [name, withMajorUnit(rowSources[name])] as const);
    const row = next({ ...rowSources, ...Object.fromEntries(plain) });
    const ofRow = minorUnitIn((rowSources.currency as CellSource | undefined)?.cell);
    for (const [column, { title }] of figures) {
      const source = rowSources[column.name];
      const ofFigure =
        minorUnitIn(source.cell) ?? minorUnitIn(source.currency) ?? minorUnitIn(title);
      const [mark, figure] = [ofFigure ?? ofRow, figureOf(row, column)];
      if (!mark || !figure || isFinal(source) || options.pence === 'keep') continue;
      // A rate for one penny is a hundredth of that for a pound.
      const isPerPenny = column.isExchangeRate && !ofFigure;
      if (options.pence)
        rescale(row, column, rowSources, (each) =>
          isPerPenny ? each.times(HUNDRED) : each.div(HUNDRED),
        );
      else {
        const cause = `${figure.toFixed()} is marked "${mark}", which means pence or cents.`;
        reject(row, column, figure.toFixed(), {
          cause,
          remedy: 'Give it in whole units.',
          option: 'pence',
        });
      }
    }
    return row;
  };
  const note =
    options.pence === 'divide' ? 'Figures in pence or cents are divided by 100.' : undefined;
  return [{ reads: [], note, read }];
}

export function scalesIn({ sources, spare, records }: QualifiedTable): Qualifier[] {
  const amounts = [...sources.keys()].filter(({ type }) => type === 'amount');
  const scaleIn = (text: string) => unitNamed(text.replace(/^(in |[A-Z]{3} |[$€£¥] ?)/, ''));
  const heading = spare.find(
    (each) => isHeaded(each, SCALE_HEADINGS) && textsUnder(each, records).some(scaleIn),
  );
  if (!heading || amounts.length === 0) return [];

  const read: Qualifier['read'] = (rowSources, next, cells) => {
    const unit = scaleIn(cells.textUnder(heading));
    const scaled = amounts
      .filter(({ name }) => unit && !rowSources[name].stated)
      .map(
        ({ name }) =>
          [name, { ...rowSources[name], style: { ...rowSources[name].style, unit } }] as const,
      );
    return next({ ...rowSources, ...Object.fromEntries(scaled) });
  };
  return [
    {
      reads: [{ heading }],
      note: `"${heading.title}" gives the unit of each row's amounts.`,
      read,
    },
  ];
}
