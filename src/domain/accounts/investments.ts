// The schedule of investments: what each position cost, and what it has earned and gained.
import { groupBy } from '../basics/collections';
import { type Big, isZero, sumOf, ZERO } from '../basics/decimal';
import { bookingRate, convert } from '../facts/fx';
import type { Deductions } from '../holdings/kind';
import type { Level } from '../holdings/mark';
import { findPosition } from '../holdings/marks';
import type { Position } from '../holdings/position';
import { kindOf } from '../holdings/registry';
import type { Account } from '../ledger/accounts';
import { closingOf, openingOf, stepsOf } from '../nav/period';
import type { Nav, PositionAccount } from '../nav/types';
import { accretionBetween } from './accretion';
import { NEVER_HELD, type Standing, standingOf } from './cost';
import { type Result, resultsIn } from './results';
import { seenBy, type SeenPeriod } from './seen-period';

/** The parts of a position's result in a period. */
export interface Earnings {
  coupons: Big;
  trustInterest: Big;
  accretion: Big;
  /** Net of its deductions. */
  premium: Big;
  /** These two hold what exchange rates did to the cost. */
  realised: Big;
  unrealisedChange: Big;
  /** What exchange rates did to its accrued income. */
  translation: Big;
}

/** In the base currency. `cost + accrued + unrealised = value` */
export interface Investment
  extends Pick<PositionAccount, 'id' | 'name' | 'kind' | 'currency'>, Earnings {
  /** Absent once it is closed. */
  level?: Level;
  cedant?: string;
  isOrdinary?: true;
  isProtection?: true;
  deductions?: Deductions;
  cost: Big;
  accrued: Big;
  unrealised: Big;
  value: Big;
}

/** One end of a period, where a position can be looked up. */
interface End {
  positionNamed(id: string): Position | undefined;
  standingOf(id: string): Standing;
}

function endAt(period: SeenPeriod, nav: Nav | undefined): End {
  const marks = new Map(nav?.positions.map((mark) => [mark.id, mark]));
  const accounts = new Map(nav?.accounts.map((account) => [account.id, account]));
  const positionNamed = (id: string): Position | undefined =>
    nav && accounts.has(id) ? findPosition(seenBy(period, nav), id) : undefined;
  return {
    positionNamed,
    standingOf(id) {
      const [position, account] = [positionNamed(id), accounts.get(id)];
      if (!nav || !position || !account) return NEVER_HELD;
      return standingOf(position, account, marks.get(id), nav.date);
    },
  };
}

function unrealisedIn({ value, cost, accrued }: Standing): Big {
  return value.minus(cost).minus(accrued);
}

/** What came in, less the income in it and the cost that it replaced. */
function realisedBetween(was: Standing, is: Standing, inBase: (own: Big) => Big): Big {
  const income = inBase(is.incomeTaken.minus(was.incomeTaken));
  return is.proceeds.minus(was.proceeds).minus(income).plus(is.cost).minus(was.cost);
}

function totalIn(results: readonly Result[], wanted?: Account): Big {
  return sumOf(results, ({ account, amount }) => (account === (wanted ?? account) ? amount : ZERO));
}

/** Every position that is held at either end of the period, or had a result in it. */
export function investmentsOver(period: SeenPeriod): Investment[] {
  const [first, nav] = [openingOf(period), closingOf(period)];
  const [opening, closing] = [first, nav].map((end) => endAt(period, end));
  const results = groupBy(resultsIn(period), ({ position }) => position);
  const accreted = groupBy(
    stepsOf(period).flatMap(([from, to]) => accretionBetween(period, from, to)),
    ({ position }) => position,
  );
  const levels = new Map(nav.positions.map(({ id, level }) => [id, level]));
  const heldAtFirst = new Set(first?.positions.map(({ id }) => id));
  const accounts = new Map(
    [first, ...period.navs].flatMap((each) => each?.accounts ?? []).map((own) => [own.id, own]),
  );

  const investmentOf = ({ id, name, kind, currency }: PositionAccount): Investment => {
    const [was, is] = [opening.standingOf(id), closing.standingOf(id)];
    const position = closing.positionNamed(id) ?? opening.positionNamed(id);
    const own = results.get(id) ?? [];
    const income = {
      coupons: totalIn(own, 'coupons'),
      trustInterest: totalIn(own, 'trustInterest'),
      accretion: sumOf(accreted.get(id) ?? [], ({ amount }) => amount),
      premium: kindOf({ kind }).deductionsOf ? totalIn(own, 'premium') : ZERO,
    };
    // Income leaves a position with its cash, or else as claims use it up.
    const takenOn = is.lastMoved && is.lastMoved !== was.lastMoved ? is.lastMoved : nav.date;
    const realised = realisedBetween(was, is, (amount) =>
      isZero(amount)
        ? ZERO
        : convert(amount, bookingRate(seenBy(period, nav), currency, takenOn), nav.currency),
    );
    const rest = totalIn(own)
      .minus(sumOf(Object.values(income), (amount) => amount))
      .minus(realised);
    const unrealisedChange =
      currency === nav.currency ? rest : unrealisedIn(is).minus(unrealisedIn(was));
    const { cedant, isOrdinary, isProtection } = position?.describe() ?? {};
    return {
      id,
      name,
      kind,
      currency,
      cedant,
      isOrdinary,
      isProtection,
      level: levels.get(id),
      deductions: position && kindOf(position).deductionsOf?.(position),
      cost: is.cost,
      accrued: is.accrued,
      unrealised: unrealisedIn(is),
      value: is.value,
      ...income,
      realised,
      unrealisedChange,
      translation: rest.minus(unrealisedChange),
    };
  };
  return [...accounts.values()]
    .filter(({ id }) => levels.has(id) || heldAtFirst.has(id) || results.has(id))
    .map(investmentOf);
}
