import { remembered } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, isZero, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { collecting, type Message } from '../basics/refusal';
import { fxRateOn } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import type { KindName, Mark } from '../holdings/mark';
import { findPosition } from '../holdings/marks';
import { GAIN_CAUSES, type Gains, type Paid, type Position } from '../holdings/position';
import { atRate, type Ledger } from './ledger';
import { endedBeforeOpening } from './opening';
import type { Transaction } from './transactions';
import type { PositionAccount } from './types';

type Identity = Pick<PositionAccount, 'id' | 'kind' | 'currency'>;

/** A position whose currency was corrected is one account closed and another opened. */
export function accountKey({ id, kind, currency }: Identity): string {
  return `${kind} ${currency} ${id}`;
}

export interface Marking {
  ledger: Ledger;
  snapshot: Snapshot;
  day: Day;
  marks: ReadonlyMap<string, Mark>;
  poolOf(position: string): string;
  errors: Message[];
  /** Set where the facts are the last strike's, so that any change comes of the rules alone. */
  isForNewRules?: true;
}

/** Each position's sums since it was first held, carried from one strike to the next. */
export class PositionAccounts {
  private readonly accounts: Map<string, PositionAccount>;
  /** Those that have to be marked. A closed position that nothing touches is carried as it is. */
  private readonly touched = new Map<string, Paid>();

  constructor(carried: readonly PositionAccount[]) {
    this.accounts = new Map(carried.map((account) => [accountKey(account), account]));
  }

  all(): PositionAccount[] {
    return [...this.accounts.values()];
  }

  touch({ id, kind, currency }: Identity): Paid {
    const key = accountKey({ id, kind, currency });
    const empty = { id, name: id, kind, currency, baseValue: '0', cash: '0', interest: '0' };
    const { cash, interest } = remembered(this.accounts, key, () => ({ ...empty, gains: {} }));
    return remembered(this.touched, key, () => ({ total: big(cash), interest: big(interest) }));
  }

  add({ lines: [own], movement, isReversal }: Transaction): void {
    const { subject: id = '', account, currency } = own;
    const paid = this.touch({ id, kind: account as KindName, currency });
    const interest = big(movement?.interest ?? '0');
    paid.total = paid.total.minus(own.amount);
    paid.interest = paid.interest.plus(isReversal ? interest.neg() : interest);
  }

  /** Starts a position's sums where they stood on the opening date, or takes that back. */
  takeOn({ lines: [own], isReversal }: Transaction, sums: { paid: Big; gains: Gains }): void {
    const identity = {
      id: own.subject ?? '',
      kind: own.account as KindName,
      currency: own.currency,
    };
    const signed = (amount: Big): Big => (isReversal ? amount.neg() : amount);
    const paid = this.touch(identity);
    paid.total = paid.total.plus(signed(sums.paid));
    const account = this.accounts.get(accountKey(identity)) as PositionAccount;
    const gains = { ...account.gains };
    for (const cause of GAIN_CAUSES.filter((each) => each in sums.gains)) {
      gains[cause] = signed(big(sums.gains[cause] ?? '0'))
        .plus(gains[cause] ?? '0')
        .toFixed();
    }
    this.accounts.set(accountKey(identity), { ...account, gains });
  }

  /** Brings each to its mark. The entry balances only if its gains explain the whole change. */
  mark(marking: Marking): void {
    for (const [key, account] of this.accounts) {
      const paid = this.touched.get(key);
      if (paid) collecting(marking.errors, () => this.markOne(marking, account, paid));
    }
  }

  private markOne(marking: Marking, account: PositionAccount, paid: Paid): void {
    const { snapshot, day, ledger } = marking;
    const { id, currency } = account;
    const key = accountKey(account);
    const position = standingFor(snapshot, account, day);
    const mark = position && marking.marks.get(id);
    const gains = position?.gainsUpTo(day, paid) ?? {};
    postMark(marking, account, big(mark?.value ?? '0'), gains);
    if (!position) {
      this.accounts.delete(key);
      return;
    }
    this.accounts.set(key, {
      ...account,
      name: position.name,
      baseValue: mark?.baseValue ?? moneyText(ZERO, ledger.base),
      cash: moneyText(paid.total, currency),
      interest: moneyText(paid.interest, currency),
      gains,
    });
  }
}

/** Nothing if a correction has removed it, put its start off, or ended it before a take-on. */
function standingFor(snapshot: Snapshot, account: Identity, day: Day): Position | undefined {
  const position = findPosition(snapshot, account.id);
  const isSame = position !== undefined && accountKey(position) === accountKey(account);
  if (!isSame || position.describe().start > day) return undefined;
  return endedBeforeOpening(position, day) ? undefined : position;
}

function postMark(marking: Marking, account: PositionAccount, value: Big, gains: Gains): void {
  const { ledger, snapshot, day } = marking;
  const { id: subject, kind, currency } = account;
  const pool = marking.poolOf(subject);
  const place = { account: kind, subject, currency };
  const change = value.minus(ledger.balanceOf(pool, place).amount);
  const causes = GAIN_CAUSES.filter((cause) => gains[cause] !== account.gains[cause]);
  const earned = causes.map((cause) => {
    const amount = big(account.gains[cause] ?? '0').minus(gains[cause] ?? '0');
    return { account: cause, subject, currency, amount };
  });
  const byRules = [{ account: 'newRules', subject, currency, amount: change.neg() } as const];
  const lines = [{ ...place, amount: change }, ...(marking.isForNewRules ? byRules : earned)];
  if (lines.every(({ amount }) => isZero(amount))) return;
  const converted = atRate(lines, fxRateOn(snapshot, currency, day), ledger.base);
  const type = marking.isForNewRules ? 'new-rules' : 'revaluation';
  ledger.post({ date: day, type, pool, subject }, converted);
}
