import { claimsIn } from './claims';
import type { Qualifier, QualifiedTable } from './qualifier';
import { quotationsIn } from './exchange';
import { expectedLossesIn } from './expected-loss';
import { fullOrdersIn, orderColumnsIn } from './orders';
import { ownSharesIn } from './own-share';
import { rateColumnsOf } from './rate-columns';
import { penceIn, scalesIn } from './scales';
import { signsByTypeIn, unsignedCostsIn } from './sign-by-type';
import { signsIn } from './signs';

/** Each sees a record's cells before those after it do, and its row after they have. */
const FINDERS = [
  rateColumnsOf,
  claimsIn,
  fullOrdersIn,
  expectedLossesIn,
  ownSharesIn,
  signsByTypeIn,
  unsignedCostsIn,
  orderColumnsIn,
  signsIn,
  penceIn,
  scalesIn,
  quotationsIn,
];

export function qualifiersIn(table: QualifiedTable): Qualifier[] {
  return FINDERS.flatMap((find) => find(table));
}
