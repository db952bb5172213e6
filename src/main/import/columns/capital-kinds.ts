import {
  CURRENCY,
  dateColumn,
  EFFECTIVE,
  type KindSpec,
  list,
  optional,
  REFERENCE,
  required,
  SETTLE_DATE,
  SHARE_PRICE,
} from './column';
import {
  INVESTOR_NAME,
  INVESTOR_NUMBERS,
  investorNumber,
  REGISTERED_NAMES,
} from './investor-columns';

const INVESTOR = required('investor', 'name', {
  also: 'investor id, investor code, holder, shareholder, account, investor name',
  lastResort: list(`${INVESTOR_NUMBERS}, ${REGISTERED_NAMES}, unitholder`),
  names: 'investors',
});
const CLASS_HEADINGS = 'share class, class id, class name';

/** Columns of amounts whose heading is the type of the order. */
export const ORDER_HEADINGS = {
  subscription: list('subscriptions, subscription, subscription amount, subscribed, subs'),
  redemption: list('redemptions, redemption, redemption amount, redeemed, reds'),
};
const OPENING_PRICES = list(
  'launch, initial, issue, initial issue, initial offering, starting',
).flatMap((when) =>
  list(
    'price, nav, share price, unit price, nav share, nav unit, navps, nav per share, nav per unit, price share, price per share, price per unit',
  ).map((what) => `${when} ${what}`),
);
const AMOUNTS_BY_ORDER = Object.values(ORDER_HEADINGS).flat();

export const classes: KindSpec = {
  label: 'Share classes',
  one: 'share class',
  group: 'Investors',
  help: 'The classes of share, with their fees. To change a fee, add a row with its first day.',
  keepsTerms: true,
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
      lastResort: OPENING_PRICES,
      isLevel: true,
      help: 'The price of a share when a series opens.',
    }),
    EFFECTIVE,
    {
      ...CURRENCY,
      isRequired: false,
      aliases: [...CURRENCY.aliases, 'class currency', 'class ccy'],
      help: "Of its prices, orders and distributions. Blank for the fund's own.",
    },
    optional('method', 'choice', {
      also: 'fee method, performance fee method',
      help: 'A series for each dealing day, unless "class" gives the whole class one price.',
      choices: {
        series: list('series accounting, multi series'),
        class: list('one price, single price, whole of fund, class level'),
      },
      blankLabel: 'As usual',
      section: 'How the performance fee is worked out',
    }),
    optional('hurdle', 'rate', {
      also: 'hurdle rate, hard hurdle',
      help: 'A year. Only the gain beyond it bears a fee.',
      mostBare: 0.3,
    }),
    optional('trigger', 'rate', {
      also: 'trigger rate, soft hurdle',
      help: 'A year. The fee never takes the return below it.',
      mostBare: 0.3,
    }),
    optional('hurdle_index', 'name', {
      also: 'index, benchmark, reference rate',
      help: 'A floating rate that is added to both.',
      names: 'indexes',
    }),
    optional('pocket_fee', 'choice', {
      label: 'Fee on side pockets',
      also: 'side pocket fee',
      help: 'One fee for each investor over all pools, unless "separate" charges each pool alone.',
      choices: { combined: list('netted, net'), separate: list('separately, by pool') },
      blankLabel: 'As usual',
    }),
    optional('notice_days', 'count', {
      section: 'Notice and lock-up',
      also: 'notice period days, redemption notice days, days notice',
      help: 'Calendar days. A redemption or switch that is received later is a warning.',
    }),
    optional('lock_up_months', 'count', {
      label: 'Lock-up months',
      also: 'lock up period months, lock in months',
      help: 'Taking a subscription out sooner is a warning.',
    }),
  ],
};

const REINVESTS = 'reinvests, reinvestment, reinvest distributions, reinvest dividends';

export const investors: KindSpec = {
  label: 'Investor details',
  one: 'investor',
  group: 'Investors',
  help: 'Names and addresses for statements. Dealing does not need them.',
  keepsTerms: true,
  columns: [
    { ...INVESTOR, help: 'The ID that dealing uses.' },
    optional('name', 'text', {
      also: 'full name, legal name, investor name',
      lastResort: list(REGISTERED_NAMES),
    }),
    optional('address', 'text', {
      also: 'postal address, mailing address, correspondence address, registered address',
    }),
    optional('reference', 'text', {
      also: 'ref, account number',
      lastResort: list(INVESTOR_NUMBERS),
      help: "The investor's number. Files may give it, or the name, in place of the ID.",
    }),
    optional('reinvest', 'yes-no', {
      also: REINVESTS,
      help: 'Distributions buy more shares, from the very first. To change it from a day, add an election.',
    }),
  ],
};

export const elections: KindSpec = {
  label: 'Elections',
  one: 'election',
  group: 'Investors',
  help: "An investor's choice of cash or shares, from its date on. Earlier distributions stay as they were.",
  columns: [
    dateColumn('election date, effective, effective from', 'The first day that it holds.'),
    INVESTOR,
    optional('reinvest', 'yes-no', {
      needsHeading: true,
      fallback: 'no',
      also: REINVESTS,
      help: 'Distributions buy more shares, and are not paid.',
    }),
  ],
};

export const dealing: KindSpec = {
  label: 'Dealing',
  one: 'order',
  group: 'Investors',
  help: "Subscriptions, redemptions, transfers and switches, dealt at their day's NAV.",
  keepsTerms: true,
  columns: [
    dateColumn('dealing date, dealing day, trade date, nav date'),
    INVESTOR,
    required('class', 'reference', { also: CLASS_HEADINGS, names: 'classes' }),
    required('type', 'choice', {
      also: 'order type, transaction type, dealing type, transaction, order, instruction, deal type, typ',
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
        transfer: list('transfers, share transfer, stock transfer'),
        switch: list('switches, conversion, class switch'),
      },
    }),
    optional('amount', 'amount', {
      also: 'order amount, cash amount, consideration, value, betrag, 金額',
      lastResort: AMOUNTS_BY_ORDER,
      help: 'In the currency of its class, or "all" for the whole holding.',
      takesOthers: true,
      signByType: { redemption: 'positive' },
      mayBeAll: true,
    }),
    optional('shares', 'number', {
      also: 'units, number of shares, no of shares',
      signByType: { redemption: 'positive' },
      mayBeAll: true,
      help: 'In place of an amount. Beside one, it is only checked.',
    }),
    optional('series', 'text', {
      help: 'The series to redeem from, or a name for a new one.',
    }),
    SETTLE_DATE,
    REFERENCE,
    optional('to', 'text', {
      also: 'transferee, to investor, to class, transfer to, switch to',
      help: 'The investor that a transfer goes to, or the class that a switch goes to.',
      shownWhen: { column: 'type', is: ['transfer', 'switch'] },
    }),
    optional('received', 'date', {
      also: 'order received, notice received, notice date, date of notice, instruction received',
      help: "When the order came, to check the class's notice.",
    }),
    optional('holdback', 'rate', {
      also: 'holdback rate, audit holdback, retention',
      help: 'The part of the proceeds that is paid later.',
      mostBare: 0.5,
      shownWhen: { column: 'type', is: ['redemption'] },
    }),
    optional('holdback_date', 'date', {
      also: 'holdback release date, holdback pay date, holdback due',
      help: 'If blank, it is payable until you record its payment.',
      shownWhen: { column: 'type', is: ['redemption'] },
    }),
  ],
  checks: [
    optional('price', 'amount', { also: `dealing price, ${SHARE_PRICE}`, isLevel: true }),
    investorNumber('investor id, investor code'),
    INVESTOR_NAME,
  ],
};

export const dealingDays: KindSpec = {
  label: 'Gates and swings',
  one: 'gate or swing',
  group: 'Investors',
  help: 'What protects those who stay, on one dealing day.',
  columns: [
    dateColumn('dealing date, dealing day, nav date'),
    optional('gate', 'rate', {
      also: 'redemption gate, gate level',
      help: "The most that may be redeemed, as a part of the main pool's net assets.",
      mostBare: 0.5,
    }),
    optional('carry_to', 'date', {
      also: 'carried to, carry forward to, deferred to',
      help: 'When what the gate cuts is dealt. Blank if it lapses.',
    }),
    optional('swing', 'rate', {
      also: 'swing factor, dilution adjustment',
      help: 'Added to the dealing price. Negative to lower it.',
      mostBare: 0.05,
      leastBare: -0.05,
    }),
  ],
};

export const distributions: KindSpec = {
  label: 'Distributions',
  one: 'distribution',
  group: 'Investors',
  help: "Income paid on a class's main-pool shares. That day's price is without it.",
  columns: [
    dateColumn('ex date, ex dividend date, xd date'),
    required('class', 'reference', { also: CLASS_HEADINGS, names: 'classes' }),
    required('per_share', 'amount', {
      also: 'amount per share, dividend per share, distribution per share, per unit, dps',
      isLevel: true,
      help: 'In the currency of its class.',
    }),
    optional('pay_date', 'date', {
      also: 'payment date, payable date, paid on',
      help: 'When it is paid, if not on its date.',
    }),
  ],
};

export const pockets: KindSpec = {
  label: 'Side pockets',
  one: 'pocket action',
  group: 'Investors',
  help: 'The opening and the release of each side pocket, and decisions to keep dealing without one.',
  columns: [
    dateColumn(),
    required('pocket', 'name', {
      also: 'side pocket, pocket name, name',
      help: 'To keep dealing without one, the name of the event.',
      names: 'pockets',
    }),
    required('action', 'choice', {
      also: 'type',
      goesWith: 'pocket',
      choices: { open: ['opened', 'create'], release: ['released', 'close'], keep: ['kept'] },
    }),
    optional('positions', 'list', {
      also: 'position, contracts, holdings',
      help: 'Those that move into the pocket, or that a release of only a part takes out.',
      names: 'positions',
      shownWhen: { column: 'action', is: ['open', 'release'] },
    }),
    optional('amount', 'amount', {
      label: 'Cash released',
      also: 'cash released, amount released',
      help: 'For a release of only a part, in the fund’s currency.',
      shownWhen: { column: 'action', is: ['release'] },
    }),
    optional('event', 'reference', {
      help: 'The event that it is for.',
      names: 'events',
      shownWhen: { column: 'action', is: ['open'] },
    }),
    optional('automatic', 'yes-no', {
      help: 'Whether a strike opened it, because investors dealt.',
      shownWhen: { column: 'action', is: ['open'] },
    }),
    optional('reason', 'text', { also: 'why, rationale', help: 'A decision to keep needs one.' }),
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
      help: 'No cash moves, and the investor owes or is owed no more.',
      fallback: 'no',
      needsHeading: true,
    }),
    optional('borne_by', 'choice', {
      also: 'bearer, paid by',
      help: 'Who bears a write-off. The manager or administrator then owes it, and is named again on their payment.',
      choices: { manager: ['investment manager'], administrator: ['admin'], fund: [] },
      blankLabel: 'Nobody: the investor settles it',
    }),
  ],
};

export const partPayments: KindSpec = {
  label: 'Part payments',
  one: 'part payment',
  group: 'Cash',
  help: 'What fell due and was left unpaid, and the payments of that or of a holdback.',
  columns: [
    dateColumn('payment date'),
    required('payable', 'choice', {
      label: 'What for',
      choices: {
        redemption: [],
        holdback: [],
        distribution: [],
        subscription: [],
        trade: [],
        'opening-balance': [],
      },
    }),
    optional('party', 'text', {
      help: 'The investor, the bond, or the name of the opening balance.',
    }),
    CURRENCY,
    required('amount', 'amount', { help: 'Negative where the fund pays, or was to pay.' }),
    optional('unpaid', 'yes-no', {
      help: 'It was due on that date and did not move, so it stays owing.',
      fallback: 'no',
      needsHeading: true,
    }),
    optional('reference', 'text', { help: 'That of the order or the trade.' }),
  ],
};
