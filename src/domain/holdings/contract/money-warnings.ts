// Trusts and premiums that need looking at.
import { type Notice, about, type Warning, warning } from '../../basics/check';
import { groupBy, unique, upTo } from '../../basics/collections';
import { type Day, daysBetween } from '../../basics/day';
import { big, sumOf, ZERO } from '../../basics/decimal';
import { formatDay, formatFirstFew, formatMoney } from '../../basics/format';
import { earnsNothing, hasTrust, trustNameOf } from '../../facts/trusts';
import { agreedStatements } from './agreement';
import { unpaidInstalments } from './instalments';
import type { ContractPosition } from './position';

const DAYS_WITHOUT_INCOME = 45;

/** Whether nothing says what its collateral earned in its first weeks. */
function lacksIncome({ contract, income }: ContractPosition, day: Day): boolean {
  if (!hasTrust(contract) || earnsNothing(contract) || upTo(income.stated, day).length > 0)
    return false;
  const start = income.estimate?.start ?? day;
  return daysBetween(contract.inception, start < day ? start : day) >= DAYS_WITHOUT_INCOME;
}

/** One for each currency, since one cash index answers for all of its contracts. */
export function missingIncome(held: readonly ContractPosition[], day: Day): Warning[] {
  const lacking = held.filter((position) => lacksIncome(position, day));
  return [...groupBy(lacking, ({ currency }) => currency)].map(([currency, own]) => {
    const index = own[0].income.estimate?.index;
    const ids = formatFirstFew(own.map(({ id }) => id));
    const estimate = index
      ? `Add the rates of "${index}" from their inception`
      : `Choose the cash index for ${currency}`;
    return warning('no-trust-income', {
      place: `${currency} collateral`,
      cause: `No rate or statement says what it has earned in trust, so the NAV is too low: ${ids}.`,
      remedy: `${estimate}, or load the trustee's statements. If it earns nothing, give the index "none".`,
    });
  });
}

export function trustBreaks(held: readonly ContractPosition[], day: Day): Warning[] {
  const inTrust = held.filter(({ contract }) => hasTrust(contract));
  return unique(inTrust.map(({ contract }) => trustNameOf(contract))).flatMap((trust) => {
    const last = agreedStatements(inTrust[0].snapshot, trust, day).at(-1);
    if (!last?.isBreak || last.note) return [];
    const { date, difference, currency } = last;
    const gap = formatMoney(big(difference).abs().toFixed(), currency);
    return warning('trust-break', {
      place: `Trust "${trust}"`,
      cause: `Its statement of ${formatDay(date)} has ${gap} ${ZERO.lt(difference) ? 'less' : 'more'} than the book expects.`,
      remedy:
        'Enter the missing premium, claim or release. Otherwise book the break as income, or note it.',
    });
  });
}

export function overduePremium(held: readonly ContractPosition[], day: Day): Notice[] {
  return held.flatMap((position) => {
    const overdue = unpaidInstalments(position.money, day).filter(({ date }) => date < day);
    if (overdue.length === 0) return [];
    const amount = formatMoney(sumOf(overdue, ({ unpaid }) => unpaid).toFixed(), position.currency);
    const cause = `${amount} of premium is overdue, since ${formatDay(overdue[0].date)}.`;
    return { code: 'premium-overdue', ...about(position, cause, 'Record it once it is received.') };
  });
}
