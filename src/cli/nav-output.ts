import { formatDay, formatMoney, formatPrice } from '@domain/basics/format';
import { describeMessage } from '@domain/basics/refusal';
import { money, WHOLE } from '@domain/basics/table';
import type { Nav, NavView } from '@domain/nav/types';
import type { Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

export function navDocument({ status, strike, nav, bridge }: NavView): object {
  const { date, currency, netAssets, netAssetsAfterDealing, feesPayable } = nav;
  const { performanceFeeAccrued, investors, series, deals, checks, notices, rules } = nav;
  const cash = nav.cash.map((account) => ({
    currency: account.currency,
    balance: account.balance,
  }));
  const classes = nav.classes.map(({ id, price, linkedPrice, seriesCount, ...priced }) => ({
    id,
    currency: priced.currency ?? currency,
    hedge: priced.hedge,
    price,
    linkedPrice,
    seriesCount,
  }));
  const totals = { netAssets, netAssetsAfterDealing, feesPayable, performanceFeeAccrued };
  return {
    date,
    status,
    currency,
    ...totals,
    takeOnDifference: nav.takeOn?.difference,
    classes,
    investors,
    cash,
    series,
    deals,
    feeCredits: nav.netted,
    feeRefunds: nav.refunds,
    distributions: nav.distributions,
    gate: nav.gate,
    swing: nav.swing,
    carried: nav.carried,
    bridge,
    checks,
    notices,
    rules,
    strike,
  };
}

export function navText({ status, strike, nav }: NavView): string {
  const { currency } = nav;
  const signed = strike ? ` by ${strike.by}, version ${strike.version}` : '';
  const totals = [
    ['Net assets', nav.netAssets],
    ['Net assets after dealing', nav.netAssetsAfterDealing],
    ['Fees payable', nav.feesPayable],
    ['Performance fee accrued', nav.performanceFeeAccrued],
    ...(nav.takeOn ? [['Take-on difference', nav.takeOn.difference]] : []),
  ].map(([label, amount]) => `${label.padEnd(26)}${formatMoney(amount, currency).padStart(24)}`);
  const classes = nav.classes.map((each) => ({
    ...each,
    price: `${each.currency ?? ''} ${formatPrice(each.price)}`,
  }));
  const classColumns = [
    { key: 'id', label: 'Class' },
    { key: 'price', label: 'Price', readsAsFigure: true },
    { key: 'seriesCount', label: 'Series', format: WHOLE },
  ];
  const format = money(currency);
  const investorColumns = [
    { key: 'id', label: 'Investor' },
    { key: 'main', label: 'Main pool', format },
    { key: 'sidePockets', label: 'Side pockets', format },
    { key: 'feeCredit', label: 'Fee credit', format, isOptional: true },
  ];
  return [
    `NAV of ${formatDay(nav.date)}: ${status}${signed}`,
    totals.join('\n'),
    textTable(classColumns, classes),
    textTable(investorColumns, nav.investors),
  ].join('\n\n');
}

export function printNotices(terminal: Terminal, { notices }: Pick<Nav, 'notices'>): void {
  for (const notice of notices) terminal.warn(`Notice: ${describeMessage(notice)}`);
}

export function printNav(terminal: Terminal, options: Printing, view: NavView): void {
  for (const check of view.nav.checks) {
    terminal.warn(`${check.severity === 'error' ? 'Error' : 'Warning'}: ${describeMessage(check)}`);
  }
  printNotices(terminal, view.nav);
  terminal.print(options, navDocument(view), () => navText(view));
}
