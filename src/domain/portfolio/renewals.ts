// Which deal renews which position. The book does not record that, so it is read from their terms.
import { daysBetween } from '../basics/day';
import type { Contract, FactSet, RowFacts } from '../facts/types';
import type { Snapshot } from '../facts/snapshot';
import { type BoundRenewal, type Outlook, renewalOf } from '../holdings/outlook';

/** A renewal's first day can slip, as from 1 January to the first working day. */
const MOST_DAYS_APART = 14;

type Cover = Contract | RowFacts['participations'];

function coversIn({ contracts = [], participations = [] }: FactSet): Cover[] {
  return [...contracts, ...participations];
}

function coversOf(snapshot: Snapshot): Cover[] {
  return [...snapshot.all('contracts'), ...snapshot.all('participations')];
}

/** One cedant's name is not enough, since it may have a programme for each peril. */
function isSameRisk(old: Cover, next: Cover): boolean {
  const [was, is] = [old, next].map(({ cedant }) => cedant?.trim().toLowerCase());
  if (was && is && was !== is) return false;
  if (old.lossTable !== undefined && old.lossTable === next.lossTable) return true;
  const curves = (old.perils ?? []).map(({ curve }) => curve);
  const sharesPeril = (next.perils ?? []).some(({ curve }) => curves.includes(curve));
  // A cedant sends a new table each year, and a contract on a dated table need name no peril.
  const namesNoPeril = curves.length === 0 || !next.perils?.length;
  return was ? was === is && (sharesPeril || namesNoPeril) : !is && sharesPeril;
}

/** How far the attachment has moved, or undefined if it is another kind of cover or layer. */
function layerGap(old: Cover, next: Cover): number | undefined {
  if (!('type' in old) || !('type' in next)) return 'type' in old || 'type' in next ? undefined : 0;
  const isSameSide = (old.side === 'bought') === (next.side === 'bought');
  if (old.type !== next.type || !isSameSide) return undefined;
  const [lower, upper] = [old, next].sort((a, b) => Number(a.attachment) - Number(b.attachment));
  const gap = Number(upper.attachment) - Number(lower.attachment);
  // A warranty's limit is no part of the industry's loss, so its trigger may move by a half.
  const reach = old.type === 'ilw' ? Number(lower.attachment) / 2 : Number(lower.limit);
  return gap === 0 || gap < reach ? gap : undefined;
}

/** Each is paired at most once, the nearest layers first. */
function paired(held: Cover[], deals: Cover[], outlook: Outlook): BoundRenewal[] {
  const { day, last = day } = outlook;
  const toCome = deals.filter(({ inception }) => inception > day && inception <= last);
  const possible = held.flatMap((old) => {
    const copy = renewalOf(old, outlook);
    if (!copy || copy.inception > last) return [];
    return toCome.flatMap((next) => {
      const follows = Math.abs(daysBetween(copy.inception, next.inception)) <= MOST_DAYS_APART;
      const isAlike = follows && old.currency === next.currency && isSameRisk(old, next);
      const gap = isAlike ? layerGap(old, next) : undefined;
      return gap === undefined ? [] : [{ of: old.id, by: next.id, gap }];
    });
  });
  const pairs: BoundRenewal[] = [];
  for (const { of, by } of possible.sort((a, b) => a.gap - b.gap)) {
    if (!pairs.some((pair) => pair.of === of || pair.by === by)) pairs.push({ of, by });
  }
  return pairs;
}

/** The same outlook, with no copy of a position whose renewal is bound. */
export function withBoundRenewals(snapshot: Snapshot, outlook: Outlook): Outlook {
  const covers = coversOf(snapshot);
  return { ...outlook, boundRenewals: paired(covers, covers, outlook) };
}

/** The id of the position that a deal on offer would renew, if `outlook` holds a copy of it. */
export function copyRenewedBy(
  snapshot: Snapshot,
  deal: FactSet,
  outlook: Outlook,
): string | undefined {
  return paired(coversOf(snapshot), coversIn(deal), outlook).at(0)?.of;
}
