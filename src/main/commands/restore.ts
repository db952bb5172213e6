// Putting a backup in the book's place. It can take back signed NAVs, as a withdrawal does.
import { z } from 'zod';
import { Refusal } from '@domain/basics/refusal';
import { backupFolderOf, backupsOf } from '../book/backup-folder';
import type { Book } from '../book/book';
import { backupOnOffer, openBook } from '../book/opening';
import { restoreBook } from '../book/restoring';
import type { Backup } from '../book/retention';
import { NO_SUCH_BOOK } from '../book/storage-faults';
import { followLink } from '../files/links';
import { signedJointly } from '../people/joint-signing';
import { signersAmong } from '../people/people';
import { supersedeOldReports } from '../reports/report-folders';
import type { Session } from '../session/session';
import { planRestore } from '../valuation/restore-plan';
import { bookPathOf } from './backups';
import { bookInfo } from './book';
import { command, filePath, filledText } from './command';
import { twoCredentials } from './people';

/** With no number, the backup that is open. */
const choice = z.strictObject({ number: z.int().optional() });
const restoreRequest = choice.extend({ reason: filledText, ...twoCredentials });

function chosenBackup(session: Session, number: number | undefined): Backup {
  const path = bookPathOf(session);
  const chosen = backupsOf(path).find((backup) =>
    number === undefined ? backup.path === session.book.path : backup.number === number,
  );
  if (chosen) return chosen;
  const [cause, remedy] = ['There is no such backup.', 'Choose one from the list.'];
  throw new Refusal({ place: backupFolderOf(path), cause, remedy });
}

async function restore(session: Session, request: z.output<typeof restoreRequest>): Promise<void> {
  const { host } = session;
  const { number, reason, by: typedName = host.user() } = request;
  const [path, wasOpen, now] = [bookPathOf(session), session.book.path, host.now()];
  const backup = chosenBackup(session, number);
  const { record: planned, signersNeeded, tip } = await planRestore(path, backup, now);
  const signers = await signersAmong(planned.people, signersNeeded, { ...request, by: typedName });
  const by = signers.at(0)?.name ?? typedName;

  function record(restored: Book): void {
    const change = { ...session.change(`Restored backup ${backup.number}`, reason), madeBy: by };
    const fact = signedJointly(restored, { ...planned, by, at: change.madeAt, reason }, signers);
    restored.facts.append(change, [{ kind: 'restores', fact }]);
  }

  const close = (): void => session.use(undefined);
  try {
    const { workers } = host;
    await restoreBook(path, backup.path, { user: by, now, tip, workers, record, close });
  } catch (error) {
    if (!session.hasBook) session.use(await openBook(wasOpen, now));
    throw error;
  }
  session.hasRestored = true;
  session.use(await openBook(path, now));
}

export const restoreCommands = {
  /** For a book that is missing or will not open. */
  'backups.openNewest': command(z.strictObject({ file: filePath }), async (context, { file }) => {
    const { session } = context;
    const path = followLink(file.permitted(context));
    const offer = backupOnOffer(path);
    if (!offer) throw new Refusal({ place: path, ...NO_SUCH_BOOK });
    await session.finishWork();
    session.use(await openBook(offer.path, session.host.now()));
    return bookInfo(session);
  }),

  'backups.previewRestore': command(choice, async ({ session }, { number }) => {
    const backup = chosenBackup(session, number);
    const plan = await planRestore(bookPathOf(session), backup, session.host.now());
    const { record, signersNeeded, otherFund } = plan;
    return {
      gone: record.gone.filter(({ wasGoneAlready }) => !wasGoneAlready),
      people: record.people.map(({ name }) => name).sort(),
      signersNeeded,
      otherFund,
    };
  }),

  'backups.restore': command(restoreRequest, async ({ session }, request) => {
    await session.finishWork();
    if (session.book.readOnly?.reason !== 'backup') session.book.checkWritable();
    await restore(session, request);
    supersedeOldReports(session.book);
    return bookInfo(session);
  }),
};
