export type ColumnType =
  | 'text'
  /** An id or name, which takes the book's spelling if it has one. */
  | 'name'
  /** The name of something that the book must already have. */
  | 'reference'
  | 'choice'
  | 'currency'
  | 'yes-no'
  | 'date'
  | FigureType
  | 'perils'
  /** Names joined by semicolons. */
  | 'list';

export const FIGURE_TYPES = ['amount', 'number', 'count', 'rate', 'price', 'weight'] as const;
export type FigureType = (typeof FIGURE_TYPES)[number];

/** A set of names in a book. */
export type NameList =
  | 'contracts'
  | 'participations'
  /** Contracts and participations. */
  | 'reinsurance'
  /** Those, and bonds on a loss table. */
  | 'reported'
  | 'bonds'
  | 'securities'
  /** Bonds and securities together. */
  | 'traded'
  | 'calendars'
  | 'positions'
  | 'curves'
  | 'loss-tables'
  | 'table-perils'
  | 'table-regions'
  | 'classes'
  | 'investors'
  | 'events'
  | 'segments'
  | 'indexes'
  | 'brokers'
  | 'pockets'
  | 'limited'
  | 'trusts'
  | 'opened-pockets'
  | 'accounts'
  /** Cash, and the accounts that the user has added. */
  | 'journal-accounts'
  | 'journals'
  | 'accruals';

/** Whose an amount on a contract is. */
export type Basis = 'whole-layer' | 'own-share';

/** One column of a file, which is also one field of a form. */
export interface ImportField {
  /** In snake case, where the fact's `field` is in camel case. */
  name: string;
  field: string;
  label: string;
  type: ColumnType;
  help?: string;
  /** Other headings that mean this column, the likeliest first. */
  aliases: string[];
  /** Headings that feed it only when no other does, even if they feed another column too. */
  lastResort?: string[];
  /** Last resorts that are this column only if their cells hold words. */
  ifWords?: string[];
  /** The column that a row has if it has not this one. */
  insteadOf?: string;
  /** Columns whose figures may already allow for this one, in a file that lacks it. */
  mayBeWithin?: string[];
  /** The share at which the book keeps it, where a file may give it at the other. */
  keptAt?: Basis;
  /** Headings that give this amount at the fund's share, where it is kept at 100%. */
  ownShare?: string[];
  /** What may give the figure its sign: debit and credit, or buy and sell. */
  signedBy?: 'debit' | 'side';
  /** As in a ledger. On a bank's statement a debit is money out. */
  isDebitPositive?: boolean;
  /** The sign that it must have, for each `type` of row that allows only one. */
  signByType?: Record<string, 'positive' | 'negative'>;
  /** A cost is negative, but a list of costs seldom has minus signs. */
  mayListCosts?: boolean;
  /** The column that gives this amount's currency, where that is not the row's. */
  currencyIn?: string;
  /** It is in the fund's currency if its heading says so, whatever the row's currency is. */
  isInBase?: boolean;
  /** It may be quoted either way round, or for 100 units. */
  isExchangeRate?: boolean;
  /** A sheet may give it once, in its title or letterhead, and otherwise the user is asked. */
  isAsked?: boolean;
  /** In a handed-over sheet that gives none, it is the opening date. */
  isAsOfOpening?: boolean;
  /** Its other headings hold other names for the same thing, such as an ISIN beside an id. */
  hasOtherNames?: boolean;
  /** It is a series of figures, whose blank days are skipped. */
  isSeries?: boolean;
  /** Rows that share a key are lots, and this is their sum. */
  addsUp?: boolean;
  /** A price or a running balance, which a row of totals does not add up. */
  isLevel?: boolean;
  /** Another of the file's columns, such as a fee, may be added to it or deducted. */
  takesOthers?: boolean;
  /** It may be several figures, joined by semicolons. */
  mayBeSeveral?: boolean;
  /** In a file without this other column, only its own name feeds it. */
  goesWith?: string;
  /** It may be "all", for the whole holding. */
  mayBeAll?: boolean;
  /** Words that show a heading to mean something else. */
  notWith?: string[];
  /** Words that do so when they are in each of its filled cells. */
  notHolding?: string[];
  isRequired: boolean;
  /** The file must have the column, though its cells may be blank. */
  needsHeading?: boolean;
  /** Unless the file has this column. */
  unlessWith?: string;
  /** What a blank cell means, as it would be typed. */
  fallback?: string;
  /** What a form calls a blank choice, which unlike a `fallback` is stored as blank. */
  blankLabel?: string;
  /** Each choice, with the other words for it. */
  choices?: Record<string, string[]>;
  names?: NameList;
  /** The largest rate that is believed as a fraction when it has no % sign. */
  mostBare?: number;
  /** And the smallest, where it is well below 0. */
  leastBare?: number;
  /** The part of the form that it opens. */
  section?: string;
  /** That part stays folded until it is wanted, since few rows need it. */
  isFolded?: boolean;
  /** The form shows it only where another field has one of these values. */
  shownWhen?: { column: string; is: string[] };
}

export interface KindSpec {
  /** `Contracts` */
  label: string;
  /** `contract`, as in "Add contract". */
  one: string;
  group: 'Contracts' | 'Cat bonds' | 'Cash' | 'Investors' | 'Take-on';
  help: string;
  columns: ImportField[];
  /** Columns that are not booked: the rows must agree with them, or one stands `insteadOf` another. */
  checks?: ImportField[];
  /** A row that corrects another keeps the book's value in each column that its file lacks. */
  keepsTerms?: boolean;
  /** Headings that are known to change none of its figures. */
  descriptive?: string[];
  /** It books no money, holding or term, so its other columns may go unread. */
  isMarketData?: boolean;
  /** What a sheet's title may give: its one bank account, or the currency of all its amounts. */
  titleGives?: 'account' | 'currency';
}

type Details = Partial<Omit<ImportField, 'aliases'>> & { also?: string };

/** `also` lists the other headings, parted by commas. */
export function optional(name: string, type: ColumnType, details: Details = {}): ImportField {
  const { also, ...rest } = details;
  const label = name[0].toUpperCase() + name.slice(1).replaceAll('_', ' ');
  const field = name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return { name, field, label, type, aliases: also ? list(also) : [], isRequired: false, ...rest };
}

export function required(name: string, type: ColumnType, details: Details = {}): ImportField {
  return optional(name, type, { ...details, isRequired: true });
}

export function isFigure({ type }: ImportField): boolean {
  return (FIGURE_TYPES as readonly string[]).includes(type);
}

/** Headings or words, parted by commas. */
export function list(words: string): string[] {
  return words.split(', ');
}

export function dateColumn(also?: string, help?: string): ImportField {
  const usual =
    'as of, as of date, as at, as at date, effective date, valuation date, dates, datum, 日付';
  const lastResort = list('value date, settlement date, settle date, settlement, valuta');
  return required('date', 'date', { also: also ? `${also}, ${usual}` : usual, help, lastResort });
}

/** For a sheet that is as of one day. */
export const OF_SHEET = { isAsked: true, isAsOfOpening: true };

export const SETTLE_DATE = optional('settle_date', 'date', {
  also: 'settlement date, value date, settlement, settles, settled, valuta',
  lastResort: list(
    'settle, settles on, settled on, settlement day, contractual settlement date, date settled, ' +
      'date of settlement, paid on, date paid, paid date, payment date, date of payment, pay date, ' +
      'payment day, cash date, cash settlement date, cash value date, wire date, funds received, ' +
      'date funds received, cash received date, proceeds date, proceeds paid, payable on, ' +
      'payable date, date payable, payment due, payment due date, funds due, funds due date, ' +
      'cash due, proceeds due, settlement due, due date, date due, due on',
  ),
  help: 'When its cash moves, if not on its date.',
});

export const REFERENCE = optional('reference', 'text', {
  also: 'ref, our ref, reference number, transaction id, transaction ref, order id, order ref, order no, order number, trade id, trade ref',
  help: 'With one, importing the row again with another amount corrects it.',
});

export const EFFECTIVE = optional('effective', 'date', {
  also: 'effective date, effective from, valid from',
  help: "The first day that it holds. Blank for the fund's start.",
});

/** The headings of a bank's two columns of amounts. */
export const MONEY_IN = list(
  'credit, credits, cr, credit amount, amount credit, amount cr, paid in, money in, cash in, ' +
    'amount in, in, receipts, receipt, received, deposits, deposit, inflow, inflows, haben, 入金',
);
export const MONEY_OUT = list(
  'debit, debits, dr, debit amount, amount debit, amount dr, paid out, money out, cash out, ' +
    'amount out, out, payments, payment, paid, withdrawals, withdrawal, outflow, outflows, soll, 出金',
);

/** For an amount that is negative when money is paid out. */
export const SIGNED_MONEY: Details = {
  signedBy: 'debit',
  takesOthers: true,
  lastResort: [...MONEY_IN, ...MONEY_OUT],
};

export const SHARE_PRICE =
  'nav per share, nav per unit, nav share, nav unit, navps, net nav per share, closing nav per share, ' +
  'net asset value per share, share price, unit price, price per share';

export const CURRENCY_PAIR = list('ccy pair, currency pair, fx pair, pair, cross, currencies');

export const CURRENCY = required('currency', 'currency', {
  also: 'ccy, cur, curr, currency code, währung, devise, 通貨',
});

/** Only checked, so it may be any text. */
export const LOCAL_CURRENCY = optional('currency', 'text', {
  also: `${CURRENCY.aliases.join(', ')}, local currency, local ccy`,
});

export const EXPECTED_LOSS = optional('expected_loss', 'rate', {
  also:
    'el, exp loss, annual el, annual expected loss, modelled el, modeled el, loss on line, ' +
    'modelled expected loss, modeled expected loss, el pa, lol',
  mostBare: 0.99,
});

export const PERILS = optional('perils', 'perils', {
  also:
    'peril, peril mix, perils covered, covered perils, peril region, region peril, ' +
    'perils regions, peril territory, territory peril, peril zone, curve, curves, seasonal curve',
  help: 'The seasonal curves that spread the risk over the year, with their weights.',
  names: 'curves',
});
