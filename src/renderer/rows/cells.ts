// A row's text, as commands give and take it, turned into what tables and forms show.
import { isDay } from '@domain/basics/day';
import { big } from '@domain/basics/decimal';
import { formatDay, formatNumber, formatPeril } from '@domain/basics/format';
import { PERCENT, WHOLE } from '@domain/basics/table';
import type { RowText } from '@main/import/cells/write-cell';
import type { ImportField as Field, ColumnType } from '@main/import/columns/column';
import type { GridColumn } from '../kit';

const FIGURE_TYPES: ColumnType[] = ['amount', 'number', 'count', 'rate', 'price', 'weight'];
const FIGURE = /^(-?\d+(?:\.(\d+))?)(%?)$/;
/** A longer figure is shown whole, but does not pad its neighbours with zeros. */
const MOST_ALIGNED_PLACES = 6;

export function isFigure({ type }: Field): boolean {
  return FIGURE_TYPES.includes(type);
}

export function choiceLabel(choice: string): string {
  return choice === 'ilw' ? 'ILW' : choice[0].toUpperCase() + choice.slice(1).replaceAll('-', ' ');
}

export function nameLabel({ names }: Field, name: string): string {
  return names === 'curves' || names === 'table-perils' ? formatPeril(name) : name;
}

function placesIn(text: string): number {
  return FIGURE.exec(text)?.[2]?.length ?? 0;
}

/** Never rounded. Text that could not be read is shown as it was written. */
export function shownText(field: Field, text: string, leastPlaces = 0): string {
  if (field.type === 'date' && isDay(text)) return formatDay(text);
  if (field.choices && Object.hasOwn(field.choices, text)) return choiceLabel(text);
  if (field.type === 'perils')
    return text
      .replace(/[^:;]+(?=:|$)/g, formatPeril)
      .replaceAll(':', ' ')
      .replaceAll(';', ', ');
  if (field.type === 'list')
    return text
      .split(';')
      .map((name) => nameLabel(field, name))
      .join(', ');
  if (field.names === 'curves') return formatPeril(text);
  const figure = isFigure(field) ? FIGURE.exec(text) : null;
  return figure ? formatNumber(figure[1], Math.max(leastPlaces, placesIn(text))) + figure[3] : text;
}

/** A column for each field that is required, or that some row fills with more than its default. */
export function tableColumns<Row extends { cells: RowText }>(
  fields: Field[],
  rows: readonly Row[],
  alsoShown: (field: Field) => boolean = () => false,
): GridColumn<Row>[] {
  const isUsed = ({ name, fallback = '' }: Field): boolean =>
    rows.some(({ cells }) => cells[name] !== '' && cells[name] !== fallback);
  return fields
    .filter((field) => field.isRequired || field.needsHeading || isUsed(field) || alsoShown(field))
    .map((field) => tableColumn(field, rows));
}

function tableColumn<Row extends { cells: RowText }>(
  field: Field,
  rows: readonly Row[],
): GridColumn<Row> {
  const { name, label, type, help } = field;
  const longest = rows.reduce((most, { cells }) => Math.max(most, placesIn(cells[name])), 0);
  const places = Math.min(
    type === 'amount' && longest > 0 ? Math.max(longest, 2) : longest,
    MOST_ALIGNED_PLACES,
  );
  const column = {
    key: name,
    label,
    hint: help,
    text: ({ cells }: Row) => shownText(field, cells[name], places),
  };
  if (!isFigure(field)) {
    const groupable = ['reference', 'choice', 'currency'].includes(type);
    return { ...column, groupable, value: ({ cells }) => cells[name] };
  }
  return {
    ...column,
    format: type === 'rate' ? PERCENT : WHOLE,
    value: ({ cells }) => figureOf(cells[name]),
  };
}

function figureOf(text: string): string | null {
  const figure = FIGURE.exec(text);
  if (!figure) return null;
  return figure[3] ? big(`${figure[1]}e-2`).toFixed() : figure[1];
}

/** A form puts the % sign beside the box, and groups an amount's thousands. */
export function toForm({ type }: Field, text: string): string {
  if (type === 'rate') return text.replace(/%(?=;|$)/g, '');
  return type === 'amount' && FIGURE.test(text)
    ? formatNumber(text, placesIn(text)).replace('−', '-')
    : text;
}

function fromForm({ type }: Field, text: string): string {
  return type === 'rate' ? text.split(';').map(withPercentSign).join(';') : text;
}

/** The fields that apply, given what the others hold. */
export function shownFields(fields: Field[], values: RowText): Field[] {
  return fields.filter(
    ({ shownWhen }) => !shownWhen || shownWhen.is.some((is) => is === values[shownWhen.column]),
  );
}

/** What a form's fields hold, as a command takes it. */
export function typedRow(fields: Field[], values: RowText): RowText {
  const shown = shownFields(fields, values);
  return Object.fromEntries(
    shown.map((field) => [field.name, fromForm(field, values[field.name])]),
  );
}

export function withPercentSign(text: string): string {
  return /\d\s*$/.test(text) ? `${text.trim()}%` : text;
}
