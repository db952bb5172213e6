import { type InvestorAccount, ownAccounts } from '@domain/accounts/investor-account';
import { groupBy, unique } from '@domain/basics/collections';
import { big, isZero, sumOf } from '@domain/basics/decimal';
import {
  formatClass,
  formatDay,
  formatMoney,
  formatPercent,
  formatRate,
} from '@domain/basics/format';
import { DAY, money } from '@domain/basics/table';
import type { Deal, GatedOrder, Nav } from '@domain/nav/types';
import type { Block, Labelled, Section } from '../document';
import type { Valuation } from '../valuation';
import { dealColumns, dealRow } from './deals';
import { byCurrency, type Letter, letterTo } from './letter';
import { outstandingSection, restatedDebts } from './outstanding';
import { holdingsSection } from './statement';

function gatedOrdersOf({ investor, currency }: InvestorAccount, { gate }: Nav): GatedOrder[] {
  const orders = gate?.orders ?? [];
  return orders.filter((order) => order.investor === investor && order.currency === currency);
}

/** One for everyone who dealt on the NAV's date, or whose order its gate held back. */
export function contractNotesOf(valuation: Valuation): Letter[] {
  const { nav, strike } = valuation;
  const version = strike?.version ?? 1;
  const hasDealt = (account: InvestorAccount): boolean =>
    account.deals.length + gatedOrdersOf(account, nav).length > 0;
  const dealers = [...ownAccounts({ navs: [nav] }).values()]
    .map((accounts) => accounts.filter(hasDealt))
    .filter((accounts) => accounts.length > 0);
  return dealers.map((accounts, index) => {
    const [{ investor }] = accounts;
    const number = strike
      ? `${nav.date.replaceAll('-', '')}-${strike.version}-${index + 1}`
      : undefined;
    const references = unique(
      accounts.flatMap(({ deals }) => deals.flatMap((deal) => deal.reference ?? [])),
    );
    const sections = byCurrency(accounts, (account) => [
      dealsSection(account, nav, version),
      { ...holdingsSection(account, nav), title: 'Your holdings after dealing' },
    ]);
    return letterTo(investor, valuation, {
      title: 'Contract note',
      particulars: [
        { label: 'Note number', value: number },
        { label: 'Order reference', value: references.join(', ') },
        { label: 'Dealing date', value: nav.date, format: DAY },
        { label: 'Currency', value: accounts.map(({ currency }) => currency).join(' and ') },
      ],
      sections: [...sections, ...outstandingSection(investor, valuation)],
    });
  });
}

/** One for each way that cash goes, and each day on which it does. */
function paymentsOf(
  { deals, currency }: InvestorAccount,
  { date }: Nav,
  version: number,
): Labelled[] {
  const paidOn = ({ settles = date }: Deal): string => formatDay(settles);
  const proceeds = version > 1 ? 'Proceeds, as restated' : 'Amount due to you';
  const forCash = deals.filter(({ cause }) => !cause);
  return [...groupBy(forCash, (deal) => deal.type + paidOn(deal)).values()].map((own) => ({
    label: own[0].type === 'subscription' ? 'Amount subscribed' : proceeds,
    value: sumOf(own, ({ amount, heldBack }) =>
      big(amount).minus(heldBack?.amount ?? '0'),
    ).toFixed(),
    format: money(currency),
    note: `Payment date ${paidOn(own[0])}`,
  }));
}

function holdbacksOf({ deals, currency }: InvestorAccount): Labelled[] {
  const byDay = groupBy(
    deals.flatMap(({ heldBack }) => heldBack ?? []),
    ({ until }) => until,
  );
  return [...byDay].map(([until, own]) => ({
    label: 'Held back',
    value: sumOf(own, ({ amount }) => amount).toFixed(),
    format: money(currency),
    note: until ? `Payment date ${formatDay(until)}` : 'To be paid later',
  }));
}

/** What a restatement left owing, since a payment that was made stays as it was. */
function debtsOf({ investor, currency }: InvestorAccount, nav: Nav): Labelled[] {
  return restatedDebts(investor, nav)
    .filter((debt) => debt.currency === currency)
    .map(({ item, amount }) => ({ label: item, value: amount, format: money(currency) }));
}

function restatedRemarks(version: number): string[] {
  if (version === 1) return [];
  return [
    `This NAV was restated, and this note replaces any of version ${version - 1}. It is no further deal: what has been paid already counts towards it.`,
  ];
}

function pocketRemarks({ transfers }: InvestorAccount, { pools, date }: Nav): string[] {
  if (!transfers.some(({ cause }) => cause === 'pocket-opened')) return [];
  return pools.flatMap(({ name, opening }) =>
    opening?.date === date
      ? `Before the day's dealing, ${formatPercent(opening.fraction)} of every holding moved to the side pocket ${name}. That part cannot be redeemed until the pocket is released.`
      : [],
  );
}

function feeRemarks({ deals, currency }: InvestorAccount, { series }: Nav): string[] {
  const fxRate = series.find((each) => each.currency === currency)?.fxRate ?? '1';
  const fee = sumOf(deals, (deal) => deal.performanceFee).div(fxRate);
  if (isZero(fee)) return [];
  const isAdjusted = deals.some(({ isFeeRefund }) => isFeeRefund);
  return [
    `The price is after a performance fee, of which ${formatMoney(fee.toFixed(), currency)} ` +
      `became payable on the shares redeemed.${isAdjusted ? '' : ' Nothing more is deducted.'}`,
  ];
}

function refundRemarks({ refunds, currency }: InvestorAccount): string[] {
  return refunds.map(({ amount, paidIn }) => {
    const size = formatMoney(big(amount).abs().toFixed(), currency);
    const how = big(amount).gt('0')
      ? `${size} of it is refunded in ${paidIn}`
      : `${size} that was refunded earlier is taken back`;
    return `You pay one performance fee over the main pool and your side pockets, so ${how}. Your statement has the working.`;
  });
}

function swingRemarks({ deals }: InvestorAccount, { swing }: Nav): string[] {
  if (!swing || deals.every(({ cause, pocket }) => cause ?? pocket)) return [];
  const rate = big(swing.rate);
  return [
    `The day's subscriptions and redemptions dealt ${formatRate(rate.abs().toFixed())} ` +
      `${rate.gt('0') ? 'above' : 'below'} the published price. This swing meets the cost of dealing, and stays in the fund.`,
  ];
}

function gateRemarks(account: InvestorAccount, nav: Nav): string[] {
  const { rate = '0', carriedTo } = nav.gate ?? {};
  const rest = carriedTo
    ? `is carried to ${formatDay(carriedTo)}`
    : 'has lapsed, and needs a new order';
  return gatedOrdersOf(account, nav).map(({ class: id, currency, asked, dealt }) => {
    const [whole, part] = [asked, dealt].map((amount) => formatMoney(amount, currency));
    return (
      `The day's redemptions passed the gate of ${formatRate(rate)}, so each was cut by the same fraction. ` +
      `Yours from ${formatClass(id)} was worth ${whole}, of which ${part} was dealt. The rest ${rest}.`
    );
  });
}

function lateRemarks({ deals }: InvestorAccount, { date }: Nav): string[] {
  return unique(deals.map(({ ordered = date }) => ordered))
    .filter((ordered) => ordered !== date)
    .map(
      (ordered) =>
        `An order dated ${formatDay(ordered)} was entered late, and dealt at this date's price.`,
    );
}

function dealsSection(account: InvestorAccount, nav: Nav, version: number): Section {
  const payments = [
    ...paymentsOf(account, nav, version),
    ...holdbacksOf(account),
    ...(version > 1 ? debtsOf(account, nav) : []),
  ];
  const remarks = [
    ...restatedRemarks(version),
    ...[pocketRemarks, feeRemarks, refundRemarks, swingRemarks, gateRemarks, lateRemarks].flatMap(
      (of) => of(account, nav),
    ),
  ];
  const blocks: Block[] = [
    ...(payments.length > 0 ? [{ kind: 'figures', items: payments } as const] : []),
    {
      kind: 'table',
      columns: dealColumns(account.currency),
      rows: account.deals.map(dealRow),
      totalLabel: 'Net dealing',
      whenEmpty: 'Nothing was dealt.',
    },
    ...remarks.map((text) => ({ kind: 'text', text }) as const),
  ];
  return { title: 'Your dealing', blocks };
}
