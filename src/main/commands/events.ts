// One event: a model's estimate of it, its reports, and the notice that investors get.
import { z } from 'zod';
import { addDays } from '@domain/basics/day';
import { formatCount } from '@domain/basics/format';
import { collecting, type Message, Refusal, refuseAny } from '@domain/basics/refusal';
import { checkRevisions } from '@domain/checks';
import { eventNamed } from '@domain/facts/events';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Loss, LossEvent } from '@domain/facts/types';
import { findPosition } from '@domain/holdings/marks';
import { developmentOf } from '@domain/pockets/development';
import { eventNotice } from '@domain/what-if/event-notice';
import { reportDateFor } from '@domain/what-if/live-event';
import { writeChecked } from '../book/checked-write';
import { readForm } from '../import/form-row';
import { memoryOf } from '../import/memory';
import { eventNoticeDocument } from '../reports/investors/event-notice';
import { saveDocument } from '../reports/save';
import { fileTypeOf } from '../reports/target';
import { draftOn } from '../valuation/navs';
import { valuationOn } from '../reports/valuation';
import { isImport } from '../what-if/event-list';
import { earlierEstimates } from '../what-if/earlier-estimates';
import { bookReserves, estimateEvent } from '../what-if/reserves';
import { command, day, filePath, filledText } from './command';
import { storm } from './what-if';

function knownEvent(snapshot: Snapshot, name: string): LossEvent {
  const event = eventNamed(snapshot, name);
  if (event) return event;
  const remedy = 'Look for it among the events, as it may have been renamed or removed.';
  throw new Refusal({ cause: `The book has no event named "${name}".`, remedy });
}

const nilReport = z.strictObject({ position: filledText, high: z.string().optional() });

const typedReserve = z.object({
  id: filledText,
  reserve: z.string(),
  high: z.string().default(''),
  modelMeanLoss: filledText.default('0'),
});

export const eventCommands = {
  /** Whether a file that was dropped on an event is rows to import, and no list of like events. */
  'events.isImport': command(z.strictObject({ file: filePath }), (context, { file }) =>
    isImport(file.permitted(context), memoryOf(context.session.book)),
  ),

  /** What events like it would have cost on its day, and the reserves that this suggests. */
  'events.estimate': command(
    z.strictObject({ event: filledText, ...storm }),
    (context, { event, file, ...request }) => {
      const known = knownEvent(context.session.book.snapshot(), event);
      return estimateEvent(context, known, { ...request, list: file?.permitted(context) });
    },
  ),

  'events.reserve': command(
    z.strictObject({
      event: filledText,
      reserves: z.array(typedReserve).min(1, 'There is no reserve to book'),
      basis: filledText,
    }),
    (context, { event, reserves, basis }) =>
      bookReserves(context, knownEvent(context.session.book.snapshot(), event), reserves, basis),
  ),

  /** From the struck NAV on `date`, or a draft if there is none. */
  'events.notice': command(
    z.strictObject({ event: filledText, date: day, file: filePath }),
    async (context, { event, date, file }) => {
      const path = file.permitted(context);
      fileTypeOf(path, ['pdf']);
      const known = knownEvent(context.session.book.snapshot(), event);
      const valuation = await valuationOn(context, date);
      const { snapshot, nav, headlines } = valuation;
      const before = await draftOn(context, snapshot, addDays(known.date, -1));
      const earlier = earlierEstimates(context, known, date);
      const notice = eventNotice(snapshot, event, { nav, before: before.nav, headlines, earlier });
      const saved = await saveDocument(context, eventNoticeDocument(notice, valuation), path);
      return { ...saved, notice };
    },
  ),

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
      const known = knownEvent(snapshot, event);
      // Early, so that a cedant's advice is dated later and stands.
      const reported = reportDateFor(known, book.strikes.last()?.date);
      const dates = { event_date: known.date, reported_date: reported };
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
