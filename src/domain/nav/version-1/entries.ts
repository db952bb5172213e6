// A NAV of rules 1 holds running sums and no entries. These are the entries that the sums imply:
// all on the NAV's own day, at its rates, and in the order in which its journal numbered them.
import { unique } from '../../basics/collections';
import { type Big, big, type Decimal, isZero, sumOf, ZERO } from '../../basics/decimal';
import { type Currency, moneyText } from '../../basics/money';
import { signedAmount } from '../../capital/settlement';
import { convert } from '../../facts/fx';
import type { CashType } from '../../facts/types';
import { MAIN_POOL } from '../../holdings/mark';
import { GAIN_CAUSES } from '../../holdings/position';
import { type Account, accountOf, isEquity } from '../../ledger/accounts';
import type { PostingLine } from '../../ledger/ledger';
import type { Entry } from '../../ledger/types';
import type { CashAccount, Nav, PositionAccount, Totals } from '../types';

const CASH_MEMOS: Record<string, { paid: string; received: string }> = {
  contract: { paid: 'Collateral posted, net of premium', received: 'Collateral released' },
  bond: { paid: 'Bond bought', received: 'Bond coupon, sale or repayment' },
};

interface Summary {
  memo: string;
  lines: PostingLine[];
}

interface Pair<T> {
  either: T;
  was?: T;
  is?: T;
}

function change(from: Decimal | undefined, to: Decimal | undefined): Big {
  return big(to ?? '0').minus(from ?? '0');
}

function byAccount(nav: Nav | undefined): Map<string, PositionAccount> {
  return new Map(nav?.accounts.map((account) => [`${account.currency} ${account.id}`, account]));
}

class Summaries {
  private readonly base: Currency;
  private readonly positions: Pair<PositionAccount>[];
  private readonly cash: Pair<CashAccount>[];

  constructor(
    private readonly from: Nav | undefined,
    private readonly to: Nav,
  ) {
    this.base = to.currency;
    const [before, after] = [from, to].map(byAccount);
    this.positions = [...new Map([...before, ...after])].map(([key, either]) => ({
      either,
      was: before.get(key),
      is: after.get(key),
    }));
    const accounts = [...to.cash, ...(from?.cash ?? [])];
    this.cash = unique(accounts.map(({ currency }) => currency)).map((currency) => {
      const [was, is] = [from, to].map((nav) => nav?.cash.find((own) => own.currency === currency));
      return { either: (is ?? was) as CashAccount, was, is };
    });
  }

  all(): Summary[] {
    const moved = [
      ...this.positions.map((position) => this.positionCash(position)),
      ...this.gains(),
      ...this.cashRows(),
      ...this.fees(),
      ...this.dealing(),
    ];
    const explained = [...moved, this.cashRevalued(moved), this.dealingRounded()];
    return [...explained, this.rounding(explained)];
  }

  private inBase(amount: Big, currency: Currency): Big {
    const account = this.cash.find(({ either }) => either.currency === currency);
    return convert(amount, account?.either.fxRate ?? '1', this.base);
  }

  private line(account: Account, amount: Big, subject?: string): PostingLine {
    return { account, subject, currency: this.base, amount, baseAmount: amount };
  }

  private foreignLine(
    account: Account,
    amount: Big,
    currency: Currency,
    subject?: string,
  ): PostingLine {
    return { account, subject, currency, amount, baseAmount: this.inBase(amount, currency) };
  }

  private against(line: PostingLine, account: Account, subject = line.subject): PostingLine[] {
    if (isZero(line.amount) && isZero(line.baseAmount)) return [];
    return [line, this.line(account, line.baseAmount.neg(), subject)];
  }

  private positionCash({
    either: { id, kind, currency },
    was,
    is,
  }: Pair<PositionAccount>): Summary {
    const cash = change(was?.cash, is?.cash);
    const memo = CASH_MEMOS[kind][cash.lt(ZERO) ? 'paid' : 'received'];
    return { memo, lines: this.against(this.foreignLine('cash', cash, currency), kind, id) };
  }

  /** Gains count at the closing rate. What that leaves of a position's change is currency. */
  private gains(): Summary[] {
    const explained = new Map(this.positions.map((position) => [position, ZERO]));
    const byCause = GAIN_CAUSES.map((cause) => {
      const lines = this.positions.flatMap((position) => {
        const { either, was, is } = position;
        if (was?.gains[cause] === is?.gains[cause]) return [];
        const gain = this.inBase(change(was?.gains[cause], is?.gains[cause]), either.currency);
        explained.set(position, gain.plus(explained.get(position) ?? ZERO));
        return this.against(this.line(either.kind, gain, either.id), cause);
      });
      return { memo: accountOf(cause).name, lines };
    });
    const lines = [...explained].flatMap(([{ either, was, is }, gains]) => {
      if (either.currency === this.base) return [];
      const cash = this.inBase(change(was?.cash, is?.cash), either.currency);
      const left = change(was?.baseValue, is?.baseValue).plus(cash).minus(gains);
      return this.against(this.line(either.kind, left, either.id), 'currency');
    });
    return [...byCause, { memo: 'Foreign positions revalued', lines }];
  }

  private added(total: keyof Totals): Big {
    return change(this.from?.totals[total], this.to.totals[total]);
  }

  private cashRows(): Summary[] {
    const moved = (type: CashType): PostingLine[] =>
      this.cash.map(({ either, was, is }) =>
        this.foreignLine('cash', change(was?.entries[type], is?.entries[type]), either.currency),
      );
    const each = (memo: string, type: CashType, account: Account): Summary => ({
      memo,
      lines: moved(type).flatMap((line) => this.against(line, account)),
    });
    const paid = [...moved('fee-payment'), this.line('feesPayable', this.added('feesPaid'))];
    const left = sumOf(paid, (line) => line.baseAmount).neg();
    return [
      each('Interest', 'interest', 'interest'),
      each('Expenses', 'expense', 'expenses'),
      each('Currency exchanged', 'exchange', 'currency'),
      { memo: 'Fees paid', lines: [...paid, this.line('currency', left)] },
    ];
  }

  private fees(): Summary[] {
    const madePayable = this.added('performanceFees');
    const accrued = change(this.from?.performanceFeeAccrued, this.to.performanceFeeAccrued);
    const owed = (memo: string, amount: Big, debit: Account, credit: Account): Summary => ({
      memo,
      lines: this.against(this.line(credit, amount.neg()), debit),
    });
    const accrual = accrued.plus(madePayable);
    return [
      owed('Management fee', this.added('managementFees'), 'managementFee', 'feesPayable'),
      owed('Performance fee accrued', accrual, 'performanceFee', 'performanceFeeAccrued'),
      owed('Performance fee made payable', madePayable, 'performanceFeeAccrued', 'feesPayable'),
    ];
  }

  private dealing(): Summary[] {
    return this.to.deals.map((deal) => {
      const { type, investor, series } = deal;
      const memo = `${type === 'subscription' ? 'Subscription to' : 'Redemption from'} series ${series}`;
      const [cash, capital] = this.against(
        this.line('cash', signedAmount(deal)),
        `${type}s`,
        investor,
      );
      return { memo, lines: capital ? [cash, { ...capital, class: deal.class }] : [] };
    });
  }

  /** Orders could have parts of a cent, which only their sum lost. */
  private dealingRounded(): Summary {
    const lines = (['subscription', 'redemption'] as const).flatMap((type) => {
      const total = this.added(`${type}s`).times(type === 'subscription' ? '1' : '-1');
      const dealt = sumOf(this.to.deals, (deal) =>
        deal.type === type ? signedAmount(deal) : ZERO,
      );
      return this.against(this.line('cash', total.minus(dealt)), `${type}s`, 'On earlier dates');
    });
    return { memo: 'Rounding of orders', lines };
  }

  /** So could other payments, which left a NAV a cent from the sum of its causes. */
  private rounding(explained: readonly Summary[]): Summary {
    const equity = explained.flatMap(({ lines }) =>
      lines.filter(({ account }) => isEquity(account)),
    );
    const growth = change(this.from?.netAssetsAfterDealing, this.to.netAssetsAfterDealing);
    const left = growth.plus(sumOf(equity, (line) => line.baseAmount));
    return { memo: 'Rounding', lines: this.against(this.line('cash', left), 'rounding') };
  }

  private cashRevalued(moved: readonly Summary[]): Summary {
    const posted = moved.flatMap(({ lines }) => lines.filter(({ account }) => account === 'cash'));
    const lines = this.cash.flatMap(({ either: { currency }, was, is }) => {
      if (currency === this.base) return [];
      const own = sumOf(posted, (line) => (line.currency === currency ? line.baseAmount : ZERO));
      const baseAmount = change(was?.baseBalance, is?.baseBalance).minus(own);
      return this.against({ account: 'cash', currency, amount: ZERO, baseAmount }, 'currency');
    });
    return { memo: 'Foreign cash revalued', lines };
  }
}

export function entriesFromSums(from: Nav | undefined, to: Nav): Entry[] {
  return new Summaries(from, to).all().flatMap(({ memo, lines }): Entry[] => {
    if (lines.every(({ amount, baseAmount }) => isZero(amount) && isZero(baseAmount))) return [];
    const postings = lines.map((line) => ({
      ...line,
      amount: moneyText(line.amount, line.currency),
      baseAmount: moneyText(line.baseAmount, to.currency),
    }));
    return [{ date: to.date, type: 'summary', pool: MAIN_POOL, note: memo, postings }];
  });
}
