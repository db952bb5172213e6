// The cash that passes between a contract and the fund's bank.
import { between } from '../../basics/collections';
import { compareDays, type Day } from '../../basics/day';
import { ZERO } from '../../basics/decimal';
import { moneyText } from '../../basics/money';
import type { CollateralRelease } from '../../facts/types';
import type { Movement } from '../position';
import type { ContractMoney } from './money';

function fundingOf({ contract, p0, collateral, isPaidToBank }: ContractMoney): Movement {
  const { inception: date, currency, side } = contract;
  if (side === 'bought') return { date, type: 'protection', cash: moneyText(p0.neg(), currency) };
  const posted = isPaidToBank ? collateral : collateral.minus(p0);
  return { date, type: 'collateral', cash: moneyText(posted.neg(), currency) };
}

function releaseOf(money: ContractMoney, { date, released }: CollateralRelease): Movement {
  const cash = money.cash(released);
  const type = cash.lt(ZERO) ? 'top-up' : 'release';
  return { date, type: money.contract.side === 'bought' ? 'recovery' : type, cash: cash.toFixed() };
}

export function movementsOf(money: ContractMoney, after: Day, last: Day): Movement[] {
  const { inception } = money.contract;
  const premiums = money.isPaidToBank ? between(money.premiums, after, last) : [];
  return [
    ...(inception > after && inception <= last ? [fundingOf(money)] : []),
    ...premiums.map(({ date, amount }): Movement => ({
      date,
      type: 'premium',
      cash: money.cash(amount).toFixed(),
    })),
    ...between(money.releases, after, last).map((release) => releaseOf(money, release)),
  ].sort((a, b) => compareDays(a.date, b.date));
}
