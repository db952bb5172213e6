import type { Command } from 'commander';
import { FRONTIER_COLUMNS } from '@domain/what-if/plan-columns';
import { candidatesNamed } from './deals';
import { planText, warnAbout } from './plan-text';
import { type RiskFlags, withRiskOptions } from './risk';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface OptimiseOptions extends RiskFlags {
  tvar100?: string;
  cash?: string;
  headroom?: string;
  save?: string;
  replace?: boolean;
  out?: string;
}

export function addOptimise(program: Command, terminal: Terminal): void {
  const optimise = program
    .command('optimise')
    .description('choose the share of each candidate that gives the most expected gain')
    .argument('<book>')
    .argument('[names...]', 'the candidates to choose among (default: all)');
  withRiskOptions(optimise)
    .option('--tvar100 <amount>', 'the most that the planned book’s 1 in 100 TVaR may be')
    .option('--cash <amount>', 'the most cash that the lines may need as they begin')
    .option('--headroom <percent>', 'the part of each of the fund’s limits to leave free')
    .option('--save <name>', 'save the plan in the book')
    .option('--replace', 'let --save replace a plan of that name')
    .option('--out <file>', 'also write the plan as .pdf, .xlsx or .csv')
    .action(async (file: string, names: string[], options: OptimiseOptions) => {
      await terminal.call('book.open', { file });
      const {
        horizon,
        renew,
        dependence,
        seed,
        tvar100,
        cash,
        headroom,
        save: name,
        replace,
      } = options;
      const date = options.date ?? terminal.session.today();
      const candidates = await candidatesNamed(terminal, names);
      const request = {
        date,
        horizon,
        renew,
        dependence,
        seed,
        candidates,
        tvar100,
        cash,
        headroom,
      };
      const { shares, frontier } = await terminal.call('plans.best', {
        ...request,
        frontier: true,
      });
      const plan = await terminal.call('plans.run', { ...request, shares });
      if (options.out)
        await terminal.call('plans.export', { ...request, shares, name, file: options.out });
      if (name)
        await terminal.call('plans.save', { name, shares, tvar100, cash, headroom, replace });

      warnAbout(plan, terminal);
      const { lines, constraints, refused, together } = plan;
      const { change, claims } = together.risk;
      const answer = { lines, expectedGain: change.expectedGain, claims, cash: together.cash };
      const points = frontier.map((point) => ({ ...point }));
      terminal.print(options, { ...answer, constraints, frontier, refused }, () =>
        [planText(plan), `The frontier:\n${textTable(FRONTIER_COLUMNS, points)}`].join('\n\n'),
      );
    });
}
