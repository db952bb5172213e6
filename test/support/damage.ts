import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from '@main/book/sqlite';

function valueIn(file, query) {
  const db = connect(file);
  const value = db.prepare(query).pluck().get();
  db.close();
  return value;
}

function blank(file, start, length) {
  writeFileSync(file, readFileSync(file).fill(0, start, start + length));
}

/** Blanks the end of a struck NAV, which leaves every page well formed. */
export function spoilNav(file, id) {
  const end = valueIn(file, `SELECT nav FROM strikes WHERE id = ${id}`).subarray(-16);
  blank(file, readFileSync(file).indexOf(end), end.length);
}

/** Blanks the first page that holds only part of a struck NAV, as a failing disk might. */
export function blankPageOfNav(file) {
  const query = "SELECT min(pageno) FROM dbstat WHERE name = 'strikes' AND pagetype = 'overflow'";
  const size = valueIn(file, 'PRAGMA page_size');
  blank(file, (valueIn(file, query) - 1) * size, size);
}

/** Changes each amount of 1000, in a way that leaves its row well formed. */
export function alterAmount(file) {
  const text = readFileSync(file, 'latin1');
  writeFileSync(file, text.replaceAll('"amount":"1000"', '"amount":"9000"'), 'latin1');
}
