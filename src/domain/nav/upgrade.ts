import { ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import type { Nav } from './types';
import { upgraded } from './version-1/balances';

/** A stored NAV is hashed, so one of an older version takes today's shape only as it is read. */
export function inTodaysShape(stored: Nav, rules: number): Nav {
  if (rules >= 3) return stored;
  const nav = rules === 1 ? upgraded(stored) : stored;
  const feeCredit = moneyText(ZERO, nav.currency);
  return { ...nav, investors: nav.investors.map((investor) => ({ ...investor, feeCredit })) };
}
