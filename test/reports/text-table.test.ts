import { expect, it } from 'vitest';
import { money } from '@domain/basics/table';
import { textTable } from '../../src/cli/text-table';

it("lines up a terminal's columns around wide characters and loose accents", () => {
  const rows = [
    { name: '東京再保', value: '1' },
    { name: 'Zu\u0308rich', value: '20' },
  ];
  const columns = [
    { key: 'name', label: 'Name' },
    { key: 'value', label: 'Value', format: money('USD') },
  ];
  expect(textTable(columns, rows).split('\n')).toEqual([
    'Name      Value',
    '--------  -----',
    '東京再保   1.00',
    'Zu\u0308rich    20.00',
  ]);
});
