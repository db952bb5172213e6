import type { Command } from 'commander';
import { formatFirstFew } from '@domain/basics/format';
import type { PricedDeal } from '@domain/what-if/deal-sheet';
import type { NamedCandidate } from '@main/what-if/candidate-rows';
import { planText, warnAbout } from './plan-text';
import { type RiskFlags, withCandidateOptions, withRiskOptions } from './risk';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface DealOptions extends RiskFlags {
  plan?: string;
  bookPlan?: string;
  save?: string;
  replace?: boolean;
  remove?: string;
  book?: string;
  out?: string;
}

export function candidatesNamed(terminal: Terminal, names: string[]): Promise<NamedCandidate[]> {
  if (names.length === 0) return terminal.call('deals.list', {});
  return Promise.all(names.map((name) => terminal.call('deals.open', { name })));
}

function dealText({ name, risk, verdict, figures }: PricedDeal): string {
  const columns = [
    { key: 'label', label: name },
    { key: 'text', label: '', readsAsFigure: true },
  ];
  const rows = figures.map(({ label, text }) => ({ label, text }));
  return `${textTable(columns, rows)}\n${risk.summary} ${verdict} ${risk.assumption?.text}`;
}

async function printSheet(
  terminal: Terminal,
  date: string,
  names: string[],
  options: DealOptions,
): Promise<void> {
  const { horizon, renew, dependence, seed, candidate: kind, term = [], plan: name } = options;
  const typed = kind && {
    name: options.save ?? 'Candidate',
    kind,
    terms: Object.fromEntries(term),
  };
  if (typed) await terminal.call('deals.check', { date, ...typed });
  const saved = typed && names.length === 0 ? [] : await candidatesNamed(terminal, names);
  const candidates = typed ? [...saved, typed] : saved;
  const choices = name === undefined ? {} : await terminal.call('plans.open', { name });
  const request = { date, horizon, renew, dependence, seed, candidates, ...choices };
  const plan = await terminal.call('plans.run', request);
  const deals = await terminal.call('plans.details', request);
  if (options.out) await terminal.call('plans.export', { ...request, name, file: options.out });
  if (typed && options.save)
    await terminal.call('deals.save', { ...typed, replace: options.replace });

  warnAbout(plan, terminal);
  for (const deal of deals) {
    const own = deal.cautions.filter((caution) => !plan.together.cautions.includes(caution));
    for (const caution of own) terminal.warn(`${deal.name}: ${caution}`);
  }
  terminal.print(options, { ...plan, deals }, () =>
    [planText(plan), ...deals.map(dealText)].join('\n\n'),
  );
}

async function bookPlan(
  terminal: Terminal,
  date: string,
  name: string,
  options: DealOptions,
): Promise<void> {
  const choices = await terminal.call('plans.open', { name });
  const { shares } = choices;
  const written = Object.keys(shares).filter((each) => Number(shares[each]) > 0);
  const chosen = await Promise.all(
    written.map((each) => terminal.call('deals.open', { name: each })),
  );
  const candidates = await terminal.call('deals.list', {});
  const plan = await terminal.call('plans.run', { date, candidates, ...choices });
  const lines = chosen.map((candidate) => ({ ...candidate, share: shares[candidate.name] }));
  const lapsing = plan.notRenewed;
  const booked = await terminal.call('deals.book', { date, lines, lapsing });
  warnAbout(plan, terminal);
  const lapsed = lapsing.length > 0 ? ` Marked as lapsing: ${formatFirstFew(lapsing)}.` : '';
  terminal.print(
    options,
    { ...booked, lapsing },
    () => `Booked ${formatFirstFew(booked.ids)}.${lapsed}`,
  );
}

export function addDeals(program: Command, terminal: Terminal): void {
  const deals = program
    .command('deals')
    .description('price deals on offer, each against the book with all the others')
    .argument('<book>')
    .argument('[names...]', 'the saved candidates to price (default: all)');
  withCandidateOptions(withRiskOptions(deals))
    .option('--plan <name>', 'price them at the shares of a saved plan')
    .option('--save <name>', 'save the candidate in the book')
    .option('--replace', 'let --save replace a candidate of that name')
    .option('--out <file>', 'also write the sheet as .pdf, .xlsx or .csv')
    .option('--book <name>', 'record a saved candidate as a position')
    .option('--book-plan <name>', 'record every line of a saved plan as a position')
    .option('--remove <name>', 'remove a saved candidate')
    .action(async (file: string, names: string[], options: DealOptions) => {
      if ((options.term ?? options.save) && !options.candidate) {
        deals.error('error: --term and --save need --candidate');
      }
      await terminal.call('book.open', { file });
      const date = options.date ?? terminal.session.today();
      if (options.book !== undefined) {
        const lines = await candidatesNamed(terminal, [options.book]);
        const { ids, change } = await terminal.call('deals.book', { date, lines });
        terminal.print(options, { id: ids[0], change }, () => `Booked ${ids[0]}.`);
      } else if (options.bookPlan !== undefined) {
        await bookPlan(terminal, date, options.bookPlan, options);
      } else if (options.remove !== undefined) {
        const [removed] = await terminal.call('deals.remove', { names: [options.remove] });
        terminal.print(options, removed, () => `Removed "${removed.name}".`);
      } else {
        await printSheet(terminal, date, names, options);
      }
    });
}
