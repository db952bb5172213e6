// The steps that a contract's terms alone decide.
import type { Day } from '../../../basics/day';
import type { Big, Decimal } from '../../../basics/decimal';
import { deductionsOf } from '../../../facts/premium';
import type { Snapshot } from '../../../facts/snapshot';
import type { Contract } from '../../../facts/types';
import { coverOf } from '../../../terms/exact';
import { termsOf } from '../../../terms/terms';
import type { ContractPosition, ContractWorking } from '../position';
import { type WorkingFigure, number, percent, type Step, step, summing } from '../../step';

/** The contract and the day that are being explained. */
export interface Subject {
  snapshot: Snapshot;
  position: ContractPosition;
  contract: Contract;
  day: Day;
  working: ContractWorking;
  /** An amount in the contract's currency. */
  money(quantity: Big | Decimal | number): WorkingFigure;
}

export function shareStep({ contract }: Subject): Step {
  return step('n', "The fund's share", percent(contract.share));
}

export function limitStep({ contract, money }: Subject): Step {
  return step('limit', 'Limit, at 100%', money(contract.limit));
}

export function reinstatementsStep({ contract }: Subject): Step {
  return step('K', 'Reinstatements', number(contract.reinstatements, 0));
}

export function coverStep(subject: Subject): Step {
  const { contract, money } = subject;
  const parts = [limitStep(subject), reinstatementsStep(subject)];
  const detail = contract.reinstatements > 0 ? { formula: 'limit × (1 + K)', parts } : {};
  return step('C', 'Cover, at 100%', money(coverOf(termsOf(contract))), detail);
}

export function collateralStep(subject: Subject): Step {
  return step('L', 'Collateral', subject.money(subject.position.collateral), {
    formula: 'n × C',
    parts: [shareStep(subject), coverStep(subject)],
  });
}

function deductionsStep(contract: Contract): Step {
  const { brokerage, tax, costs } = contract;
  const named = Object.entries({ Brokerage: brokerage, Tax: tax, 'Other costs': costs });
  const parts = named.flatMap(([label, rate]) =>
    Number(rate) > 0 && rate ? step('', label, percent(rate)) : [],
  );
  const total = percent(deductionsOf(contract));
  return step('costs', 'Brokerage and other costs', total, parts.length > 1 ? summing(parts) : {});
}

export function premiumStep(subject: Subject): Step {
  const { position, contract, money } = subject;
  return step('P(0)', 'Net premium', money(position.p0), {
    formula: 'n × premium × (1 − costs)',
    parts: [
      shareStep(subject),
      step('premium', 'Premium, at 100%', money(contract.premium)),
      deductionsStep(contract),
    ],
  });
}
