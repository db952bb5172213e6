import { formatCount, formatDay, formatRate } from '@domain/basics/format';
import { yearEndOf } from '@domain/facts/fund-year';
import { LOOK_BACK_DAYS } from '@domain/facts/settings';
import type { Snapshot } from '@domain/facts/snapshot';
import { HOLDING_KINDS, ofKind } from '@domain/holdings/registry';
import { quotePriceInWords } from '@domain/holdings/traded/display';
import type { Nav } from '@domain/nav/types';
import type { Paragraph, Section } from '../document';
import type { Valuation } from '../valuation';

export function methodSection({ nav, snapshot }: Valuation): Section {
  const blocks = Object.entries(methodOf(snapshot, nav)).map(([title, text]): Paragraph => ({
    kind: 'text',
    title,
    text,
  }));
  return { title: 'Method', blocks };
}

function methodOfHoldings({ positions }: Nav): Record<string, string> {
  const paragraphs = HOLDING_KINDS.flatMap((kind) => {
    const marks = ofKind(positions, kind);
    return marks.length > 0 ? Object.entries(kind.methodFor?.(marks) ?? {}) : [];
  });
  return Object.fromEntries(paragraphs);
}

/** In the terms of the settings that the NAV was struck with. */
function methodOf(snapshot: Snapshot, nav: Nav): Record<string, string> {
  const { date } = nav;
  const { staleBidDays, distressedPrice, timeWeight, quotePrice } = snapshot.policyOn(date);
  const { lookBackDays = LOOK_BACK_DAYS, materiality, pocketsByHand } = snapshot.policyOn(date);
  const { currency } = snapshot.settings;
  const yearEnd = formatDay(yearEndOf(snapshot, date));
  const { netsFees, opensPockets, looksBack } = snapshot.rules;
  const acrossPools = netsFees
    ? "Unless a class's terms charge each pool alone, an investor who has held side-pocket shares " +
      'pays one fee over all pools: a credit sets their shortfall in one against the fee accrued in ' +
      'another, and is refunded as that fee becomes payable.'
    : "Results inside a side pocket do not offset the main pool's fee.";
  const evidence =
    'A report counts from its event, but from at most ' +
    `${formatCount(lookBackDays, 'day')} before its own date. One that comes after a strike is news for the next NAV.`;
  const opening =
    opensPockets && !pocketsByHand
      ? ` One opens before anyone deals if an event could still move the main pool by ${formatRate(materiality)}, unless a decision to keep dealing is recorded.`
      : '';
  return {
    Contracts:
      'A contract is worth its collateral L, less what another reinsurer would charge to take it ' +
      'over, less collateral already released, and never less than 0. The charge has two parts. P1 ' +
      'is the recovery on reported losses, net of reinstatement premium. P2 prices the risk that is ' +
      "left, at the contract's own multiple of expected loss or its own Sharpe ratio. That risk " +
      "runs off with the seasons of the contract's perils, or comes from its loss table given the " +
      'losses so far, so premium is earned as risk is borne and not in a straight line.',
    ...(looksBack && { 'Loss reports': evidence }),
    'The market factor':
      'M is 1 unless a contract runs for more than a year or is set to follow the market. Then it ' +
      "is the segment's latest multiple of expected loss over the multiple at inception.",
    'Cat bonds':
      `A bond's price is ${quotePriceInWords(quotePrice)}, of those that are at most ` +
      `${formatCount(staleBidDays, 'day')} old, unless a price was set by hand. Without one, the ` +
      `last price seen runs off to par: ${formatRate(timeWeight)} with time, and the rest ` +
      `with the seasons. A last price below ${distressedPrice} signals a loss and is held; for a ` +
      'discount note, that level follows the line from its issue price to par. Interest accrues on ' +
      "settled face, on actual days over 360 unless the bond's terms give another count.",
    ...methodOfHoldings(nav),
    'Currencies and rounding':
      `Foreign positions and cash convert to ${currency} at the latest rate on or before the date. ` +
      "Money is rounded to its currency's minor unit, and shares and share prices to 4 decimals, " +
      'halves away from zero.',
    Fees:
      'The management fee accrues on gross capital by actual days over 365. The performance fee ' +
      "accrues on each series' gain above its high-water mark. It becomes payable on redemption, " +
      `and in the main pool at each year end (this year's is ${yearEnd}). ` +
      acrossPools,
    'Side pockets':
      'A pocket belongs to those who held shares on the day that it opened, in proportion. Later ' +
      `subscribers have no part in it, and those who redeem keep theirs until it is released.${opening}`,
  };
}
