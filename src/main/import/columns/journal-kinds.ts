import {
  CURRENCY,
  dateColumn,
  type KindSpec,
  list,
  optional,
  required,
  SIGNED_MONEY,
} from './column';
import { BEARER } from './fund-kinds';

export const accounts: KindSpec = {
  label: 'Accounts',
  one: 'account',
  group: 'Cash',
  help: 'Your own accounts, which journals can post to.',
  columns: [
    required('account', 'name', { also: 'account name, name', names: 'accounts' }),
    required('type', 'choice', {
      also: 'account type, category',
      choices: {
        asset: list('assets, receivable, prepayment'),
        liability: list('liabilities, payable, provision'),
        income: list('revenue'),
        expense: list('expenses, cost, costs'),
      },
    }),
  ],
};

export const journals: KindSpec = {
  label: 'Journals',
  one: 'journal line',
  group: 'Cash',
  help: 'Entries between cash and your own accounts. The lines with one reference must add up to 0.',
  titleGives: 'currency',
  columns: [
    required('reference', 'name', {
      also: 'journal, journal no, journal number, journal id, journal ref, ref, entry no',
      names: 'journals',
    }),
    dateColumn('journal date, posting date, entry date'),
    required('account', 'reference', {
      also: 'account name, ledger account, gl account',
      names: 'journal-accounts',
    }),
    CURRENCY,
    required('amount', 'amount', {
      ...SIGNED_MONEY,
      isDebitPositive: true,
      addsUp: true,
      help: 'A debit is positive, and a credit negative.',
    }),
    ...BEARER,
    optional('note', 'text', { also: 'notes, description, memo, narrative' }),
    optional('reverse_on', 'date', {
      also: 'reversal date, reverses on, reverse date, auto reverse',
      help: 'The day on which its opposite is posted.',
    }),
  ],
};
