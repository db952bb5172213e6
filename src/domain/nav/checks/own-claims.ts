// Retrocession is marked on what is reported to it, and the book knows what that should be.
import { about } from '../../basics/check';
import { unique } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { type Big, big, isZero, max, min, sumOf, ZERO } from '../../basics/decimal';
import { formatFirstFew, formatMoney } from '../../basics/format';
import type { Currency } from '../../basics/money';
import type { Message } from '../../basics/refusal';
import { bookingRate } from '../../facts/fx';
import { isModelled } from '../../facts/modelled';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract } from '../../facts/types';
import { type EventExposure, eventExposures } from '../../holdings/event-exposure';
import { eventsOn, reportsOn } from '../../holdings/loss-reports';
import { positionNamed, positionsOf } from '../../holdings/marks';
import type { Position } from '../../holdings/position';
import { kindOf } from '../../holdings/registry';
import type { CheckInput } from './review';

/** Of its limit. Exchange rates alone move the fund's claims a little at every strike. */
const TOLERANCE = '0.01';

export function retrocessionBehind({ fund: { snapshot }, nav }: CheckInput): Message[] {
  const covers = nav.positions
    .flatMap(({ id }) => snapshot.find('contracts', id) ?? [])
    .filter(({ type }) => type === 'own-claims');
  if (covers.length === 0) return [];
  const held = nav.positions.map(({ id }) => positionNamed(snapshot, id));
  const exposures = eventExposures(snapshot, held, nav.date);
  return covers.flatMap((cover) => gapOn(snapshot, cover, exposures, nav.date));
}

/** As on the event's page, but before any retrocession. */
function costOf(
  snapshot: Snapshot,
  { event, exposed }: EventExposure,
  { day, currency }: { day: Day; currency: Currency },
): Big {
  const writtenDown = snapshot
    .all('writedowns')
    .flatMap((each) => (each.event === event.event ? positionNamed(snapshot, each.bond) : []));
  const priced = unique([...exposed, ...writtenDown]);
  const ownCost = (position: Position): Big => {
    const kind = kindOf(position);
    if (snapshot.find('contracts', position.id)?.type === 'own-claims') return ZERO;
    if (kind.claimsOn) return kind.claimsOn(position, day, event.event).incurred;
    return (priced.includes(position) && kind.priceFallOn?.(position, event, day)?.amount) || ZERO;
  };
  const inBase = sumOf(positionsOf(snapshot), (position) => {
    const cost = ownCost(position);
    return isZero(cost) ? cost : cost.times(bookingRate(snapshot, position.currency, day));
  });
  return inBase.div(bookingRate(snapshot, currency, day));
}

function gapOn(snapshot: Snapshot, cover: Contract, all: EventExposure[], day: Day): Message[] {
  const { id, currency, inception, expiry, attachment = '0', limit, share } = cover;
  const costs = all
    .filter(({ event }) => inception <= event.date && event.date <= expiry)
    .map((each) => ({ name: each.event.event, cost: costOf(snapshot, each, { day, currency }) }))
    .filter(({ cost }) => !isZero(cost));
  const claims = sumOf(costs, ({ cost }) => cost);
  const reports = eventsOn(reportsOn(snapshot, id), day);
  // A model's reserve is the mean of its recoveries, which is not the recovery on the mean claims.
  const stated = reports.filter((report) => !isModelled(report));
  const reserved = sumOf(stated, ({ reserve = '0' }) => reserve).div(share);
  const losses = sumOf(reports, ({ loss, modelMeanLoss }) => loss ?? modelMeanLoss ?? '0');
  // A reserve is a recovery, so it says that the attachment has been passed.
  const reported = isZero(reserved) ? losses : max(losses, big(attachment)).plus(reserved);
  const top = big(attachment).plus(limit);
  const gap = min(max(claims, ZERO), top).minus(min(reported, top));
  if (gap.abs().lte(big(limit).times(TOLERANCE))) return [];

  const money = (amount: Big): string => formatMoney(amount.toFixed(), currency);
  const each = formatFirstFew(costs.map(({ name, cost }) => `${name} ${money(cost)}`));
  return [
    about(
      cover,
      `The fund’s claims in its term come to ${money(claims)}, and it is marked on ${money(reported)}.`,
      `Report to it, as each event’s loss, what the event has cost the fund${each && `: ${each}`}.`,
    ),
  ];
}
