import stringWidth from 'fast-string-width';

const FIGURE = /^[−+-]?[\d,.]+%?$/;

/** Fills `width` columns of a terminal, where a Japanese character takes two and an accent none. */
export function pad(text: string, width: number, align: 'left' | 'right'): string {
  const spaces = ' '.repeat(Math.max(0, width - stringWidth(text)));
  return align === 'right' ? spaces + text : text + spaces;
}

/** Lines up rows under their headers, with columns of figures to the right. */
export function textTable(headers: readonly string[], rows: readonly string[][]): string {
  const columns = headers.map((header, index) => ({
    width: rows.reduce(
      (widest, row) => Math.max(widest, stringWidth(row[index])),
      stringWidth(header),
    ),
    isFigures: rows.every((row) => row[index] === '' || FIGURE.test(row[index])),
  }));
  const line = (cells: readonly string[]): string => {
    const padded = columns.map(({ width, isFigures }, index) =>
      pad(cells[index], width, isFigures ? 'right' : 'left'),
    );
    return padded.join('  ').trimEnd();
  };
  const rule = columns.map(({ width }) => '-'.repeat(width));
  return [headers, rule, ...rows].map(line).join('\n');
}
