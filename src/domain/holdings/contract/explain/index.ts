import { latest, upTo } from '../../../basics/collections';
import type { Day } from '../../../basics/day';
import { big, isZero, ZERO } from '../../../basics/decimal';
import { formatDay } from '../../../basics/format';
import type { MarketObservation } from '../../../facts/types';
import type { ContractPosition } from '../position';
import { isMultiYear, marketBase, marketOf } from '../risk-price';
import { lossesStep } from './losses';
import { interestSteps, premiumDueSteps } from './money';
import { riskPriceStep } from './risk';
import { amount, number, type Step, step, summing } from '../../step';
import { collateralStep, premiumStep, type Subject } from './terms';

export function explainContract(position: ContractPosition, day: Day): Step {
  const { snapshot, contract, currency } = position;
  const working = position.workingOn(day);
  const money: Subject['money'] = (quantity) => amount(quantity, currency);
  const subject: Subject = { snapshot, position, contract, day, working, money };
  return step('V', `Value in ${currency}`, money(working.value), valueDetail(subject));
}

function valueDetail(subject: Subject): Pick<Step, 'formula' | 'note' | 'parts'> {
  const parts = [lossesStep(subject), chargeStep(subject), releasedStep(subject)];
  if (subject.position.isBought) {
    const note = 'The fund has bought this cover, so what it costs its seller is its value.';
    return { formula: 'P1 + charge − collected', note, parts };
  }
  const [interest, due] = [interestSteps(subject), premiumDueSteps(subject)];
  const inTrust = `max(L${interest.length > 0 ? ' + interest' : ''} − P1 − charge − released, 0)`;
  return {
    formula: due.length > 0 ? `${inTrust} + due` : inTrust,
    parts: [collateralStep(subject), ...interest, ...parts, ...due],
  };
}

function chargeStep(subject: Subject): Step {
  const { position, working, money } = subject;
  const { riskCharge, marketPrice, losses } = working;
  const cap = step('cap', 'Cover that is left', money(losses.coverLeft), {
    formula: 'L − nR',
    parts: [
      step('L', 'Collateral', money(position.collateral)),
      step('nR', "The fund's share of the recovery", money(losses.recovery)),
    ],
  });
  return step('charge', 'Charge for the risk left', money(riskCharge), {
    formula: 'min(P2 × M, cap)',
    note: marketPrice.gt(riskCharge) ? 'Nobody charges more than the cover left.' : undefined,
    parts: [riskPriceStep(subject), marketStep(subject), cap],
  });
}

function marketStep(subject: Subject): Step {
  const { snapshot, contract, day, working } = subject;
  const label = 'Move in the market';
  const now = latest(marketOf(snapshot, contract), day);
  const base = marketBase(snapshot, contract);
  const hasStarted = !snapshot.rules.takesNearestMarket || (base && base.date <= day);
  if (!now || !hasStarted)
    return step('M', label, number(working.m), { note: whyUnmoved(subject) });

  const observed = (symbol: string, when: string, seen: MarketObservation): Step =>
    step(symbol, `Premium over expected loss ${when}`, number(seen.multiple), {
      note: `Observed for "${seen.segment}" on ${formatDay(seen.date)}.`,
    });
  return step('M', label, number(working.m), {
    formula: 'now / then',
    parts: [
      observed('now', 'now', now),
      base ? observed('then', 'at inception', base) : ownMultipleStep(subject),
    ],
  });
}

function whyUnmoved({ contract }: Subject): string {
  if (!contract.marketAdjust && !isMultiYear(contract)) {
    return 'A term of a year or less does not follow the market.';
  }
  if (contract.segment === undefined) return 'The contract names no market segment.';
  return `No multiple has been observed for "${contract.segment}" near its inception, or since.`;
}

function ownMultipleStep(subject: Subject): Step {
  const { p0, wholeTerm } = subject.working.basis;
  return step('then', "The contract's own multiple", number(p0 / wholeTerm.el), {
    formula: 'P(0) / EL(0)',
    note: 'The market had not been observed by inception.',
    parts: [
      premiumStep(subject),
      step('EL(0)', 'Expected loss over the term', subject.money(wholeTerm.el)),
    ],
  });
}

function releasedStep({ snapshot, position, contract, day, working, money }: Subject): Step {
  const [symbol, label, each] = position.isBought
    ? ['collected', 'Recoveries collected', 'Collected']
    : ['released', 'Collateral returned to the fund', 'Released'];
  const parts = upTo(snapshot.about('collateral', contract.id), day)
    .filter(({ released }) => !isZero(big(released)))
    .map(({ date, released, to }) => {
      const what = to ? `Rolled over into ${to}` : ZERO.gt(released) ? 'Topped up' : each;
      return step('', `${what} on ${formatDay(date)}`, money(released));
    });
  return step(symbol, label, money(working.released), summing(parts));
}
