// Amounts in pence, or in the thousands or millions that another column names.
import { big } from '@domain/basics/decimal';
import { type Unit, unitNamed } from '@domain/basics/written-number';
import { isHeaded } from '../../sheets/recipe/match';
import { type SheetCell, textOf } from '../../sheets/sheet';
import { columnOf } from '../columns';
import { type ImportField, list } from '../columns/column';
import { type CellSource, figureOf, reject, type TypedRow } from '../typed-row';
import { fedColumns, type Proposal, spareHeadings, wordsUnder } from './proposal';
import { allFieldsOf, type Recipe } from './recipe';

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
const AS_WRITTEN = /^(units?|1|[A-Z]{3}|)$/;

export function isMoney({ type, isExchangeRate }: ImportField): boolean {
  return type === 'amount' || !!isExchangeRate;
}

export function minorUnitIn(cell: SheetCell | undefined): string | undefined {
  return MINOR_UNIT.exec((typeof cell === 'object' ? cell.currency : cell) ?? '')?.[0];
}

export function scaleIn(text: string): Unit | undefined {
  return unitNamed(text.replace(/^(in |[A-Z]{3} |[$€£¥] ?)/, ''));
}

export function proposeScales(proposal: Proposal): void {
  const { recipe, match, body, choices, notes } = proposal;
  const types = fedColumns(match).map(([column]) => column);
  if (!types.some(isMoney)) return;

  const marked = allFieldsOf(recipe).flatMap(([name, field]) => {
    const column = columnOf(recipe.kind, name);
    return isMoney(column) || column.type === 'currency' ? [field.column] : [];
  });
  const hasPence = (index?: number): boolean =>
    index !== undefined &&
    (!!minorUnitIn(recipe.titles[index]) ||
      body.records.some(({ cells }) => minorUnitIn(cells[index])));
  if ([...marked, recipe.currencyColumn].some(hasPence))
    recipe.pence = (choices.known('pence') ?? 'unknown') as Recipe['pence'];
  if (recipe.pence === 'divide') notes.push('Figures in pence or cents are divided by 100.');

  // With one word that is no unit, the column is left unread, and is asked about.
  const heading = spareHeadings(proposal).find((each) => {
    const texts = isHeaded(each, SCALE_HEADINGS) ? wordsUnder(each, body.records) : [];
    return texts.some(scaleIn) && texts.every((text) => scaleIn(text) ?? AS_WRITTEN.test(text));
  });
  if (!heading || !types.some(({ type }) => type === 'amount')) return;
  recipe.unitColumn = heading.index;
  notes.push(`"${heading.title}" gives the unit of each row's amounts.`);
}

function inMajorUnit(text: string): string {
  const major = (mark: string): string => CURRENCY_BY_START[mark.slice(0, 2).toUpperCase()] ?? '';
  return text.replace(MINOR_UNIT, major).trim();
}

export function withMajorUnit({ cell, currency, ...source }: CellSource): CellSource {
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

/** The mark is the figure's own, or else that of the row's currency. */
export function applyPence(
  row: TypedRow,
  column: ImportField,
  pence: Recipe['pence'],
  own?: string,
  ofRow?: string,
): void {
  const [mark, figure] = [own ?? ofRow, figureOf(row, column)];
  if (!mark || !figure || pence === 'keep') return;
  if (pence === 'unknown') {
    const cause = `${figure.toFixed()} is marked "${mark}", which means pence or cents.`;
    return reject(row, column, { cause, remedy: 'Give it in whole units.', option: 'pence' });
  }
  // A rate for one penny is a hundredth of that for a pound.
  const isPerPenny = column.isExchangeRate && !own;
  row.values[column.field] = (isPerPenny ? figure.times(HUNDRED) : figure.div(HUNDRED)).toFixed();
}
