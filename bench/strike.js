// A large fund's week: its next strike, its reports, and how long anything holds the window.
import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { largeBooks, SIGNED } from './support/large-books.js';
import { writeYearsOfQuotes } from './support/large-fund.js';
import { inWindow } from './support/open-window.js';
import { medianOf, perilbook, scratchFolder } from './support/processes.js';
import { note, target } from './support/targets.js';

const RUNS = 5;
const COMMAND_RUNS = 9;
const REPORT_RUNS = 3;

const folder = scratchFolder();
const [early, late] = largeBooks(folder);

function within(label, seconds, most) {
  target(label, `${seconds.toFixed(2)} s`, `at most ${most} s`, seconds <= most);
}

/** The valuation, the checks and the write. A new fact leaves no draft to reuse. */
async function strikeInWindow({ freshCopy, due: date }) {
  const runs = [];
  while (runs.length < RUNS) {
    await inWindow(folder, freshCopy(), async (timed) => {
      await timed('nav.approve', { date, by: 'A second person' });
      runs.push(await timed('nav.strike', { date, acceptWarnings: 'Benchmark' }));
    });
  }
  return medianOf(RUNS, (run) => runs[run]).seconds;
}

/** The two books take turns, so that a slow spell of the machine falls on both. */
function strikesAsCommands() {
  const turns = Array.from({ length: COMMAND_RUNS }, () =>
    [early, late].map(({ copyInUse, due }) =>
      perilbook('strike', copyInUse(), '--date', due, ...SIGNED),
    ),
  );
  return [0, 1].map((book) => medianOf(COMMAND_RUNS, (turn) => turns[turn][book]).seconds);
}

async function timeStrikes() {
  const [first, last] = strikesAsCommands();
  for (const { weeks, path } of [early, late]) {
    note(`After ${weeks} weeks, the book is ${(statSync(path).size / 1e6).toFixed(0)} MB`);
  }
  within('A strike after five years, as a command', last, 0.75);
  const against = `Against ${first.toFixed(2)} s in its second month`;
  target(against, `${(last / first).toFixed(2)} times`, 'at most 1.3', last / first <= 1.3);
  within('A strike after five years, in the window', await strikeInWindow(late), 0.25);
}

function timeReports() {
  const report = (...args) =>
    medianOf(REPORT_RUNS, () => perilbook('report', late.path, '--date', late.yearsLast, ...args));
  within('The pack as PDF', report('--out', join(folder, 'pack.pdf')).seconds, 3);
  const letters = join(folder, 'statements');
  mkdirSync(letters);
  within('500 statements', report('--kind', 'statements', '--folder', letters).seconds, 12);
}

async function timeHolds() {
  const { due, yearsLast: to } = late;
  const quotes = { file: writeYearsOfQuotes(folder), kind: 'prices', decimal: '.' };
  const file = (name) => join(folder, name);
  const work = [
    [
      'Daily marks',
      'reports.save',
      { kind: 'daily-marks', from: '2024-01-01', date: to, file: file('marks.csv') },
      2.5,
    ],
    ['The pack', 'reports.save', { kind: 'pack', date: to, file: file('pack.pdf') }],
    ['Verifying', 'book.verify', {}, 12],
    ['Importing 150,000 prices', 'import.apply', quotes],
    ['A draft', 'nav.review', { date: due }],
    ['A strike', 'nav.strike', { date: due, acceptWarnings: 'Benchmark' }],
  ];
  await inWindow(folder, late.freshCopy(), async (timed) => {
    for (const [label, name, input, mostSeconds] of work) {
      const { seconds, longestHold } = await timed(name, input);
      if (mostSeconds) within(label, seconds, mostSeconds);
      within(`${label} took ${seconds.toFixed(1)} s, and held the window`, longestHold, 0.2);
    }
  });
}

await timeStrikes();
timeReports();
await timeHolds();
