import { groupBy } from '../basics/collections';
import { isZero, sumOf } from '../basics/decimal';
import { moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { CashMovement } from '../ledger/cash-movements';

/** Collateral that rolls over never passes through the bank, which sees only the difference. */
export function withRolloversNetted(
  snapshot: Snapshot,
  movements: readonly CashMovement[],
): CashMovement[] {
  const rollovers = snapshot.all('collateral').filter(({ to }) => to !== undefined);
  const fundedBy = ({ type, subject, date }: CashMovement): string | undefined =>
    rollovers.find(
      ({ contract, to, date: day }) =>
        day === date &&
        (type === 'collateral' ? to === subject : type === 'release' && contract === subject),
    )?.to;
  const groups = groupBy(movements, (movement) => fundedBy(movement) ?? movement);
  return [...groups].flatMap(([subject, [first, ...others]]): CashMovement[] => {
    if (typeof subject !== 'string') return [first];
    const net = sumOf([first, ...others], ({ amount }) => amount);
    const amount = moneyText(net, first.currency);
    return isZero(net) ? [] : [{ ...first, type: 'rollover', subject, amount }];
  });
}
