// A NAV's side pockets and trapped collateral, with every amount in the base currency.
import type { Day } from '../basics/day';
import { type Decimal, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import { trustOf } from '../holdings/marks';
import { MAIN_POOL, type Mark } from '../holdings/mark';
import type { Nav, PocketOpening, PoolNav } from '../nav/types';
import { convert } from '../facts/fx';
import { type Development, developmentOf } from './development';
import { type Owner, ownersOf } from './owners';

const TRUST_FIGURES = ['recovery', 'claimsPaid', 'trapped', 'releasable'] as const;

export type TrustInBase = Record<(typeof TRUST_FIGURES)[number], Decimal> & {
  expiry: Day;
  /** In the contract's own currency, as a release is recorded. */
  own: { value: Decimal; releasable: Decimal };
};

export interface TrustedPosition extends Pick<Mark, 'id' | 'baseValue'> {
  /** Commuted, sold or repaid. */
  isClosed: boolean;
  /** For a contract that is held. */
  trust?: TrustInBase;
}

export interface OpenPocket extends PoolNav {
  opening: PocketOpening;
  openingValue: Decimal;
  trapped: Decimal;
  releasable: Decimal;
  held: TrustedPosition[];
  owners: Owner[];
  development: Development;
}

export interface ReleasedPocket {
  name: string;
  opened: Day;
  released: Day;
  /** The last NAV that had it. */
  lastHeld: Day;
  positions: string[];
  openingValue: Decimal;
  /** Its net assets as they were priced for the release. */
  closingValue: Decimal;
  paidToLeavers: Decimal;
}

export function trustInBase(mark: Mark, base: Currency): TrustInBase | undefined {
  const trust = trustOf(mark);
  if (!trust) return undefined;
  const { releasable, expiry } = trust;
  const figures = TRUST_FIGURES.map((figure) => [
    figure,
    moneyText(convert(trust[figure], mark.fxRate, base), base),
  ]);
  return {
    ...Object.fromEntries(figures),
    expiry,
    own: { value: mark.value, releasable },
  } as TrustInBase;
}

function positionIn(nav: Nav, id: string): TrustedPosition[] {
  const account = nav.accounts.find((each) => each.id === id);
  if (!account) return [];
  const mark = nav.positions.find((each) => each.id === id);
  const trust = mark && trustInBase(mark, nav.currency);
  return [{ id, baseValue: account.baseValue, isClosed: mark === undefined, trust }];
}

function positionsAtOpening({ positions, parts = [] }: PocketOpening): PocketOpening['positions'] {
  return [...positions, ...parts.flatMap((part) => part.positions)];
}

function openingValueOf(opening: PocketOpening, currency: Currency): Decimal {
  const positions = sumOf(positionsAtOpening(opening), ({ baseValue }) => baseValue);
  return moneyText(positions.plus(opening.seed), currency);
}

export function openPockets(snapshot: Snapshot, nav: Nav): OpenPocket[] {
  return nav.pools.flatMap(({ opening, ...pool }) => {
    if (!opening) return [];
    const ids = opening.positions.map(({ id }) => id);
    const held = ids.flatMap((id) => positionIn(nav, id));
    const total = (figure: 'trapped' | 'releasable'): Decimal => {
      const amount = sumOf(held, ({ trust }) => trust?.[figure] ?? ZERO);
      return moneyText(amount, nav.currency);
    };
    return {
      ...pool,
      opening,
      openingValue: openingValueOf(opening, nav.currency),
      trapped: total('trapped'),
      releasable: total('releasable'),
      held,
      owners: ownersOf(nav, pool.name),
      development: developmentOf(snapshot, ids, nav.date),
    };
  });
}

/** The side pockets' net assets, and the collateral that cedants can keep in any pool. */
export function tiedUpIn({
  pools,
  positions,
  currency,
}: Nav): Record<'pocketed' | 'trapped', Decimal> {
  const pocketed = sumOf(pools, ({ opening, netAssets }) => (opening ? netAssets : ZERO));
  const trapped = sumOf(positions, (mark) => trustInBase(mark, currency)?.trapped ?? ZERO);
  return { pocketed: moneyText(pocketed, currency), trapped: moneyText(trapped, currency) };
}

/** The main pool's contracts that have expired and are not closed, or whose losses trap collateral. */
export function trustsInMainPool(nav: Nav): TrustedPosition[] {
  return nav.positions.flatMap((mark) => {
    const trust = trustOf(mark);
    if (!trust || mark.pool !== MAIN_POOL) return [];
    return trust.expiry <= nav.date || ZERO.lt(trust.trapped) ? positionIn(nav, mark.id) : [];
  });
}

/** The pocket of this name, if `before` had it and the NAV that follows does not. */
export function releasedBetween(before: Nav, nav: Nav, name: string): ReleasedPocket | undefined {
  const opening = before.pools.find((pool) => pool.name === name)?.opening;
  if (!opening || nav.pools.some((pool) => pool.name === name)) return undefined;
  const closing = sumOf(nav.series, (series) => (series.pool === name ? series.netAssets : ZERO));
  const paid = sumOf(nav.deals, (deal) => (deal.pocket === name ? deal.amount : ZERO));
  return {
    name,
    opened: opening.date,
    released: nav.date,
    lastHeld: before.date,
    positions: positionsAtOpening(opening).map(({ id }) => id),
    openingValue: openingValueOf(opening, nav.currency),
    closingValue: moneyText(closing, nav.currency),
    paidToLeavers: moneyText(paid, nav.currency),
  };
}
