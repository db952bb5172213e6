// Protection that is taken for written cover is valued at its whole limit.
import type { Heading } from '../sheets/layout/headings';
import { textOf } from '../sheets/sheet';
import { readCell } from './cells/read-cell';
import type { QualifiedTable } from './qualifiers/qualifier';

/** Whatever its heading, a column that holds only sides, and not all of them written. */
export function cautionsOnSides({
  columns,
  sources,
  spare,
  records,
  choices,
}: QualifiedTable): string[] {
  const side = columns.find(({ name, choices: words }) => name === 'side' && words?.bought);
  if (!side || sources.has(side) || side.name in choices.mapping) return [];
  const holdsSides = ({ index }: Heading): boolean => {
    const words = records.map(({ cells }) => textOf(cells[index])).filter(Boolean);
    const read = words.map((word) => readCell(word, side, {}));
    return read.includes('bought') && read.every((each) => typeof each === 'string');
  };
  return spare
    .filter(holdsSides)
    .map(
      ({ title }) =>
        `"${title}" is not read, so every contract is taken as written by the fund. ` +
        'If it shows which are protection bought, match it to the side.',
    );
}
