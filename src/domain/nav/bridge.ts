// Explains the change between two NAVs from the running sums that each of them holds.
import { groupBy, remembered } from '../basics/collections';
import { type Big, isZero, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { CashType } from '../facts/types';
import { GAIN_CAUSES } from '../marks/types';
import {
  added,
  atClosingRate,
  byAccount,
  type CashMovement,
  cashMovements,
  change,
  signedAmount,
} from './changes';
import type { Bridge, BridgeCause, BridgeLine, Nav, PositionAccount } from './types';

const BRIDGE_LABELS: Record<BridgeCause, string> = {
  premium: 'Premium earned',
  losses: 'Losses',
  riskLeft: 'Change in risk left',
  market: 'Market',
  coupons: 'Coupons',
  bondPrices: 'Bond prices',
  currency: 'Currency',
  interest: 'Interest',
  expenses: 'Expenses',
  fees: 'Fees',
  subscriptions: 'Subscriptions',
  redemptions: 'Redemptions',
};

const CASH_LINES: Record<CashType, { cause: BridgeCause; label: string }> = {
  interest: { cause: 'interest', label: 'Interest' },
  expense: { cause: 'expenses', label: 'Expenses' },
  // These two come to nothing but for the rates at which they were made.
  exchange: { cause: 'currency', label: 'Exchanges' },
  'fee-payment': { cause: 'currency', label: 'Fee payments' },
};

interface Part {
  cause: BridgeCause;
  label: string;
  position?: string;
  amount: Big;
}

/** Gains count at the closing rate. What that leaves of a foreign balance's change is currency. */
class Explanation {
  readonly parts: Part[] = [];
  /** The cash that the parts so far account for in each currency, at its closing rate. */
  private readonly cashMoved = new Map<Currency, Big>();

  constructor(
    private readonly from: Nav | undefined,
    private readonly to: Nav,
  ) {
    const opening = byAccount(from?.accounts ?? []);
    const closing = byAccount(to.accounts);
    for (const [key, account] of new Map([...opening, ...closing])) {
      this.explainPosition(account, opening.get(key), closing.get(key));
    }
    for (const movement of cashMovements(from, to)) this.explainCash(movement);
    this.explainFees();
    this.explainDealing();
  }

  private inBase(amount: Big, currency: Currency): Big {
    return atClosingRate(amount, currency, this.from, this.to);
  }

  private moveCash(amount: Big, currency: Currency): Big {
    const moved = this.inBase(amount, currency);
    this.cashMoved.set(currency, remembered(this.cashMoved, currency, () => ZERO).plus(moved));
    return moved;
  }

  private explainPosition(
    account: PositionAccount,
    was?: PositionAccount,
    is?: PositionAccount,
  ): void {
    const { id: position, name: label, currency } = account;
    const gains = GAIN_CAUSES.filter((cause) => was?.gains[cause] !== is?.gains[cause]).map(
      (cause): Part => {
        const amount = this.inBase(change(was?.gains[cause], is?.gains[cause]), currency);
        return { cause, label, position, amount };
      },
    );
    this.parts.push(...gains);
    const cash = this.moveCash(change(was?.cash, is?.cash), currency);
    if (currency === this.to.currency) return;
    const total = change(was?.baseValue, is?.baseValue).plus(cash);
    const amount = total.minus(sumOf(gains, (gain) => gain.amount));
    this.parts.push({ cause: 'currency', label, position, amount });
  }

  private explainCash({ currency, was, is }: CashMovement): void {
    for (const type of Object.keys(CASH_LINES) as CashType[]) {
      const { cause, label } = CASH_LINES[type];
      const amount = this.moveCash(change(was?.entries[type], is?.entries[type]), currency);
      this.parts.push({
        cause,
        amount,
        label: cause === 'currency' ? label : `${label}, ${currency}`,
      });
    }
    if (currency === this.to.currency) return;
    const moved = this.cashMoved.get(currency) ?? ZERO;
    const amount = change(was?.baseBalance, is?.baseBalance).minus(moved);
    this.parts.push({ cause: 'currency', label: `${currency} cash`, amount });
  }

  private explainFees(): void {
    const { from, to } = this;
    const accrued = change(from?.performanceFeeAccrued, to.performanceFeeAccrued);
    this.parts.push(
      {
        cause: 'currency',
        label: CASH_LINES['fee-payment'].label,
        amount: added('feesPaid', from, to),
      },
      { cause: 'fees', label: 'Management fee', amount: added('managementFees', from, to).neg() },
      {
        cause: 'fees',
        label: 'Performance fee',
        amount: added('performanceFees', from, to).plus(accrued).neg(),
      },
    );
  }

  private explainDealing(): void {
    const { from, to } = this;
    const earlier = {
      subscriptions: added('subscriptions', from, to),
      redemptions: added('redemptions', from, to).neg(),
    };
    for (const deal of to.deals) {
      const cause = `${deal.type}s` as const;
      const amount = signedAmount(deal);
      this.parts.push({ cause, label: deal.investor, amount });
      earlier[cause] = earlier[cause].minus(amount);
    }
    for (const cause of ['subscriptions', 'redemptions'] as const) {
      this.parts.push({ cause, label: 'On earlier dates', amount: earlier[cause] });
    }
  }
}

function lineOf(cause: BridgeCause, parts: readonly Part[], currency: Currency): BridgeLine {
  const groups = groupBy(parts, ({ position, label }) => JSON.stringify([position, label]));
  const merged = [...groups.values()]
    .map((group) => ({ ...group[0], amount: sumOf(group, (part) => part.amount) }))
    .filter(({ amount }) => !isZero(amount))
    .sort((a, b) => b.amount.abs().cmp(a.amount.abs()));
  return {
    cause,
    label: BRIDGE_LABELS[cause],
    amount: moneyText(
      sumOf(merged, (part) => part.amount),
      currency,
    ),
    parts: merged.map(({ label, position, amount }) => ({
      label,
      position,
      amount: moneyText(amount, currency),
    })),
  };
}

/** With no `from`, the bridge runs from the fund's beginning. */
export function bridgeBetween(from: Nav | undefined, to: Nav): Bridge {
  const { currency } = to;
  const byCause = groupBy(new Explanation(from, to).parts, (part) => part.cause);
  const causes = Object.keys(BRIDGE_LABELS) as BridgeCause[];
  const lines = causes.map((cause) => lineOf(cause, byCause.get(cause) ?? [], currency));
  const opening = from?.netAssetsAfterDealing ?? moneyText(ZERO, currency);
  const closing = to.netAssetsAfterDealing;
  const unexplained = change(opening, closing).minus(sumOf(lines, (line) => line.amount));
  return {
    from: from?.date ?? null,
    to: to.date,
    opening,
    closing,
    lines,
    unexplained: moneyText(unexplained, currency),
  };
}
