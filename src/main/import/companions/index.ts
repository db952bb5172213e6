import type { Companion, Table } from './companion';
import { quotationsIn } from './exchange';
import { expectedLossesIn } from './expected-loss';
import { orderColumnsIn } from './orders';
import { ownSharesIn } from './own-share';
import { penceIn, scalesIn } from './scales';
import { signsByTypeIn } from './sign-by-type';
import { signsIn } from './signs';

/** Each sees a record's cells before those after it do, and its row after they have. */
const FINDERS = [
  expectedLossesIn,
  ownSharesIn,
  signsByTypeIn,
  orderColumnsIn,
  signsIn,
  penceIn,
  scalesIn,
  quotationsIn,
];

export function companionsIn(table: Table): Companion[] {
  return FINDERS.flatMap((find) => find(table));
}
