// A model's reserves for an event that has happened: proposing them, and booking them as edited.
import { big, fromNumber } from '@domain/basics/decimal';
import { formatCount, formatDay, formatMoney } from '@domain/basics/format';
import { roundMoney } from '@domain/basics/money';
import { collecting, type Message, Refusal, refuseAny } from '@domain/basics/refusal';
import { checkRevisions } from '@domain/checks';
import { fxRateOn } from '@domain/facts/fx';
import { isModelled } from '@domain/facts/modelled';
import type { Loss, LossEvent } from '@domain/facts/types';
import { errorIf } from '@domain/facts/validation';
import { positionNamed } from '@domain/holdings/marks';
import type { Position } from '@domain/holdings/position';
import type { PositionAtRisk } from '@domain/holdings/stake';
import {
  barOn,
  type ProposedReserve,
  proposedReserves,
  reportDateFor,
  standingReport,
  unbookedCautions,
} from '@domain/what-if/live-event';
import type { StormReport } from '@domain/what-if/storm-report';
import type { Book } from '../book/book';
import { type Amendment, writeChecked } from '../book/checked-write';
import { readForm } from '../import/form-row';
import type { Context } from '../session/context';
import { holdingsMeeting, runStorm, type StormRequest } from './storms';

export interface Estimate extends StormReport {
  reserves: ProposedReserve[];
}

/** As typed. */
export interface TypedReserve {
  id: string;
  reserve: string;
  high: string;
  modelMeanLoss: string;
}

export async function estimateEvent(
  context: Context,
  event: LossEvent,
  request: Omit<StormRequest, 'date' | 'event'>,
): Promise<Estimate> {
  const { book } = context.session;
  const { report, claims } = await runStorm(context, { ...request, date: event.date, event });
  const storm = { event, claims, unreached: report.unreached, struck: book.strikes.last()?.date };
  const cautions = [...report.cautions, ...unbookedCautions(book.snapshot(), event, claims)];
  return { ...report, cautions, reserves: proposedReserves(book.snapshot(), storm) };
}

function beyondCover(report: Loss, position: Position, holding?: PositionAtRisk): Message[] {
  if (!holding) return [];
  const { snapshot, id, currency } = position;
  const rate = Number(fxRateOn(snapshot, currency, report.eventDate));
  const most = roundMoney(fromNumber(holding.amount / rate), currency);
  return errorIf(
    big(report.reserve ?? '0').gt(most),
    'reserve',
    `One event can come to at most ${formatMoney(most.toFixed(), currency)} on ${id}.`,
    'Give the fund’s own amount, after the terms and its share.',
  );
}

function reportFrom(book: Book, event: LossEvent, typed: TypedReserve): Loss {
  const { id, reserve, high, modelMeanLoss } = typed;
  const snapshot = book.snapshot();
  const struck = book.strikes.last()?.date;
  const bar = barOn(positionNamed(snapshot, id), event, struck);
  if (bar) throw new Refusal({ cause: `${id} takes no reserve. ${bar}`, remedy: 'Leave it out.' });
  refuseAny(
    errorIf(!reserve.trim(), 'reserve', 'It has no reserve.', 'Type one, or leave it out.'),
  );
  const values = {
    contract: id,
    event: event.event,
    event_date: event.date,
    reported_date: reportDateFor(event, struck, standingReport(snapshot, id, event.event)),
    reserve,
    high,
    model_mean_loss: modelMeanLoss,
  };
  const report = readForm('losses', values, snapshot) as Loss;
  return { ...report, ibnr: report.reserve };
}

/** A model's reserve of the same day, which no NAV has seen, makes way for the new one. */
function amendmentsFor(book: Book, after: Loss): Amendment[] {
  const removals = book.facts
    .standing('losses')
    .filter(({ fact }) => fact.contract === after.contract && fact.event === after.event)
    .filter(({ fact }) => isModelled(fact) && fact.reportedDate === after.reportedDate)
    .map(({ id, fact }): Amendment => ({ kind: 'losses', before: fact, replaces: id }));
  return [...removals, { kind: 'losses', after }];
}

/** As one change. `basis` says which events they came from, for the book's history. */
export async function bookReserves(
  context: Context,
  event: LossEvent,
  reserves: readonly TypedReserve[],
  basis: string,
): Promise<{ change: number }> {
  const { session } = context;
  const { book } = session;
  const { held } = await holdingsMeeting(context, event);
  const snapshot = book.snapshot();
  const errors: Message[] = [];
  const amendments = reserves.flatMap((typed) => {
    const { id } = typed;
    const own: Message[] = [];
    const report = collecting(own, () => reportFrom(book, event, typed));
    const changes = report ? amendmentsFor(book, report) : [];
    if (report) {
      const holding = held.find((each) => each.id === id);
      own.push(...beyondCover(report, positionNamed(snapshot, id), holding));
    }
    if (own.length === 0) own.push(...checkRevisions(snapshot, changes).flat());
    const fieldOf = ({ field }: Message): string => `${id}.${field === 'high' ? field : 'reserve'}`;
    errors.push(...own.map((error) => ({ ...error, place: id, field: fieldOf(error) })));
    return changes;
  });
  refuseAny(errors);
  const count = formatCount(reserves.length, 'position');
  const summary = `Reserved for ${event.event} of ${formatDay(event.date)} on ${count}, from a model`;
  return { change: writeChecked(book, session.change(summary, basis), amendments) };
}
