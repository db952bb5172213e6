import { expect, it } from 'vitest';
import { textTable } from '../../src/cli/text-table';

it("lines up a terminal's columns around wide characters and loose accents", () => {
  const rows = [
    ['東京再保', '1.00'],
    ['Zu\u0308rich', '20.00'],
  ];
  expect(textTable(['Name', 'Value'], rows).split('\n')).toEqual([
    'Name      Value',
    '--------  -----',
    '東京再保   1.00',
    'Zu\u0308rich    20.00',
  ]);
});
