import { CsvError, type Options, parse } from 'csv-parse/sync';
import { Refusal } from '@domain/basics/refusal';
import { Allowance, checkCount, LIMITS } from '../limits';
import { type SheetRow, type Sheet, tidy } from '../sheet';

const SEPARATORS = ['\t', ';', ',', '|'];
const DECLARED_SEPARATOR = /^"?sep=(.)"?[^\S\r\n]*(?=[\r\n])/i;
const SAMPLE_LINES = 60;
const WORDS = /^[^\t;|\d]*\p{L}[^\t;|]*$/u;
/** A stray quotation mark takes in the lines up to the next one, and stays on the cell. */
const SWALLOWED_ROWS = /^"[^"\r\n]*[\r\n]/;

const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

/** Reads CSV, TSV and their like, with whichever separator the text uses. */
export function readDelimited(text: string): Sheet {
  const separator = separatorOf(text);
  const allowance = new Allowance();
  const rows: SheetRow[] = [];
  for (const [index, record] of recordsOf(bodyOf(text, separator), separator).entries()) {
    if (record.some((raw) => SWALLOWED_ROWS.test(raw))) throw unclosedQuote(index + 1);
    const cells = record.map(cellText);
    if (!cells.some(Boolean)) continue;
    allowance.takeRow(cells.length);
    rows.push({ line: index + 1, cells });
  }
  return { name: '', isHidden: false, separator, rows };
}

function recordsOf(body: string, separator: string): string[][] {
  // The parser builds an error for each record that is not as wide as the first, which makes a
  // file with a title several times slower. So it is given a first record of the usual width.
  const widths = sampleOf(body)
    .map((line) => line.split(separator).length)
    .sort((a, b) => a - b);
  const first = separator.repeat(widths[Math.floor(widths.length / 2)] - 1);
  try {
    return parse(`${first}\n${body}`, { ...LENIENT, delimiter: separator }).slice(1);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unclosedQuote(Number(error.records));
  }
}

function unclosedQuote(line: number): Refusal {
  return new Refusal({
    place: `row ${line}`,
    cause: 'A quotation mark opens a cell and is never closed, so the file may be cut short.',
    remedy: 'Close or remove the quotation mark, or save the file again.',
  });
}

/** The text that is worth parsing. A spreadsheet may save a million empty rows after it. */
function bodyOf(text: string, separator: string): string {
  let end = text.length;
  while (end > 0 && `${separator} \r\n`.includes(text[end - 1])) end -= 1;
  const lastLineEnd = end + text.slice(end).search(/[\r\n]|$/);
  const body = text.slice(0, lastLineEnd).replace(DECLARED_SEPARATOR, '');
  checkCount(body.split(/\r\n?|\n/, LIMITS.rows + 1).length, 'rows');
  checkCount(body.split(separator, LIMITS.cells + 1).length, 'cells');
  // With a space after it, a closing quotation mark would be taken for part of the cell.
  return body.replace(new RegExp(`" +(?=[${separator}\\r\\n]|$)`, 'g'), '"');
}

/** Undoes the two ways of keeping a cell as text in Excel: `="007"` and `'=name`. */
function cellText(raw: string): string {
  const text = tidy(raw);
  return /^="(.*)"$/.exec(text)?.[1] ?? text.replace(/^'(?='*[=+\-@＝＋－＠])/, '');
}

/** The separator that gives a row of headings, and the most rows as wide as it. */
function separatorOf(text: string): string {
  const declared = DECLARED_SEPARATOR.exec(text);
  if (declared && SEPARATORS.includes(declared[1])) return declared[1];

  const lines = sampleOf(text);
  const scores = SEPARATORS.map((separator) => tableScore(lines, separator));
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : ',';
}

/** The first lines, with no separator left inside quotation marks. */
function sampleOf(text: string): string[] {
  const lines = text.slice(0, 50_000).split(/\r\n?|\n/, SAMPLE_LINES);
  return lines.map((line) => line.replace(/"[^"]*"/g, (cell) => cell.replace(/[\t;,|]/g, '')));
}

function tableScore(lines: string[], separator: string): number {
  const rows = lines.map((line) => line.split(separator));
  const scores = rows.map((cells, index) => {
    const filled = cells.filter((cell) => cell.trim());
    const words = filled.filter((cell) => WORDS.test(cell)).length;
    if (words < 2 || words * 2 <= filled.length) return 0;
    return words * rows.slice(index).filter(({ length }) => length === cells.length).length;
  });
  return Math.max(0, ...scores);
}
