import { expect, it } from 'vitest';
import { killRounds } from '../../bench/support/killing.js';
import { scratchFolder } from '../support/session';

it('leaves a sound book, with the action wholly there or wholly absent, when killed', async () => {
  const { absent, present, midWrite, partial } = await killRounds(scratchFolder(), 8);
  expect(partial).toEqual([]);
  expect(absent + present).toBe(8);
  expect(midWrite).toBeGreaterThan(0);
}, 300_000);
