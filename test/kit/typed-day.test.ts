import { expect, test } from 'vitest';
import { readTypedDay } from '@renderer/kit/form/typed-day';

test.each([
  '2025-09-03',
  '2025/9/3',
  '3 Sep 2025',
  '03-SEP-2025',
  '3sept2025',
  'September 3, 2025',
])('%s is 3 September 2025', (text) => expect(readTypedDay(text)).toBe('2025-09-03'));

test.each([
  ['27/11/2026', '2026-11-27'],
  ['11/27/2026', '2026-11-27'],
  ['5.5.2026', '2026-05-05'],
])('%s has one reading, whichever comes first', (text, day) =>
  expect(readTypedDay(text)).toBe(day),
);

test.each([
  '13/13/2025',
  '03/09/2025',
  '3.9.2025',
  '3 Sep 25',
  '29 Feb 2025',
  '3 Ju 2025',
  '3 Sepx 2025',
  '',
])('"%s" is not guessed at', (text) => expect(readTypedDay(text)).toBeNull());
