import { type InvestorAccount, ownAccounts } from '@domain/accounts/investor-account';
import { type FeeBorne, feesBorne } from '@domain/accounts/investor-fees';
import { compareDays } from '@domain/basics/day';
import { isZero, sumOf, ZERO } from '@domain/basics/decimal';
import { formatDay } from '@domain/basics/format';
import { DAY, decimals, money, PERCENT, PRICE, type Row, summed } from '@domain/basics/table';
import { MAIN_POOL } from '@domain/holdings/mark';
import { closingOf, lastMonthOf, openingOf, type Period, startsAtTakeOn } from '@domain/nav/period';
import type { Nav, Transfer } from '@domain/nav/types';
import type { KeyFigures, Labelled, Section, Table } from '../document';
import type { Valuation } from '../valuation';
import { dealColumns, dealRow, perShareCell } from './deals';
import { feeCreditSection } from './fee-credit';
import { FEE_CREDIT_LINE } from './series-names';
import { byCurrency, type Letter, letterTo } from './letter';
import { outstandingSection } from './outstanding';

/** A line that is rare is left out while it is 0. */
const ACCOUNT_LINES = [
  { key: 'opening', item: 'Opening value', isRare: false },
  { key: 'subscriptions', item: 'Subscriptions', isRare: false },
  { key: 'redemptions', item: 'Redemptions', isRare: false },
  { key: 'transferred', item: 'Transfers', isRare: true },
  { key: 'switched', item: 'Switches', isRare: true },
  { key: 'distributed', item: 'Distributions', isRare: true },
  { key: 'reinvested', item: 'Distributions reinvested', isRare: true },
  { key: 'gain', item: 'Gain or loss, after fees', isRare: false },
] as const;

const FEE_LINES = [
  { key: 'managementFee', item: 'Management fee' },
  { key: 'performanceFee', item: 'Performance fee, accrued or paid, less any credit' },
] as const;

const NEGATIVE_FEE_NOTE = ' A negative fee gives back what was accrued before.';
const RETURN_NOTE =
  'Your return is after fees, and counts any distributions, side pockets and fee credit. It is weighted by ' +
  'the time that you held shares, and not by the size of your dealing.';
const LEAVER_NOTE =
  ' A period in which you redeemed counts that money too, and a later one only what is left, so the months need not compound to the year.';
const PRICE_NOTE =
  'Rounding can leave a price after dealing slightly different from the dealing price.';
const LAUNCH_NOTE = "These prices include what the fund's positions made on its first day.";
const SWING_NOTE = " The main pool's prices here include what the day's swing kept for the fund.";
const POCKET_NOTE =
  ' Side-pocket shares stand for positions with unsettled losses. Their value is an estimate, ' +
  'and they cannot be redeemed until the pocket is released.';

/** One for everyone who held shares or dealt in the fund's year to date, in their classes' currency. */
export function statementsOf(valuation: Valuation): Letter[] {
  const { nav, year } = valuation;
  const month = lastMonthOf(year);
  const monthAccounts = ownAccounts(month);
  const [monthFees, yearFees] = [month, year].map(feesBorne);
  return [...ownAccounts(year)].map(([investor, accounts]) => {
    const particulars = [
      {
        label: 'Valued at',
        value: `The close of ${formatDay(nav.date)}, after that day's dealing`,
      },
      { label: 'Currency', value: accounts.map(({ currency }) => currency).join(' and ') },
    ];
    const sections = byCurrency(accounts, (account) => {
      const inMonth = monthAccounts
        .get(investor)
        ?.find((each) => each.currency === account.currency);
      const fees = { month: monthFees.get(investor) ?? [], year: yearFees.get(investor) ?? [] };
      return [
        accountSection(account, inMonth, { month, year }, fees),
        holdingsSection(account, nav),
        ...feeCreditSection(account, spanOf(year, 'year')),
        activitySection(account, spanOf(year, 'year')),
        ...distributionsSection(account, spanOf(year, 'year')),
      ];
    });
    sections.push(...outstandingSection(investor, valuation));
    return letterTo(investor, valuation, { title: 'Investor statement', particulars, sections });
  });
}

type Periods = Record<'month' | 'year', Period>;

/** The book knows nothing of an investor before the fund was taken on. */
function spanOf(period: Period, whole: keyof Periods): string {
  return startsAtTakeOn(period) ? `since ${formatDay(period.navs[0].date)}` : `this ${whole}`;
}

function returnsOf(
  year: InvestorAccount,
  month: InvestorAccount | undefined,
  periods: Periods,
): Labelled[] {
  // Nothing is earned on the opening date itself, and its month is all of the year that is known.
  if (closingOf(periods.year).takeOn) return [];
  const accounts = { month: startsAtTakeOn(periods.month) ? undefined : month, year };
  return (['month', 'year'] as const).flatMap((whole) => {
    const value = accounts[whole]?.ownReturn;
    const label = `Your return ${spanOf(periods[whole], whole)}`;
    return typeof value === 'number' ? { label, value, format: PERCENT } : [];
  });
}

function figuresOf(year: InvestorAccount, returns: Labelled[]): KeyFigures {
  const format = money(year.currency);
  const items: Labelled[] = [{ label: 'Value of your shares', value: year.closing, format }];
  const pocketed = year.holdings.filter(({ pool }) => pool !== MAIN_POOL);
  if (pocketed.length > 0) {
    const value = sumOf(pocketed, (holding) => holding.value).toFixed();
    items.push({ label: 'Of which in side pockets', value, format });
  }
  const credit = sumOf(year.feeCredits, ({ amount }) => amount);
  if (!isZero(credit))
    items.push({ label: 'Of which fee credit', value: credit.toFixed(), format });
  return { kind: 'figures', items: [...items, ...returns] };
}

type Fees = Record<keyof Periods, FeeBorne[]>;

function feesTable(fees: Fees, currency: string, columns: Table['columns']): Table[] {
  const rows = FEE_LINES.flatMap(({ key, item }) => {
    const [month, year] = [fees.month, fees.year].map((borne) =>
      sumOf(borne, (each) => (each.fee === key && each.currency === currency ? each.amount : ZERO)),
    );
    return isZero(month) && isZero(year)
      ? []
      : { item, month: month.toFixed(), year: year.toFixed() };
  });
  const isNegative = rows.some(({ month, year }) => ZERO.gt(month) || ZERO.gt(year));
  const note = `They are already in the gain or loss.${isNegative ? NEGATIVE_FEE_NOTE : ''}`;
  return rows.length > 0
    ? [{ kind: 'table', title: 'Fees on your shares', note, columns, rows }]
    : [];
}

function accountSection(
  year: InvestorAccount,
  month: InvestorAccount | undefined,
  periods: Periods,
  fees: Fees,
): Section {
  const { currency } = year;
  const since = (period: Period): string => {
    const opening = openingOf(period);
    return opening ? `since ${formatDay(opening.date)}` : 'since launch';
  };
  const columns = [
    { key: 'item', label: currency },
    summed('month', `Month, ${since(periods.month)}`, currency),
    summed('year', `Year, ${since(periods.year)}`, currency),
  ];
  const rows = ACCOUNT_LINES.flatMap(({ key, item, isRare }) => {
    const amounts = { month: month?.[key] ?? '0', year: year[key] };
    const isUsed = Object.values(amounts).some((amount) => Number(amount) !== 0);
    return isUsed || !isRare ? { item, ...amounts } : [];
  });
  const returns = returnsOf(year, month, periods);
  const hasLeftPocket =
    Number(year.redemptions) !== 0 && year.holdings.some(({ pool }) => pool !== MAIN_POOL);
  const totalLabel = `Value on ${formatDay(closingOf(periods.year).date)}`;
  return {
    title: 'Your account',
    note: returns.length > 0 ? RETURN_NOTE + (hasLeftPocket ? LEAVER_NOTE : '') : undefined,
    blocks: [
      figuresOf(year, returns),
      { kind: 'table', columns, rows, totalLabel },
      ...feesTable(fees, currency, columns),
    ],
  };
}

export function holdingsSection(
  { holdings, feeCredits, currency }: InvestorAccount,
  nav: Nav,
): Section {
  const columns = [
    { key: 'class', label: 'Class' },
    { key: 'series', label: 'Series' },
    { key: 'pool', label: 'Held in' },
    { key: 'shares', label: 'Shares', format: PRICE },
    { key: 'price', label: 'Price', format: PRICE },
    summed('value', currency, currency),
  ];
  const rows = [
    ...holdings.map((holding) => ({
      ...holding,
      pool: holding.pool === MAIN_POOL ? 'Main pool' : 'Side pocket',
    })),
    ...feeCredits
      .filter(({ amount }) => Number(amount) !== 0)
      .map((credit) => ({ class: credit.class, series: FEE_CREDIT_LINE, value: credit.amount })),
  ];
  const isPocketed = holdings.some(({ pool }) => pool !== MAIN_POOL);
  const prices = nav.series.length === 0 && Number(nav.netAssets) !== 0 ? LAUNCH_NOTE : PRICE_NOTE;
  const remarks = prices + (nav.swing ? SWING_NOTE : '') + (isPocketed ? POCKET_NOTE : '');
  const note = holdings.length > 0 ? remarks : undefined;
  const whenEmpty = 'You hold no shares.';
  return { title: 'Your holdings', note, blocks: [{ kind: 'table', columns, rows, whenEmpty }] };
}

/** What shares are said to do as they leave one series, and as they enter another. */
const MOVES: Record<Transfer['cause'], [out: string, into: string]> = {
  'pocket-opened': ['Out to side pocket', 'Into side pocket'],
  'pocket-released': ['Out of side pocket', 'Back in the main pool'],
  merged: ['Merged out', 'Merged in'],
  cancelled: ['Cancelled, worth nothing', ''],
  'fee-refund': ['Fee refund taken back', 'Fee refund, in shares'],
};

function activitySection({ deals, transfers, currency }: InvestorAccount, span: string): Section {
  const moves = transfers.flatMap(({ date, cause, from, to, sharesOut, sharesIn }): Row[] => {
    const [out, into] = MOVES[cause];
    const sides = [
      { date, type: out, series: from, shares: `-${sharesOut}` },
      { date, type: into, series: to, shares: sharesIn },
    ];
    return sides.filter(({ series }) => series !== '');
  });
  // Within a day, pockets and the year end come before dealing.
  const rows = [...moves, ...deals.map(dealRow)].sort((a, b) =>
    compareDays(String(a.date), String(b.date)),
  );
  const columns = [{ key: 'date', label: 'Date', format: DAY }, ...dealColumns(currency)];
  const whenEmpty = 'None of your shares were issued, redeemed or moved.';
  return {
    title: `Activity ${span}`,
    blocks: [{ kind: 'table', columns, rows, totalLabel: 'Net dealing', whenEmpty }],
  };
}

function distributionsSection(
  { distributions, currency }: InvestorAccount,
  span: string,
): Section[] {
  if (distributions.length === 0) return [];
  const columns = [
    { key: 'date', label: 'Date', format: DAY },
    { key: 'class', label: 'Class' },
    { key: 'payment', label: 'Payment date' },
    { key: 'shares', label: 'Shares', format: PRICE },
    { key: 'perShare', label: 'For each share', format: decimals() },
    summed('amount', currency, currency),
  ];
  const rows = distributions.map(({ own, payDate, ...cells }) => ({
    ...cells,
    perShare: perShareCell(cells.perShare),
    payment: payDate ? formatDay(payDate) : 'Reinvested',
  }));
  return [{ title: `Distributions ${span}`, blocks: [{ kind: 'table', columns, rows }] }];
}
