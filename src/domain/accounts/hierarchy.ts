// The fair-value hierarchy, as IFRS 13 and ASC 820 ask for it.
import { type Big, big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { convert } from '../facts/fx';
import { figuresOf, type KindName, type Level } from '../holdings/mark';
import { HOLDING_KINDS, isHoldingKind, kindOf } from '../holdings/registry';
import { isEquity } from '../ledger/accounts';
import type { Entry } from '../ledger/types';
import { entriesOf, openingOf, type Period, stepsOf } from '../nav/period';
import type { Nav } from '../nav/types';

export type ByKind = Record<KindName, Big>;

function nothing(): ByKind {
  return Object.fromEntries(HOLDING_KINDS.map(({ name }) => [name, ZERO])) as ByKind;
}

export function valueAtLevel(nav: Nav | undefined, level: Level): ByKind {
  const values = nothing();
  for (const mark of nav?.positions ?? []) {
    if (mark.level === level) values[mark.kind] = values[mark.kind].plus(mark.baseValue);
  }
  return values;
}

/** The lines add up to the value at level 3 at the period's end. */
export type RollForward = Record<
  'opening' | 'takeOn' | 'purchases' | 'settlements' | 'gains' | 'transfersIn' | 'transfersOut',
  ByKind
>;

/** A posting to a position is a gain if it is against income, and else what was paid or received. */
function lineOf({ type, postings, isReversal }: Entry, amount: Big): keyof RollForward {
  if (type === 'take-on-corrected') return 'takeOn';
  if (postings.some(({ account }) => isEquity(account))) return 'gains';
  return amount.gt(ZERO) === !isReversal ? 'purchases' : 'settlements';
}

function movesBetweenPools({ type }: Entry): boolean {
  return type === 'pocket-opened' || type === 'pocket-released';
}

/** The later NAV's level of each position that either holds. */
function levelsIn(from: Nav | undefined, to: Nav): Map<string, Level> {
  const levels = new Map<string, Level>();
  for (const { id, level } of from?.positions ?? []) levels.set(id, level);
  for (const { id, level } of to.positions) levels.set(id, level);
  return levels;
}

/** A position that changes level is transferred at its value in the NAV before the change. */
export function level3RollForward(period: Period): RollForward {
  const lines: RollForward = {
    opening: valueAtLevel(openingOf(period), 3),
    takeOn: nothing(),
    purchases: nothing(),
    settlements: nothing(),
    gains: nothing(),
    transfersIn: nothing(),
    transfersOut: nothing(),
  };
  const add = (line: keyof RollForward, kind: KindName, amount: Big): void => {
    lines[line][kind] = lines[line][kind].plus(amount);
  };
  for (const [from, to] of stepsOf(period)) {
    const levels = levelsIn(from, to);
    for (const { id, kind, level, baseValue } of from?.positions ?? []) {
      const isNow3 = levels.get(id) === 3;
      if (level !== 3 && isNow3) add('transfersIn', kind, big(baseValue));
      if (level === 3 && !isNow3) add('transfersOut', kind, big(baseValue).neg());
    }
    for (const entry of entriesOf(from, to)) {
      if (movesBetweenPools(entry)) continue;
      for (const { account: kind, subject = '', baseAmount } of entry.postings) {
        if (!isHoldingKind(kind)) continue;
        if ((levels.get(subject) ?? kindOf({ kind }).usualLevel) !== 3) continue;
        const amount = big(baseAmount);
        add(lineOf(entry, amount), kind, amount);
      }
    }
  }
  return lines;
}

/** What the positions would lose in value if the price of their risk were higher by `rise`. */
export function costOfDearerRisk(nav: Nav, rise: number): Big {
  return sumOf(nav.positions, (mark) => {
    const cost = kindOf(mark).costOfDearerRisk?.(mark, rise) ?? ZERO;
    return convert(cost, mark.fxRate, nav.currency);
  });
}

/** What the traded positions at level 3 would lose if their clean prices were lower by `fall`. */
export function costOfLowerPrices(nav: Nav, fall: Decimal): Big {
  return sumOf(nav.positions, (mark) => {
    if (mark.level !== 3 || !kindOf(mark).costsOf) return ZERO;
    const { accrued = '0' } = figuresOf(mark);
    return convert(big(mark.value).minus(String(accrued)).times(fall), mark.fxRate, nav.currency);
  });
}
