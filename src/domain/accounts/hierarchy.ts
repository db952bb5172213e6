// The fair-value hierarchy, as IFRS 13 and ASC 820 ask for it.
import { type Big, big, fromNumber, min, sumOf, ZERO } from '../basics/decimal';
import type { ContractMark, Mark } from '../marks/types';
import type { Nav } from '../nav/types';
import { convert } from '../terms/exchange';
import { positionMovements } from './movements';
import { type Period, stepsOf } from './period';

export type ByKind = Record<Mark['kind'], Big>;

export function valueAtLevel(nav: Nav | undefined, level: Mark['level']): ByKind {
  const marks = nav?.positions.filter((mark) => mark.level === level) ?? [];
  const valueOf = (kind: Mark['kind']): Big =>
    sumOf(marks, (mark) => (mark.kind === kind ? mark.baseValue : ZERO));
  return { contract: valueOf('contract'), bond: valueOf('bond') };
}

/** The lines add up to the value at level 3 at the period's end. */
export type RollForward = Record<
  'opening' | 'purchases' | 'settlements' | 'gains' | 'transfersIn' | 'transfersOut',
  ByKind
>;

/**
 * A position that changes level is transferred at its value in the NAV before the change. Its cash
 * between two NAVs counts net, as a purchase or a settlement.
 */
export function level3RollForward(period: Period): RollForward {
  const nothing = (): ByKind => ({ contract: ZERO, bond: ZERO });
  const lines: RollForward = {
    opening: valueAtLevel(period.opening, 3),
    purchases: nothing(),
    settlements: nothing(),
    gains: nothing(),
    transfersIn: nothing(),
    transfersOut: nothing(),
  };
  for (const [from, to] of stepsOf(period)) {
    const [before, after] = [from, to].map(
      (nav) => new Map(nav?.positions.map(({ id, level }) => [id, level])),
    );
    for (const { id, kind, opening, closing, baseCash } of positionMovements(from, to)) {
      const add = (line: keyof RollForward, amount: Big): void => {
        lines[line][kind] = lines[line][kind].plus(amount);
      };
      // A bond that neither NAV holds was only ever valued at the prices that it traded at.
      const level = after.get(id) ?? before.get(id) ?? (kind === 'contract' ? 3 : 2);
      const earlier = before.get(id) ?? level;
      if (earlier < level) add('transfersIn', opening);
      if (earlier > level) add('transfersOut', opening.neg());
      if (level !== 3) continue;
      add(baseCash.lt(ZERO) ? 'purchases' : 'settlements', baseCash.neg());
      add('gains', closing.minus(opening).plus(baseCash));
    }
  }
  return lines;
}

/** What the contracts would lose in value if the price of their risk were higher by `rise`. */
export function costOfDearerRisk(nav: Nav, rise: number): Big {
  const contracts = nav.positions.filter((mark) => mark.kind === 'contract');
  const fallOf = ({ riskCharge, collateral, recovery, value }: ContractMark): Big => {
    const headroom = big(collateral).minus(recovery).minus(riskCharge);
    return min(min(fromNumber(rise).times(riskCharge), headroom), big(value));
  };
  return sumOf(contracts, (mark) => convert(fallOf(mark), mark.fxRate, nav.currency));
}
