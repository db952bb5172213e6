// The fund's result from each NAV to the next, weighted so that its parts add up to its return.
import { type Big, big, isZero, sumOf, toNumber, ZERO } from '../../basics/decimal';
import { sumFloatsOf } from '../../basics/floats';
import { isDealing } from '../../basics/waterfall';
import { type Part, partsOf } from '../../nav/bridge';
import { entriesOf, type Period, stepsOf } from '../../nav/period';
import type { Nav } from '../../nav/types';

/** An amount of the base currency, with what it added to the period's return. */
export interface Contribution {
  amount: Big;
  /** A fraction. */
  share: number;
}

export interface Gain extends Pick<Part, 'position'>, Contribution {
  cause: Part['cause'] | 'unexplained';
  pool: string;
}

export interface Step {
  from: Nav | undefined;
  to: Nav;
  /** What each unit of its result adds to the period's return. */
  weight: number;
  gains: Gain[];
  dealing: Big;
}

export function combined(parts: readonly Contribution[]): Contribution {
  return {
    amount: sumOf(parts, ({ amount }) => amount),
    share: sumFloatsOf(parts, ({ share }) => share),
  };
}

/** Investors deal at the close. Where there were none before, those who come in bear the result. */
function capitalAtWork(from: Nav | undefined, to: Nav, dealing: Big): number {
  const opening = big(from?.netAssetsAfterDealing ?? '0');
  if (from && from.register.length > 0) return toNumber(opening);
  return to.register.length > 0 ? toNumber(opening.plus(dealing)) : 0;
}

/**
 * A step's return is its result over the capital at work, and counts for as much as the fund had
 * grown by then. The parts of all the steps then add up to the compounded return, with no remainder.
 */
export function linkedSteps(period: Period): Step[] {
  let growth = 1;
  return stepsOf(period).map(([from, to]): Step => {
    const parts = entriesOf(from, to).flatMap((entry) =>
      partsOf(entry).map(({ cause, position, amount }) => ({
        cause,
        position,
        amount,
        pool: entry.pool,
      })),
    );
    const dealing = sumOf(parts.filter(isDealing), ({ amount }) => amount);
    const capital = capitalAtWork(from, to, dealing);
    const weight = capital > 0 ? growth / capital : 0;
    const change = big(to.netAssetsAfterDealing).minus(from?.netAssetsAfterDealing ?? ZERO);
    growth += toNumber(change.minus(dealing)) * weight;

    const rest = change.minus(sumOf(parts, ({ amount }) => amount));
    const unexplained = { cause: 'unexplained', pool: to.pools[0].name, amount: rest } as const;
    const gains = [...parts.filter((part) => !isDealing(part)), unexplained]
      .filter(({ amount }) => !isZero(amount))
      .map((part) => ({ ...part, share: toNumber(part.amount) * weight }));
    return { from, to, weight, gains, dealing };
  });
}
