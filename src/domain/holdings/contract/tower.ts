// A cedant's layers side by side, and what a run of events would bring each.
import { groupBy } from '../../basics/collections';
import { type Big, big, type Decimal, sumOf } from '../../basics/decimal';
import { moneyText } from '../../basics/money';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract, Loss } from '../../facts/types';
import { placedPart, programmeOf } from '../../terms/programme';
import { recoveriesOf } from '../../terms/reported-claims';
import { fundShare } from './fund-share';
import { coverWith } from './losses';

export interface TowerLayer extends Pick<
  Contract,
  'id' | 'type' | 'side' | 'share' | 'attachment' | 'limit' | 'exhaustion'
> {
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
  const beside = snapshot.all('contracts').filter((other) => isBeside(contract, other));
  const all = [contract, ...beside].flatMap((each) =>
    programmeOf(snapshot, each).map((cover) => cover.contract),
  );
  const layers = [...groupBy(all, ({ id }) => id).values()].map(([layer]): TowerLayer => {
    const { id, type, side, share, attachment, limit, exhaustion, inuring = [], inception } = layer;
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
