// How a table writes its numbers and dates, and in which unit each column is.
import { type DecimalMark, POWER_OF } from '@domain/basics/written-number';
import { readDay } from '../../sheets/cells/day';
import { figureIn, splitNumber } from '../../sheets/cells/figure';
import { wordKey } from '../../sheets/cells/words';
import { type Heading, unitInProse } from '../../sheets/layout/headings';
import {
  dateOrderOf,
  decimalMarkOf,
  type FigureSize,
  likelyMark,
  textsUnder,
} from '../../sheets/layout/style';
import type { AmountUnit, BareRates, DateOrder } from '../../sheets/options';
import { tidy } from '../../sheets/sheet';
import type { CellStyle } from '../cells/read-cell';
import { isLikelyFraction, takesUnit } from '../cells/read-figure';
import { type ColumnUnit, UNIT_LABELS } from '../choices';
import { columnOf, SPECS } from '../columns';
import { type ImportField, isFigure } from '../columns/column';
import { ask } from '../question';
import type { CellSource } from '../typed-row';
import { fedColumns, type Proposal } from './proposal';
import { allFieldsOf, columnsOfField } from './recipe';

const STYLE_OF_UNIT: Partial<Record<ColumnUnit, CellStyle>> = {
  units: { unit: undefined, amounts: 'units' },
  thousands: { unit: 'thousands' },
  millions: { unit: 'millions' },
  billions: { unit: 'billions' },
  percent: { unit: undefined, rates: 'percent' },
  fraction: { unit: undefined, rates: 'fraction', isPerOne: true },
  'basis-points': { unit: 'basis points' },
};

/** A form's field has no neighbours to settle it, and is read as a lone cell of a CSV file. */
export function styleOfField(text: string, column: ImportField): CellStyle {
  return { decimal: likelyMark(text, sizeOf(column), Boolean(splitNumber(text)?.unit), ',') };
}

/** What the user typed is read as a form's field is, whatever the file's style. */
export function typedSource(
  text: string,
  column: ImportField,
  stated?: CellSource['stated'],
): CellSource {
  const cell = tidy(text);
  return { cell, style: styleOfField(cell, column), stated };
}

function sizeOf({ type }: ImportField): FigureSize {
  if (type === 'price' || type === 'rate') return 'small';
  return type === 'amount' ? 'money' : 'any';
}

/** Gives each field its style, and returns that of the whole table. `titleDates` are as written. */
export function proposeStyles(
  proposal: Proposal,
  titleDates: string[],
  separator?: string,
): CellStyle {
  const { recipe, header, body, choices } = proposal;
  const fields = allFieldsOf(recipe).map(([name, field]) => ({
    field,
    column: columnOf(recipe.kind, name),
    headings: columnsOfField(field).map((index) => header.headings[index]),
  }));
  const figures = fields
    .filter(({ column }) => isFigure(column))
    .flatMap(({ column, headings }) =>
      headings.map((heading) => ({ heading, size: sizeOf(column) })),
    );
  const decimal = (choices.stated('decimal') ??
    decimalMarkOf(figures, body.records, separator) ??
    choices.known('decimal')) as DecimalMark | undefined;
  const dates = fields.flatMap(({ column, headings }) => (column.type === 'date' ? headings : []));
  const common = { decimal, dateOrder: dateOrderIn(proposal, dates, titleDates) };
  const amounts = unitOfAmounts(proposal);

  for (const { field, column, headings } of fields) {
    const [heading] = headings as (Heading | undefined)[];
    const chosen = chosenUnit(proposal, column);
    const rates =
      heading && column.type === 'rate' && bareRates(proposal, column, heading, decimal);
    field.style = {
      ...field.style,
      ...common,
      amounts,
      ...rates,
      ...(chosen && STYLE_OF_UNIT[chosen]),
    };
    if (heading?.unit && takesUnit(column, heading.unit))
      noteUnit(proposal, column, heading, chosen);
  }
  return common;
}

/** An offer follows its bid. */
function chosenUnit({ recipe, choices }: Proposal, column: ImportField): ColumnUnit | undefined {
  const prices = SPECS[recipe.kind].columns.filter(({ type }) => type === 'price');
  const alike = [column, ...(prices.includes(column) ? prices : [])];
  return alike.map(({ name }) => choices.scaleOf(name)).find(Boolean);
}

function noteUnit(
  { notes }: Proposal,
  { name, type }: ImportField,
  { title, unit }: Heading,
  chosen?: ColumnUnit,
): void {
  const label = chosen && UNIT_LABELS[chosen].toLowerCase();
  if (label && label !== unit)
    notes.push(`The unit of "${title}" is the one that you chose: ${label}.`);
  if (!label && type === 'amount')
    notes.push(`The ${name} is read in ${unit}, as its heading says.`);
}

/** An earlier file's order holds unless this file's own dates contradict it. */
function dateOrderIn(
  { body, choices }: Proposal,
  headings: Heading[],
  titleDates: string[],
): DateOrder | undefined {
  const texts = [...headings.flatMap((each) => textsUnder(each, body.records)), ...titleDates];
  const known = choices.known('dateOrder') as DateOrder | undefined;
  const fits = (text: string): boolean => typeof readDay(text, known) === 'string';
  if (choices.stated('dateOrder') || (known && texts.every(fits))) return known;
  return dateOrderOf(texts, headings.find(({ dateOrder }) => dateOrder)?.dateOrder) ?? known;
}

/** A bare rate is a fraction only under the template's own headings. */
function bareRates(
  proposal: Proposal,
  column: ImportField,
  heading: Heading,
  decimal?: DecimalMark,
): CellStyle {
  const { body, choices } = proposal;
  const isForeign = !isTemplates(proposal, column, heading);
  const isNoFraction = body.records.some(({ cells }) => {
    const figure = figureIn(cells[heading.index] ?? '', decimal);
    return figure && 'value' in figure && !figure.unit && !isLikelyFraction(figure.value, column);
  });
  const [stated, known] = [choices.stated('rates'), choices.known('rates')] as (
    BareRates | undefined
  )[];
  if (stated) return { rates: stated };
  // Under a % sign, one rate too large for a fraction shows that all are percents.
  if (heading.unit === 'percent' && isNoFraction) return { rates: 'percent' };
  // The template is everybody's, so an earlier file in percents only puts its fractions in doubt.
  if (!isForeign && !isNoFraction) return { isForeign: known === 'percent' };
  return { rates: known, isForeign };
}

/** Its heading is the template's to the letter, or all are but for their case and spacing. */
export function isTemplates(
  { match }: Proposal,
  { name }: ImportField,
  { title }: Heading,
): boolean {
  const isOwn = ([column, heading]: [ImportField, Heading]): boolean =>
    wordKey(heading.title) === wordKey(column.name) && !heading.unit;
  const needed = SPECS[match.kind].columns.filter(({ isRequired }) => isRequired);
  const isWhole = needed.every((column) => match.sources.has(column.name));
  return (
    (title === name && (isWhole || name.includes('_'))) ||
    (isWhole && fedColumns(match).every(isOwn))
  );
}

/** A title or a footnote may scale every amount, or may be about something else. */
function unitOfAmounts({ match, choices, prose, questions }: Proposal): AmountUnit | undefined {
  const [stated, known] = [choices.stated('amounts'), choices.known('amounts')] as (
    AmountUnit | undefined
  )[];
  const hasPlainAmounts = fedColumns(match).some(
    ([{ type, name }, { unit }]) => type === 'amount' && !unit && !choices.scaleOf(name),
  );
  if (stated || !hasPlainAmounts) return stated;
  const line = prose.find(unitInProse);
  const said = line ? unitInProse(line) : undefined;
  if (POWER_OF[known ?? 'units'] === POWER_OF[said ?? 'units'] || known === 'units') return known;
  const cause = line
    ? `The file says "${line}", so its amounts may be in ${said}.`
    : `An earlier file with these headings was in ${known}, and this one does not say.`;
  questions.push(ask('amounts', cause));
  return undefined;
}
