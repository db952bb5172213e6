// `P2`, from the risk that is left.
import { formatDay } from '../../../basics/format';
import type { RiskLeft } from '../../../risk/table-risk';
import {
  isMultipleCapped,
  priceByMultiple,
  priceBySharpeRatio,
  sharpeRatio,
  wholeTermPrice,
} from '../risk-price';
import { expectedLossLeftStep, roomStep, wholeTermLossStep } from './expected-loss';
import { number, type Step, step } from '../../step';
import { premiumStep, type Subject } from './terms';

const LABEL = 'Price of the risk left';

export function riskPriceStep(subject: Subject): Step {
  const { contract, day, working, money } = subject;
  const price = money(working.p2);
  if (day >= contract.expiry) {
    return step('P2', LABEL, price, { note: `The term ended on ${formatDay(contract.expiry)}.` });
  }
  if (working.losses.room === 0) return step('P2', LABEL, price, { note: 'The cover is used up.' });
  if (contract.pricing === 'sharpe') return step('P2', LABEL, price, bySharpeRatio(subject));
  return step('P2', LABEL, price, isHeldDown(subject) ? byCap(subject) : byMultiple(subject));
}

function isHeldDown({ snapshot, contract, working: { basis, left } }: Subject): boolean {
  const cap = Math.max(wholeTermPrice(basis), priceBySharpeRatio(basis, left));
  return isMultipleCapped(snapshot, contract) && priceByMultiple(basis, left) > cap;
}

function byCap(subject: Subject): Pick<Step, 'formula' | 'note' | 'parts'> {
  const { working, money } = subject;
  const { basis, left } = working;
  const reinstatements = reinstatementSteps(subject, 't', left);
  const loaded = basis.wholeTerm.sd > 0 ? [sharpeRatioStep(subject), deviationStep(subject)] : [];
  return {
    formula: reinstatements.length > 0 ? 'max(min(A, max(W, B)) − ERP(t), 0)' : 'min(A, max(W, B))',
    note: "Nobody pays a remote layer's multiple on a likely loss.",
    parts: [
      step('A', 'At the multiple of inception', money(priceByMultiple(basis, left)), {
        formula: 'W × EL(t) / EL(0)',
        parts: [
          step('W', 'Price of the whole term', money(wholeTermPrice(basis))),
          step('EL(t)', 'Expected loss left', money(left.el)),
          wholeTermLossStep(subject),
        ],
      }),
      step('W', 'Price of the whole term', money(wholeTermPrice(basis))),
      step('B', 'At the Sharpe ratio of inception', money(priceBySharpeRatio(basis, left)), {
        formula: loaded.length > 0 ? 'EL(t) + θ × SD(t)' : 'EL(t)',
        parts: [expectedLossLeftStep(subject), ...loaded],
      }),
      ...reinstatements,
    ],
  };
}

/** Only a loss table expects any, so most formulas can do without it. */
function reinstatementSteps({ working, money }: Subject, when: string, risk: RiskLeft): Step[] {
  if (working.basis.wholeTerm.erp === 0) return [];
  const note = 'From the loss table.';
  return [step(`ERP(${when})`, 'Expected reinstatement premium', money(risk.erp), { note })];
}

function byMultiple(subject: Subject): Pick<Step, 'formula' | 'note' | 'parts'> {
  const reinstatements = [
    ...reinstatementSteps(subject, 't', subject.working.left),
    ...reinstatementSteps(subject, '0', subject.working.basis.wholeTerm),
  ];
  return {
    formula:
      reinstatements.length > 0
        ? 'max((P(0) + ERP(0)) × EL(t) / EL(0) − ERP(t), 0)'
        : 'P(0) × EL(t) / EL(0)',
    note: 'The same multiple of expected loss as at inception.',
    parts: [
      premiumStep(subject),
      expectedLossLeftStep(subject),
      wholeTermLossStep(subject),
      ...reinstatements,
    ],
  };
}

function bySharpeRatio(subject: Subject): Pick<Step, 'formula' | 'note' | 'parts'> {
  const reinstatements = reinstatementSteps(subject, 't', subject.working.left);
  const expected = reinstatements.length > 0 ? 'EL(t) − ERP(t)' : 'EL(t)';
  return {
    formula: `max(${expected} + θ × SD(t), 0)`,
    note: 'The same Sharpe ratio as at inception.',
    parts: [
      expectedLossLeftStep(subject),
      ...reinstatements,
      sharpeRatioStep(subject),
      deviationStep(subject),
    ],
  };
}

function sharpeRatioStep(subject: Subject): Step {
  const { basis } = subject.working;
  const reinstatements = reinstatementSteps(subject, '0', basis.wholeTerm);
  return step('θ', 'Sharpe ratio at inception', number(sharpeRatio(basis), 6), {
    formula: `(P(0) − EL(0)${reinstatements.length > 0 ? ' + ERP(0)' : ''}) / SD(0)`,
    parts: [
      premiumStep(subject),
      wholeTermLossStep(subject),
      ...reinstatements,
      step('SD(0)', 'Deviation over the term', subject.money(basis.wholeTerm.sd)),
    ],
  });
}

function deviationStep(subject: Subject): Step {
  const { contract, working, money } = subject;
  const expected = step('EL(t)', 'Expected loss left', money(working.left.el));
  const detail =
    contract.lossTable === undefined
      ? { formula: 'sqrt(max(EL(t) × (room − EL(t)), 0))', parts: [expected, roomStep(subject)] }
      : { note: 'From the loss table.' };
  return step('SD(t)', 'Deviation of the loss left', money(working.left.sd), detail);
}
