// Each trust beside its trustee's statements.
import { upTo } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { big, type Decimal, sumOf } from '../../basics/decimal';
import { type Currency, moneyText } from '../../basics/money';
import type { Snapshot } from '../../facts/snapshot';
import type { TrustStatement } from '../../facts/types';
import { incomeInTrust } from './income';

/** A difference of up to this part of the balance is no break. */
const TOLERANCE = '0.0001';

export interface AgreedStatement {
  /** The trust's name. */
  id: string;
  date: Day;
  currency: Currency;
  expected: Decimal;
  balance: Decimal;
  /** Ours less theirs. */
  difference: Decimal;
  isBreak: boolean;
  income?: Decimal;
  /** An earlier break that the user booked as income on this day. */
  booked?: Decimal;
  note?: string;
}

function beside(
  snapshot: Snapshot,
  { trust, date, balance, income }: TrustStatement,
): AgreedStatement {
  const contracts = incomeInTrust(snapshot, trust);
  const currency = contracts.at(0)?.money.contract.currency ?? snapshot.settings.currency;
  const expected = sumOf(contracts, (each) => each.heldOn(date));
  const difference = expected.minus(balance);
  const made = snapshot.about('trust-breaks', trust).find((each) => each.date === date);
  return {
    ...{ id: trust, date, currency, income, booked: made?.income, note: made?.note },
    expected: moneyText(expected, currency),
    balance: moneyText(big(balance), currency),
    difference: moneyText(difference, currency),
    isBreak: difference.abs().gt(big(balance).abs().times(TOLERANCE)),
  };
}

/** Oldest first. A note is carried forward for as long as the break stays the same. */
export function agreedStatements(snapshot: Snapshot, trust: string, day: Day): AgreedStatement[] {
  const all: AgreedStatement[] = [];
  for (const statement of upTo(snapshot.about('trust-statements', trust), day)) {
    const [agreed, before] = [beside(snapshot, statement), all.at(-1)];
    const isSame = agreed.isBreak && before?.difference === agreed.difference;
    all.push(isSame ? { ...agreed, note: agreed.note ?? before.note } : agreed);
  }
  return all;
}
