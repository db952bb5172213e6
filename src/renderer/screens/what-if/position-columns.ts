import type { GridColumn } from '../../kit';

/** A position's id, and beside it a name that says more. */
export function positionColumns<Row extends { id: string; name: string }>(): GridColumn<Row>[] {
  return [
    { key: 'id', label: 'Position' },
    { key: 'name', label: 'Name', value: ({ id, name }) => (name === id ? '' : name) },
  ];
}
