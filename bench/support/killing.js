// Kills the command line in the middle of its work, and looks at what is left of the book.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../scripts/support/run.js';
import { perilbook } from './processes.js';
import { seededRandom } from './random.js';

const SIGNED = ['--by', 'Test'];
const LONGEST_WAIT_IN_WRITE_MS = 25;

function writeRows(folder, name, header, count, rowOf) {
  const path = join(folder, `${name}.csv`);
  writeFileSync(path, [header, ...Array.from({ length: count }, (_, n) => rowOf(n))].join('\n'));
  return path;
}

/** A small struck book, and what can be done to it next. */
function prepare(folder) {
  const book = join(folder, 'before.perilbook');
  const load = (kind, ...rows) =>
    perilbook('import', book, writeRows(folder, kind, ...rows), '--as', kind);
  perilbook('init', book, '--name', 'Kill test', '--currency', 'USD');
  load('classes', 'class,management_fee,performance_fee,initial_price', 1, () => 'A,1%,10%,100');
  load(
    'dealing',
    'date,investor,class,type,amount',
    50,
    (n) => `2024-01-05,I${n},A,subscription,1000`,
  );
  perilbook('strike', book, '--date', '2024-02-02', '--all-due', ...SIGNED);

  const cash = writeRows(
    folder,
    'cash',
    'date,type,currency,amount',
    3000,
    (n) => `2024-03-01,interest,USD,${n + 1}`,
  );
  const table = writeRows(
    folder,
    'table',
    'Year,EventID,Day,Loss',
    50_000,
    (n) => `${(n % 1000) + 1},${n + 1},${(n % 365) + 1},${n}`,
  );
  const actions = [
    ['import', cash, '--as', 'cash'],
    ['strike', '--date', '2024-08-30', '--all-due', ...SIGNED],
    ['import', table, '--as', 'loss-table', '--name', 'wind', '--years', '1000'],
    ['restate', '--from', '2024-01-05', '--reason', 'Test', ...SIGNED],
  ];
  return { book, actions };
}

/** How many facts and strikes a book has. It throws unless the book opens and verifies. */
function verified(book) {
  const { facts, strikes } = perilbook('verify', book).output;
  return `${facts} facts and ${strikes} strikes`;
}

function freshCopy(original, folder) {
  const round = join(folder, 'round');
  rmSync(round, { recursive: true, force: true });
  mkdirSync(round);
  copyFileSync(original, join(round, 'fund.perilbook'));
  return join(round, 'fund.perilbook');
}

/** Kills an action `wait` milliseconds after it starts, or after it starts to write. */
async function interrupt(book, [name, ...args], { wait, fromWrite }) {
  const entry = join(ROOT, 'bin', 'perilbook.js');
  const child = spawn(process.execPath, [entry, name, book, ...args], { stdio: 'ignore' });
  const exit = once(child, 'exit');
  while (fromWrite && child.exitCode === null && !existsSync(`${book}-journal`)) await sleep(1);
  await sleep(wait);
  child.kill('SIGKILL');
  await exit;
  return child.signalCode !== null;
}

/**
 * Half of the kills fall anywhere in a run and half just after its write begins, which is too short
 * a time for chance to find. A run that ends before its kill is not counted.
 */
export async function killRounds(folder, rounds) {
  const { book: original, actions } = prepare(folder);
  const before = verified(original);
  const whole = actions.map(([name, ...args]) => {
    const book = freshCopy(original, folder);
    return { seconds: perilbook(name, book, ...args).seconds, after: verified(book) };
  });

  const random = seededRandom();
  const tally = { absent: 0, present: 0, midWrite: 0, partial: [] };
  for (let round = 0; round < rounds;) {
    const index = round % actions.length;
    const fromWrite = Math.floor(round / actions.length) % 2 === 0;
    // Until one has landed in a write, none waits: on a quick disk the write may be over in no time.
    const inWrite = tally.midWrite === 0 ? 0 : LONGEST_WAIT_IN_WRITE_MS;
    const longest = fromWrite ? inWrite : whole[index].seconds * 1000;
    const book = freshCopy(original, folder);
    if (!(await interrupt(book, actions[index], { wait: random() * longest, fromWrite }))) continue;
    round += 1;
    if (existsSync(`${book}-journal`)) tally.midWrite += 1;
    const state = verified(book);
    if (state === before) tally.absent += 1;
    else if (state === whole[index].after) tally.present += 1;
    else tally.partial.push(`${actions[index][0]} left ${state}`);
  }
  return tally;
}
