import type { Fund } from '../../capital/fund';
import type { EntryType } from '../../ledger/types';
import { firstDealingDate } from '../calendar';

/** Cash that was not earned by a position, and so has no claim to be the first subscribers'. */
const UNEARNED: EntryType[] = ['interest', 'expense', 'fee-payment'];

/** Whether the fund's balance is only what it earned on its first dealing date. */
export function isLaunchGain({ snapshot, date, previous, ledger }: Fund): boolean {
  if (date !== firstDealingDate(snapshot)) return false;
  const hadNothing = previous?.pools.every(
    ({ positions, capital }) => Number(positions) === 0 && Number(capital) === 0,
  );
  const beganBefore = snapshot.all('accruals').some(({ from }) => from < date);
  const others = ledger.entries.filter(({ type }) => type !== 'subscription-received');
  const isAllToday = others.every((entry) => entry.date === date && !UNEARNED.includes(entry.type));
  return hadNothing !== false && !beganBefore && isAllToday;
}
