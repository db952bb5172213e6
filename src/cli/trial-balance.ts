import type { Command } from 'commander';
import type { TrialBalance } from '@domain/accounts/trial-balance';
import { formatAmount, formatDay } from '@domain/basics/format';
import type { Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface TrialBalanceOptions extends Printing {
  date: string;
  from?: string;
  out?: string;
}

function trialBalanceText({ date, currency, accounts, debits, credits }: TrialBalance): string {
  const amount = (figure: string): string =>
    Number(figure) === 0 ? '' : formatAmount(figure, currency);
  const rows = accounts.map(({ code, name, debit, credit }) => [
    `${code} ${name}`,
    amount(debit),
    amount(credit),
  ]);
  const total = ['Total', amount(debits), amount(credits)];
  const table = textTable(['Account', 'Debit', 'Credit'], [...rows, total]);
  return `Trial balance on ${formatDay(date)}, in ${currency}\n\n${table}`;
}

export function addTrialBalance(program: Command, terminal: Terminal): void {
  program
    .command('trial-balance')
    .description("show the balance of each of the ledger's accounts on a day")
    .argument('<book>')
    .requiredOption('--date <day>', 'the day, as YYYY-MM-DD')
    .option('--from <day>', "the first day of income and expenses, if not that of the fund's year")
    .option('--out <file>', 'also write it to a .pdf, .xlsx or .csv file')
    .action(async (file: string, options: TrialBalanceOptions) => {
      const { date, from, out } = options;
      await terminal.call('book.open', { file });
      const balance = await terminal.call('ledger.trialBalance', { date, from });
      if (out)
        await terminal.call('reports.save', { kind: 'trial-balance', date, from, file: out });
      if (balance.status === 'draft') terminal.warn('This date is not struck, so this is a draft.');
      terminal.print(options, balance, () => trialBalanceText(balance));
    });
}
