/** What somebody who is choosing a backup must know of one, on screen and in a terminal. */
export function remarkOnBackup(backup: {
  damaged: boolean;
  fund?: string;
  isOfAnotherBook?: boolean;
}): string {
  if (backup.damaged) return 'Damaged';
  if (backup.fund === undefined) return 'Cannot be read';
  return backup.isOfAnotherBook ? `Of another book: ${backup.fund}` : '';
}
