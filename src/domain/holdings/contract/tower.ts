// A cedant's layers side by side, and what a run of events would bring each.
import { groupBy } from '../../basics/collections';
import { type Day, partsOf } from '../../basics/day';
import {
  type Big,
  big,
  type Decimal,
  fromNumber,
  sum,
  sumOf,
  toNumber,
} from '../../basics/decimal';
import { sumFloatsOf } from '../../basics/floats';
import { moneyText } from '../../basics/money';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract, Loss } from '../../facts/types';
import { layerOf } from '../../terms/layer';
import { placedPart, programmeOf } from '../../terms/programme';
import { recoveriesOf } from '../../terms/reported-claims';
import { asReported } from '../loss-reports';
import { nextTerm } from '../outlook';
import { fundShare } from './fund-share';
import { coverWith, lossStateOn, reportedProgrammeOf } from './losses';

export interface TowerLayer extends Pick<
  Contract,
  'id' | 'type' | 'side' | 'share' | 'limit' | 'exhaustion'
> {
  attachment: Decimal;
  /** The ids of the covers that come off its loss. */
  netOf: string[];
  /** For each event, at 100% of the layer, or for an inuring cover at the part that is placed. */
  recoveries: Decimal[];
  /** Of them all. Null for an inuring cover. */
  fundShare: Decimal | null;
}

function isBeside(contract: Contract, other: Contract): boolean {
  const isSame = (name: 'cedant' | 'lossTable'): boolean =>
    contract[name] !== undefined && contract[name].toLowerCase() === other[name]?.toLowerCase();
  const isSameCedant = contract.cedant && other.cedant ? isSame('cedant') : isSame('lossTable');
  const overlaps = other.inception <= contract.expiry && contract.inception <= other.expiry;
  const isSameMeasure =
    (other.type === 'ilw') === (contract.type === 'ilw') && other.currency === contract.currency;
  return (
    overlaps && isSameMeasure && (isSameCedant || other.inuring?.includes(contract.id) === true)
  );
}

/** Each event is one that all of the layers cover in full, and none has had a loss before. */
export function towerOf(
  snapshot: Snapshot,
  contract: Contract,
  losses: readonly Decimal[],
): TowerLayer[] {
  const beside = snapshot
    .all('contracts')
    .filter((other) => other.attachment && isBeside(contract, other));
  const all = [contract, ...beside].flatMap((each) =>
    programmeOf(snapshot, each).map((cover) => cover.contract),
  );
  const layers = [...groupBy(all, ({ id }) => id).values()].map(([layer]): TowerLayer => {
    const {
      id,
      type,
      side,
      share,
      attachment = '0',
      limit,
      exhaustion,
      inuring = [],
      inception,
    } = layer;
    const reports = losses.map((loss, place): Loss => {
      const event = String(place).padStart(3, '0');
      return { contract: id, event, eventDate: inception, reportedDate: inception, loss };
    });
    const covers = programmeOf(snapshot, layer).map((cover) => ({
      ...coverWith(cover, reports),
      inception,
      expiry: inception,
    }));
    const { events } = recoveriesOf(covers)[covers.length - 1];
    const whole = sumOf(events, ({ recovery }) => recovery);
    const money = (amount: Big): Decimal => moneyText(amount, layer.currency);
    return {
      ...{ id, type, side, share, attachment, limit, exhaustion, netOf: inuring },
      recoveries: events.map(({ recovery }) => money(recovery.times(placedPart(layer)))),
      fundShare: side === 'inuring' ? null : money(fundShare(layer, whole)),
    };
  });
  return layers.sort((a, b) => big(b.attachment).cmp(a.attachment));
}

const HALVINGS = 40;

/** The loss that leaves `net` for a contract on `day`, once its inuring covers have paid. */
export function grossLossFor(
  snapshot: Snapshot,
  contract: Contract,
  net: number,
  day: Day,
): number {
  const programme = reportedProgrammeOf(snapshot, contract);
  const own = programme[programme.length - 1];
  const netOf = (gross: number): number => {
    const loss = fromNumber(gross).toFixed();
    const event = { contract: contract.id, event: '', eventDate: day, reportedDate: day, loss };
    const withEvent = programme.with(-1, { ...own, reports: asReported([event]) });
    const claim = lossStateOn(contract, withEvent, day).whole.events.at(-1);
    return gross - toNumber(sum(claim?.inuring ?? []));
  };
  const inuring = programme.slice(0, -1);
  let [low, high] = [net, net + sumFloatsOf(inuring, (cover) => layerOf(cover.contract).cover)];
  for (let halving = 0; halving < HALVINGS && inuring.length > 0; halving++) {
    const middle = (low + high) / 2;
    if (netOf(middle) < net) low = middle;
    else high = middle;
  }
  return high;
}

/** A renewal with its inuring covers. One that is over is followed by its own renewal, or by a copy. */
export function withRenewedInuring(
  snapshot: Snapshot,
  typed: Contract,
): { contract: Contract; copies: Contract[] } {
  const { inuring, inception } = typed;
  const copies = new Map<string, Contract>();
  const renewed = (id: string): string => {
    const cover = snapshot.find('contracts', id);
    if (!cover || cover.expiry >= inception) return id;
    const bound = snapshot.all('contracts').find(({ renews }) => renews === id);
    if (bound) return bound.id;
    const term = nextTerm(cover);
    const copy = { ...cover, ...term, id: `${id} ${partsOf(term.inception).year}`, renews: id };
    const asInuring = { side: 'inuring', share: placedPart(cover), premium: '0' } as const;
    copies.set(id, { ...copy, ...asInuring, inuring: cover.inuring?.map(renewed) });
    return copy.id;
  };
  const contract = inuring ? { ...typed, inuring: inuring.map(renewed) } : typed;
  return { contract, copies: [...copies.values()] };
}
