// The large fund's book in its second month of weekly strikes and after five years, made once for each run.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FRIDAYS, growFund, makeLargeFund } from './large-fund.js';
import { perilbook } from './processes.js';

export const SIGNED = ['--by', 'Benchmark', '--accept-warnings', 'Benchmark'];
const WEEKS_PER_YEAR = 52;

/** Each comes with the last Friday of its last whole year, and the date that is due. */
export function largeBooks(folder) {
  const book = makeLargeFund(folder);
  let weeksLoaded = 0;
  let copies = 0;
  return [6, 5 * WEEKS_PER_YEAR + 2].map((next) => {
    growFund(folder, book, weeksLoaded, next + 1);
    weeksLoaded = next + 1;
    perilbook('strike', book, '--date', FRIDAYS[next - 1], '--all-due', ...SIGNED);
    const path = join(folder, `after-${next}.perilbook`);
    copyFileSync(book, path);
    function freshCopy() {
      const copy = join(folder, `copy-${++copies}.perilbook`);
      // A real book is on the disk already. Else the strike's own sync would write all of it.
      writeFileSync(copy, readFileSync(path), { flush: true });
      return copy;
    }
    /** A book in use has last week's backup beside it, which the next is compared with. */
    function copyInUse() {
      const copy = freshCopy();
      perilbook('backups', copy, '--make');
      return copy;
    }
    return {
      weeks: next,
      path,
      freshCopy,
      copyInUse,
      due: FRIDAYS[next],
      yearsLast: FRIDAYS[next - 2],
    };
  });
}
