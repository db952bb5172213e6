// A contract's premium and trust, and the rows that move them.
import { big, fromNumber, max, sumOf, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import { minorUnitOf } from '../../basics/money';
import { collecting, type Message } from '../../basics/refusal';
import { deductionsOf } from '../../facts/premium';
import type { Snapshot } from '../../facts/snapshot';
import { earnsNothing, hasTrust, trustNameOf, trustsIn } from '../../facts/trusts';
import type {
  CollateralRelease,
  Contract,
  PremiumReceived,
  TrustStatement,
} from '../../facts/types';
import { errorIf, fraction, notNegative, type RowCheck, unknown } from '../../facts/validation';
import { netPremiumOf } from './fund-share';
import { incomeOf } from './income';

const INSTALMENTS = [1, 2, 4, 12];

/** Each is the column, whether it is set, and why a buyer has none. */
function termsOfTheWriter(contract: Contract): [string, boolean, string][] {
  const { costs, brokerage = '0', tax = '0', index, trust, premiumTo, instalments } = contract;
  const [paysAll, paysAtOnce] = ['pays the whole premium', 'pays its premium at inception'];
  return [
    ['costs', ZERO.lt(costs), paysAll],
    ['brokerage', ZERO.lt(brokerage), paysAll],
    ['tax', ZERO.lt(tax), paysAll],
    ['index', index !== undefined && !earnsNothing(contract), 'has no collateral to earn interest'],
    ['trust', trust !== undefined, 'has no collateral in trust'],
    ['premium_to', premiumTo !== undefined, paysAtOnce],
    ['instalments', (instalments ?? 1) !== 1, paysAtOnce],
  ];
}

export const moneyTermErrors: RowCheck<Contract> = (contract, book) => {
  const { side, costs, brokerage, tax, instalments, currency } = contract;
  const trust = trustNameOf(contract);
  const fellows = hasTrust(contract) ? (trustsIn(book).get(trust) ?? []) : [];
  const foreign = fellows.find((other) => other.currency !== currency);
  const ofWriter = side === 'bought' ? termsOfTheWriter(contract) : [];
  return [
    ...fraction('brokerage', brokerage, '1'),
    ...fraction('tax', tax, '1'),
    ...errorIf(
      deductionsOf(contract).gte('1') && big(costs).lt('1'),
      'costs',
      'Its costs, brokerage and tax come to all of the premium, or more.',
      'Give each as a part of the premium, such as 10%.',
    ),
    ...errorIf(
      instalments !== undefined && !INSTALMENTS.includes(instalments),
      'instalments',
      `Premium cannot fall due ${instalments} times a year.`,
      'Give 1, 2, 4 or 12.',
    ),
    ...errorIf(
      foreign !== undefined,
      'trust',
      `The trust "${trust}" holds ${foreign?.currency} for ${foreign?.id}, and this is in ${currency}.`,
      'Give each currency of a trust a name of its own.',
    ),
    ...ofWriter.flatMap(([field, isSet, why]) =>
      errorIf(
        isSet,
        field,
        `Its side is "bought" and it has a value for ${field}, but a buyer ${why}.`,
        `Leave the ${field} blank, or change the side.`,
      ),
    ),
  ];
};

export function premiumErrors(
  premium: PremiumReceived,
  contract: Contract,
  book: Snapshot,
): Message[] {
  const { id, inception, currency } = contract;
  if (!hasTrust(contract)) {
    const cause = `The fund has not written ${id}, so it receives no premium on it.`;
    return [{ field: 'contract', cause, remedy: 'Name a contract that the fund has written.' }];
  }
  const receipts = book.about('premiums', id).filter(({ date }) => date <= premium.date);
  const [received, whole] = [sumOf(receipts, ({ amount }) => amount), netPremiumOf(contract)];
  const rounding = minorUnitOf(currency).times(fromNumber(receipts.length));
  const closing = book.about('collateral', id).find(({ final }) => final);
  const [all, net] = [received, whole].map((amount) => formatMoney(amount.toFixed(), currency));
  return [
    ...errorIf(
      premium.date < inception,
      'date',
      `${id} does not begin until ${formatDay(inception)}.`,
      'Date premium that came early on the inception.',
    ),
    ...errorIf(
      closing !== undefined && closing.date < premium.date,
      'date',
      `${id} was closed by a final release before ${formatDay(premium.date)}.`,
      'Correct the date, or do not mark that release as final.',
    ),
    ...errorIf(
      received.gt(whole.plus(rounding)) || received.lt(ZERO),
      'amount',
      `By ${formatDay(premium.date)}, ${all} is received on ${id}, whose net premium is ${net}.`,
      "Give the amount net of brokerage and tax, at the fund's share, or correct the contract's premium.",
    ),
  ];
}

/** In a shared trust, each contract can release only its own part. */
export function withinTrust(
  release: CollateralRelease,
  contract: Contract,
  book: Snapshot,
): Message[] {
  const { date, released } = release;
  const income = incomeOf(book, contract);
  // An index that has no rates yet stops the marks instead.
  const earned = collecting([], () => income.earnedBy(date));
  if (!earned || ZERO.gte(released) || date < contract.inception) return [];
  const beyond = income.money.capitalOn(date).plus(earned).neg();
  const [over, held] = [beyond, max(big(released).minus(beyond), ZERO)].map((amount) =>
    formatMoney(amount.toFixed(), contract.currency),
  );
  return errorIf(
    beyond.gt(ZERO),
    'released',
    `On ${formatDay(date)} the trust should hold ${held} for ${contract.id}, and this is ${over} more.`,
    "If that is income, give it as the release's interest, or load the trustee's statements first. " +
      'Otherwise check the amount, the premiums received and the claims paid.',
  );
}

export function rolloverErrors(
  { to, date }: CollateralRelease,
  from: Contract,
  book: Snapshot,
): Message[] {
  if (to === undefined) return [];
  const next = book.find('contracts', to);
  if (!next) return [unknown('to', 'contract', to)];
  const wrongIf = (isWrong: boolean, cause: string, remedy: string): Message[] =>
    errorIf(isWrong, 'to', cause, remedy);
  return [
    ...wrongIf(
      !hasTrust(next) || next.id === from.id,
      `${to} takes no collateral from ${from.id}.`,
      'Name another contract that the fund has written.',
    ),
    ...wrongIf(
      next.currency !== from.currency,
      `${to} is in ${next.currency}, and ${from.id} in ${from.currency}.`,
      'Enter a plain release, and a currency deal.',
    ),
    ...errorIf(
      next.inception !== date,
      'date',
      `Collateral rolls over into ${to} on its inception, ${formatDay(next.inception)}.`,
      'Give that date.',
    ),
  ];
}

export const checkTrustStatement: RowCheck<TrustStatement> = (
  { trust, date, balance, income },
  book,
) => {
  const contracts = trustsIn(book).get(trust);
  if (!contracts) {
    const shared = book.find('contracts', trust)?.trust;
    const cause = `No contract that the fund has written has the trust "${trust}".`;
    const remedy = shared
      ? `The collateral of ${trust} is in "${shared}". Name that.`
      : "Give a contract's id, or give its contracts this name as their trust.";
    return [{ field: 'trust', cause, remedy }];
  }
  const [first] = contracts.map(({ inception }) => inception).sort();
  return [
    ...errorIf(
      date < first,
      'date',
      `The trust "${trust}" holds nothing before ${formatDay(first)}, when its first contract begins.`,
      'Correct the date, or leave the row out.',
    ),
    ...notNegative('balance', balance),
    ...errorIf(
      income !== undefined && ZERO.lt(balance) && big(income).eq(balance),
      'income',
      'The income is the whole balance.',
      'Give only what it earned since the statement before.',
    ),
  ];
};
