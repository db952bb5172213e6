// What a study's amounts are counted in, and how a sentence, an axis and a table say so.
import { decimals, type Format } from '@domain/basics/table';
import type { Block, Section } from '../../reports/document';
import { said, sentences } from './words';

/** For a study that names none, whose results are in whatever its inputs are. */
const UNNAMED = 'units';
/** A currency's sign or code, and perhaps a scale: `¥ billion`, `USD`. */
const CURRENCY = /^(\p{Sc}|[A-Z]{3})( (?:thousand|million|billion|trillion))?$/u;

export type AmountFormat = Format & { unit: string };

export function unitOf({ unit }: { unit?: string }): string {
  return unit || UNNAMED;
}

/** An amount in a sentence: `¥2.71 billion`, `USD 1.25m` or `4.32 units`. */
export function saidIn(unit: string, figure: number, digits?: number): string {
  const text = said(figure, digits);
  const [, currency = '', scale = ''] = CURRENCY.exec(unit) ?? [];
  if (unit === UNNAMED && text === '1') return '1 unit';
  if (!currency) return `${text} ${unit}`;
  if (currency.length === 3) return `${currency} ${text}${scale}`;
  return `${text.replace(/\d/, (digit) => currency + digit)}${scale}`;
}

/** The name of an axis or a figure, with its unit. */
export function inUnit(name: string, unit: string): string {
  return `${name} (${unit})`;
}

/** With no places, an amount is shown as it was typed. */
export function amounts(unit: string, places?: number): AmountFormat {
  return { ...decimals(places), unit };
}

/** Enough decimals to show four digits of an amount of this size. */
export function amountsLike(size: number, unit: string): AmountFormat {
  const digitsBeforePoint = size > 0 ? Math.floor(Math.log10(size)) + 1 : 1;
  return amounts(unit, Math.min(Math.max(4 - digitsBeforePoint, 0), 8));
}

/** The screen puts a unit beside its heading. A file keeps its headings, and says it in words. */
export function withUnitsSaid(section: Section): Section {
  return { ...section, blocks: section.blocks.map(sayUnits) };
}

function sayUnits(block: Block): Block {
  if (block.kind === 'details') {
    const items = block.items.map((item) =>
      isAmount(item.format) ? { ...item, label: inUnit(item.label, item.format.unit) } : item,
    );
    return { ...block, items };
  }
  if (block.kind !== 'table') return block;
  const unit = block.columns.map(({ format }) => format).find(isAmount)?.unit;
  if (!unit) return block;
  const named = unit === UNNAMED ? 'the units of the inputs' : unit;
  return { ...block, note: sentences(`Amounts are in ${named}.`, block.note ?? '') };
}

function isAmount(format?: Format): format is AmountFormat {
  return format !== undefined && 'unit' in format;
}
