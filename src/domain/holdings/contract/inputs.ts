import type { UnobservableInput } from '../kind';
import type { ContractValue } from './mark';

/** Each is left out where it has no bearing, as on a contract that has expired with no loss. */
export function unobservableInputsOf(mark: ContractValue): UnobservableInput[] {
  const [collateral, recovery, el] = [mark.collateral, mark.recovery, mark.el].map(Number);
  const onRisk: UnobservableInput[] = [
    {
      name: 'Expected loss left, of the cover left',
      type: 'percent',
      figure: el / (collateral - recovery),
    },
    {
      name: 'Price of risk, as a multiple of that loss',
      type: 'factor',
      figure: Number(mark.riskCharge) / el,
    },
  ];
  const hit: UnobservableInput = {
    name: 'Losses reported, of the cover',
    type: 'percent',
    figure: recovery / collateral,
  };
  return [...(el > 0 ? onRisk : []), ...(recovery > 0 ? [hit] : [])];
}
