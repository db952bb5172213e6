// The next strike of a large fund, after one year of weekly strikes and after five.
import { copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { FRIDAYS, growFund, makeLargeFund } from './support/large-fund.js';
import { medianOf, perilbook, scratchFolder } from './support/processes.js';
import { note, target } from './support/targets.js';

const SIGNED = ['--by', 'Benchmark', '--accept-warnings', 'Benchmark'];
const WEEKS_PER_YEAR = 52;

const folder = scratchFolder();
const book = makeLargeFund(folder);
let weeksLoaded = 0;

/** A whole process on a fresh copy, with its backup, and with nothing cached. */
function timeNextStrike(years) {
  const next = years * WEEKS_PER_YEAR + 2;
  growFund(folder, book, weeksLoaded, next + 1);
  weeksLoaded = next + 1;
  const { dates } = perilbook(
    'strike',
    book,
    '--date',
    FRIDAYS[next - 1],
    '--all-due',
    ...SIGNED,
  ).output;
  const { seconds } = medianOf(5, (run) => {
    const copy = join(folder, `year-${years}-run-${run}.perilbook`);
    copyFileSync(book, copy);
    return perilbook('strike', copy, '--date', FRIDAYS[next], ...SIGNED);
  });
  const megabytes = (statSync(book).size / 1e6).toFixed(0);
  note(
    `After year ${years} (${dates.length} more strikes, ${megabytes} MB): ${seconds.toFixed(2)} s`,
  );
  return seconds;
}

const afterOne = timeNextStrike(1);
const afterFive = timeNextStrike(5);
target('The next strike after five years', `${afterFive.toFixed(2)} s`, 'under 1 s', afterFive < 1);
const ratio = afterFive / afterOne;
target('Against one year', `${ratio.toFixed(2)} times`, 'at most 2', ratio <= 2);
