import { big, type Decimal } from '@domain/basics/decimal';
import { describeDeal } from '@domain/basics/deal-names';
import { type Currency, SHARE_PLACES } from '@domain/basics/money';
import { type Column, PRICE, type Row, summed } from '@domain/basics/table';
import { signedAmount } from '@domain/capital/settlement';
import type { Deal } from '@domain/nav/types';

/** `own` go before the amount: those of a class's own currency, where that is another. */
export function dealColumns(currency: Currency, own: Column[] = []): Column[] {
  return [
    { key: 'type', label: 'Deal' },
    { key: 'series', label: 'Series' },
    { key: 'shares', label: 'Shares', format: PRICE },
    { key: 'price', label: 'Price', format: PRICE },
    ...own,
    summed('amount', currency, currency),
  ];
}

/** A redemption's shares and amount are negative. */
export function dealRow(deal: Deal): Row {
  const { own, isFeeRefund, heldBack, ...cells } = deal;
  const signed = (figure: string): string =>
    deal.type === 'subscription' ? figure : big(figure).neg().toFixed();
  return {
    ...cells,
    type: describeDeal(deal),
    shares: isFeeRefund ? null : signed(deal.shares),
    price: isFeeRefund ? null : deal.price,
    currency: own.currency,
    ownAmount: signed(own.amount),
    amount: signedAmount(deal).toFixed(),
  };
}

/** With a price's decimals, or more where it was declared with more. */
export function perShareCell(perShare: Decimal): Decimal {
  const places = perShare.split('.').at(1)?.length ?? 0;
  return big(perShare).toFixed(Math.max(places, SHARE_PLACES));
}
