import type { Day } from '../basics/day';
import { type Big, isZero, sumOf, ZERO } from '../basics/decimal';
import type { Currency } from '../basics/money';
import { convert, fxRateOn } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import { MAIN_POOL } from '../holdings/mark';
import type { Held, Ledger } from './ledger';

/** Brings every foreign balance to the rate of `day`. The difference is a currency gain or loss. */
export function retranslate(ledger: Ledger, snapshot: Snapshot, day: Day): void {
  const inBase = (amount: Big, currency: Currency): Big =>
    isZero(amount) ? ZERO : convert(amount, fxRateOn(snapshot, currency, day), ledger.base);
  const bringTo = ({ pool, ...line }: Held, worth: Big): void => {
    const { subject } = line;
    const gain = worth.minus(line.baseAmount);
    ledger.post({ date: day, type: 'retranslation', pool, subject }, [
      { ...line, amount: ZERO, baseAmount: gain },
      ledger.line('currency', gain.neg(), { subject }),
    ]);
  };

  const foreign = ledger.balances(({ currency }) => currency !== ledger.base);
  const cash = foreign.filter(({ account }) => account === 'cash');
  for (const balance of foreign) {
    const isMainCash = balance.account === 'cash' && balance.pool === MAIN_POOL;
    if (!isMainCash) bringTo(balance, inBase(balance.amount, balance.currency));
  }
  // The main pool takes the rounding, so that the pools' cash adds up to the bank balance's worth.
  for (const currency of new Set(cash.map((balance) => balance.currency))) {
    const all = cash.filter((balance) => balance.currency === currency);
    const inPockets = sumOf(all, ({ pool, amount }) =>
      pool === MAIN_POOL ? ZERO : inBase(amount, currency),
    );
    const whole = sumOf(all, ({ amount }) => amount);
    const main = ledger.balanceOf(MAIN_POOL, { account: 'cash', currency });
    bringTo({ ...main, pool: MAIN_POOL }, inBase(whole, currency).minus(inPockets));
  }
}
