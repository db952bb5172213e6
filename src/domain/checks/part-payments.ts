import { upTo } from '../basics/collections';
import { big, sumOf, ZERO } from '../basics/decimal';
import { formatDay, formatMoney } from '../basics/format';
import type { Message } from '../basics/refusal';
import { openingDateOf } from '../facts/opening-date';
import type { Snapshot } from '../facts/snapshot';
import type { PartPayment, Payable } from '../facts/types';
import { errorIf, type RowCheck, unknown } from '../facts/validation';

/** Only a NAV knows what these come to, so it is the strike that checks their size. */
const OWED_TO_INVESTORS: Payable[] = ['redemption', 'holdback', 'distribution'];

function isHolder(book: Snapshot, investor: string): boolean {
  return (
    book.all('dealing').some((order) => order.investor === investor || order.to === investor) ||
    book.all('register').some((holding) => holding.investor === investor)
  );
}

function knownParty({ payable, party }: PartPayment, book: Snapshot): Message[] {
  if (payable === 'opening-balance') {
    const isKnown = book.all('balances').some((each) => each.settleDate && each.name === party);
    const cause = `No opening balance that is payable or receivable has ${party ? `the name "${party}"` : 'a blank name'}.`;
    return errorIf(!isKnown, 'party', cause, 'Give its name as it is in the opening balances.');
  }
  const what = payable === 'trade' ? 'traded bond or security' : 'investor';
  if (party === undefined)
    return [{ field: 'party', cause: 'This is blank.', remedy: `Name the ${what}.` }];
  if (payable === 'trade' ? !book.find('trades', party) : !isHolder(book, party)) {
    return [unknown('party', what, party)];
  }
  return errorIf(
    payable === 'holdback' && !book.about('dealing', party).some(({ holdback }) => holdback),
    'payable',
    `No order of ${party} has a holdback.`,
    'For the rest of a redemption that was paid in part, give "redemption".',
  );
}

function rightWay({ payable, amount }: PartPayment): Message[] {
  const size = big(amount).abs().toFixed();
  return [
    ...errorIf(
      ZERO.eq(amount),
      'amount',
      'The amount is 0.',
      'Give it, negative where the fund pays.',
    ),
    ...errorIf(
      OWED_TO_INVESTORS.includes(payable) && ZERO.lt(amount),
      'amount',
      `The fund pays a ${payable}, so it is negative.`,
      `Write it as -${size}.`,
    ),
    ...errorIf(
      payable === 'subscription' && ZERO.gt(amount),
      'amount',
      'The fund receives a subscription, so it is positive.',
      `Write it as ${size}.`,
    ),
  ];
}

function withinWhatIsUnpaid(payment: PartPayment, book: Snapshot): Message[] {
  const { date, payable, party = '', currency, amount, unpaid } = payment;
  if (unpaid || OWED_TO_INVESTORS.includes(payable)) return [];
  const alike = upTo(book.about('part-payments', party), date).filter(
    (other) =>
      other.payable === payable &&
      other.currency === currency &&
      ZERO.lt(other.amount) === ZERO.lt(amount),
  );
  const [left, paid] = [true, false].map((isUnpaid) =>
    sumOf(alike, (other) => (other.unpaid === isUnpaid ? other.amount : ZERO)).abs(),
  );
  const [owing, settled] = [left, paid].map((sum) => formatMoney(sum.toFixed(), currency));
  return errorIf(
    paid.gt(left),
    'amount',
    `By ${formatDay(date)}, ${owing} was left unpaid, and the payments of it come to ${settled}.`,
    'Correct the amount, or first record what was left unpaid when it fell due.',
  );
}

export const checkPartPayment: RowCheck<PartPayment> = (payment, book) => [
  ...knownParty(payment, book),
  ...rightWay(payment),
  ...withinWhatIsUnpaid(payment, book),
  ...errorIf(
    payment.date <= (openingDateOf(book) ?? ''),
    'date',
    'The opening balances hold all that was paid or left unpaid by the opening date.',
    'Correct the date, or the opening balances.',
  ),
];
