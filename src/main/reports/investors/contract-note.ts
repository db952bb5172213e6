import { totalDealt } from '@domain/accounts/balance-sheet';
import { type InvestorAccount, investorAccounts } from '@domain/accounts/investor-account';
import { isZero, sumOf } from '@domain/basics/decimal';
import { formatDay, formatMoney } from '@domain/basics/format';
import type { Nav } from '@domain/nav/types';
import { type Block, DAY, type Labelled, money, type Section } from '../document';
import type { Valuation } from '../valuation';
import { dealColumns, dealRow } from './deals';
import { type Letter, letterTo } from './letter';
import { holdingsSection } from './statement';

/** One for everyone who dealt on the NAV's date. */
export function contractNotesOf(valuation: Valuation): Letter[] {
  const { nav, strike } = valuation;
  const dealers = [...investorAccounts({ navs: [nav] }).values()].filter(
    ({ deals }) => deals.length > 0,
  );
  return dealers.map((account, index) => {
    const number = strike
      ? `${nav.date.replaceAll('-', '')}-${strike.version}-${index + 1}`
      : undefined;
    return letterTo(account.investor, valuation, {
      title: 'Contract note',
      particulars: [
        { label: 'Note number', value: number },
        { label: 'Dealing date', value: nav.date, format: DAY },
        { label: 'Currency', value: nav.currency },
      ],
      sections: [
        dealsSection(account, nav),
        { ...holdingsSection(account, nav.currency), title: 'Your holdings after dealing' },
      ],
    });
  });
}

function dealsSection({ deals }: InvestorAccount, { currency, date }: Nav): Section {
  const amounts: Labelled[] = (['subscription', 'redemption'] as const)
    .filter((type) => deals.some((deal) => deal.type === type))
    .map((type) => ({
      label: type === 'subscription' ? 'Amount subscribed' : 'Amount due to you',
      value: totalDealt(deals, type).abs().toFixed(),
      format: money(currency),
    }));
  const blocks: Block[] = [
    { kind: 'figures', items: amounts },
    {
      kind: 'table',
      columns: dealColumns(currency),
      rows: deals.map(dealRow),
      totalLabel: 'Net dealing',
    },
  ];

  const fee = sumOf(deals, (deal) => deal.performanceFee);
  if (!isZero(fee)) {
    const text =
      `The price is after a performance fee, of which ${formatMoney(fee.toFixed(), currency)} ` +
      'became payable on the shares redeemed. Nothing more is deducted.';
    blocks.push({ kind: 'text', text });
  }
  for (const ordered of new Set(deals.map((deal) => deal.ordered ?? date))) {
    if (ordered === date) continue;
    const text = `An order dated ${formatDay(ordered)} was entered late, and dealt at this date's price.`;
    blocks.push({ kind: 'text', text });
  }
  return { title: 'Your dealing', blocks };
}
