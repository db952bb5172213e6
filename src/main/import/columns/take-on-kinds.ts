import {
  CURRENCY,
  dateColumn,
  type KindSpec,
  list,
  optional,
  required,
  OF_SHEET,
  SETTLE_DATE,
  SHARE_PRICE,
} from './column';
import { INVESTOR_NAME, INVESTOR_NUMBERS, investorNumber } from './investor-columns';

const OPENING_DATE = {
  ...OF_SHEET,
  ...dateColumn(
    'opening date, nav date, register date, balance date, holding date',
    "The opening date: the outgoing administrator's last NAV.",
  ),
};

const CLASS = required('class', 'reference', {
  also: 'share class, class id, class name, class code, unit class',
  names: 'classes',
});

const POCKET = optional('pocket', 'name', {
  also: 'side pocket, pocket name, side pocket name, special investment, designated investment',
  help: 'Blank for the main pool.',
  names: 'pockets',
});

export const register: KindSpec = {
  label: 'Share register',
  one: 'opening holding',
  group: 'Take-on',
  help: "Every holding after the opening date's dealing, with the oldest series of each class first.",
  columns: [
    OPENING_DATE,
    required('investor', 'name', {
      also:
        'investor id, investor code, holder id, holder, shareholder, unitholder, registered holder, ' +
        'investor name, shareholder name, holder name, registered name, account name',
      lastResort: list(INVESTOR_NUMBERS),
      names: 'investors',
    }),
    CLASS,
    optional('series', 'text', {
      also: 'series name, series id, series no, series number, tranche',
    }),
    required('shares', 'number', {
      addsUp: true,
      also:
        'units, shares held, units held, number of shares, no of shares, number of units, no of units, ' +
        'closing shares, closing units, ending shares, share balance, shares outstanding, shares in issue',
    }),
    required('price', 'amount', {
      also: SHARE_PRICE,
      lastResort: ['nav'],
      isLevel: true,
      help: "The outgoing administrator's, after all fees, in the class's currency.",
    }),
    optional('high_water_mark', 'amount', {
      label: 'High-water mark',
      isLevel: true,
      also: 'hwm, hwm per share, high watermark, high water mark per share, high water mark price',
      help: 'For one share. A class with a performance fee needs it.',
    }),
    optional('hurdle_from', 'date', {
      also:
        'hurdle start, hurdle start date, hurdle date, last crystallisation, last crystallization, ' +
        'last crystallised, last crystallized, last crystallisation date, last crystallization date',
      help: 'The day after which its hurdle grows. The last year end unless given.',
    }),
    optional('accrued_fee', 'amount', {
      addsUp: true,
      also:
        'accrued performance fee, performance fee accrued, accrued incentive fee, incentive fee accrued, ' +
        'performance fee accrual, incentive fee accrual, accrued perf fee',
      help: 'The performance fee accrued on the holding, in the base currency. Worked out unless given.',
    }),
    optional('fee_carried', 'amount', {
      addsUp: true,
      help: "On one of the investor's rows for the class: the shortfall that their redeemed shares left, in its currency.",
    }),
    POCKET,
    optional('value', 'amount', {
      addsUp: true,
      also: 'market value, holding value, value of holding, closing value, capital balance, net value',
      help: 'Only checked, against shares × price.',
    }),
  ],
  checks: [
    investorNumber('investor id, investor code, account no, account number, reference, ref'),
    { ...INVESTOR_NAME, aliases: [...INVESTOR_NAME.aliases, 'name'] },
  ],
};

const BALANCE_NAMES = 'description, account name, item, line item, account';

export const balances: KindSpec = {
  label: 'Opening balances',
  one: 'opening balance',
  group: 'Take-on',
  help: "Each pool's cash and fees payable on the opening date, and what is still to settle on earlier orders.",
  columns: [
    OPENING_DATE,
    required('type', 'choice', {
      also: 'balance type, account type, category',
      lastResort: list(BALANCE_NAMES),
      choices: {
        cash: list(
          'cash at bank, bank, bank balance, cash balance, cash and cash equivalents, cash and equivalents, ' +
            'current account, custody cash, cash at custodian, cash at broker',
        ),
        'fees-payable': list(
          'fee payable, management fee payable, management fees payable, accrued management fee, ' +
            'accrued management fees, performance fee payable, performance fees payable, ' +
            'incentive fee payable, due to manager',
        ),
        payable: list(
          'payables, redemption payable, redemptions payable, distribution payable, ' +
            'distributions payable, dividend payable, dividends payable, due to investors',
        ),
        receivable: list(
          'receivables, subscription receivable, subscriptions receivable, due from investors',
        ),
      },
    }),
    CURRENCY,
    required('amount', 'amount', {
      addsUp: true,
      also: 'balance, closing balance, local amount, local balance, amount local, balance local',
      lastResort: list('debit, dr, credit, cr'),
      takesOthers: true,
      help: 'In its own currency. What the fund owes has no minus sign.',
      signByType: { 'fees-payable': 'positive', payable: 'positive' },
    }),
    POCKET,
    {
      ...SETTLE_DATE,
      aliases: [...SETTLE_DATE.aliases, ...list('due date, due, payment date')],
      help: 'For what is payable or receivable: when its cash moves.',
    },
    optional('name', 'text', {
      also: BALANCE_NAMES,
      help: 'Tells apart two of one type, such as two bank accounts.',
    }),
  ],
};

export const pastPrices: KindSpec = {
  label: 'Past prices',
  one: 'past price',
  group: 'Take-on',
  help: "Each class's published prices up to the opening date, from which its returns carry on.",
  isMarketData: true,
  columns: [
    dateColumn('nav date, month end, period end, dealing date, price date'),
    CLASS,
    required('price', 'amount', {
      also: SHARE_PRICE,
      lastResort: ['nav'],
      isLevel: true,
      isSeries: true,
    }),
  ],
};
