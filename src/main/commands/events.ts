// One event: how its estimates have moved, and the positions that have yet to report it.
import { z } from 'zod';
import { addDays, laterOf } from '@domain/basics/day';
import { formatCount } from '@domain/basics/format';
import { collecting, type Message, Refusal, refuseAny } from '@domain/basics/refusal';
import { checkRevisions } from '@domain/checks';
import { eventNamed } from '@domain/facts/events';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Loss, LossEvent } from '@domain/facts/types';
import { findPosition } from '@domain/holdings/marks';
import { developmentOf } from '@domain/pockets/development';
import { writeChecked } from '../book/checked-write';
import { readForm } from '../import/form-row';
import { command, day, filledText } from './command';

function knownEvent(snapshot: Snapshot, name: string): LossEvent {
  const event = eventNamed(snapshot, name);
  if (event) return event;
  const remedy = 'Look for it among the events, as it may have been renamed or removed.';
  throw new Refusal({ cause: `The book has no event named "${name}".`, remedy });
}

const nilReport = z.strictObject({ position: filledText, high: z.string().optional() });

export const eventCommands = {
  'events.development': command(
    z.strictObject({ event: filledText, date: day }),
    ({ session: { book } }, { event, date }) => {
      const snapshot = book.snapshot();
      const reports = snapshot.all('losses').filter((report) => report.event === event);
      return developmentOf(
        snapshot,
        [...new Set(reports.map(({ contract }) => contract))],
        date,
        event,
      );
    },
  ),

  /** Reports a loss of 0 on each position, with a high estimate where one is typed. */
  'events.clear': command(
    z.strictObject({ event: filledText, reports: z.array(nilReport).min(1) }),
    ({ session }, { event, reports }) => {
      const { book } = session;
      const snapshot = book.snapshot();
      const { date } = knownEvent(snapshot, event);
      // As early as no struck NAV is reached, so that a cedant's advice is dated later and stands.
      const struck = book.strikes.last()?.date;
      const dates = {
        event_date: date,
        reported_date: struck ? laterOf(date, addDays(struck, 1)) : date,
      };
      const errors: Message[] = [];
      const losses = reports.flatMap(({ position, high = '' }) => {
        const own: Message[] = [];
        const isReserve = findPosition(snapshot, position)?.describe().takesReservesOnly;
        const nil = { [isReserve ? 'reserve' : 'loss']: '0' };
        const values = { contract: position, event, ...dates, ...nil, high };
        const loss = collecting(own, () => readForm('losses', values, snapshot) as Loss);
        if (loss) own.push(...checkRevisions(snapshot, [{ kind: 'losses', after: loss }]).flat());
        errors.push(...own.map((error) => ({ ...error, field: position })));
        return loss ?? [];
      });
      refuseAny(errors);
      const summary = `Reported ${event} as 0 on ${formatCount(losses.length, 'position')}`;
      const amendments = losses.map((after) => ({ kind: 'losses', after }) as const);
      return { change: writeChecked(book, session.change(summary), amendments) };
    },
  ),
};
