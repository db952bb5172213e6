// A class's headline return is that of an investor who has held its lead series throughout, with
// their side pockets and fee credit. Nobody need really have, so this follows one from NAV to NAV.
import { groupBy } from '../basics/collections';
import { type Big, big, isZero, min, ONE, sumOf, ZERO } from '../basics/decimal';
import { MAIN_POOL } from '../holdings/mark';
import type { ClassNav, HeldSeries, LeadHolder, Nav, SeriesNav, Transfer } from './types';

const PLACES = 12;
/** The series of money that waits for a class to have a lead again. It is priced at 1. */
const WAITING = '';

/** Some shares, with what they stand for in the class's currency. */
interface Lot {
  series: string;
  shares: Big;
  worth: Big;
  accrued: Big;
  shortfall: Big;
}

function valued(series: string, shares: Big, all: readonly SeriesNav[]): Lot {
  const own = all.find(({ name }) => name === series);
  if (!own)
    return {
      series,
      shares,
      worth: series === WAITING ? shares : ZERO,
      accrued: ZERO,
      shortfall: ZERO,
    };
  const part = shares.div(big(own.shares).times(own.fxRate));
  const netsFees = own.shortfall !== undefined;
  return {
    series,
    shares,
    worth: shares.times(own.price),
    accrued: netsFees ? part.times(own.performanceFeeAccrued) : ZERO,
    shortfall: part.times(own.shortfall ?? '0'),
  };
}

function scaled(lot: Lot, by: Big, series = lot.series): Lot {
  const { shares, worth, accrued, shortfall } = lot;
  return {
    series,
    shares: shares.times(by),
    worth: worth.times(by),
    accrued: accrued.times(by),
    shortfall: shortfall.times(by),
  };
}

function totalOf(lots: readonly Lot[], figure: Exclude<keyof Lot, 'series'>): Big {
  return sumOf(lots, (lot) => lot[figure]);
}

function wealthOf(lots: readonly Lot[], carried: Big): Big {
  const credit = min(totalOf(lots, 'accrued'), totalOf(lots, 'shortfall').plus(carried));
  return totalOf(lots, 'worth').plus(credit);
}

function leadOf({ register }: Nav, id: string): HeldSeries | undefined {
  return register.find((series) => series.class === id && series.pool === MAIN_POOL);
}

/** A pocket that was taken on does not say what it took, so a holder of both stands for the lead. */
function twinSharesPerLeadShare(lead: HeldSeries, twin: HeldSeries): Big {
  for (const { investor, shares } of lead.holdings) {
    const inPocket = twin.holdings.find((holding) => holding.investor === investor);
    if (inPocket) return big(inPocket.shares).div(shares);
  }
  return ZERO;
}

/** For a NAV that follows no holder: one lead share, and what its open pockets took from it. */
function holderOfLead(nav: Nav, id: string): LeadHolder | undefined {
  const lead = leadOf(nav, id);
  if (!lead) return undefined;
  const lots = [{ series: lead.name, shares: '1' }];
  let sharesThen = ONE;
  for (const { name, opening } of nav.pools.toReversed()) {
    const inPocket = nav.register.filter((series) => series.class === id && series.pool === name);
    const twin =
      inPocket.find((series) => series.name === `${lead.name} (${name})`) ?? inPocket.at(0);
    if (!opening || !twin) continue;
    sharesThen = sharesThen.div(ONE.minus(opening.fraction));
    const shares = opening.takenOn
      ? twinSharesPerLeadShare(lead, twin)
      : sharesThen.times(opening.fraction);
    lots.push({ series: twin.name, shares: shares.toFixed() });
  }
  const handedOver = nav.takeOn?.register ?? nav.register;
  const held = lots.map(({ series, shares }) => valued(series, big(shares), handedOver));
  return { lots, carried: '0', worth: wealthOf(held, ZERO).toFixed() };
}

/** The series as the steps after the pricing left them. A swing or a rounding then moves them again. */
export interface ClosingSteps {
  pocketsMoved: readonly SeriesNav[];
  dealt: readonly SeriesNav[];
  refunded: readonly SeriesNav[];
}

function isAmong(all: readonly SeriesNav[], series: string): boolean {
  return all.some(({ name }) => name === series);
}

/** The holder's lots through the steps that follow the pricing of one NAV. */
class Closing {
  private feesPaid = ZERO;
  private readonly isYearEnd: boolean;

  constructor(
    private readonly nav: Nav,
    private readonly id: string,
    private lots: Lot[],
    private carried: Big,
  ) {
    this.isYearEnd = nav.register.some(
      ({ class: of, name, hurdleFrom }) =>
        of === id && hurdleFrom === nav.date && isAmong(nav.series, name),
    );
  }

  holder({ pocketsMoved, dealt, refunded }: ClosingSteps): Omit<LeadHolder, 'worth'> {
    this.movePockets(pocketsMoved);
    if (this.isYearEnd) this.closeYear();
    this.revalue(dealt);
    this.keepingOffset(dealt, () => this.giveUpAllBut(this.nav.register));
    this.refundFees(refunded);

    const lots = [...groupBy(this.lots, ({ series }) => series)].map(([series, own]) => ({
      series,
      shares: totalOf(own, 'shares').round(PLACES).toFixed(),
    }));
    const held = lots.filter(({ shares }) => !ZERO.eq(shares));
    return { lots: held, carried: this.carried.round(PLACES).toFixed() };
  }

  private get offset(): Big {
    return totalOf(this.lots, 'shortfall').plus(this.carried);
  }

  private revalue(all: readonly SeriesNav[]): void {
    this.lots = this.lots.map((lot) =>
      isAmong(all, lot.series) ? valued(lot.series, lot.shares, all) : lot,
    );
  }

  /** Leaves `shortfall + carried` as it was, as the engine does for a real investor. */
  private keepingOffset(after: readonly SeriesNav[], change: () => void): void {
    const { offset } = this;
    change();
    this.revalue(after);
    this.carried = offset.minus(totalOf(this.lots, 'shortfall'));
  }

  private movePockets(after: readonly SeriesNav[]): void {
    const moves = groupBy(this.nav.transfers, ({ cause, from, to }) =>
      JSON.stringify([cause, from, to]),
    );
    const rejoins = ({ cause, from }: Transfer): boolean =>
      cause === 'merged' && !isAmong(after, from);
    const followAll = (): void => {
      for (const [move] of moves.values()) {
        if (rejoins(move)) this.giveUp(({ series }) => series === move.from);
        else this.follow(move);
      }
      this.giveUpAllBut(after);
    };
    const hasEnded = this.lots.some(({ series }) => !isAmong(after, series));
    if (hasEnded || this.nav.transfers.some(rejoins)) return this.keepingOffset(after, followAll);
    followAll();
    this.revalue(after);
  }

  private follow({ cause, from, to }: Transfer): void {
    if (cause !== 'pocket-opened' && cause !== 'pocket-released') return;
    const name = cause === 'pocket-opened' ? to : from;
    const pocketed = this.nav.register.find((series) => series.name === name);
    const opening = this.nav.pools.find(({ name }) => name === pocketed?.pool)?.opening;
    const move = cause === 'pocket-opened' ? opening : opening?.parts?.at(-1);
    const fraction = big(move?.fraction ?? '0');
    this.lots = this.lots.flatMap((lot) =>
      lot.series === from ? [scaled(lot, ONE.minus(fraction)), scaled(lot, fraction, to)] : [lot],
    );
  }

  /** A year end ends the hurdle, so a series that merges then is at its threshold. */
  private closeYear(): void {
    const { register } = this.nav;
    const inMainPool = register.filter(({ pool }) => pool === MAIN_POOL);
    const staying = this.lots.filter(({ series }) => isAmong(inMainPool, series));
    this.feesPaid = this.feesPaid.plus(totalOf(staying, 'accrued'));
    this.giveUpAllBut(register);
  }

  private giveUpAllBut(kept: readonly SeriesNav[]): void {
    this.giveUp(({ series }) => !isAmong(kept, series));
  }

  /** A lot whose series has merged or emptied pays its fee, and buys lead shares. */
  private giveUp(hasEnded: (lot: Lot) => boolean): void {
    const ended = this.lots.filter(hasEnded);
    this.lots = this.lots.filter((lot) => !ended.includes(lot));
    this.feesPaid = this.feesPaid.plus(totalOf(ended, 'accrued'));
    this.buyLeadShares(totalOf(ended, 'worth'));
  }

  private buyLeadShares(worth: Big): void {
    const { series, register } = this.nav;
    const lead = leadOf(this.nav, this.id);
    const price = big((series.find(({ name }) => name === lead?.name) ?? lead)?.price ?? '1');
    if (isZero(worth) || price.lte(ZERO)) return;
    const bought = valued(lead?.name ?? WAITING, worth.div(price), register);
    this.lots.push({ ...bought, worth });
  }

  private refundFees(after: readonly SeriesNav[]): void {
    const due = min(this.feesPaid, this.offset);
    const refund = due.gt(ZERO) || this.isYearEnd ? due : ZERO;
    this.keepingOffset(after, () => this.buyLeadShares(refund));
    this.carried = this.carried.minus(refund);
  }
}

function holdsOnlyLead({ lots, carried }: LeadHolder, nav: Nav, id: string): boolean {
  const lead = leadOf(nav, id)?.name ?? WAITING;
  return ZERO.eq(carried) && lots.every(({ series }) => series === lead);
}

function followed(from: Nav, to: Nav, now: ClassNav, steps: ClosingSteps): ClassNav {
  const { id, distributed = '0' } = now;
  const known = from.classes.find((each) => each.id === id)?.leadHolder;
  const holder = known ?? holderOfLead(from, id);
  if (!holder) return now;
  const wasLikeLead = holdsOnlyLead(holder, from, id);
  const isPocketed = to.register.some((series) => series.class === id && series.pool !== MAIN_POOL);
  if (!known && wasLikeLead && !isPocketed) return now;
  const carried = big(holder.carried);
  const reinvested = (lot: Lot): Lot => {
    const own = to.series.find(({ name }) => name === lot.series);
    const isPaid = own?.pool === MAIN_POOL && ZERO.lt(own.price);
    return isPaid ? scaled(lot, big(distributed).div(own.price).plus(ONE)) : lot;
  };
  const priced = holder.lots.map(({ series, shares }) =>
    reinvested(valued(series, big(shares), to.series)),
  );
  const worth = wealthOf(priced, carried).round(PLACES);
  const isOwnGrowth = (known !== undefined || !wasLikeLead) && ZERO.lt(holder.worth);
  const growth = isOwnGrowth ? worth.div(holder.worth).round(PLACES) : undefined;
  const closing = { ...new Closing(to, id, priced, carried).holder(steps), worth: worth.toFixed() };
  // They are followed for one NAV more, since a year end can take away a credit after the pricing.
  const leadHolder = wasLikeLead && holdsOnlyLead(closing, to, id) ? undefined : closing;
  return { ...now, growth: growth?.toFixed(), leadHolder };
}

/** `to`, with each class's lead holder followed on. For a stored NAV, its register stands for `steps`. */
export function withLeadHolders(
  from: Nav,
  to: Nav,
  steps: ClosingSteps = { pocketsMoved: to.register, dealt: to.register, refunded: to.register },
): Nav {
  return { ...to, classes: to.classes.map((each) => followed(from, to, each, steps)) };
}
