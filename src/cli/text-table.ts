import stringWidth from 'fast-string-width';
import {
  type Column,
  formatCell,
  isFigure,
  type Row,
  totalsOf,
  usedColumns,
} from '@domain/basics/table';
import type { Block, Section } from '@main/reports/document';
import { blocksIn, columnsIn } from '@main/reports/writers/cells';

/** Lines up rows under their labels, with figures to the right. A row may have other fields too. */
export function textTable(declared: readonly Column[], items: readonly object[]): string {
  const rows = items as Row[];
  const columns = usedColumns(declared, rows);
  const totals = totalsOf({ columns, rows });
  const all = totals ? [...rows, { ...totals, [columns[0].key]: 'Total' }] : rows;
  const padded = columns.map(({ key, label, format, readsAsFigure }) => {
    const cells = all.map((row) => formatCell(row[key], format, row));
    const width = cells.reduce(
      (widest, cell) => Math.max(widest, stringWidth(cell)),
      stringWidth(label),
    );
    const pad = (text: string): string => {
      const spaces = ' '.repeat(width - stringWidth(text));
      return isFigure(format) || readsAsFigure ? spaces + text : text + spaces;
    };
    return [label, '-'.repeat(width), ...cells].map(pad);
  });
  const lineAt = (index: number): string =>
    padded
      .map((cells) => cells[index])
      .join('  ')
      .trimEnd();
  return padded[0].map((_, index) => lineAt(index)).join('\n');
}

/** For figures that are side by side in a list, under the keys `0`, `1` and so on. */
export function sideBySide(labels: readonly string[]): Column[] {
  return labels.map((label, index) => ({ key: String(index), label, readsAsFigure: true }));
}

function lines(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join('\n');
}

export function blockText(block: Block): string {
  if (block.kind === 'chart') return '';
  if (block.kind === 'text') return lines(block.title, block.text);
  if (block.kind === 'table') {
    return lines(block.title, textTable(columnsIn('page', block), block.rows), block.note);
  }
  const items = block.items.map((item) => `${item.label}: ${formatCell(item.value, item.format)}`);
  return lines('title' in block ? block.title : undefined, ...items);
}

export function sectionText({ title, note, blocks }: Section): string[] {
  const texts = blocksIn('page', blocks).map(blockText).filter(Boolean);
  return texts.length > 0 ? [lines(title.toUpperCase(), note), ...texts] : [];
}
