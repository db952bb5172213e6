import { type Big, big, type Decimal } from '../basics/decimal';
import { type Currency, roundMoney } from '../basics/money';
import type { Snapshot } from './snapshot';

/** The cash that a row moves. A spreadsheet's cell can hold more decimals than a bank can pay. */
export function cashAmount({ rules }: Snapshot, amount: Decimal, currency: Currency): Big {
  return rules.roundsEachAmount ? roundMoney(big(amount), currency) : big(amount);
}
