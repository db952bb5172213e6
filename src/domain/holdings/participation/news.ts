// What the losses reported on a participation mean for side pockets and for a strike.
import { about, type Warning, warning } from '../../basics/check';
import type { Message } from '../../basics/refusal';
import type { Day } from '../../basics/day';
import { isZero, sumOf, ZERO } from '../../basics/decimal';
import { formatDay, formatFirstFew, formatMoney } from '../../basics/format';
import { moneyText } from '../../basics/money';
import type { LossEvent } from '../../facts/types';
import type { Claims, Hit } from '../kind';
import { amountReported, eventsOn, isReported } from '../loss-reports';
import type { ParticipationPosition } from './position';

/** A loss that a statement holds may still develop, so it stays a hit. */
export function hitsOn({ reports, currency }: ParticipationPosition, day: Day): Hit[] {
  return eventsOn(reports, day)
    .filter((report) => ZERO.lt(amountReported(report)))
    .map((report) => ({
      event: { name: report.event, date: report.eventDate },
      known: (reports.find(({ event }) => event === report.event) ?? report).countsFrom,
      loss: { cost: moneyText(amountReported(report), currency) },
    }));
}

export function claimsOn({ reports }: ParticipationPosition, day: Day, event?: string): Claims {
  const events = eventsOn(reports, day).filter(
    (report) => report.event === (event ?? report.event),
  );
  return {
    incurred: sumOf(events, amountReported),
    paid: sumOf(events, ({ paid }) => paid ?? ZERO),
  };
}

/** A statement as of the event's day or later speaks for it. */
export function isSilentOn(position: ParticipationPosition, event: LossEvent, day: Day): boolean {
  return (
    event.date > position.anchorOn(day).asOf && !isReported(position.reports, event.event, day)
  );
}

function lossesOmitted(position: ParticipationPosition, day: Day): Message[] {
  const { anchor, events } = position.workingOn(day);
  if (isZero(events.omitted)) return [];
  const names = formatFirstFew(events.earlier.map(({ report }) => report.event));
  const omitted = formatMoney(events.omitted.toFixed(), position.currency);
  const cause =
    `The reports of ${names} come to ${omitted} more than the statement as of ` +
    `${formatDay(anchor.asOf)} seems to hold, so that is taken off.`;
  return [
    about(
      position,
      cause,
      'Ask the sponsor what losses the statement holds, and enter them on it.',
    ),
  ];
}

export function warningsOn(held: readonly ParticipationPosition[], day: Day): Warning[] {
  return held
    .flatMap((position) => lossesOmitted(position, day))
    .map((found) => warning('loss-after-statement', found));
}
