import type { Currency } from '@domain/basics/money';
import { signedAmount } from '@domain/capital/settlement';
import type { Deal } from '@domain/nav/types';
import { type Column, PRICE, type Row, summed } from '../document';

function describeDeal({ type, pocket }: Deal): string {
  if (pocket !== undefined) return `Payout of side pocket ${pocket}`;
  return type === 'subscription' ? 'Subscription' : 'Redemption';
}

export function dealColumns(currency: Currency): Column[] {
  return [
    { key: 'type', header: 'Deal' },
    { key: 'series', header: 'Series' },
    { key: 'shares', header: 'Shares', format: PRICE },
    { key: 'price', header: 'Price', format: PRICE },
    summed('amount', currency, currency),
  ];
}

/** A redemption's shares and amount are negative. */
export function dealRow(deal: Deal): Row {
  const { own, ...cells } = deal;
  return {
    ...cells,
    type: describeDeal(deal),
    shares: deal.type === 'subscription' ? deal.shares : `-${deal.shares}`,
    amount: signedAmount(deal).toFixed(),
  };
}
