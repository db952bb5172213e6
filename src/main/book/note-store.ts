import type { Connection } from './sqlite';

/** Working notes that travel with a book. They are not facts, and no valuation reads them. */
export class NoteStore {
  constructor(private readonly db: Connection) {}

  list(topic: string): { name: string; body: unknown }[] {
    const query = 'SELECT name, body FROM notes WHERE topic = ? ORDER BY name';
    const rows = this.db.prepare<[string], { name: string; body: string }>(query).all(topic);
    return rows.map(({ name, body }) => ({ name, body: JSON.parse(body) as unknown }));
  }

  read(topic: string, name: string): unknown {
    const query = 'SELECT body FROM notes WHERE topic = ? AND name = ?';
    const body = this.db.prepare<[string, string], string>(query).pluck().get(topic, name);
    return body === undefined ? undefined : JSON.parse(body);
  }

  save(topic: string, name: string, body: unknown): void {
    const statement = 'INSERT OR REPLACE INTO notes (topic, name, body) VALUES (?, ?, ?)';
    this.db.prepare(statement).run(topic, name, JSON.stringify(body));
  }

  remove(topic: string, name: string): void {
    this.db.prepare('DELETE FROM notes WHERE topic = ? AND name = ?').run(topic, name);
  }
}
