// Fee credits come off the performance fee that is accrued. They belong to investors and to no
// series, so the main pool's ledger holds them.
import { unique } from '../basics/collections';
import { sumOf, ZERO } from '../basics/decimal';
import { rulesOf } from '../facts/rules';
import { MAIN_POOL } from '../holdings/mark';
import type { Account } from '../ledger/accounts';
import type { Fund } from './fund';
import { FeeNetting } from './netting';
import { Series } from './series';
import { termsOn } from './terms';
import type { FeeCredit } from './types';

const FEE_CREDITS = 'Fee credits';

/** Brings the ledger's credits, for each class, to those given. */
export function postFeeCredits(
  { ledger, date, currency }: Fund,
  credits: readonly FeeCredit[],
  against: Account = 'performanceFee',
): void {
  const account = 'performanceFeeAccrued';
  const posted = ledger.balances(
    (each) => each.account === account && each.subject === FEE_CREDITS,
  );
  for (const id of unique([...posted, ...credits].map((each) => each.class))) {
    const within = { subject: FEE_CREDITS, class: id };
    const whole = sumOf(credits, (credit) => (credit.class === id ? credit.amount : ZERO));
    const rise = whole.minus(ledger.balanceOf(MAIN_POOL, { account, ...within, currency }).amount);
    ledger.post({ date, type: 'fee-credit', pool: MAIN_POOL }, [
      ledger.line(account, rise, within),
      ledger.line(against, rise.neg(), { class: id }),
    ]);
  }
}

/** The credits that the NAV before would have had, where its rules gave none. */
export function postCreditsOfNewRules(fund: Fund, rulesBefore: number): void {
  const { snapshot, previous } = fund;
  if (!previous || !snapshot.rules.netsFees || rulesOf(rulesBefore)?.netsFees) return;
  const then = { snapshot, date: previous.date };
  const series = previous.register.map((held) =>
    Series.from(held, termsOn(snapshot, held.class, then.date), then),
  );
  const netting = new FeeNetting({ series });
  netting.admitPocketHolders();
  postFeeCredits(fund, netting.credits(), 'newRules');
}
