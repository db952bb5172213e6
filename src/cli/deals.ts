import type { Command } from 'commander';
import { describeMessage } from '@domain/basics/refusal';
import type { DealSheet } from '@domain/what-if/deal-sheet';
import { type RiskFlags, withRiskOptions } from './risk';
import type { Terminal } from './terminal';
import { sideBySide, textTable } from './text-table';

interface DealOptions extends RiskFlags {
  save?: string;
  replace?: boolean;
  remove?: string;
  book?: string;
  out?: string;
}

function sheetText({ horizon, deals, together, lines }: DealSheet): string {
  const names = [...deals, ...(together ? [together] : [])].map(({ name }) => name);
  const rows = lines.flatMap(({ section, label, texts }, index) => [
    ...(section === lines[index - 1]?.section ? [] : [{ label: section }]),
    { label: `  ${label}`, ...texts },
  ]);
  const words = deals.map(
    ({ name, risk, verdict }) => `${name}: ${risk.summary} ${verdict} ${risk.assumption.text}`,
  );
  return [
    horizon,
    textTable([{ key: 'label', label: '' }, ...sideBySide(names)], rows),
    ...words,
  ].join('\n\n');
}

async function printSheet(
  terminal: Terminal,
  date: string,
  names: string[],
  options: DealOptions,
): Promise<void> {
  const { horizon, renew, dependence, seed, candidate: kind, term = [] } = options;
  const typed = kind && {
    name: options.save ?? 'Candidate',
    kind,
    terms: Object.fromEntries(term),
  };
  if (typed) await terminal.call('deals.check', { date, ...typed });
  const saved =
    names.length > 0 || typed
      ? await Promise.all(names.map((name) => terminal.call('deals.open', { name })))
      : await terminal.call('deals.list', {});
  const candidates = typed ? [...saved, typed] : saved;
  const request = { date, horizon, renew, dependence, seed, candidates };
  const sheet = await terminal.call('deals.sheet', request);
  if (options.out) await terminal.call('deals.export', { ...request, file: options.out });
  if (typed && options.save)
    await terminal.call('deals.save', { ...typed, replace: options.replace });

  for (const caution of sheet.book.cautions) terminal.warn(caution);
  for (const { name, errors } of sheet.refused) {
    for (const message of errors)
      terminal.warn(`"${name}" cannot be priced. ${describeMessage(message)}`);
  }
  for (const { name, cautions } of [...sheet.deals, ...(sheet.together ? [sheet.together] : [])]) {
    for (const caution of cautions) terminal.warn(`${name}: ${caution}`);
  }
  terminal.print(options, sheet, () => sheetText(sheet));
}

export function addDeals(program: Command, terminal: Terminal): void {
  const deals = program
    .command('deals')
    .description('price deals on offer against the book, side by side and together')
    .argument('<book>')
    .argument('[names...]', 'the saved candidates to price (default: all)');
  withRiskOptions(deals)
    .option('--save <name>', 'save the candidate in the book')
    .option('--replace', 'let --save replace a candidate of that name')
    .option('--out <file>', 'also write the sheet as .pdf, .xlsx or .csv')
    .option('--book <name>', 'record a saved candidate as a position')
    .option('--remove <name>', 'remove a saved candidate')
    .action(async (file: string, names: string[], options: DealOptions) => {
      if ((options.term ?? options.save) && !options.candidate) {
        deals.error('error: --term and --save need --candidate');
      }
      await terminal.call('book.open', { file });
      const date = options.date ?? terminal.session.today();
      if (options.book !== undefined) {
        const saved = await terminal.call('deals.open', { name: options.book });
        const booked = await terminal.call('deals.book', { date, ...saved });
        terminal.print(options, booked, () => `Booked ${booked.id}.`);
      } else if (options.remove !== undefined) {
        const removed = await terminal.call('deals.remove', { name: options.remove });
        terminal.print(options, removed, () => `Removed "${removed.name}".`);
      } else {
        await printSheet(terminal, date, names, options);
      }
    });
}
