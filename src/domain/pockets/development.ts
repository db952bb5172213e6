// How the losses on some contracts have grown or shrunk, report by report.
import { unique } from '../basics/collections';
import { compareDays, type Day } from '../basics/day';
import { type Big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { Contract, Loss } from '../facts/types';
import { type LossState, lossStateOn } from '../holdings/contract/losses';
import { convert, fxRateOn } from '../facts/fx';
import { amountReported, fundShare } from '../holdings/contract/recovery';

export interface LossReport extends Loss {
  currency: Currency;
  /** Since the event's report before. Absent on its first. */
  change?: Decimal;
}

/** The fund's share in the base currency, all at one day's rates so that only the losses move it. */
export interface DevelopmentPoint {
  date: Day;
  incurred: Decimal;
  paid: Decimal;
}

export interface Development {
  reports: LossReport[];
  points: DevelopmentPoint[];
}

function reportsOn(snapshot: Snapshot, { id, currency }: Contract, day: Day): LossReport[] {
  const reports = snapshot.about('losses', id).filter(({ reportedDate }) => reportedDate <= day);
  return reports.map((report, index) => {
    const earlier = reports.slice(0, index).findLast(({ event }) => event === report.event);
    const isComparable = earlier && (earlier.loss === undefined) === (report.loss === undefined);
    const change = isComparable
      ? amountReported(report).minus(amountReported(earlier)).toFixed()
      : undefined;
    return { ...report, currency, change };
  });
}

export function developmentOf(snapshot: Snapshot, ids: readonly string[], day: Day): Development {
  const base = snapshot.settings.currency;
  const contracts = ids.flatMap((id) => snapshot.find('contracts', id) ?? []);
  const total = (amountOf: (contract: Contract) => Big): Decimal => {
    const inBase = (contract: Contract): Big =>
      convert(amountOf(contract), fxRateOn(snapshot, contract.currency, day), base);
    return moneyText(sumOf(contracts, inBase), base);
  };
  const pointOn = (date: Day): DevelopmentPoint => {
    const stateOf = (contract: Contract): LossState =>
      lossStateOn(contract, snapshot.about('losses', contract.id), date);
    const paidOn = (contract: Contract): Big =>
      sumOf(stateOf(contract).events, ({ paid }) => paid ?? ZERO);
    return {
      date,
      incurred: total((contract) => stateOf(contract).recovery),
      paid: total((contract) => fundShare(contract, paidOn(contract))),
    };
  };
  const reports = contracts
    .flatMap((contract) => reportsOn(snapshot, contract, day))
    .sort((a, b) => compareDays(a.reportedDate, b.reportedDate));
  return { reports, points: unique(reports.map((each) => each.reportedDate)).map(pointOn) };
}
