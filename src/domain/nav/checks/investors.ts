// What could make one investor deal at another's expense.
import { about, type Notice } from '../../basics/check';
import type { Message } from '../../basics/refusal';
import { big, type Decimal, ONE, ZERO } from '../../basics/decimal';
import {
  formatClass,
  formatDay,
  formatMoney,
  formatPercent,
  formatRate,
} from '../../basics/format';
import { priceMovesSince } from '../../capital/classes';
import { HEDGE_BAND, isInBand } from '../../capital/hedges';
import { MAIN_POOL } from '../../holdings/mark';
import { type Harm, harmOn } from '../../holdings/marks';
import type { CheckInput } from './review';

const HARMS: Record<Harm, string> = {
  Loss: 'A loss has hit it',
  Eroded: 'No claim is expected on it yet, but a loss has eroded its deductible',
  Exposed: 'No claim is expected on it yet, but an event has left it exposed to one',
};

export function lossesWhileDealing({ fund, nav, isDealing }: CheckInput): Message[] {
  if (!isDealing) return [];
  const remedy = 'Open a side pocket for it, unless the loss is settled or too small to matter.';
  return nav.positions.flatMap((mark) => {
    const harm = mark.pool === MAIN_POOL && harmOn(fund.snapshot, mark, nav.date);
    if (!harm) return [];
    return about(mark, `${HARMS[harm]}, and it is in the main pool while investors deal.`, remedy);
  });
}

export function priceMoves({ fund, nav, before }: CheckInput): Message[] {
  const { priceTolerance } = fund.snapshot.settings;
  return priceMovesSince(before, nav).flatMap(({ id, move }) => {
    const isLarge = (change: Decimal): boolean => big(change).abs().gt(priceTolerance);
    const growth = nav.classes.find((each) => each.id === id)?.growth;
    const withPockets = growth ? big(growth).minus(ONE).toFixed() : move;
    const [what, change] = isLarge(move)
      ? ['price', move]
      : ['value with its side pockets', withPockets];
    if (!before || !isLarge(change)) return [];
    const moved = `${formatPercent(change)} since ${formatDay(before.date)}`;
    const cause = `Its ${what} has moved ${moved}, beyond the tolerance of ${formatPercent(priceTolerance)}.`;
    return [{ place: formatClass(id), cause, remedy: 'See in the bridge what moved it.' }];
  });
}

export function hedgesOutOfBand({ nav }: CheckInput): Notice[] {
  return nav.classes.flatMap(({ id, currency, hedge }): Notice[] => {
    if (!hedge || !currency || isInBand(hedge)) return [];
    const { ratio, toBuy } = hedge;
    const band = HEDGE_BAND.map((end) => formatPercent(end, 0)).join(' to ');
    const cause =
      ratio === undefined
        ? 'It has open forwards, and no net assets.'
        : `Its forwards cover ${formatPercent(ratio, 1)} of its net assets after dealing, outside ${band}.`;
    const amount = formatMoney(big(toBuy).abs().toFixed(), currency);
    const remedy = `${ZERO.lt(toBuy) ? 'Buy' : 'Sell'} ${amount} forward against ${nav.currency}.`;
    return [{ code: 'hedge-ratio', place: formatClass(id), cause, remedy }];
  });
}

export function gatedOrders({ nav: { gate, date, currency } }: CheckInput): Notice[] {
  if (!gate || gate.orders.length === 0) return [];
  const [asked, limit] = [gate.asked, gate.limit].map((amount) => formatMoney(amount, currency));
  const cause = `They are worth ${asked}, and the gate of ${formatRate(gate.rate)} allows ${limit}.`;
  const remedy = gate.carriedTo
    ? `The rest of each is carried to ${formatDay(gate.carriedTo)}, which must be struck.`
    : 'The rest of each lapses, so tell the investors.';
  return [{ code: 'gated', place: `Redemptions of ${formatDay(date)}`, cause, remedy }];
}
