// Putting a backup in the book's place. It can take back signed NAVs, as a withdrawal does.
import { z } from 'zod';
import { Refusal } from '@domain/basics/refusal';
import { backupFolderOf, backupsOf } from '../book/backup-folder';
import type { Book } from '../book/book';
import { backupOnOffer, openBook } from '../book/opening';
import { restoreBook } from '../book/restoring';
import type { Backup } from '../book/retention';
import { NO_SUCH_BOOK } from '../book/storage-errors';
import { followLink } from '../files/links';
import { signedJointly } from '../people/joint-signing';
import { type Signer, signersAmong, type TwoCredentials } from '../people/people';
import { bringBackReports, supersedeOldReports } from '../reports/report-folders';
import type { Session } from '../session/session';
import { planRestore, type RestorePlan } from '../valuation/restore-plan';
import { backUpAfter, bookPathOf } from './backups';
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

async function signersOf(plan: RestorePlan, given: TwoCredentials): Promise<Signer[]> {
  try {
    return await signersAmong(plan.record.people, plan.signersNeeded, given);
  } catch (error) {
    if (!(error instanceof Refusal) || !plan.wayOut) throw error;
    throw new Refusal([...error.errors, plan.wayOut]);
  }
}

async function restore(
  session: Session,
  request: z.output<typeof restoreRequest>,
): Promise<RestorePlan> {
  const { host } = session;
  const { number, reason, by: typedName = host.user() } = request;
  const [path, wasOpen, now] = [bookPathOf(session), session.book.path, host.now()];
  const backup = chosenBackup(session, number);
  const plan = await planRestore(path, backup, now);
  const { record: planned, tip } = plan;
  const signers = await signersOf(plan, { ...request, by: typedName });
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
  // Or else the newest backup would be the very book that was rejected.
  await backUpAfter(session, 'restored');
  return plan;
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
      gone: record.gone
        .filter(({ wasGoneAlready }) => !wasGoneAlready)
        .map(({ dealt, ...nav }) => nav),
      back: record.back,
      dropped: record.dropped,
      people: record.people.map(({ name }) => name).sort(),
      signersNeeded,
      otherFund,
    };
  }),

  'backups.restore': command(restoreRequest, async ({ session }, request) => {
    await session.finishWork();
    if (session.book.readOnly?.reason !== 'backup') session.book.checkWritable();
    const { revived } = await restore(session, request);
    const reportsSetApart = supersedeOldReports(session.book);
    const reportsBack = bringBackReports(session.book, revived);
    return { ...bookInfo(session), reportsSetApart, reportsBack };
  }),
};
