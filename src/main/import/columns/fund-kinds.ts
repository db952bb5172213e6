import {
  CURRENCY,
  CURRENCY_PAIR,
  dateColumn,
  EFFECTIVE,
  type KindSpec,
  list,
  optional,
  REFERENCE,
  required,
  SETTLE_DATE,
  SIGNED_MONEY,
} from './column';

const INVESTOR = required('investor', 'name', {
  also: 'investor id, investor code, holder, shareholder, account, investor name',
  names: 'investors',
});
const CLASS_HEADINGS = 'share class, class id, class name';

/** Columns of amounts whose heading is the type of the order. */
export const ORDER_HEADINGS = {
  subscription: list('subscriptions, subscription, subscription amount, subscribed, subs'),
  redemption: list('redemptions, redemption, redemption amount, redeemed, reds'),
};
const AMOUNTS_BY_ORDER = Object.values(ORDER_HEADINGS).flat();

export const cash: KindSpec = {
  label: 'Cash entries',
  one: 'cash entry',
  group: 'Cash',
  help: 'Cash that no contract, bond or dealing explains. Those are booked for you.',
  columns: [
    dateColumn(
      'value date, payment date, booking date, transaction date, posting date, entry date',
    ),
    required('type', 'choice', {
      also: 'entry type, transaction type, category, typ',
      help: 'To exchange currencies, a currency deal is safer: it has both legs.',
      choices: {
        interest: list(
          'interest income, bank interest, interest received, interest paid, credit interest, debit interest',
        ),
        expense: list(
          'expenses, bank charge, bank charges, bank fee, bank fees, audit fee, legal fees, admin fee, administration fee, custody fee, directors fees',
        ),
        'fee-payment': list('fee paid, fees paid, management fee paid, performance fee paid'),
        exchange: list('fx, currency exchange, foreign exchange, fx spot, spot fx, conversion'),
      },
    }),
    CURRENCY,
    required('amount', 'amount', {
      also: 'signed amount, net amount, value, betrag, montant, 金額',
      help: 'Negative for money paid out.',
      ...SIGNED_MONEY,
      signByType: { expense: 'negative', 'fee-payment': 'negative' },
    }),
    optional('note', 'text', { also: 'notes, description, memo, narrative, comment, details' }),
    optional('accrual', 'reference', {
      also: 'accrual id',
      help: 'The accrual that this settles.',
      names: 'accruals',
    }),
    optional('final', 'yes-no', { help: 'Closes that accrual.' }),
    REFERENCE,
  ],
};

export const accruals: KindSpec = {
  label: 'Accruals',
  one: 'accrual',
  group: 'Cash',
  help: 'Expenses and income that are spread over their days. A cash entry that names one settles it.',
  columns: [
    required('id', 'name', {
      label: 'ID',
      also: 'accrual, accrual id, reference, ref',
      names: 'accruals',
    }),
    optional('name', 'text', { also: 'description, expense' }),
    CURRENCY,
    required('amount', 'amount', {
      also: 'total',
      help: 'For all its days. Negative for an expense.',
    }),
    required('from', 'date', { also: 'start, start date, period from', help: 'Its first day.' }),
    required('to', 'date', { also: 'end, end date, period to, until', help: 'Its last day.' }),
  ],
};

export const fx: KindSpec = {
  label: 'Exchange rates',
  one: 'exchange rate',
  group: 'Cash',
  help: 'What one unit of each foreign currency is worth. Each rate holds until the next.',
  columns: [
    dateColumn('rate date'),
    {
      ...CURRENCY,
      lastResort: [
        ...CURRENCY_PAIR,
        ...list('from, from currency, from ccy, base currency, base ccy, base'),
      ],
    },
    required('rate', 'number', {
      also:
        'fx rate, exchange rate, spot rate, spot, fx, kurs, mid, mid rate, closing rate, rate to, fx rate to, ' +
        'rate per unit, rate per 100, rate per 100 units',
      isExchangeRate: true,
      help: "In the fund's base currency, for one unit.",
    }),
  ],
};

export const classes: KindSpec = {
  label: 'Share classes',
  one: 'share class',
  group: 'Investors',
  help: 'The classes of share, with their fees. To change a fee, add a row with its first day.',
  columns: [
    required('class', 'name', { also: `${CLASS_HEADINGS}, id, name`, names: 'classes' }),
    required('management_fee', 'rate', {
      also: 'mgmt fee, management fee rate, management',
      help: 'A year, on gross capital.',
      mostBare: 0.09,
    }),
    required('performance_fee', 'rate', {
      also: 'perf fee, incentive fee, performance fee rate, performance',
      help: 'On gains above the high-water mark.',
      mostBare: 0.5,
    }),
    required('initial_price', 'amount', {
      also: 'issue price, launch price, initial nav, initial share price, initial offer price, launch nav',
      help: 'The price of a share when a series opens.',
    }),
    EFFECTIVE,
  ],
};

export const investors: KindSpec = {
  label: 'Investor details',
  one: 'investor',
  group: 'Investors',
  help: 'Names and addresses for statements. Dealing does not need them.',
  columns: [
    { ...INVESTOR, help: 'The ID that dealing uses.' },
    optional('name', 'text', { also: 'full name, legal name, investor name' }),
    optional('address', 'text', { also: 'postal address' }),
    optional('reference', 'text', { also: 'ref, account number' }),
  ],
};

export const dealing: KindSpec = {
  label: 'Dealing',
  one: 'order',
  group: 'Investors',
  help: "Subscriptions and redemptions, dealt at their day's NAV.",
  columns: [
    dateColumn('dealing date, dealing day, trade date, nav date'),
    INVESTOR,
    required('class', 'reference', { also: CLASS_HEADINGS, names: 'classes' }),
    required('type', 'choice', {
      also: 'order type, transaction type, dealing type, transaction, order, typ',
      lastResort: AMOUNTS_BY_ORDER,
      choices: {
        subscription: [
          'sub',
          'subs',
          'subscriptions',
          'subscribe',
          'initial subscription',
          'additional subscription',
          'buy',
          'purchase',
        ],
        redemption: [
          'red',
          'reds',
          'redemptions',
          'redeem',
          'partial redemption',
          'sell',
          'withdrawal',
        ],
      },
    }),
    optional('amount', 'amount', {
      also: 'order amount, cash amount, consideration, value, betrag, 金額',
      lastResort: AMOUNTS_BY_ORDER,
      help: 'In the base currency, or "all" to redeem the whole holding.',
      signByType: { redemption: 'positive' },
    }),
    optional('shares', 'number', {
      also: 'units, number of shares, no of shares',
      signByType: { redemption: 'positive' },
      help: 'In place of an amount. Beside one, it is only checked.',
    }),
    optional('series', 'text', {
      help: 'The series to redeem from, or a name for a new one.',
    }),
    SETTLE_DATE,
    REFERENCE,
  ],
};

export const pockets: KindSpec = {
  label: 'Side pockets',
  one: 'pocket action',
  group: 'Investors',
  help: 'The opening and the release of each side pocket.',
  columns: [
    dateColumn(),
    required('pocket', 'name', { also: 'side pocket, pocket name, name', names: 'pockets' }),
    required('action', 'choice', {
      also: 'type',
      choices: { open: ['opened', 'create'], release: ['released', 'close'] },
    }),
    optional('positions', 'list', {
      also: 'position, contracts, holdings',
      help: 'The positions that move into the pocket.',
      names: 'positions',
      shownWhen: { column: 'action', is: ['open'] },
    }),
  ],
};

export const restatementPayments: KindSpec = {
  label: 'Restatement payments',
  one: 'restatement payment',
  group: 'Investors',
  help: 'The settling, or writing off, of cash that a restatement left owing.',
  columns: [
    dateColumn('payment date'),
    { ...INVESTOR, type: 'reference' },
    CURRENCY,
    required('amount', 'amount', { help: 'Negative where the fund pays.' }),
    optional('written_off', 'yes-no', {
      help: 'No cash moves, and the fund takes the gain or loss.',
      fallback: 'no',
      needsHeading: true,
    }),
  ],
};
