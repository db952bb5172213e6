// What an index says that collateral earns in trust. It does not compound.
import { latest, unique } from '../../basics/collections';
import { type Day, daysBetween, laterOf } from '../../basics/day';
import { type Big, type Decimal, fromNumber, max, ZERO } from '../../basics/decimal';
import { roundMoney } from '../../basics/money';
import { basisOf } from '../../facts/indexes';
import type { ContractMoney } from './money';

/** From `date` until the next, the same balance earns the same rate. */
interface TrustPeriod {
  date: Day;
  balance: Big;
  rate: Decimal;
  /** `Σ balance × rate × days` over the periods before it. */
  before: Big;
}

function rateDaysIn({ date, balance, rate, before }: TrustPeriod, day: Day): Big {
  return before.plus(balance.times(rate).times(fromNumber(daysBetween(date, day))));
}

export class InterestEstimate {
  readonly basis: number;
  /** Its inception, or the index's first rate if that is later. Absent while the index has none. */
  readonly start?: Day;
  private readonly periods: TrustPeriod[] = [];

  constructor(
    private readonly money: ContractMoney,
    readonly index: string,
  ) {
    const { snapshot, contract, releases } = money;
    const rates = snapshot.about('rates', index);
    this.basis = basisOf(snapshot, index);
    if (rates.length === 0) return;
    const start = laterOf(contract.inception, rates[0].date);
    this.start = start;
    const changes = [
      ...[...rates, ...releases].map(({ date }) => date),
      ...snapshot.about('losses', contract.id).map(({ reportedDate }) => reportedDate),
    ];
    for (const date of unique([start, ...changes.filter((day) => day > start)]).sort()) {
      const last = this.periods.at(-1);
      this.periods.push({
        date,
        balance: max(money.earningOn(date), ZERO),
        rate: latest(rates, date)?.rate ?? '0',
        before: last ? rateDaysIn(last, date) : ZERO,
      });
    }
  }

  hasRateOn(day: Day): boolean {
    return this.start !== undefined && this.start <= day;
  }

  /** For the days from `from` to the day before `to`. */
  between(from: Day, to: Day): Big {
    const earned = this.rateDaysBetween(from, to).div(fromNumber(this.basis));
    return roundMoney(earned, this.money.contract.currency);
  }

  /** Each balance that has earned interest in those days, with the mean of its daily rates. */
  balancesBetween(first: Day, last: Day): { from: Day; days: number; balance: Big; rate: Big }[] {
    const changes = this.periods.filter(
      ({ balance }, index) => !this.periods[index - 1]?.balance.eq(balance),
    );
    return changes.flatMap(({ date, balance }, index) => {
      const [from, next = last] = [laterOf(date, first), changes.at(index + 1)?.date];
      const to = next < last ? next : last;
      if (balance.eq(ZERO) || from >= to) return [];
      const days = daysBetween(from, to);
      const rate = this.rateDaysBetween(from, to).div(balance.times(fromNumber(days)));
      return { from, days, balance, rate };
    });
  }

  private rateDaysBetween(from: Day, to: Day): Big {
    const [before, after] = [from, to].map((day) => {
      const period = latest(this.periods, day);
      return period ? rateDaysIn(period, day) : ZERO;
    });
    return after.minus(before);
  }
}
