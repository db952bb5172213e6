import { formatClass } from './format';

interface Named {
  type: 'subscription' | 'redemption';
  cause?: 'transfer' | 'switch' | 'reinvestment';
  counterpart?: string;
  pocket?: string;
  carriedFrom?: string;
  isFeeRefund?: true;
}

/** What a deal is called, on screens and in reports. */
export function describeDeal({
  type,
  cause,
  counterpart = '',
  pocket,
  carriedFrom,
  isFeeRefund,
}: Named): string {
  const way = type === 'redemption' ? 'to' : 'from';
  if (isFeeRefund) return 'Performance fee adjustment';
  if (pocket !== undefined) return `Payout of side pocket ${pocket}`;
  if (cause === 'transfer') return `Transfer ${way} ${counterpart}`;
  if (cause === 'switch') return `Switch ${way} ${formatClass(counterpart)}`;
  if (cause === 'reinvestment') return 'Distribution reinvested';
  if (carriedFrom !== undefined) return 'Redemption, carried';
  return type === 'subscription' ? 'Subscription' : 'Redemption';
}
