// What a position stands at in the accounts on one day: its cost, and the income that it still owes.
import { upTo } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, isZero, max, min, sumOf, ZERO } from '../basics/decimal';
import { roundMoney } from '../basics/money';
import { bookingRate, convert } from '../facts/fx';
import { openingDateOf } from '../facts/opening-date';
import type { CostStep } from '../holdings/kind';
import type { Mark } from '../holdings/mark';
import type { Movement, Position } from '../holdings/position';
import { kindOf } from '../holdings/registry';
import { movementsBeforeOpening } from '../ledger/opening';
import type { PositionAccount } from '../nav/types';

/** In the base currency, but for `incomeTaken`. */
export interface Standing {
  /** At the rates of the days on which it was paid. */
  cost: Big;
  /** Interest and premium that have been earned, less what has been received, at the day's rate. */
  accrued: Big;
  value: Big;
  /** All of its cash but coupons and premium, each at its own day's rate: what came in, less what went out. */
  proceeds: Big;
  /** In its own currency: the part of the proceeds that was income. */
  incomeTaken: Big;
  /** The day of its last proceeds. Absent in the base currency. */
  lastMoved?: Day;
}

export const NEVER_HELD: Standing = {
  cost: ZERO,
  accrued: ZERO,
  value: ZERO,
  proceeds: ZERO,
  incomeTaken: ZERO,
};

/** `received` is the income that came to the bank by itself: coupons, and premium. */
type OwnCost = Record<'cost' | 'accrued' | 'earned' | 'received', Big>;

/** Claims paid and money that comes back reduce the cost first, and then the income. */
function ownCostOf(position: Position, account: PositionAccount, day: Day): OwnCost {
  const kind = kindOf(position);
  const { coupons = '0', trustInterest = '0', premium = '0' } = account.gains;
  const costs = kind.costsOf?.(position);
  if (costs) {
    const { earned = ZERO, held = ZERO } = kind.accretionOn?.(position, day) ?? {};
    return {
      cost: upTo(costs, day).at(-1)?.cost ?? ZERO,
      accrued: held.plus(coupons).minus(account.interest),
      earned: earned.plus(coupons),
      received: big(account.interest),
    };
  }
  const earned = big(trustInterest).plus(kind.deductionsOf ? premium : ZERO);
  const paid = position.isHeldOn(day) ? (kind.claimsOn?.(position, day).paid ?? ZERO) : ZERO;
  const left = max(earned.minus(account.cash).minus(paid), ZERO);
  const received = sumOf(position.movementsBetween('', day), incomeIn);
  // Protection's premium is spent, so it comes off the cost.
  const accrued = min(max(earned, ZERO).minus(received), left);
  return { cost: left.minus(accrued), accrued, earned, received };
}

function movementsUpTo(position: Position, day: Day): Movement[] {
  const opening = openingDateOf(position.snapshot);
  const earlier = opening === undefined ? [] : movementsBeforeOpening(position, opening);
  return [...earlier, ...position.movementsBetween(opening ?? '', day)];
}

function incomeIn({ type, cash = '0', interest = '0' }: Movement): Big {
  return big(type === 'premium' ? cash : interest);
}

function principalOf(movement: Movement): Big {
  const { cash = '0', due = '0' } = movement;
  return big(cash).plus(due).minus(incomeIn(movement));
}

function stillOut(movements: readonly Movement[]): CostStep[] {
  let paidOut = ZERO;
  return movements.map((movement) => {
    paidOut = paidOut.minus(principalOf(movement));
    return { date: movement.date, cost: max(paidOut, ZERO) };
  });
}

function inBase({ snapshot, currency }: Position, amount: Big, day: Day): Big {
  return convert(amount, bookingRate(snapshot, currency, day), snapshot.settings.currency);
}

/** What is added costs its own day's rate, and what is taken away goes at the average. */
function atHistoricalRates(position: Position, steps: readonly CostStep[]): Big {
  const { currency } = position.snapshot.settings;
  let [own, base] = [ZERO, ZERO];
  for (const { date, cost } of steps) {
    if (cost.gt(own)) base = base.plus(inBase(position, cost.minus(own), date));
    else if (!isZero(own)) base = roundMoney(base.times(cost).div(own), currency);
    own = cost;
  }
  return base;
}

/** `mark` is absent once the position is closed. */
export function standingOf(
  position: Position,
  account: PositionAccount,
  mark: Mark | undefined,
  day: Day,
): Standing {
  const own = ownCostOf(position, account, day);
  const [cost, accrued] = mark ? [own.cost, own.accrued] : [ZERO, ZERO];
  const value = big(mark?.baseValue ?? '0');
  const incomeTaken = own.earned.minus(accrued).minus(own.received);
  if (position.currency === position.snapshot.settings.currency) {
    const proceeds = big(account.cash).minus(own.received);
    return { cost, accrued, value, proceeds, incomeTaken };
  }

  const movements = movementsUpTo(position, day).filter((each) => !isZero(principalOf(each)));
  const steps = kindOf(position).costsOf?.(position) ?? stillOut(movements);
  return {
    cost: atHistoricalRates(position, [...upTo(steps, day), { date: day, cost }]),
    accrued: inBase(position, accrued, day),
    value,
    proceeds: sumOf(movements, (each) => inBase(position, principalOf(each), each.date)),
    incomeTaken,
    lastMoved: movements.at(-1)?.date,
  };
}
