// The calendar of cash that is still to move, if nothing more happens.
import { addDays, addMonths, compareDays, type Day } from '../basics/day';
import { type Decimal, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import { collecting, type Message } from '../basics/refusal';
import { convert, fxRateOn } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import type { ExpectedCash } from '../holdings/expected-cash';
import { MAIN_POOL } from '../holdings/mark';
import { pocketsOn, positionsOf } from '../holdings/marks';
import { kindOf } from '../holdings/registry';
import { MEMOS } from '../ledger/memos';
import type { Predecessor } from '../nav/types';
import { investorsCash } from './investors-cash-to-come';

const MONTHS_AHEAD = 12;

const LABELS: Record<ExpectedCash['type'], string> = {
  ...MEMOS,
  'trade-settled': 'Trade settles',
  exchange: 'Forward settles',
  premium: 'Premium due',
  maturity: 'Maturity',
  releasable: 'Releasable collateral',
};

export interface ExpectedCashLine extends ExpectedCash {
  label: string;
  /** The position or the investor. */
  id: string;
  name: string;
  isPosition: boolean;
  pool: string;
  /** At the first day's exchange rate. Null without one. */
  baseAmount: Decimal | null;
}

export interface CashToCome {
  date: Day;
  until: Day;
  currency: Currency;
  /** In date order. Only collateral that is free already is dated on the day itself. */
  lines: ExpectedCashLine[];
  /** The net cash by the end of each. There are none if a line is missing. */
  spans: { label: string; until: Day; net: Decimal }[];
  errors: Message[];
}

type Source = Omit<ExpectedCashLine, 'label' | 'baseAmount'>;

function ofPositions(snapshot: Snapshot, day: Day, last: Day, errors: Message[]): Source[] {
  const pockets = pocketsOn(snapshot, day);
  return positionsOf(snapshot).flatMap((position) => {
    const { id, name } = position;
    const pool = pockets.get(id) ?? MAIN_POOL;
    const expected = collecting(errors, () => kindOf(position).cashToCome?.(position, day, last));
    return (expected ?? []).map((cash) => ({ ...cash, id, name, pool, isPosition: true }));
  });
}

/** `struck` is the last NAV that was struck by `date`. */
export function cashToCome(
  snapshot: Snapshot,
  date: Day,
  struck: Predecessor | undefined,
): CashToCome {
  const { currency } = snapshot.settings;
  const until = addMonths(date, MONTHS_AHEAD);
  const errors: Message[] = [];
  const ofInvestors = investorsCash(snapshot, struck, until)
    .filter((cash) => cash.date > date && cash.date <= until && !ZERO.eq(cash.amount))
    .map((cash): Source => {
      const name = snapshot.find('investors', cash.id)?.name ?? cash.id;
      return { ...cash, name, pool: MAIN_POOL, isPosition: false };
    });
  const lines = [...ofPositions(snapshot, date, until, errors), ...ofInvestors]
    .sort((a, b) => compareDays(a.date, b.date))
    .map((line): ExpectedCashLine => {
      const rate = collecting(errors, () => fxRateOn(snapshot, line.currency, date));
      const baseAmount = rate ? moneyText(convert(line.amount, rate, currency), currency) : null;
      return { ...line, label: LABELS[line.type], baseAmount };
    });

  const ends = {
    '7 days': addDays(date, 7),
    '30 days': addDays(date, 30),
    '3 months': addMonths(date, 3),
    '12 months': until,
  };
  const spans = Object.entries(ends).map(([label, end]) => {
    const net = sumOf(lines, (line) => (line.date <= end && line.baseAmount) || ZERO);
    return { label, until: end, net: moneyText(net, currency) };
  });
  return { date, until, currency, lines, spans: errors.length > 0 ? [] : spans, errors };
}
