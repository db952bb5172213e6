// "Our limit" is the fund's share of the limit, where a book keeps the whole layer and the share.
import { big, ONE, ZERO } from '@domain/basics/decimal';
import { formatPercent } from '@domain/basics/format';
import { figureIn } from '../../sheets/cells/figure';
import type { Heading } from '../../sheets/layout/headings';
import { type SheetCell, textOf } from '../../sheets/sheet';
import { isBlank, readCell } from '../cells/read-cell';
import { questionOnUnit, UNIT_LABELS } from '../choices';
import type { ImportField } from '../columns/column';
import { basisIn } from '../layout/basis';
import { isHeaded } from '../layout/match';
import type { CellError, CellSource, TypedRow } from '../typed-row';
import {
  type Qualifier,
  figureOf,
  reject,
  rescale,
  SHARE_PLACES,
  type QualifiedTable,
} from './qualifier';

/** A share that is shown to two decimals of a percent may be out by this much. */
const ROUNDING = big('0.00005');

const NO_SHARE = {
  cause: "An amount is the fund's part and the limit is the whole layer's, but there is no share.",
  remedy: "Give the fund's share.",
};

export function ownSharesIn(table: QualifiedTable): Qualifier[] {
  const { columns, sources, spare, choices } = table;
  const share = columns.find(({ name }) => name === 'share');
  if (!share) return [];
  const amounts = [...sources].filter(([{ keptAt }]) => keptAt);
  const isSaid = ({ name }: ImportField, unit: 'own-share' | 'whole-layer'): boolean =>
    choices.unitsFor(name).includes(unit);
  const isOurs = (column: ImportField, heading: Heading): boolean =>
    isHeaded(heading, column.ownShare ?? []);

  /** The file has only the fund's part of these. */
  const parts = amounts.filter(
    ([column, heading]) =>
      isSaid(column, 'own-share') ||
      ((isOurs(column, heading) || basisIn(heading.title) === 'own-share') &&
        !isSaid(column, 'whole-layer')),
  );
  const wholes = amounts.filter((amount) => !parts.includes(amount));
  /** And both the whole and the part of these. */
  const pairs = wholes.flatMap(([column]) =>
    spare.filter((each) => isOurs(column, each)).map((heading) => ({ column, heading })),
  );
  if (parts.length + pairs.length === 0) return [];
  const isLimitOurs = parts.some(([{ name }]) => name === 'limit');
  const unclear = wholes.filter(
    ([column, { title }]) =>
      isLimitOurs &&
      column.ownShare &&
      !isSaid(column, 'whole-layer') &&
      !title.includes('100') &&
      !pairs.some((pair) => pair.column === column),
  );

  const [limit, ourLimit] =
    parts.find(([column]) => column.name === 'limit' && !isSaid(column, 'own-share')) ?? [];
  const larger = ourLimit && largerThan(ourLimit, table);

  const read: Qualifier['read'] = (rowSources, next, cells) => {
    const row = next(rowSources);
    let isKnown = !isBlank(rowSources.share.cell, share);
    for (const { column, heading } of pairs) {
      const source = cells.sourceUnder(column, heading);
      if (isBlank(source.cell, { ...column, isRequired: false }) || rowSources.share.stated)
        continue;
      takeShare(row, { share, column, source, title: heading.title, isKnown });
      isKnown = true;
    }
    if (!isKnown && !isLimitOurs && parts.length > 0) reject(row, share, '', NO_SHARE);
    if (!isKnown && limit && larger)
      reject(row, limit, cells.textUnder(ourLimit), mayBeWhole(larger));
    const fraction = figureOf(row, share);
    if (!fraction || fraction.lte(ZERO) || fraction.eq(ONE)) return row;
    for (const [column] of parts)
      rescale(row, column, rowSources, (ours) => ours.div(fraction).round(SHARE_PLACES));
    for (const [column, { title }] of unclear) {
      const { cell, stated } = rowSources[column.name];
      if (!stated) reject(row, column, textOf(cell), wholeOrPart(column, title));
    }
    return row;
  };

  const titles = [...parts.map(([, heading]) => heading), ...pairs.map(({ heading }) => heading)]
    .map(({ title }) => `"${title}"`)
    .join(' and ');
  const note =
    pairs.length > 0 || sources.has(share) || choices.valueFor(share.name)
      ? `${titles}: the fund's share. The layer is booked at 100%, with that share.`
      : `${titles}: the file gives no share, so the fund's part is booked as the whole layer, and losses must be on that basis.`;
  return [{ reads: pairs, note, read }];
}

interface Pair {
  share: ImportField;
  column: ImportField;
  /** The cell with the fund's part. */
  source: CellSource;
  title: string;
  /** Whether the row has its share already, so that this only checks it. */
  isKnown: boolean;
}

function takeShare(row: TypedRow, { share, column, source, title, isKnown }: Pair): void {
  const [whole, stated] = [figureOf(row, column), figureOf(row, share)];
  const ours = readCell(source.cell ?? '', column, source.style);
  if (typeof ours !== 'string') {
    const cause = `"${textOf(source.cell)}" under "${title}" cannot be read as an amount.`;
    return reject(row, share, '', { cause, remedy: "Give the fund's share." });
  }
  if (!whole?.gt(ZERO) || !stated) return;
  const implied = big(ours).div(whole).round(SHARE_PLACES);
  if (!isKnown) row.values[share.field] = implied.toFixed();
  // The fund's premium may well be net of brokerage, so only its limit can contradict a share.
  else if (column.name === 'limit' && implied.minus(stated).abs().gt(ROUNDING)) {
    const [is, said] = [implied, stated].map((each) => formatPercent(each.toFixed()));
    const cause = `"${title}" is ${is} of the ${column.name}, but the share is ${said}.`;
    reject(row, share, said, { cause, remedy: 'Correct one of the three.' });
  }
}

/** A column that is not read, and that could be the whole of which `part` is the fund's share. */
function largerThan(part: Heading, { spare, records }: QualifiedTable): Heading | undefined {
  const sizeOf = (cell: SheetCell = ''): number => {
    const figure = figureIn(cell, '.');
    return figure && 'value' in figure ? Number(figure.value) : NaN;
  };
  return spare.find(({ index }) =>
    records.every(({ cells }) => sizeOf(cells[index]) > sizeOf(cells[part.index])),
  );
}

function mayBeWhole({ title }: Heading): CellError {
  return {
    cause: `The file gives no share, and "${title}" may be the whole layer's limit. If so, match it to the limit.`,
    remedy: `Say --column "limit=${title}", or --unit limit=own-share to book only the fund's part.`,
    option: 'unit',
    choices: [{ value: 'own-share', label: "It is not: book the fund's part as the layer" }],
  };
}

function wholeOrPart(column: ImportField, title: string): CellError {
  const { 'own-share': own, 'whole-layer': whole } = UNIT_LABELS;
  const cause = `The limit is the fund's share, and "${title}" may be too.`;
  return questionOnUnit(column, cause, { 'own-share': own, 'whole-layer': whole });
}
