// What the losses reported on a participation mean for side pockets and for a strike.
import { about, type Finding, type Warning, warning } from '../../basics/check';
import type { Day } from '../../basics/day';
import { sumOf, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import { moneyText } from '../../basics/money';
import type { Claims, Hit } from '../kind';
import { amountReported, eventsReportedBy } from '../loss-reports';
import { unreportedEvents } from '../unreported-events';
import type { ParticipationPosition } from './position';

/** A loss that a statement holds may still develop, so it stays a hit. */
export function hitsOn({ snapshot, id, currency }: ParticipationPosition, day: Day): Hit[] {
  const reports = snapshot.about('losses', id);
  return eventsReportedBy(reports, day)
    .filter((report) => ZERO.lt(amountReported(report)))
    .map((report) => ({
      event: { name: report.event, date: report.eventDate },
      known: (reports.find(({ event }) => event === report.event) ?? report).reportedDate,
      loss: { cost: moneyText(amountReported(report), currency) },
    }));
}

export function claimsOn({ snapshot, id }: ParticipationPosition, day: Day): Claims {
  const events = eventsReportedBy(snapshot.about('losses', id), day);
  return {
    incurred: sumOf(events, amountReported),
    paid: sumOf(events, ({ paid }) => paid ?? ZERO),
  };
}

function risesSinceStatement(position: ParticipationPosition, day: Day): Finding[] {
  const { anchor, events } = position.workingOn(day);
  return events
    .filter(({ held, amount }) => held !== undefined && amount.gt(ZERO))
    .map(({ report, amount }) => {
      const rise = formatMoney(amount.toFixed(), position.currency);
      const cause =
        `${report.event} has risen by ${rise} since the statement as of ${formatDay(anchor.asOf)} ` +
        'came. The rise is taken off, though the statement may already hold it.';
      return about(position, cause, "Ask the sponsor what the statement's reserve was.");
    });
}

function eventsMissed(held: readonly ParticipationPosition[], day: Day): Finding[] {
  const terms = held.map((position) => position.terms);
  return unreportedEvents(held[0].snapshot, terms, day).flatMap(({ event, eventDate, silent }) =>
    held
      .filter((position) => silent.includes(position.id) && eventDate > position.anchorOn(day).asOf)
      .map(({ id }) => ({
        place: event,
        position: id,
        cause: `It is in no report or statement of ${id}, which shares its peril.`,
        remedy: "Record the fund's share of its loss, as 0 if there is none.",
      })),
  );
}

export function warningsOn(held: readonly ParticipationPosition[], day: Day): Warning[] {
  if (held.length === 0) return [];
  const rises = held.flatMap((position) => risesSinceStatement(position, day));
  return [
    ...eventsMissed(held, day).map((found) => warning('event-not-on-all', found)),
    ...rises.map((found) => warning('loss-after-statement', found)),
  ];
}
