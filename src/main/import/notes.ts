import { formatFirstFew } from '@domain/basics/format';

/** One line that names the first few of `items`, or no line if there are none. */
export function listed(label: string, items: string[]): string[] {
  return items.length > 0 ? [`${label}: ${formatFirstFew(items)}.`] : [];
}
