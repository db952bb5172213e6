import { formatCompact } from '../../basics/format';
import { type CashFlowStudy, isSingle, type StudyBond, type Sweep } from './schema';
import { triggersFrom } from './terms';

export function holdsPremium({ over }: Pick<Sweep, 'over'>): boolean {
  return over === 'trigger' || over === 'principal';
}

/** The swept bond at each value. `triggers` are its own, which may have been solved for. */
export function variantsOf(
  { covers, sweep }: CashFlowStudy,
  triggers: number[],
  heldPremium: number,
): StudyBond[] {
  if (!sweep) return [];
  const bond = covers.find(({ id }) => id === sweep.cover) as StudyBond;
  const set = { ...bond, triggers, steps: undefined, sameCostAs: undefined };
  const vary = (value: number): StudyBond => {
    switch (sweep.over) {
      case 'steps': {
        const sameCostAs = bond.sameCostAs ?? covers.filter(isSingle)[0].id;
        return { ...bond, triggers: undefined, forfeits: undefined, steps: value, sameCostAs };
      }
      case 'correlation':
        return { ...bond, correlation: value };
      case 'trigger':
        return { ...set, triggers: triggersFrom(set, value), premium: heldPremium };
      case 'principal':
        return { ...set, principal: value, premium: heldPremium };
    }
  };
  return sweep.values.map((value) => {
    let id = `${sweep.over} ${formatCompact(value, 15)}`;
    while (covers.some((cover) => cover.id === id)) id += '′';
    return { ...vary(value), id };
  });
}
