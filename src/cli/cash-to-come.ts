import type { Command } from 'commander';
import { formatMoney } from '@domain/basics/format';
import { refuseAny } from '@domain/basics/refusal';
import { money } from '@domain/basics/table';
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
      const { errors, ...calendar } = await terminal.call('marks.cashToCome', {
        date: options.date,
      });
      refuseAny(errors);
      const { currency, lines, spans } = calendar;
      terminal.print(options, calendar, () => {
        const columns = [
          { key: 'date', label: 'Date' },
          { key: 'label', label: 'What' },
          { key: 'id', label: 'For' },
          { key: 'certainty', label: 'Certainty' },
          { key: 'currency', label: 'Currency' },
          { key: 'amount', label: 'Amount', format: money() },
          { key: 'baseAmount', label: `In ${currency}`, format: money(currency) },
        ];
        const rows = lines.map((line) => ({
          ...line,
          certainty: line.isEstimate ? 'Estimate' : 'Fixed',
        }));
        const nets = spans.map(
          ({ label, net }) => `Net in ${label}: ${formatMoney(net, currency)}`,
        );
        return [textTable(columns, rows), '', ...nets].join('\n');
      });
    });
}
