// What collateral earns in trust. It does not compound.
import { latest, unique, upTo } from '../../basics/collections';
import { type Day, daysBetween } from '../../basics/day';
import { type Big, type Decimal, fromNumber, max, ZERO } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import { roundMoney } from '../../basics/money';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract } from '../../facts/types';

const DAYS_PER_YEAR = '360';

/** From `date` until the next, the same balance earns the same rate. */
export interface TrustPeriod {
  date: Day;
  balance: Big;
  rate: Decimal;
  /** `Σ balance × rate × days` over the stretches before it. */
  before: Big;
}

function rateDaysUpTo({ date, balance, rate, before }: TrustPeriod, day: Day): Big {
  return before.plus(balance.times(rate).times(fromNumber(daysBetween(date, day))));
}

export class TrustInterest {
  private readonly stretches: TrustPeriod[] = [];

  /** `balanceOn` changes only on the days of loss reports and releases. */
  constructor(
    snapshot: Snapshot,
    private readonly contract: Contract & { index: string },
    balanceOn: (day: Day) => Big,
  ) {
    const { id, index, inception } = contract;
    const rates = snapshot.about('rates', index);
    if (!latest(rates, inception)) return;
    const changes = [
      ...[...rates, ...snapshot.about('collateral', id)].map(({ date }) => date),
      ...snapshot.about('losses', id).map(({ reportedDate }) => reportedDate),
    ];
    for (const date of unique([inception, ...changes.filter((day) => day > inception)]).sort()) {
      const last = this.stretches.at(-1);
      this.stretches.push({
        date,
        balance: max(balanceOn(date), ZERO),
        rate: latest(rates, date)?.rate ?? '0',
        before: last ? rateDaysUpTo(last, date) : ZERO,
      });
    }
  }

  /** For the days from inception to the day before `day`. */
  earnedBy(day: Day): Big {
    const { id, index, inception, currency } = this.contract;
    if (day <= inception) return ZERO;
    const stretch = latest(this.stretches, day);
    if (stretch) return roundMoney(rateDaysUpTo(stretch, day).div(DAYS_PER_YEAR), currency);
    throw new Refusal({
      place: id,
      cause: `Its collateral earns "${index}", which has no rate on or before ${formatDay(inception)}.`,
      remedy: "Add a rate for this index from that day, or leave the contract's index blank.",
    });
  }

  /** Each balance that has earned interest by `day`, with the mean of its daily rates. */
  balancesUpTo(day: Day): { from: Day; days: number; balance: Big; rate: Big }[] {
    const stretches = upTo(this.stretches, day).filter(({ date }) => date < day);
    const starts = stretches.filter(
      ({ balance }, index) => !stretches[index - 1]?.balance.eq(balance),
    );
    return starts.flatMap(({ date: from, balance, before }, index) => {
      if (balance.eq(ZERO)) return [];
      const next = starts.at(index + 1);
      const days = daysBetween(from, next?.date ?? day);
      const after = next?.before ?? rateDaysUpTo(stretches[stretches.length - 1], day);
      return {
        from,
        days,
        balance,
        rate: after.minus(before).div(balance.times(fromNumber(days))),
      };
    });
  }
}
