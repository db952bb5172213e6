// Shares a deal's result among its perils.
import { unique } from '../../basics/collections';
import { allocate, type Big, big, isZero, sum, toNumber, ZERO } from '../../basics/decimal';
import { formatPeril } from '../../basics/format';
import { type Currency, placesOf } from '../../basics/money';
import { collecting } from '../../basics/refusal';
import { eventsOf } from '../../facts/events';
import { convert, fxRateOn } from '../../facts/fx';
import { mainPeril, nameKey } from '../../facts/perils';
import type { LossEvent } from '../../facts/types';
import { findPosition } from '../../holdings/marks';
import { kindOf } from '../../holdings/registry';
import { closingOf } from '../../nav/period';
import type { Nav } from '../../nav/types';
import { seenBy, type SeenPeriod } from '../seen-period';
import type { Deal } from './deals';
import { bySource, type Source, type Sourced } from './sources';
import { combined, type Contribution, type Step } from './steps';

export interface OnPeril extends Sourced {
  peril: string;
}

function perilName(curve: string): string {
  return formatPeril(mainPeril(curve));
}

/** In the position's currency, as the NAV knew it. */
function costAt(period: SeenPeriod, nav: Nav | undefined, id: string, event: LossEvent): Big {
  const position = nav && nav.date >= event.date && findPosition(seenBy(period, nav), id);
  if (!position) return ZERO;
  const kind = kindOf(position);
  const cost = collecting(
    [],
    () =>
      kind.claimsOn?.(position, nav.date, event.event).incurred ??
      kind.priceFallOn?.(position, event, nav.date)?.amount,
  );
  return cost ?? ZERO;
}

/** Those that its own rows name, and those of its perils. One that a correction took back counts too. */
function eventsAround({ id, perils }: Deal, { seen }: SeenPeriod): LossEvent[] {
  const own = perils.map(({ curve }) => nameKey(mainPeril(curve)));
  const events = [seen[0], seen[seen.length - 1]].flatMap(({ seen: facts }) => {
    const rows = [...facts.about('losses', id), ...facts.about('writedowns', id)];
    return eventsOf(facts).filter(
      ({ event, peril = '' }) =>
        own.includes(nameKey(mainPeril(peril))) || rows.some((row) => row.event === event),
    );
  });
  return [...new Map(events.map((each) => [each.event, each])).values()];
}

/** What each event cost the deal in the period, under the event's own peril. */
function eventLosses(deal: Deal, period: SeenPeriod, steps: readonly Step[]): OnPeril[] {
  const closing = closingOf(period);
  const position = findPosition(seenBy(period, closing), deal.id);
  if (!position) return [];
  const source: Source = kindOf(position).claimsOn ? 'losses' : 'prices';
  return eventsAround(deal, period).flatMap((event): OnPeril[] => {
    const costOn = (nav: Nav | undefined): Big => costAt(period, nav, deal.id, event);
    let before = costOn(steps[0].from);
    if (before.eq(costOn(closing))) return [];
    const losses = steps.flatMap(({ to, weight }): Contribution[] => {
      const fall = before.minus(costOn(to));
      before = before.minus(fall);
      if (isZero(fall)) return [];
      const rate = fxRateOn(seenBy(period, to), position.currency, to.date);
      const amount = convert(fall, rate, to.currency);
      return [{ amount, share: toNumber(amount) * weight }];
    });
    const peril = event.peril ? perilName(event.peril) : `${event.event} (no peril named)`;
    return [{ peril, source, ...combined(losses) }];
  });
}

function byWeights({ perils }: Deal, whole: Sourced, currency: Currency): OnPeril[] {
  const weights = perils.map(({ weight }) => big(weight));
  const amounts = allocate(whole.amount, weights, placesOf(currency));
  return perils.map(({ curve }, index) => ({
    peril: perilName(curve),
    source: whole.source,
    amount: amounts[index],
    share: whole.share * toNumber(weights[index].div(sum(weights))),
  }));
}

/** A loss goes to the peril of its event, and all else to the deal's perils by their weights. */
export function byPeril(
  deal: Deal,
  results: readonly Sourced[],
  period: SeenPeriod,
  steps: readonly Step[],
): OnPeril[] {
  const names = unique(deal.perils.map(({ curve }) => perilName(curve)));
  if (names.length < 2) {
    return results.map((each) => ({ ...each, peril: names.at(0) ?? deal.instrument }));
  }
  const losses = eventLosses(deal, period, steps);
  const withoutLosses = losses.map(({ source, amount, share }) => ({
    source,
    amount: amount.neg(),
    share: -share,
  }));
  const { currency } = closingOf(period);
  const rest = bySource([...results, ...withoutLosses]);
  return [...losses, ...rest.flatMap((each) => byWeights(deal, each, currency))];
}
