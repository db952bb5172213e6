import type { Command } from 'commander';
import { formatMoment } from '@domain/basics/format';
import { WHOLE } from '@domain/basics/table';
import type { ListedChange } from '@main/book/history';
import type { ChangedRow } from '@main/commands/history';
import { type Printing, wholeNumber } from './options';
import { restatementText } from './restate';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface HistoryOptions extends Printing {
  change?: number;
  impact?: boolean;
}

function changesText(changes: ListedChange[]): string {
  const rows = changes.map((change) => ({
    ...change,
    madeAt: formatMoment(change.madeAt),
    summary: change.summary + (change.undoneBy === null ? '' : ` (undone by ${change.undoneBy})`),
  }));
  const columns = [
    { key: 'id', label: 'Change', readsAsFigure: true },
    { key: 'madeAt', label: 'When' },
    { key: 'madeBy', label: 'Who' },
    { key: 'account', label: 'Account' },
    { key: 'rows', label: 'Rows', format: WHOLE },
    { key: 'summary', label: 'What' },
    { key: 'reason', label: 'Why' },
  ];
  return textTable(columns, rows);
}

function rowText({ kind, before, after }: ChangedRow): string {
  const cells = Object.entries({ ...before, ...after }).flatMap(([name, text]) => {
    const old = before?.[name] ?? text;
    if (old !== text) return `${name} ${old || '(blank)'} -> ${text || '(blank)'}`;
    return text ? `${name} ${text}` : [];
  });
  return `${verbFor(before, after)} ${kind}: ${cells.join(', ')}`;
}

function verbFor(before: ChangedRow['before'], after: ChangedRow['after']): string {
  if (!before) return 'Added';
  return after ? 'Corrected' : 'Removed';
}

async function allRows(terminal: Terminal, change: number): Promise<ChangedRow[]> {
  const all: ChangedRow[] = [];
  for (;;) {
    const { rows } = await terminal.call('changes.rows', { change, skip: all.length });
    if (rows.length === 0) return all;
    all.push(...rows);
  }
}

async function printImpact(terminal: Terminal, options: HistoryOptions): Promise<void> {
  const impact = await terminal.call('nav.impact', {});
  const { changes, restatement } = impact;
  const columns = [
    { key: 'change', label: 'Change', readsAsFigure: true },
    { key: 'summary', label: 'What' },
    { key: 'from', label: 'First NAV reached' },
  ];
  terminal.print(options, impact, () => {
    if (!restatement) return 'No change reaches back to a struck NAV.';
    const table = textTable(columns, changes);
    return `${table}\n\n${restatementText(restatement, false)}`;
  });
}

export function addHistory(program: Command, terminal: Terminal): void {
  program
    .command('history')
    .description('list who changed what, when and why')
    .argument('<book>')
    .option('--change <number>', 'show the rows of one change, before and after', wholeNumber)
    .option('--impact', 'show which struck NAVs the back-dated changes would move')
    .action(async (file: string, options: HistoryOptions) => {
      await terminal.call('book.open', { file });
      if (options.impact) return printImpact(terminal, options);
      if (options.change === undefined) {
        const changes = await terminal.call('changes.list', {});
        return terminal.print(options, { changes }, () => changesText(changes));
      }
      const rows = await allRows(terminal, options.change);
      terminal.print(options, { rows }, () => rows.map(rowText).join('\n'));
    });
}
