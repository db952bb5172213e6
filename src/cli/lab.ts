import type { Command } from 'commander';
import { formatCell } from '@domain/basics/cells';
import { withUnitsSaid } from '@main/lab/report/units';
import type { Block, Section } from '@main/reports/document';
import { blocksIn } from '@main/reports/writers/cells';
import type { Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface LabOptions extends Printing {
  book?: string;
  out?: string;
}

export function addLab(program: Command, terminal: Terminal): void {
  program
    .command('lab')
    .description('run a study of the cover lab')
    .argument('<study>', 'a JSON file')
    .option('--book <book>', 'the book that holds the loss table, if the study uses one')
    .option('--out <file>', 'also write the results and inputs, as .pdf or .xlsx')
    .action(async (file: string, options: LabOptions) => {
      const study = await terminal.call('lab.open', { file });
      if (options.book) await terminal.call('book.open', { file: options.book });
      const { result, sections } = await terminal.call('lab.run', { study });
      if (options.out) await terminal.call('lab.export', { study, file: options.out });
      terminal.print(options, result, () =>
        sections.map(withUnitsSaid).flatMap(sectionText).join('\n\n'),
      );
    });
}

function sectionText({ title, note, blocks }: Section): string[] {
  const texts = blocksIn('page', blocks).map(blockText).filter(Boolean);
  return texts.length > 0 ? [lines(title.toUpperCase(), note), ...texts] : [];
}

function blockText(block: Block): string {
  if (block.kind === 'chart') return '';
  if (block.kind === 'text') return lines(block.title, block.text);
  if (block.kind !== 'table') {
    const items = block.items.map(
      (item) => `${item.label}: ${formatCell(item.value, item.format)}`,
    );
    return lines('title' in block ? block.title : undefined, ...items);
  }
  const { columns, rows } = block;
  const cells = rows.map((row) => columns.map(({ key, format }) => formatCell(row[key], format)));
  const headers = columns.map(({ header }) => header);
  return lines(block.title, textTable(headers, cells), block.note);
}

function lines(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join('\n');
}
