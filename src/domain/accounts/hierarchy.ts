// The fair-value hierarchy, as IFRS 13 and ASC 820 ask for it.
import { type Big, big, sumOf, ZERO } from '../basics/decimal';
import { convert } from '../facts/fx';
import type { KindName, Level } from '../holdings/mark';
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

interface PositionChange {
  kind: KindName;
  line: 'takeOn' | 'purchases' | 'settlements' | 'gains';
  amount: Big;
}

type Wanted = (id: string, kind: KindName) => boolean;

/** A posting to a position is a gain if it is against income, and else what was paid or received. */
function changesIn({ type, postings, isReversal }: Entry, isWanted: Wanted): PositionChange[] {
  if (type === 'pocket-opened' || type === 'pocket-released') return [];
  const isGain = postings.some(({ account }) => isEquity(account));
  return postings.flatMap(({ account: kind, subject: id = '', baseAmount }) => {
    if (!isHoldingKind(kind) || !isWanted(id, kind)) return [];
    const amount = big(baseAmount);
    if (type === 'take-on-corrected') return { kind, amount, line: 'takeOn' };
    const cashLine = amount.gt(ZERO) === !isReversal ? 'purchases' : 'settlements';
    return { kind, amount, line: isGain ? 'gains' : cashLine };
  });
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
    const marks = [...(from?.positions ?? []), ...to.positions];
    const levels = new Map(marks.map(({ id, level }) => [id, level]));
    for (const { id, kind, level, baseValue } of from?.positions ?? []) {
      const isNow3 = levels.get(id) === 3;
      if (level !== 3 && isNow3) add('transfersIn', kind, big(baseValue));
      if (level === 3 && !isNow3) add('transfersOut', kind, big(baseValue).neg());
    }
    const isAtLevel3: Wanted = (id, kind) => (levels.get(id) ?? kindOf({ kind }).usualLevel) === 3;
    for (const entry of entriesOf(from, to)) {
      for (const { kind, line, amount } of changesIn(entry, isAtLevel3)) add(line, kind, amount);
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
