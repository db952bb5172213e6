const FIGURE = /^[−+-]?[\d,.]+%?$/;

/** Lines up rows under their headers, with columns of figures to the right. */
export function textTable(headers: readonly string[], rows: readonly string[][]): string {
  const columns = headers.map((header, index) => ({
    width: rows.reduce((widest, row) => Math.max(widest, row[index].length), header.length),
    isFigures: rows.every((row) => row[index] === '' || FIGURE.test(row[index])),
  }));
  const line = (cells: readonly string[]): string => {
    const padded = columns.map(({ width, isFigures }, index) =>
      isFigures ? cells[index].padStart(width) : cells[index].padEnd(width),
    );
    return padded.join('  ').trimEnd();
  };
  const rule = columns.map(({ width }) => '-'.repeat(width));
  return [headers, rule, ...rows].map(line).join('\n');
}
