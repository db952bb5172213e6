// Which deal renews which position: the one that says so, or else one that is like it.
import { daysBetween } from '../basics/day';
import { isAmong } from '../facts/perils';
import type { Contract, FactSet } from '../facts/types';
import type { Snapshot } from '../facts/snapshot';
import { type Ending, type Outlook, renewalOf } from '../holdings/outlook';
import type { PositionAtRisk } from '../holdings/stake';

/** A renewal's first day can slip, as from 1 January to the first working day. */
export const MOST_DAYS_APART = 14;

type Shared = 'id' | 'currency' | 'inception' | 'expiry' | 'cedant' | 'perils' | 'lossTable';

interface Cover extends Pick<Contract, Shared | 'renews' | 'coveredPerils' | 'coveredRegions'> {
  /** Only covers of one sort can renew each other. */
  sort: string;
  /** A renewal's attachment may move by up to its `leeway`. */
  layer?: { attachment: number; leeway: number };
}

function coversIn({ contracts = [], participations = [], bonds = [] }: FactSet): Cover[] {
  const held = contracts.filter(({ side }) => side !== 'inuring');
  return [
    ...held.map((contract) => {
      const { type, side, nthEvent = 1 } = contract;
      const attachment = Number(contract.attachment);
      // A warranty's limit is no part of the industry's loss, so its trigger may move by a half.
      const leeway = type === 'ilw' ? attachment / 2 : Number(contract.limit);
      const sort = `${type} ${side === 'bought'} ${nthEvent}`;
      return { ...contract, sort, layer: { attachment, leeway } };
    }),
    ...participations.map((terms) => ({ ...terms, sort: 'participation' })),
    // Many sponsors' bonds share a peril, so one with no sponsor is like no other.
    ...bonds.map((bond) => ({
      ...bond,
      sort: `bond ${bond.cedant ? '' : bond.id}`,
      inception: bond.issueDate,
      expiry: bond.maturity,
    })),
  ];
}

function coversOf(snapshot: Snapshot): Cover[] {
  const isBought = ({ id }: { id: string }): boolean => snapshot.about('trades', id).length > 0;
  return coversIn({
    contracts: snapshot.all('contracts'),
    participations: snapshot.all('participations'),
    bonds: snapshot.all('bonds').filter(isBought),
  });
}

function overlap(own?: readonly string[], others?: readonly string[]): boolean {
  return !own || !others || own.some((name) => isAmong(others, name));
}

/** One cedant's name is not enough, since it may have a programme for each peril. */
function isSameRisk(old: Cover, next: Cover): boolean {
  const [was, is] = [old, next].map(({ cedant }) => cedant?.trim().toLowerCase());
  if (was && is && was !== is) return false;
  if (!overlap(old.coveredPerils, next.coveredPerils)) return false;
  if (!overlap(old.coveredRegions, next.coveredRegions)) return false;
  if (old.lossTable !== undefined && old.lossTable === next.lossTable) return true;
  const curves = (old.perils ?? []).map(({ curve }) => curve);
  const sharesPeril = (next.perils ?? []).some(({ curve }) => curves.includes(curve));
  // A cedant sends a new table each year, and a contract on a dated table need name no peril.
  const namesNoPeril = curves.length === 0 || !next.perils?.length;
  return was ? was === is && (sharesPeril || namesNoPeril) : !is && sharesPeril;
}

/** How far the attachment has moved, or undefined if it is another kind of cover or layer. */
function layerGap(old: Cover, next: Cover): number | undefined {
  if (old.sort !== next.sort) return undefined;
  if (!old.layer || !next.layer) return 0;
  const [lower, upper] = [old.layer, next.layer].sort((a, b) => a.attachment - b.attachment);
  const gap = upper.attachment - lower.attachment;
  return gap === 0 || gap < lower.leeway ? gap : undefined;
}

/** Among those that are only alike, each is paired at most once, the nearest layers first. */
function paired(held: Cover[], deals: Cover[], outlook: Outlook): Ending[] {
  const { day, last = day } = outlook;
  const copies = held.flatMap((old) => {
    const copy = renewalOf(old, outlook);
    return copy && copy.inception <= last ? { old, copy } : [];
  });
  const pairs: Ending[] = deals
    .filter(({ renews }) => copies.some(({ old }) => old.id === renews))
    .map(({ id, renews = '' }) => ({ of: renews, by: id }));
  const unnamed = deals.filter(({ renews, expiry }) => renews === undefined && expiry > day);
  const possible = copies.flatMap(({ old, copy }) =>
    unnamed.flatMap((next) => {
      const follows = Math.abs(daysBetween(copy.inception, next.inception)) <= MOST_DAYS_APART;
      const isAlike = follows && old.currency === next.currency && isSameRisk(old, next);
      const gap = isAlike ? layerGap(old, next) : undefined;
      return gap === undefined ? [] : [{ of: old.id, by: next.id, gap }];
    }),
  );
  for (const { of, by } of possible.sort((a, b) => a.gap - b.gap)) {
    if (!pairs.some((pair) => pair.of === of || pair.by === by)) pairs.push({ of, by });
  }
  return pairs;
}

/** The same outlook, with no copy of a position that one of the book's deals renews, or that lapses. */
export function withEndings(
  snapshot: Snapshot,
  outlook: Outlook,
  lapsing: readonly string[],
): Outlook {
  const covers = coversOf(snapshot);
  const pairs = paired(covers, covers, outlook);
  const lapses = covers
    .filter(
      (cover) => lapsing.includes(cover.id) && renewalOf(cover, { ...outlook, endings: pairs }),
    )
    .map(({ id }) => ({ of: id }));
  return { ...outlook, endings: [...pairs, ...lapses] };
}

/** The same outlook, with no copy of a position that a deal on offer renews. Rivals may renew the same. */
export function withCandidates(
  snapshot: Snapshot,
  outlook: Outlook,
  deals: readonly FactSet[],
): Outlook {
  const held = coversOf(snapshot);
  const pairs = deals.flatMap((deal) => paired(held, coversIn(deal), outlook));
  return { ...outlook, endings: [...outlook.endings, ...pairs] };
}

export interface Renewal extends Ending {
  followedBy: 'copy' | 'deal' | 'nothing';
}

export function renewalsIn(held: readonly PositionAtRisk[], { endings }: Outlook): Renewal[] {
  const renewals = [
    ...held
      .filter(({ isCopy }) => isCopy)
      .map(({ id }): Renewal => ({ of: id, followedBy: 'copy' })),
    ...endings.map((each): Renewal => ({ ...each, followedBy: each.by ? 'deal' : 'nothing' })),
  ];
  return renewals.sort((a, b) => (a.of < b.of ? -1 : 1));
}
