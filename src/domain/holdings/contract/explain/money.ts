// The working of a contract's income in trust, and of its premium that has yet to come.
import { upTo } from '../../../basics/collections';
import { toNumber } from '../../../basics/decimal';
import { formatDay } from '../../../basics/format';
import { trustNameOf } from '../../../facts/trusts';
import { number, percent, type Step, step, summing } from '../../step';
import { premiumStep, type Subject } from './terms';

function estimateSteps({ position: { income }, day, money }: Subject): Step[] {
  const { estimate } = income;
  if (!estimate) return [];
  const balances = estimate.balancesBetween(income.estimatedFrom(day), day);
  return balances.map(({ from, days, balance, rate }) => {
    const earned = (toNumber(balance.times(rate)) * days) / estimate.basis;
    return step('', `Estimated from ${formatDay(from)}`, money(earned), {
      formula: `balance × rate × days / ${estimate.basis}`,
      parts: [
        step('balance', 'Collateral, less claims paid and releases', money(balance)),
        step('rate', `Mean of ${estimate.index} over those days`, percent(rate)),
        step('days', 'Days', number(days, 0)),
      ],
    });
  });
}

export function interestSteps(subject: Subject): Step[] {
  const { position, contract, day, working, money } = subject;
  const { income } = position;
  if (!income.isKnownOn(day)) return [];
  const note = `Its part of the income of the trust "${trustNameOf(contract)}".`;
  const parts = [
    ...upTo(income.stated, day).map(({ date, part }) =>
      step('', `Statement of ${formatDay(date)}`, money(part), { note }),
    ),
    ...estimateSteps(subject),
    ...income
      .releasesWithInterest(day)
      .map(({ date, interest = '0' }) =>
        step('', `With the release of ${formatDay(date)}`, money(interest)),
      ),
  ];
  return [step('interest', 'Interest earned in trust', money(working.interest), summing(parts))];
}

export function premiumDueSteps(subject: Subject): Step[] {
  const { position, day, working, money } = subject;
  if (!working.premiumDue) return [];
  const receipts = upTo(position.money.premiums, day).map(({ date, amount }) =>
    step('', `Received on ${formatDay(date)}`, money(amount)),
  );
  const received = money(position.p0.minus(working.premiumDue));
  return [
    step('due', 'Premium still due to the bank', money(working.premiumDue), {
      formula: 'P(0) − received',
      parts: [
        premiumStep(subject),
        step('received', 'Premium received', received, summing(receipts)),
      ],
    }),
  ];
}
