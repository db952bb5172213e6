// How much of each limit the fund uses. Holdings count at their fair value, in every pool.
import type { Notice } from '../basics/check';
import { groupBy } from '../basics/collections';
import { type Big, big, type Decimal, sumOf, toNumber, ZERO } from '../basics/decimal';
import { formatFirstFew, formatPercent, formatPeril } from '../basics/format';
import type { Snapshot } from '../facts/snapshot';
import type { Limit, LimitBasis } from '../facts/types';
import type { Mark } from '../holdings/mark';
import { findPosition } from '../holdings/marks';
import { headingFor, kindOf } from '../holdings/registry';
import { perilsOrTable } from '../holdings/stake';
import type { Nav } from '../nav/types';

export interface LimitUse extends Limit {
  /** `Each cedant`, `US hurricane` */
  label: string;
  /** Of net assets, for the largest that it covers. Null where that has not been measured. */
  share: number | null;
  /** The name of that largest. */
  largest?: string;
  /** Why its share may be too low. */
  notice?: string;
  /** Everything that it covers, the largest first. */
  shares: { name: string; share: number }[];
  /** Everything that is over it, the largest first. */
  breaches: { name: string; share: number }[];
}

export interface LimitInputs {
  snapshot: Snapshot;
  marks: readonly Mark[];
  netAssets: Decimal;
  /** The claims of the next 12 months at 1 in 100, as a share of net assets. */
  var100?: number;
  /** One position's id. Each limit is then given for what that counts towards, if anything. */
  only?: string;
}

export const NOTHING_HELD = 'Nothing of this name is held.';
const MOST_NAMED = 4;

const WORDS: Record<LimitBasis, string> = {
  position: 'Position',
  cedant: 'Cedant',
  peril: 'Peril',
  instrument: 'Instrument',
  'level-3': 'Level 3 holdings',
  '1-in-100': 'Claims at 1 in 100',
};

/** A position that names no peril is listed under its loss table, as its risk is. */
function tableOf({ id }: Mark, snapshot: Snapshot): string[] {
  const name = findPosition(snapshot, id)?.describe().lossTable;
  const table = name === undefined ? undefined : snapshot.find('loss-tables', name);
  return perilsOrTable([], table).map(({ curve }) => curve);
}

/** The names that a mark counts towards, each with its part of the mark's value. */
function partsOf(mark: Mark, on: LimitBasis, snapshot: Snapshot): [string, Big][] {
  const value = big(mark.baseValue);
  switch (on) {
    case 'position':
      return [[mark.id, value]];
    case 'cedant': {
      const cedant = findPosition(snapshot, mark.id)?.describe().cedant;
      return cedant ? [[cedant, value]] : [];
    }
    case 'peril': {
      if (kindOf(mark).isProtection?.(mark)) return [];
      const whole = sumOf(mark.perils, ({ weight }) => weight);
      if (whole.eq(ZERO)) return tableOf(mark, snapshot).map((name) => [name, value]);
      return mark.perils.map(({ curve, weight }) => [curve, value.times(weight).div(whole)]);
    }
    case 'instrument':
      return [[headingFor(kindOf(mark), [mark]), value]];
    default:
      return on === 'level-3' && mark.level === 3 ? [[WORDS[on], value]] : [];
  }
}

/** Fair value by position, cedant, peril or instrument, the largest first. */
export function valuesBy(
  on: LimitBasis,
  { snapshot, marks }: Pick<LimitInputs, 'snapshot' | 'marks'>,
): { name: string; value: Big }[] {
  const parts = marks.flatMap((mark) => partsOf(mark, on, snapshot));
  return [...groupBy(parts, ([name]) => name.toLowerCase()).values()]
    .map((alike) => ({ name: alike[0][0], value: sumOf(alike, ([, value]) => value) }))
    .sort((a, b) => b.value.cmp(a.value));
}

export function limitLabel({ on, name }: Limit): string {
  if (on === 'level-3' || on === '1-in-100') return WORDS[on];
  if (name === undefined) return `Each ${on}`;
  if (on === 'peril') return formatPeril(name);
  return on === 'instrument' ? name : `${WORDS[on]} ${name}`;
}

/** The fair value of each thing that a limit covers, the largest first. */
export function valuesUnder(
  limit: Limit,
  holdings: Pick<LimitInputs, 'snapshot' | 'marks'>,
): { name: string; value: Big }[] {
  const { on } = limit;
  const named = holdings.snapshot
    .about('limits', on)
    .flatMap(({ name }) => name?.toLowerCase() ?? []);
  const isCovered = (name: string): boolean =>
    limit.name === undefined ? !named.includes(name) : limit.name.toLowerCase() === name;
  return valuesBy(on, holdings).filter(({ name }) => isCovered(name.toLowerCase()));
}

function sharesUnder(limit: Limit, holdings: LimitInputs): LimitUse['breaches'] | undefined {
  const { snapshot, marks, netAssets, var100, only } = holdings;
  const { on } = limit;
  if (on === '1-in-100')
    return var100 === undefined ? undefined : [{ name: WORDS[on], share: var100 }];
  if (ZERO.gte(netAssets)) return undefined;
  const own =
    only && valuesUnder(limit, { snapshot, marks: marks.filter(({ id }) => id === only) });
  const isWanted = ({ name }: { name: string }): boolean =>
    !own || own.some((each) => each.name.toLowerCase() === name.toLowerCase());
  return valuesUnder(limit, holdings)
    .filter(isWanted)
    .map(({ name, value }) => ({
      name: on === 'peril' ? formatPeril(name) : name,
      share: toNumber(value.div(netAssets)),
    }));
}

/** A limit that misses what it was meant for would otherwise seem to be kept. */
function noticeAbout(limit: Limit, holdings: LimitInputs, covered: number): string | undefined {
  const { snapshot, marks, netAssets } = holdings;
  if (limit.on === 'peril') {
    const unnamed = marks.filter(
      (mark) => mark.perils.length === 0 && partsOf(mark, 'peril', snapshot).length > 0,
    );
    const share = toNumber(sumOf(unnamed, ({ baseValue }) => baseValue).div(netAssets));
    const ids = formatFirstFew(
      unnamed.map(({ id }) => id),
      MOST_NAMED,
    );
    if (share > 0)
      return `${formatPercent(share)} of net assets is on a loss table and names no peril: ${ids}.`;
  }
  return limit.name !== undefined && covered === 0 ? NOTHING_HELD : undefined;
}

/** To try a deal, give the snapshot with its facts added, and that snapshot's marks. */
export function limitsOf(holdings: LimitInputs): LimitUse[] {
  const order = Object.keys(WORDS);
  const limits = holdings.snapshot
    .all('limits')
    .toSorted((a, b) => order.indexOf(a.on) - order.indexOf(b.on));
  return limits.map((limit) => {
    const shares = sharesUnder(limit, holdings);
    const [label, top] = [limitLabel(limit), shares?.at(0)];
    const most = Number(limit.most);
    return {
      ...limit,
      label,
      share: shares ? (top?.share ?? 0) : null,
      largest: top && limit.name === undefined && top.name !== label ? top.name : undefined,
      notice: shares && noticeAbout(limit, holdings, shares.length),
      shares: shares ?? [],
      breaches: shares?.filter(({ share }) => share > most) ?? [],
    };
  });
}

export function limitsOfNav(snapshot: Snapshot, nav: Nav, var100?: number): LimitUse[] {
  return limitsOf({ snapshot, marks: nav.positions, netAssets: nav.netAssetsAfterDealing, var100 });
}

export function hasTailLimit(snapshot: Snapshot): boolean {
  return snapshot.about('limits', '1-in-100').length > 0;
}

export function limitNotices(uses: readonly LimitUse[]): Notice[] {
  return uses.flatMap(({ on, most, breaches }) =>
    breaches.map(({ name, share }): Notice => ({
      code: 'limit',
      place: limitLabel({ on, name, most }),
      ...(on === 'position' && { position: name }),
      cause: `At ${formatPercent(share)} of net assets, this is over its limit of ${formatPercent(most)}.`,
      remedy: 'Tell the manager, or correct the limit on Overview.',
    })),
  );
}
