import { decimals } from '@domain/basics/table';
import type { Study } from '@domain/lab/study';
import type { Labelled, Section } from '../../reports/document';
import { type FieldLabel, KINDS } from '../labels';

const UNLISTED = ['study', 'version', 'title', 'credit'];
/** Groups whose fields would not be told apart by their labels. */
const OWNERS: Partial<Record<string, string>> = { reinsurer: 'Reinsurer', insurer: 'Insurer' };

/** Every input of a study, so that an export is enough to run it again. */
export function inputsSection(study: Study): Section {
  const { fields } = KINDS[study.study];
  const itemsOf = (value: unknown, path: string[]): Labelled[] => {
    if (value === undefined) return [];
    const pattern = path
      .join('.')
      .replace(/\.\d+/g, '.*')
      .replace(/(\.shares\.).*/s, '$1*');
    // An industry table gives the index, so its correlation is no input.
    if (typeof value === 'object' && value && 'industry' in value && 'correlation' in value) {
      const { correlation: _, ...terms } = value;
      if (value.industry) return itemsOf(terms, path);
    }
    const field = fields[pattern] as FieldLabel | undefined;
    if (field) return [itemOf(labelOf(study, path, field), value, field)];
    const entries = Object.entries(value as object);
    return entries.flatMap(([key, inner]) => itemsOf(inner, [...path, key]));
  };
  const listed = Object.entries(study).filter(([key]) => !UNLISTED.includes(key));
  const items = listed.flatMap(([key, value]) => itemsOf(value, [key]));
  return {
    title: 'Inputs',
    startsPage: items.length > 20,
    note: study.credit,
    blocks: [{ kind: 'details', items }],
  };
}

function labelOf(study: Study, [group, place, , party]: string[], { label }: FieldLabel): string {
  if (group === 'covers' && 'covers' in study) return `${study.covers[Number(place)].id}: ${label}`;
  if (group === 'layers') return `Layer ${Number(place) + 1}: ${party ?? label}`;
  return study.study === 'mix' && OWNERS[group] ? `${OWNERS[group]}: ${label}` : label;
}

function itemOf(label: string, value: unknown, { percent, options }: FieldLabel): Labelled {
  // To the last digit that was typed, which a fixed count of decimals would not keep.
  const exactly = (figure: number): string =>
    percent ? `${Number((figure * 100).toPrecision(12))}%` : String(figure);
  if (Array.isArray(value)) return { label, value: value.map(exactly).join(', ') };
  if (typeof value === 'boolean') return { label, value: value ? 'Yes' : 'No' };
  if (typeof value !== 'number') return { label, value: options?.[String(value)] ?? String(value) };
  return percent ? { label, value: exactly(value) } : { label, value, format: decimals() };
}
