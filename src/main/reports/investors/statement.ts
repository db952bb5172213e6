import { type InvestorAccount, investorAccounts } from '@domain/accounts/investor-account';
import { lastMonthOf, type Period } from '@domain/nav/period';
import { compareDays } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { MAIN_POOL } from '@domain/holdings/mark';
import type { Nav } from '@domain/nav/types';
import { DAY, type Figures, money, PRICE, type Row, type Section, summed } from '../document';
import type { Valuation } from '../valuation';
import { dealColumns, dealRow } from './deals';
import { type Letter, letterTo } from './letter';

const ACCOUNT_LINES = [
  ['opening', 'Opening value'],
  ['subscriptions', 'Subscriptions'],
  ['redemptions', 'Redemptions'],
  ['gain', 'Gain or loss, after fees'],
] as const;

const PRICE_NOTE =
  'Rounding can leave a price after dealing slightly different from the dealing price.';
const POCKET_NOTE =
  ' Side-pocket shares stand for positions with unsettled losses. Their value is an estimate, ' +
  'and they cannot be redeemed until the pocket is released.';

/** One for everyone who held shares or dealt in the fund's year to date. */
export function statementsOf(valuation: Valuation): Letter[] {
  const { nav, year } = valuation;
  const month = lastMonthOf(year);
  const monthAccounts = investorAccounts(month);
  const particulars = [
    { label: 'Valued at', value: `The close of ${formatDay(nav.date)}, after that day's dealing` },
    { label: 'Currency', value: nav.currency },
  ];
  return [...investorAccounts(year)].map(([investor, account]) => {
    const sections = [
      accountSection(account, monthAccounts.get(investor), { month, year }, nav),
      holdingsSection(account, nav.currency),
      activitySection(account, nav.currency),
    ];
    return letterTo(investor, valuation, { title: 'Investor statement', particulars, sections });
  });
}

function figuresOf({ investor, closing }: InvestorAccount, nav: Nav): Figures {
  const { main = '0', sidePockets = '0' } = nav.investors.find(({ id }) => id === investor) ?? {};
  const format = money(nav.currency);
  const items = [
    { label: 'Value of your shares', value: closing, format },
    { label: 'In the main pool', value: main, format },
    { label: 'In side pockets', value: sidePockets, format },
  ];
  return { kind: 'figures', items };
}

function accountSection(
  year: InvestorAccount,
  month: InvestorAccount | undefined,
  periods: Record<'month' | 'year', Period>,
  nav: Nav,
): Section {
  const since = ({ opening }: Period): string =>
    opening ? `since ${formatDay(opening.date)}` : 'since launch';
  const columns = [
    { key: 'item', header: nav.currency },
    summed('month', `Month, ${since(periods.month)}`, nav.currency),
    summed('year', `Year, ${since(periods.year)}`, nav.currency),
  ];
  const rows = ACCOUNT_LINES.map(([key, item]) => ({
    item,
    month: month?.[key] ?? '0',
    year: year[key],
  }));
  const totalLabel = `Value on ${formatDay(nav.date)}`;
  return {
    title: 'Your account',
    blocks: [figuresOf(year, nav), { kind: 'table', columns, rows, totalLabel }],
  };
}

export function holdingsSection({ holdings }: InvestorAccount, currency: Currency): Section {
  const columns = [
    { key: 'class', header: 'Class' },
    { key: 'series', header: 'Series' },
    { key: 'pool', header: 'Held in' },
    { key: 'shares', header: 'Shares', format: PRICE },
    { key: 'price', header: 'Price', format: PRICE },
    summed('value', currency, currency),
  ];
  const rows = holdings.map((holding) => ({
    ...holding,
    pool: holding.pool === MAIN_POOL ? 'Main pool' : 'Side pocket',
  }));
  const isPocketed = holdings.some(({ pool }) => pool !== MAIN_POOL);
  const note = holdings.length > 0 ? PRICE_NOTE + (isPocketed ? POCKET_NOTE : '') : undefined;
  const whenEmpty = 'You hold no shares.';
  return { title: 'Your holdings', note, blocks: [{ kind: 'table', columns, rows, whenEmpty }] };
}

function activitySection({ deals, transfers }: InvestorAccount, currency: Currency): Section {
  const moves = transfers.flatMap(({ date, cause, from, to, sharesOut, sharesIn }): Row[] => {
    if (cause === 'cancelled') {
      return [{ date, type: 'Cancelled, worth nothing', series: from, shares: `-${sharesOut}` }];
    }
    const [out, into] =
      cause === 'merged' ? ['Merged out', 'Merged in'] : ['Out to side pocket', 'Into side pocket'];
    return [
      { date, type: out, series: from, shares: `-${sharesOut}` },
      { date, type: into, series: to, shares: sharesIn },
    ];
  });
  // Within a day, pockets and the year end come before dealing.
  const rows = [...moves, ...deals.map(dealRow)].sort((a, b) =>
    compareDays(String(a.date), String(b.date)),
  );
  const columns = [{ key: 'date', header: 'Date', format: DAY }, ...dealColumns(currency)];
  const whenEmpty = 'None of your shares were issued, redeemed or moved.';
  return {
    title: 'Activity this year',
    blocks: [{ kind: 'table', columns, rows, totalLabel: 'Net dealing', whenEmpty }],
  };
}
