// 200 kills during imports, strikes and restatements. The tests run a few of the same.
import { killRounds } from './support/killing.js';
import { scratchFolder } from './support/processes.js';
import { note, target } from './support/targets.js';

const ROUNDS = 200;

const { absent, present, midWrite, partial } = await killRounds(scratchFolder(), ROUNDS);
note(`${absent} wholly absent and ${present} wholly there; ${midWrite} were killed mid-write`);
for (const each of partial) note(each);
target(`Half-done actions in ${ROUNDS} kills`, partial.length, 0, partial.length === 0);
