import { describe, expect, test } from 'vitest';
import { readCell } from '@main/import/cells/read-cell';
import { Unreadable } from '@main/sheets/cells/words';
import { required } from '@main/import/columns/column';

const read = (type, text, style = {}) => readCell(text, required('cell', type), style);

describe('numbers', () => {
  test.each([
    ['1,234,567.50', '1234567.5'],
    ['1.234.567,50', '1234567.5'],
    ['1 234 567,5', '1234567.5'],
    ['1’234’567.50', '1234567.5'],
    ['12,34,567.50', '1234567.5'],
    ['(1,250.50)', '-1250.5'],
    ['$(1,250.50)', '-1250.5'],
    ['−300.25', '-300.25'],
    ['300.25-', '-300.25'],
    ['▲300', '-300'],
    ['-US$ 40', '-40'],
    ['CHF 1’000.–', '1000'],
    ['1000 eur', '1000'],
    ['$604m', '604000000'],
    ['1,5 Mio. €', '1500000'],
    ['1.25bn', '1250000000'],
    ['6.04E+08', '604000000'],
    ['１２３４', '1234'],
    ['007.50', '7.5'],
    ['5²', '5'],
    ['12 ¹,²', '12'],
    ['8ᵇ', '8'],
    ['97.25**', '97.25'],
    ['†1.5m', '1500000'],
    ['(300)⁽¹⁾', '-300'],
    ['97.25 (1)', '97.25'],
    ['-0.00', '0'],
    ['0,125', '0.125'],
  ])('%s is the amount %s', (text, value) => expect(read('amount', text)).toBe(value));

  test.each([
    '1,23,4',
    '1.2.3',
    '12 34',
    '--5',
    '(5',
    '-(5)',
    'about 5',
    '5 apples',
    'NaN',
    '1e99',
    '6%',
    '5-10',
    '#REF!',
    '1/2',
    '5½',
    '1²3',
    '1.5x10⁶',
    '2*3',
  ])('%s is not an amount', (text) => expect(read('amount', text)).toBeInstanceOf(Unreadable));

  test('1,234 is read only once the decimal mark is known', () => {
    expect(read('amount', '1,234').option).toBe('decimal');
    expect(read('amount', '1,234', { decimal: '.' })).toBe('1234');
    expect(read('amount', '1,234', { decimal: ',' })).toBe('1.234');
  });

  test.each([
    ['1.250', 'Write 1.25 or 1250.'],
    ['1.255', 'Write 1.2550 or 1255.'],
  ])('%s is answered with figures that have one reading', (text, remedy) => {
    expect(read('amount', text).remedy).toBe(remedy);
  });

  test.each([
    ['6%', '0.06'],
    ['6,0 %', '0.06'],
    ['0.06', '0.06'],
    ['950 bps', '0.095'],
    ['(0.25%)', '-0.0025'],
  ])('%s is the rate %s', (text, value) => expect(read('rate', text)).toBe(value));
});

describe('dates', () => {
  test.each([
    '2024-12-29',
    '2024/12/29',
    '20241229',
    '29.12.2024',
    '12/29/2024',
    '29-Dec-24',
    '29DEC2024',
    'Dec 29, 2024',
    'Sunday, 29th of December 2024',
    '29. Dezember 2024',
    '29 déc. 2024',
    '2024年12月29日',
    '2024-12-29T23:30:00-05:00',
    '12/29/2024 12:00 AM',
    '45655',
  ])('%s is 29 December 2024', (text) => expect(read('date', text)).toBe('2024-12-29'));

  test.each(['2023-02-29', '31/04/2024', 'Dec 2024', '2024', '1 jui 2024', '12', 'soon'])(
    '%s is not a date',
    (text) => expect(read('date', text)).toBeInstanceOf(Unreadable),
  );
});

describe('perils', () => {
  test.each([
    'wind:80;flat:20',
    'wind: 80%; flat: 20%',
    'wind:80.0, flat:20',
    'wind:80;flat:20;x:0;',
  ])('%s is a mix', (text) =>
    expect(read('perils', text)).toEqual([
      { curve: 'wind', weight: '80' },
      { curve: 'flat', weight: '20' },
    ]),
  );

  test.each(['wind;flat', 'wind:80%;flat:0.2', 'wind:1;Wind:2', 'wind:0', 'wind:-1;flat:2'])(
    '%s is refused',
    (text) => expect(read('perils', text)).toBeInstanceOf(Unreadable),
  );
});
