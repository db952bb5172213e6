// Forwards that belong to one class, which alone takes their result.
import { groupBy } from '../basics/collections';
import { type Big, big, fixed, sumOf, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import type { Exchange } from '../facts/types';
import type { Fund } from './fund';
import type { Hedge } from './types';

/** The least and the most of a class that its forwards should cover. */
export const HEDGE_BAND = ['0.95', '1.05'] as const;
const RATIO_PLACES = 8;

function hedgesByClass({ snapshot, date }: Fund): Map<string, Exchange[]> {
  const hedges = snapshot.all('exchanges').filter((deal) => deal.class && deal.date <= date);
  return groupBy(hedges, (deal) => deal.class ?? '');
}

function resultOf({ books }: Fund, hedges: readonly Exchange[]): Big {
  const ids = new Set(hedges.map(({ id }) => id));
  return sumOf(books.accounts, ({ id, gains }) =>
    ids.has(id) ? sumOf(Object.values(gains), big) : ZERO,
  );
}

/** What a late or corrected forward had made by the opening date is shared by all, as the rest was. */
function correctedAtOpening({ ledger }: Fund, hedges: readonly Exchange[]): Big {
  const own = ledger.entries.filter(
    ({ type, subject }) => type === 'take-on-corrected' && hedges.some(({ id }) => id === subject),
  );
  return sumOf(own, ({ postings: [position] }) => position.baseAmount);
}

/** The change in each class's results since the NAV before. At a first NAV they count as shared. */
export function hedgeChanges(fund: Fund): Map<string, Big> {
  const { previous } = fund;
  const changes = new Map<string, Big>();
  if (!previous) return changes;
  for (const [id, hedges] of hedgesByClass(fund)) {
    changes.set(id, resultOf(fund, hedges).minus(correctedAtOpening(fund, hedges)));
  }
  for (const { id, hedge } of previous.classes) {
    if (hedge) changes.set(id, (changes.get(id) ?? ZERO).minus(hedge.result));
  }
  return changes;
}

/** Undefined for a class that no forward has hedged. */
export function hedgeOf(fund: Fund, id: string): Hedge | undefined {
  const hedges = hedgesByClass(fund).get(id);
  if (!hedges) return undefined;
  const { currency } = fund.shareClass(id);
  const open = hedges.filter((deal) => fund.books.marks.has(deal.id));
  const bought = sumOf(open, (deal) =>
    deal.buyCurrency === currency ? deal.buyAmount : ZERO.minus(deal.sellAmount),
  );
  const hedged = fund.snapshot.rules.sharesWithPockets
    ? fund.series.filter(({ shareClass }) => shareClass.class === id)
    : fund.mainSeriesOf(id);
  const netAssets = sumOf(hedged, (series) => series.netAssets.div(series.fxRate));
  return {
    result: fund.money(resultOf(fund, hedges)),
    bought: moneyText(bought, currency),
    netAssets: moneyText(netAssets, currency),
    ratio: netAssets.gt(ZERO) ? fixed(bought.div(netAssets), RATIO_PLACES) : undefined,
    settles: open
      .flatMap(({ settleDate }) => settleDate ?? [])
      .sort()
      .at(-1),
    toBuy: moneyText(netAssets.minus(bought), currency),
  };
}

export function isInBand({ ratio, bought }: Hedge): boolean {
  const [least, most] = HEDGE_BAND;
  return ratio === undefined ? ZERO.eq(bought) : big(ratio).gte(least) && big(ratio).lte(most);
}
