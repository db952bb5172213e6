import type { Command } from 'commander';
import { formatAmount, formatMoney } from '@domain/basics/format';
import { refuseAny } from '@domain/basics/refusal';
import type { Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

export function addCashToCome(program: Command, terminal: Terminal): void {
  program
    .command('cash-to-come')
    .description('list the coupons, maturities, settlements and collateral of the next 12 months')
    .argument('<book>')
    .requiredOption('--date <day>', 'the day to look ahead from, as YYYY-MM-DD')
    .action(async (file: string, options: Printing & { date: string }) => {
      await terminal.call('book.open', { file });
      const { faults, ...calendar } = await terminal.call('marks.cashToCome', {
        date: options.date,
      });
      refuseAny(faults);
      const { currency, lines, spans } = calendar;
      terminal.print(options, calendar, () => {
        const headers = [
          'Date',
          'What',
          'For',
          'Certainty',
          'Currency',
          'Amount',
          `In ${currency}`,
        ];
        const rows = lines.map((line) => [
          line.date,
          line.label,
          line.id,
          line.isEstimate ? 'Estimate' : 'Fixed',
          line.currency,
          formatAmount(line.amount, line.currency),
          formatAmount(line.baseAmount ?? '0', currency),
        ]);
        const nets = spans.map(
          ({ label, net }) => `Net in ${label}: ${formatMoney(net, currency)}`,
        );
        return [textTable(headers, rows), '', ...nets].join('\n');
      });
    });
}
