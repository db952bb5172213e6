// The money of collateralised reinsurance.
import { dateColumn, type KindSpec, list, OF_SHEET, optional, required } from './column';
import { CONTRACT, ours } from './contract-kinds';

const NET_PREMIUM =
  'net premium, net amount, net received, net premium received, net premium due, net due, net';

export const premiums: KindSpec = {
  label: 'Premiums received',
  one: 'premium received',
  group: 'Contracts',
  help: 'Each instalment as it arrives, at the bank or in the trust.',
  columns: [
    dateColumn('date received, received, received date, receipt date, payment date, date paid'),
    CONTRACT,
    required('amount', 'amount', {
      also: `${NET_PREMIUM}, amount received`,
      lastResort: [
        ...ours(`${NET_PREMIUM}, amount`),
        ...list('premium received, instalment amount'),
      ],
      addsUp: true,
      takesOthers: true,
      keptAt: 'own-share',
      help: 'Net of brokerage and tax, at the fund’s share.',
    }),
  ],
  descriptive: list('instalment, installment, instalment no, installment no, due date'),
};

export const trustStatements: KindSpec = {
  label: 'Trustees’ statements',
  one: 'trustee’s statement',
  group: 'Contracts',
  help: 'What a trust held and earned. Its income takes the place of the estimate.',
  columns: [
    {
      ...dateColumn('statement date, period end, period ending, period to, month end'),
      ...OF_SHEET,
    },
    required('trust', 'reference', {
      also: 'trust account, trust name, trust id, trust no, trust account no, trust account name',
      lastResort: list('account, account name, account no, account number, contract'),
      help: 'A contract’s id, unless contracts name a trust that they share.',
      names: 'trusts',
    }),
    required('balance', 'amount', {
      also:
        'closing balance, ending balance, end balance, trust balance, closing market value, ' +
        'ending market value, closing value, ending value',
      lastResort: list('market value, total market value, value'),
      isLevel: true,
    }),
    optional('income', 'amount', {
      also: 'net income, income earned, interest, interest earned, interest income, investment income, income received',
      lastResort: list('dividends, dividend income, income for period, earnings'),
      takesOthers: true,
      help: 'Since the statement before, or since inception, net of the trustee’s charges.',
    }),
    optional('note', 'text', {
      also: 'notes, comment',
      help: 'Why the balance is not what the book expects.',
    }),
  ],
  // The book works these out for itself, and shows any difference as a break.
  descriptive: list(
    'opening balance, beginning balance, opening market value, beginning market value, deposits, ' +
      'contributions, additions, receipts, withdrawals, disbursements, distributions, ' +
      'trustee, grantor, beneficiary, period start, period from',
  ),
};
