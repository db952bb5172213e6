// Notices that an open book's file is no longer as it was read.
import { type BigIntStats, statSync } from 'node:fs';
import { type Connection, pathOf } from './sqlite';
import { holdsAllOf, isSameTip, type Tip, tipOf } from './tip';

export interface FileState {
  tip: Tip;
  format: unknown;
  /** SQLite's count of the times that it found another program's change. */
  changesByOthers: unknown;
}

export class FileWatch {
  private lastReading: FileState;
  private readonly openedAs: BigIntStats | undefined;
  private lastStamp: string;
  private wasWrittenOver = false;

  constructor(private readonly db: Connection) {
    this.openedAs = this.stats();
    this.lastStamp = this.stamp();
    this.lastReading = this.read();
  }

  /** Whether the path has lost the file, or the file some of what was read from it. */
  get isReplaced(): boolean {
    // Windows lets nobody move an open file, and some of its drives number files anew.
    const isMoved = process.platform !== 'win32' && this.stats()?.ino !== this.openedAs?.ino;
    return isMoved || this.wasWrittenOver;
  }

  read(): FileState {
    const { db } = this;
    return db.transaction(() => ({
      tip: tipOf(db),
      format: db.pragma('user_version', { simple: true }),
      changesByOthers: db.pragma('data_version', { simple: true }),
    }))();
  }

  /** Takes a write of this program's own as read. */
  accept(reading: FileState): void {
    this.lastReading = reading;
    this.lastStamp = this.stamp();
  }

  /** Whether another program has changed the file since this was last asked. */
  findChange({ trustsFileTimes }: { trustsFileTimes: boolean }): boolean {
    const stamp = this.stamp();
    // SQLite keeps its pages while the count of writes is the same, as two copies' may well be.
    if (!trustsFileTimes || stamp !== this.lastStamp) this.db.pragma('shrink_memory');
    const [before, now] = [this.lastReading, this.read()];
    const hasGrown = now.format === before.format && holdsAllOf(this.db, before.tip);
    this.lastReading = now;
    this.lastStamp = stamp;
    this.wasWrittenOver ||= !hasGrown;
    return now.changesByOthers !== before.changesByOthers || !isSameTip(now.tip, before.tip);
  }

  private stats(): BigIntStats | undefined {
    if (this.db.memory) return undefined;
    return statSync(pathOf(this.db), { bigint: true, throwIfNoEntry: false });
  }

  private stamp(): string {
    const stats = this.stats();
    return [stats?.size, stats?.mtimeNs, stats?.ctimeNs].join();
  }
}
