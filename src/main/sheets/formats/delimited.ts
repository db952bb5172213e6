import { Parser, type ScoringFunction } from 'csv-parse';
import { CsvError, type Options, parse } from 'csv-parse/sync';
import { groupBy, remembered } from '@domain/basics/collections';
import { Refusal } from '@domain/basics/refusal';
import { Allowance, checkCount, LIMITS } from '../limits';
import { type SheetRow, type Sheet, tidy } from '../sheet';

/** Each with its weight. Commas and semicolons also stand within cells, where tabs never do. */
const SEPARATORS: Record<string, number> = { '\t': 4, ';': 1.5, '|': 1.5, ',': 1 };
const DECLARED_SEPARATOR = /^"?sep=([\t;|,])"?[^\S\r\n]*(?=[\r\n])/i;
const MOST_KNOWN = 50_000;
const SAMPLE_LINES = 60;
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
  const separator = DECLARED_SEPARATOR.exec(text)?.[1] ?? separatorOf(text);
  const allowance = new Allowance();
  const rows: SheetRow[] = [];
  // A long file repeats its dates and names, which then share one string.
  const known = new Map<string, string>();
  for (const [index, record] of recordsOf(bodyOf(text, separator), separator).entries()) {
    if (record.some((raw) => SWALLOWED_ROWS.test(raw))) throw unclosedQuote(index + 1);
    const cells = record.map((raw) => remembered(known, raw, () => cellText(raw)));
    if (known.size > MOST_KNOWN) known.clear();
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

/** The library's own score is a count, by which `A;B;C;D` in one cell outweighs three commas. */
const byLinesAlike: ScoringFunction = ({ char_code: code, lines }) => {
  const weight = SEPARATORS[String.fromCharCode(code)] ?? 0;
  const alike = [...groupBy(lines.filter(Boolean), (count) => count)];
  const scores = alike.map(([count, { length }]) => (length - 0.9) * Math.log2(2 * count));
  return weight * Math.max(0, ...scores);
};

function separatorOf(text: string): string {
  const parser = new Parser({ ...LENIENT, delimiter_auto: { score: byLinesAlike, size: 0 } });
  parser.write(`${sampleOf(text).join('\n')}\n`);
  const found = parser.destroy().options.delimiter.toString();
  return found in SEPARATORS ? found : ',';
}

/** The first lines in plain ASCII with nothing quoted, which is all that the library's search takes. */
function sampleOf(text: string): string[] {
  const start = text.slice(0, 50_000).replace(/"[^"]*"|"|[^\t\n\r -~]/g, 'x');
  return start.split(/\r\n?|\n/, SAMPLE_LINES);
}
