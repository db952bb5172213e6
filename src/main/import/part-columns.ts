// How a sheet's columns were read, for the preview to show and the user to change.
import { columnLetter } from '@domain/basics/spelling';
import type { Header } from '../sheets/layout/header';
import { textOf } from '../sheets/sheet';
import { isBasis } from './choices';
import type { Basis } from './columns/column';
import type { QualifiedTable } from './qualifiers/qualifier';
import { basisIn } from './layout/basis';
import type { ImportPart } from './part';

export function columnsOf(
  header: Header,
  { sources, records, choices }: QualifiedTable,
): Pick<ImportPart, 'headings' | 'mapping' | 'values' | 'units' | 'bases'> {
  const units = choices.ofType('unit').filter(({ unit }) => !isBasis(unit));
  const bases = [...sources].flatMap(([{ name, keptAt }, { title }]): [string, Basis][] => {
    const [stated = basisIn(title) ?? keptAt] = choices
      .unitsFor(name)
      .filter((unit) => unit === 'own-share' || unit === 'whole-layer');
    return keptAt && stated && stated !== 'unclear' ? [[name, stated]] : [];
  });
  return {
    bases: Object.fromEntries(bases),
    headings: header.headings.map(({ title, index }) => {
      const first = records.slice(0, 100).find(({ cells }) => cells[index]);
      return { letter: columnLetter(index), title, example: textOf(first?.cells[index]) };
    }),
    mapping: Object.fromEntries([...sources].map(([{ name }, { index }]) => [name, index])),
    values: Object.fromEntries(choices.ofType('value').map(({ column, value }) => [column, value])),
    units: Object.fromEntries(units.map(({ column, unit }) => [column, unit])),
  };
}
