// A broker's list may have contracts and bonds under the same headings.
import { isBlank } from '../cells/read-cell';
import { columnOf } from '../columns';
import { reject, type TypedRow } from '../typed-row';
import { bonds } from './bonds';
import { contracts } from './contracts';
import type { Reading, ReadingRules } from './rules';

const [TYPE, SPREAD] = ['type', 'spread'].map((name) => columnOf('candidates', name));
const AS_A_BOND_HAS_THEM = { inception: 'issueDate', expiry: 'maturity', limit: 'face' };

function takeType(row: TypedRow, { sources }: Reading): void {
  if (!isBlank(sources.type.cell, TYPE)) return;
  if (!isBlank(sources.spread.cell, SPREAD)) row.values.type = 'bond';
  else reject(row, TYPE, { cause: 'This is blank.', remedy: 'Fill it in.' });
}

function takeBondTerms({ values }: TypedRow): void {
  for (const [ofContract, ofBond] of Object.entries(AS_A_BOND_HAS_THEM)) {
    if (!(ofContract in values) || ofBond in values) continue;
    values[ofBond] = values[ofContract];
    delete values[ofContract];
  }
}

export const candidates: ReadingRules = {
  propose(proposal) {
    contracts.propose?.(proposal);
    bonds.propose?.(proposal);
  },
  prepare: (reading) => bonds.prepare?.(reading),
  finish(row, reading) {
    takeType(row, reading);
    const isBond = row.values.type === 'bond';
    if (isBond) takeBondTerms(row);
    (isBond ? bonds : contracts).finish?.(row, reading);
  },
};
