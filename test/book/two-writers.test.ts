import { copyFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { backupsOf } from '@main/book/backup-folder';
import { additionsOf } from '@main/book/book';
import { seededRandom } from '../../bench/support/random.js';
import { perilbookMeanwhile } from '../support/cli';
import { interest, shareClass, subscription } from '../support/facts';
import { newBook, newSession } from '../support/session';

const [START, SECOND] = ['2024-01-05', '2024-01-12'];
const fund = () =>
  newBook({ classes: [shareClass()], dealing: [subscription(START, 'Ash', 1_000_000)] });
const cashRow = (amount) => `date,type,currency,amount\n2024-01-08,interest,USD,${amount}\n`;

/** A copy of the book, to which a colleague has added some cash. */
async function colleaguesCopy(file, amount) {
  const { call, folder } = newSession();
  const copy = join(folder, 'theirs.perilbook');
  copyFileSync(file, copy);
  await call('book.open', { file: copy });
  await call('import.apply', { text: cashRow(amount) });
  await call('book.close');
  return readFileSync(copy);
}

/** Runs `action` once, when a command says that it has come to the step with this label. */
function atStep(context, label, action) {
  context.report = (progress) => {
    if (!progress.label.startsWith(label)) return;
    context.report = () => undefined;
    action();
  };
}

function recordFrom({ session }, facts) {
  const { book } = session;
  book.write(() => book.facts.append(session.change('Test facts'), additionsOf(facts)));
}

describe("a colleague's copy that is written over an open book", () => {
  // The two have had as many writes and are of one size, so even SQLite takes them for the same.
  async function diverged() {
    const opened = await fund();
    await opened.call('nav.strike', { date: START });
    const theirs = await colleaguesCopy(opened.file, 200);
    await opened.call('import.apply', { text: cashRow(100) });
    await opened.call('nav.on', { date: SECOND });
    return { ...opened, theirs };
  }

  it('is read afresh, and is not struck until it is opened again', async () => {
    const { call, file, theirs } = await diverged();
    writeFileSync(file, theirs);
    await expect(call('nav.strike', { date: SECOND })).rejects.toThrow(/moved or replaced/);
    expect((await call('nav.on', { date: SECOND })).nav.netAssets).toBe('1000200.00');
    expect(readFileSync(file).equals(theirs)).toBe(true);
    await call('book.open', { file });
    expect((await call('nav.strike', { date: SECOND })).nav.netAssets).toBe('1000200.00');
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it.each([
    ['strike', 'nav.strike', () => ({ date: '2024-01-11' })],
    [
      'report',
      'reports.save',
      (folder) => ({ kind: 'pack', date: '2024-01-11', file: join(folder, 'a.csv') }),
    ],
  ])('in the middle of a %s stops it', async (_what, command, inputIn) => {
    const { call, context, file, folder, theirs } = await diverged();
    atStep(context, 'Valuing', () => writeFileSync(file, theirs));
    await expect(call(command, inputIn(folder))).rejects.toThrow(/moved or replaced/);
    expect(readFileSync(file).equals(theirs)).toBe(true);
  });
});

it('adds no row twice when another program imports the same file just before it writes', async () => {
  const { call, context, file } = await fund();
  const other = newSession();
  await other.call('book.open', { file });
  atStep(context, 'Writing', () => recordFrom(other, { cash: [interest('2024-01-08', 100)] }));
  expect(await call('import.apply', { text: cashRow(100) })).toMatchObject({ written: 0 });
  expect((await call('rows.list', { kind: 'cash' })).total).toBe(1);
});

it('restores nothing over a change that another program makes meanwhile', async () => {
  const { call, file, session } = await fund();
  await call('nav.strike', { date: START });
  const other = newSession();
  await other.call('book.open', { file });
  const use = session.use.bind(session);
  session.use = (book) => {
    session.use = use;
    use(book);
    recordFrom(other, { cash: [interest(SECOND, 1)] });
  };
  await expect(call('backups.restore', { number: 1, reason: 'Test' })).rejects.toThrow(/changed/);
  expect((await call('rows.list', { kind: 'cash' })).total).toBe(1);
});

/** This process keeps the book open, as a window does, while the command line comes and goes. */
class Race {
  random = seededRandom();
  /** The amounts of the rows and the fingerprints of the NAVs that either was told are in. */
  acknowledged = new Set();
  /** Each book that a swap ended. One that a restore ended is among the backups. */
  swappedOut = [];
  done = { import: 0, strike: 0, restore: 0, swap: 0 };
  serial = 0;
  lastHere = Promise.resolve();

  constructor(opened) {
    Object.assign(this, opened);
  }

  pick(items) {
    return items[Math.floor(this.random() * items.length)];
  }

  /** Both processes may be given one, so that they import the same file at once. */
  newAction(kind) {
    const serial = ++this.serial;
    const csv = join(this.folder, `${serial}.csv`);
    writeFileSync(csv, cashRow(serial));
    const { number } = this.pick(backupsOf(this.file).slice(0, 3));
    return { kind, serial, csv, number, date: addDays(START, serial) };
  }

  acknowledge({ kind, serial }, result) {
    this.done[kind] += 1;
    if (kind === 'import') this.acknowledged.add(String(serial));
    if (kind === 'strike') this.acknowledged.add(result.strike.fingerprint);
  }

  /** One after another, as one user would. */
  here(action) {
    return (this.lastHere = this.lastHere.then(() => this.runHere(action)));
  }

  async runHere(action) {
    const { kind, csv, date, number } = action;
    const commands = {
      import: ['import.apply', { file: csv }],
      strike: ['nav.strike', { date, acceptWarnings: 'Test' }],
      restore: ['backups.restore', { number, reason: 'Test' }],
    };
    try {
      this.acknowledge(action, await this.call(...commands[kind]));
    } catch (error) {
      if (error.name !== 'Refusal') throw error;
      if (/replaced|open on|No book/.test(error.message)) await this.reopen();
    }
  }

  reopen() {
    return this.call('book.open', { file: this.file });
  }

  async there(action) {
    const { kind, csv, date, number } = action;
    const commands = {
      import: ['import', this.file, csv],
      strike: ['strike', this.file, '--date', date, '--accept-warnings', 'Test'],
      restore: ['backups', this.file, '--restore', String(number), '--reason', 'Test'],
    };
    const run = await perilbookMeanwhile([...commands[kind], '--by', 'Other', '--json']);
    expect([0, 1], run.stderr).toContain(run.status);
    if (run.status === 0) this.acknowledge(action, JSON.parse(run.stdout));
  }

  /** As a sync client does: into the file itself, or by giving a new file its name. */
  async swap() {
    const theirs = await colleaguesCopy(this.file, 0.5 + this.done.swap);
    await this.here(this.newAction('import'));
    await sleep(this.random() * 100);
    const ours = join(this.folder, `swapped ${++this.done.swap}.perilbook`);
    copyFileSync(this.file, ours);
    this.swappedOut.push(ours);
    const target = this.done.swap % 2 ? this.file : `${this.file}.new`;
    writeFileSync(target, theirs);
    renameSync(target, this.file);
    await this.here(this.newAction('strike'));
  }

  async round(kind) {
    const theirs = this.newAction(kind);
    const own = Array.from({ length: 4 }, () => ({
      wait: this.random() * (kind === 'swap' ? 40 : 300),
      kind: this.pick(['import', 'import', 'import', 'strike', 'strike', 'restore', 'same']),
    }));
    const working = async () => {
      for (const { wait, kind: ownKind } of own) {
        await sleep(wait);
        if (ownKind !== 'same') await this.here(this.newAction(ownKind));
        else if (kind === 'import') await this.here(theirs);
      }
    };
    await Promise.all([kind === 'swap' ? this.swap() : this.there(theirs), working()]);
  }
}

/** The amounts and fingerprints in a book, which must verify and hold none of them twice. */
async function changesIn(file) {
  const { call, session } = newSession();
  await call('book.open', { file });
  expect((await call('book.verify')).errors, file).toEqual([]);
  const amounts = session.book.facts
    .standing('cash')
    .map(({ fact }) => String(Number(fact.amount)));
  expect(amounts, file).toEqual([...new Set(amounts)]);
  const navs = (await call('nav.history')).map(({ strike }) => strike.fingerprint);
  await call('book.close');
  return [...amounts, ...navs];
}

it.skipIf(process.platform === 'win32')(
  'holds each acknowledged change once, through imports, strikes, restores and swaps',
  async () => {
    const race = new Race(await fund());
    await race.call('nav.strike', { date: START });
    for (let round = 0; round < 24; round += 1) {
      await race.round(['import', 'strike', 'swap', 'import', 'restore', 'swap'][round % 6]);
    }

    const backups = backupsOf(race.file);
    const restoredOver = backups.filter(({ occasion }) => occasion === 'restore');
    const ends = [race.file, ...race.swappedOut, ...restoredOver.map(({ path }) => path)];
    const held = new Set();
    for (const end of ends) for (const change of await changesIn(end)) held.add(change);
    for (const { path } of backups) if (!ends.includes(path)) await changesIn(path);
    expect([...race.acknowledged].filter((change) => !held.has(change))).toEqual([]);
    expect(Math.min(...Object.values(race.done))).toBeGreaterThan(2);
  },
  300_000,
);
