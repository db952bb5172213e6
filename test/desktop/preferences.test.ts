import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Preferences } from '@main/desktop/preferences';
import { scratchFolder } from '../support/session';

function preferencesFrom(text) {
  const file = join(scratchFolder(), 'preferences.json');
  writeFileSync(file, text);
  return { file, preferences: new Preferences(file) };
}

test('a damaged file gives the defaults', () => {
  expect(preferencesFrom('{"theme": "da').preferences.values).toMatchObject({
    userName: userInfo().username,
    theme: 'system',
    recentBooks: [],
  });
});

test('one bad value loses no other', () => {
  const { preferences } = preferencesFrom('{"theme": "mauve", "userName": "Admin"}');
  expect(preferences.values).toMatchObject({ theme: 'system', userName: 'Admin' });
});

test('the recent list keeps the last eight books, newest first and each once', () => {
  const { file, preferences } = preferencesFrom('{}');
  for (const path of '01234567895') {
    preferences.rememberBook({ path, name: path, openedOn: '2026-01-01' });
  }
  const paths = new Preferences(file).values.recentBooks.map(({ path }) => path);
  expect(paths.join('')).toBe('59876432');
});
