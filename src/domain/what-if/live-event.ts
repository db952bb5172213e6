// An event that has happened, and the reserves that a model's like events suggest for it.
import { remembered } from '../basics/collections';
import { addDays, type Day, laterOf } from '../basics/day';
import { big, type Decimal, fromNumber, ZERO } from '../basics/decimal';
import { formatDay, formatFirstFew } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { eventsOf } from '../facts/events';
import { fxRateOn } from '../facts/fx';
import { isAdvice, isModelled } from '../facts/modelled';
import type { Snapshot } from '../facts/snapshot';
import type { FactOf, Kind, Loss, LossEvent } from '../facts/types';
import { type CountedReport, eventsOn, reportsOn, sistersLoss } from '../holdings/loss-reports';
import { positionNamed } from '../holdings/marks';
import type { Position } from '../holdings/position';
import { kindOf } from '../holdings/registry';
import { basisOf } from '../pockets/events';
import type { StormClaim } from '../portfolio/storm';
import type { Unreached } from './storm-report';

/** A day by which every report counts. */
const EVER = '9999-12-31';

/** Amounts are the fund's own, in the position's currency. For protection bought they are recoveries. */
export interface ProposedReserve extends Pick<Position, 'id' | 'name' | 'currency'> {
  /** Blank where the model has no figure. */
  reserve: Decimal;
  high: Decimal;
  modelMeanLoss: Decimal;
  /** What its report in the book comes to, and where that is from. */
  standing?: { basis: string; amount: Decimal };
  /** Whether it can be booked, and whether it is unless the user says otherwise. */
  status: 'proposed' | 'optional' | 'barred';
  note: string;
}

const booksBefore = new WeakMap<Snapshot, Map<string, Snapshot>>();

function earlierReports(snapshot: Snapshot, name: string): Loss[] {
  const names = eventsOf(snapshot).map(({ event }) => event);
  const earlier = new Set(names.slice(0, names.indexOf(name)));
  return snapshot
    .subjects('losses')
    .flatMap((id) => eventsOn(reportsOn(snapshot, id), EVER))
    .filter(({ event }) => earlier.has(event))
    .map((report) => ({
      ...report,
      reportedDate: report.eventDate,
      paid: undefined,
      advisedOn: undefined,
    }));
}

/**
 * The book that an event met: without its own losses or any later event's, and with each earlier
 * one at its latest report, however late that came.
 */
export function bookBefore(snapshot: Snapshot, { event }: LossEvent): Snapshot {
  const known = remembered(booksBefore, snapshot, () => new Map<string, Snapshot>());
  return remembered(known, event, () => {
    const kept: { [K in Kind]?: readonly FactOf[K][] } = {
      losses: earlierReports(snapshot, event),
      writedowns: snapshot.all('writedowns').filter((each) => each.event !== event),
    };
    return snapshot.reading({
      all: (kind) => kept[kind] ?? snapshot.all(kind),
      quotesBackFrom: (bond, day) => snapshot.quotesBackFrom(bond, day),
    });
  });
}

export function standingReport(
  snapshot: Snapshot,
  id: string,
  event: string,
): CountedReport | undefined {
  return eventsOn(reportsOn(snapshot, id), EVER).find((report) => report.event === event);
}

/** As early as no struck NAV is reached, and no earlier than the report that it is to follow. */
export function reportDateFor(event: LossEvent, struck?: Day, standing?: CountedReport): Day {
  const earliest = struck ? laterOf(event.date, addDays(struck, 1)) : event.date;
  if (!standing) return earliest;
  const wasStruck = struck !== undefined && standing.countsFrom <= struck;
  return laterOf(earliest, addDays(standing.reportedDate, wasStruck ? 1 : 0));
}

function takesReports(position: Position): boolean {
  return position.describe().reportsOf !== undefined;
}

/** Why a position cannot take a model's reserve, if it cannot. */
export function barOn(position: Position, event: LossEvent, struck?: Day): string | undefined {
  if (!takesReports(position)) {
    return 'A bond is marked by its price. Load bids, or set a price by hand.';
  }
  const standing = standingReport(position.snapshot, position.id, event.event);
  if (standing?.advisedOn) return `The loss advised on ${standing.advisedOn} stands.`;
  if (standing && isAdvice(standing)) {
    return `The report of ${formatDay(standing.reportedDate)} stands.`;
  }
  return position.isHeldOn(reportDateFor(event, struck)) ? undefined : 'It has been closed.';
}

/** Why the user may not want one, where the book has an answer of another kind. */
function doubtOn(
  { snapshot, id }: Position,
  event: LossEvent,
  standing?: Loss,
): string | undefined {
  const unreported = positionNamed(bookBefore(snapshot, event), id);
  if (!kindOf(unreported).isSilentOn?.(unreported, event, EVER)) {
    return 'Its sponsor has valued it since the event.';
  }
  const isCleared = standing && !isModelled(standing) && ZERO.eq(standing.high ?? '0');
  return isCleared ? 'It was reported as 0.' : undefined;
}

function claimOn(position: Position, { event, reportedDate }: Loss): Decimal {
  const claims = kindOf(position).claimsOn?.(position, reportedDate, event);
  return moneyText(claims?.incurred.abs() ?? ZERO, position.currency);
}

type Figures = Pick<ProposedReserve, 'reserve' | 'high' | 'modelMeanLoss' | 'note'>;

/** A layer that fewer than one event in ten reach has a 90th percentile of 0, and is not safe. */
function modelledFigures(
  claim: StormClaim,
  currency: Currency,
  rate: number,
  meanLoss: number,
): Figures {
  const own = (amount: number): Decimal => moneyText(fromNumber(amount), currency);
  const [reserve, high] = [claim.mean, claim.high].map((amount) => own(amount / rate));
  const modelMeanLoss = own(meanLoss);
  if (big(high).gte(reserve)) return { reserve, high, modelMeanLoss, note: '' };
  const note = 'Rarely hit, so the high is the mean of the worst tenth.';
  return { reserve, high: own(claim.meanOfWorstTenth / rate), modelMeanLoss, note };
}

function typedFigures({ typed }: Unreached, currency: Currency, rate: number): Figures {
  const reserve = typed === null ? '' : moneyText(fromNumber(Number(typed) / rate), currency);
  return { reserve, high: '', modelMeanLoss: '0', note: 'The catalogue does not reach it.' };
}

export interface LiveStorm {
  event: LossEvent;
  claims: Map<string, StormClaim>;
  unreached: readonly Unreached[];
  /** The latest NAV. */
  struck?: Day;
}

/** The catalogue's positions, the largest claim first, and then those that it does not reach. */
export function proposedReserves(
  snapshot: Snapshot,
  { event, claims, unreached, struck }: LiveStorm,
): ProposedReserve[] {
  const proposalFor = (
    id: string,
    figuresIn: (currency: Currency, rate: number) => Figures,
  ): ProposedReserve => {
    const position = positionNamed(snapshot, id);
    const { name, currency } = position;
    const figures = figuresIn(currency, Number(fxRateOn(snapshot, currency, event.date)));
    const report = standingReport(snapshot, id, event.event);
    const standing = report && { basis: basisOf(report), amount: claimOn(position, report) };
    const proposal = { id, name, currency, ...figures, standing };
    const bar = barOn(position, event, struck);
    if (bar) return { ...proposal, status: 'barred', note: bar };
    const doubt = doubtOn(position, event, report);
    const side = position.describe().isProtection ? 'A recovery on protection bought.' : '';
    const sister = sistersLoss(snapshot, id, event.event)?.contract;
    const givesWay = sister && `Once booked, it gives way to the loss advised on ${sister}.`;
    const note = [doubt, givesWay, side, figures.note].filter(Boolean).join(' ');
    return { ...proposal, status: doubt || figures.reserve === '' ? 'optional' : 'proposed', note };
  };
  return [
    ...[...claims]
      .sort(([, a], [, b]) => b.mean - a.mean)
      .map(([id, claim]) =>
        proposalFor(id, (currency, rate) => {
          // The fund's own claims are in the base currency, and a table's in the position's.
          const isOnOwnClaims = snapshot.find('contracts', id)?.type === 'own-claims';
          return modelledFigures(
            claim,
            currency,
            rate,
            claim.meanLoss / (isOnOwnClaims ? rate : 1),
          );
        }),
      ),
    ...unreached.map((each) => proposalFor(each.id, (...terms) => typedFigures(each, ...terms))),
  ];
}

/** Why the model's figure for the fund is not what booking its reserves would put in the NAV. */
export function unbookedCautions(
  snapshot: Snapshot,
  event: LossEvent,
  claims: Map<string, StormClaim>,
): string[] {
  const hit = [...claims].filter(([, { mean }]) => mean > 0).map(([id]) => id);
  const bonds = hit.filter((id) => !takesReports(positionNamed(snapshot, id)));
  const advised = [...claims.keys()].filter((id) => {
    const standing = standingReport(snapshot, id, event.event);
    return standing && isAdvice(standing);
  });
  const naming = (ids: string[], text: string): string[] =>
    ids.length > 0 ? [`${text}: ${formatFirstFew(ids)}.`] : [];
  return [
    ...naming(advised, 'These figures are the model’s, even where an advice stands in the book'),
    ...naming(
      bonds,
      'The figures count lost principal, which reaches the NAV only through a bond’s price',
    ),
  ];
}
