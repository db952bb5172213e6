// Holds the documents of one period to each other, by the figures that they print.
import { expect } from 'vitest';
import { investorAccounts } from '@domain/accounts/investor-account';
import { feesBorne } from '@domain/accounts/investor-fees';
import { big, sumOf } from '@domain/basics/decimal';
import { totalsOf } from '@domain/basics/table';
import { cents, total } from './periods';

export function tablesIn({ sections }) {
  const tables = sections.flatMap(({ title, blocks }) =>
    blocks.filter(({ kind }) => kind === 'table').map((table) => [table.title ?? title, table]),
  );
  return Object.fromEntries(tables);
}

/** A table that is left out, or empty, comes to 0. */
const totalIn = (table, key = 'amount') => big((table && totalsOf(table)?.[key]) ?? '0');
const lineIn = (table, name, key = 'amount') =>
  sumOf(table?.rows ?? [], (row) => ((row.item ?? row.label) === name ? row[key] : '0'));

function same(what, ...amounts) {
  expect(amounts.map(cents), what).toEqual(amounts.map(() => cents(amounts[0])));
}

function expectStatementsToAgree(accounts, bridge) {
  const { rows } = accounts['Trial balance'];
  const credit = (...codes) =>
    sumOf(rows, ({ code, debit, credit }) =>
      codes.some((start) => code.startsWith(start)) ? big(credit ?? '0').minus(debit ?? '0') : '0',
    );
  const bridged = (...causes) => total(bridge.lines.filter(({ cause }) => causes.includes(cause)));
  const changes = accounts['Changes in net assets'];
  const dealt = bridged('subscriptions', 'redemptions', 'distributions', 'takeOnDifference');
  same(
    'debits',
    totalIn(accounts['Trial balance'], 'debit'),
    totalIn(accounts['Trial balance'], 'credit'),
  );
  same(
    'net assets',
    bridge.closing,
    totalIn(accounts['Net assets']),
    totalIn(changes),
    credit('3', '4', '5'),
  );
  same('opening', bridge.opening, changes.rows[0].amount);
  if (bridge.from) {
    const handedOver = accounts['The NAV handed over'];
    const comparative = totalIn(accounts['Net assets'], 'before');
    const tied = handedOver?.rows[0].amount ?? bridge.opening;
    same('comparative', comparative, tied);
    if (bridge.isFromTakeOn) {
      same('handed over', bridge.opening, totalIn(handedOver));
      same('difference', comparative.minus(bridge.opening), bridge.takeOnDifference);
    }
  }
  same(
    'result',
    totalIn(accounts['Result of operations']),
    lineIn(changes, 'From operations'),
    credit('4', '5'),
    total(bridge.lines).minus(dealt),
  );
  same('expenses', totalIn(accounts.Expenses), credit('5'), bridged('expenses', 'fees'));

  const income = accounts['Investment income'];
  same(
    'income',
    totalIn(income).minus(lineIn(income, 'Accretion on bills')),
    credit('4380', '4400', '4700', '4800'),
    bridged('trustInterest', 'coupons', 'interest', 'otherIncome'),
  );
  same(
    'cash',
    totalIn(accounts['Change in cash']),
    credit('1000').neg(),
    lineIn(accounts.Assets, 'Cash').minus(lineIn(accounts.Liabilities, 'Bank overdrafts')),
  );
}

function expectInvestmentsToAgree(accounts) {
  const [held, results] = [accounts['Investments held'], accounts['Results by investment']];
  const gains = accounts['Gains and losses on investments'];
  same('fair value', totalIn(held, 'value'), totalIn(accounts['Fair value by level'], 'total'));
  same('realised', totalIn(results, 'realised'), totalIn(gains, 'realised'));
  same('unrealised', totalIn(results, 'unrealisedChange'), totalIn(gains, 'unrealised'));
  same('premium', totalIn(results, 'premium'), totalIn(accounts.Premium));
  same(
    'gross premium',
    totalIn(accounts['Premium by contract'], 'gross'),
    lineIn(accounts.Premium, 'Gross premium earned'),
  );
  const level3 = accounts['Fair value by level']?.rows.at(-1).total ?? '0';
  same('level 3', level3, totalIn(accounts['Level 3 roll-forward'], 'total'));
}

function expectInvestorsToAgree(accounts, period) {
  const fees = [...feesBorne(period).values()].flat();
  const borne = (wanted) =>
    total(
      fees.filter(({ fee }) => fee === wanted),
      'baseAmount',
    ).neg();
  same('management fee', borne('managementFee'), lineIn(accounts.Expenses, 'Management fee'));
  same('performance fee', borne('performanceFee'), lineIn(accounts.Expenses, 'Performance fee'));

  const all = [...investorAccounts(period).values()];
  const changes = accounts['Changes in net assets'];
  const owners = accounts["Investors' statements, in total"];
  const stated = lineIn(owners, "Investors' shares, at their prices").plus(
    lineIn(owners, "Investors' fee credits"),
  );
  same('holdings', total(all, 'closing'), stated);
  // A price is out by at most half of its last decimal, and a holding's value by a cent.
  const mostRounding = sumOf(period.navs.at(-1).register, ({ shares, fxRate, holdings }) =>
    big(shares)
      .times(fxRate)
      .times('0.00005')
      .plus(String(holdings.length / 100)),
  );
  const rounding = lineIn(owners, 'Rounding of prices to four decimals').abs();
  expect(Number(cents(rounding))).toBeLessThanOrEqual(Number(cents(mostRounding)));

  const flows = ['subscriptions', 'redemptions', 'switched', 'distributed', 'reinvested'];
  same(
    'dealing',
    sumOf(flows, (flow) => total(all, flow)),
    sumOf(['Subscriptions', 'Redemptions', 'Distributions'], (name) => lineIn(changes, name)),
  );
}

/** `bridge` is over `period`, which the financial statements are of. */
export function expectPapersToAgree(financialStatements, bridge, period) {
  const accounts = tablesIn(financialStatements);
  const posted = (period.navs[0].entries ?? []).flatMap(({ postings }) => postings);
  const difference = total(
    posted.filter(({ account }) => account === 'takeOnDifference'),
    'baseAmount',
  );
  expectStatementsToAgree(accounts, { ...bridge, takeOnDifference: difference.neg() });
  expectInvestmentsToAgree(accounts);
  expectInvestorsToAgree(accounts, period);
}

/** For the pack of the period's last NAV, where the period is the fund's year. */
export function expectPackToAgree(valuationPack, financialStatements) {
  const [pack, accounts] = [valuationPack, financialStatements].map(tablesIn);
  const changes = accounts['Changes in net assets'];
  const year = pack['The month and the year'];
  same(
    'net assets',
    totalIn(changes),
    totalIn(pack['Statement of net assets']),
    totalIn(year, 'year'),
    totalIn(year, 'month'),
  );
  same('opening', changes.rows[0].amount, lineIn(year, 'Opening net assets', 'year'));
  same('cash', totalIn(accounts['Change in cash']), totalIn(pack.Cash, 'baseBalance'));
  for (const title of ['Losses by position', 'Level 3 roll-forward', 'Sensitivity']) {
    expect(pack[title]?.rows, title).toEqual(accounts[title]?.rows);
  }
}
