// The opening NAV beside the outgoing administrator's.
import type { Day } from '@domain/basics/day';
import { big, type Decimal, sumOf } from '@domain/basics/decimal';
import { type Currency, moneyText } from '@domain/basics/money';
import type { Nav, NavView } from '@domain/nav/types';
import { type NotedPosition, valuesView } from '../../reconciling/values';
import type { Context } from '../../session/context';
import { navOn } from '../../valuation/navs';

export interface DecidedPosition extends NotedPosition {
  decision: 'agreed' | 'overridden' | 'accepted' | 'open';
  /** Their value in the position's own currency, as an override is entered. */
  theirOwn?: Decimal;
}

export interface OpeningComparison extends Pick<NavView, 'status'> {
  currency: Currency;
  theirs: Decimal;
  ours: Decimal;
  /** Before performance fees: the take-on difference. */
  difference: Decimal;
  /** What that difference changes the accrued fees by. */
  fees: Decimal;
  /** Null without their valuation. */
  positions: DecidedPosition[] | null;
  /** The part of `difference` that is in no position. */
  elsewhere: Decimal;
  series: {
    name: string;
    class: string;
    pool: string;
    shares: Decimal;
    theirs: Decimal;
    ours: Decimal;
  }[];
}

function decided(position: NotedPosition, nav: Nav): DecidedPosition {
  const { id, theirs, isBreak, note } = position;
  const mark = nav.positions.find((each) => each.id === id);
  const theirOwn =
    mark && theirs ? moneyText(big(theirs).div(mark.fxRate), mark.currency) : undefined;
  if (isBreak) return { ...position, theirOwn, decision: note ? 'accepted' : 'open' };
  return { ...position, theirOwn, decision: mark?.override ? 'overridden' : 'agreed' };
}

/** Null until there is a register to compare with. */
export async function openingComparison(
  context: Context,
  date: Day,
): Promise<OpeningComparison | null> {
  if (context.session.book.snapshot().all('register').length === 0) return null;
  const { nav, status } = await navOn(context, date);
  const { takeOn, currency } = nav;
  if (!takeOn) return null;
  const positions = (await valuesView(context, date))?.positions.map((each) => decided(each, nav));
  const inPositions = sumOf(positions ?? [], ({ difference }) => difference);
  const net = big(nav.netAssets).minus(takeOn.netAssets);
  return {
    status,
    currency,
    theirs: takeOn.netAssets,
    ours: nav.netAssets,
    difference: takeOn.difference,
    fees: moneyText(net.minus(takeOn.difference), currency),
    positions: positions ?? null,
    elsewhere: moneyText(big(takeOn.difference).minus(inPositions), currency),
    series: takeOn.register.map(({ name, class: id, pool, shares, price }) => {
      const ours = nav.series.find((series) => series.name === name)?.price ?? price;
      return { name, class: id, pool, shares, theirs: price, ours };
    }),
  };
}
