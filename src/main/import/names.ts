import { remembered, unique } from '@domain/basics/collections';
import type { Message } from '@domain/basics/refusal';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Bond, PerilWeight, RowKind, Security, TheirValue } from '@domain/facts/types';
import { subjectOf } from '@domain/facts/identity';
import { positionsOf } from '@domain/holdings/marks';
import { HOLDING_KINDS } from '@domain/holdings/registry';
import { withoutMarks } from '../sheets/cells/footnote';
import { wordsOf } from '../sheets/cells/words';
import type { Value } from './cells/read-cell';
import { SPECS } from './columns';
import type { NameList } from './columns/column';
import { type Identity, InvestorNames } from './investor-names';
import { perilNamed } from './peril-names';
import { eventsOf } from '@domain/facts/events';
import { CASH_ACCOUNT } from '@domain/facts/journals';
import { pocketMoves } from '@domain/facts/pocket-actions';
import { hasTrust, trustNameOf } from '@domain/facts/trusts';
import { FLAT, isSeasonless } from '@domain/facts/perils';

const CUSIP_LENGTH = 9;
const USUAL_EARTHQUAKES = ['california-earthquake', 'japan-earthquake', 'us-earthquake'];

type Traded = Bond | Security;

export function tradedIn(book: Snapshot): Traded[] {
  return [...book.all('bonds'), ...book.all('securities')];
}

/** The perils that the book's positions name, and that need no curve. */
export function seasonlessIn(book: Snapshot): string[] {
  const positions = [...book.all('contracts'), ...book.all('participations'), ...book.all('bonds')];
  const names = positions.flatMap(({ perils = [] }) => perils.map(({ curve }) => curve));
  return unique(names.filter((name) => name !== FLAT && isSeasonless(name))).sort();
}

const NAMES_IN: Record<NameList, (book: Snapshot) => (string | undefined)[]> = {
  contracts: (book) => book.all('contracts').map(({ id }) => id),
  participations: (book) => book.all('participations').map(({ id }) => id),
  reinsurance: (book) => [...book.all('contracts'), ...book.all('participations')].map((f) => f.id),
  reported: (book) => {
    const bonds = book.all('bonds').filter(({ lossTable }) => lossTable !== undefined);
    return [...book.all('contracts'), ...book.all('participations'), ...bonds].map(({ id }) => id);
  },
  bonds: (book) => book.all('bonds').map(({ id }) => id),
  securities: (book) => book.all('securities').map(({ id }) => id),
  traded: (book) => tradedIn(book).map(({ id }) => id),
  calendars: (book) => book.all('holidays').map(({ calendar }) => calendar),
  positions: (book) =>
    HOLDING_KINDS.flatMap(({ terms }) => book.all(terms).map((fact) => subjectOf(terms, fact))),
  curves: (book) => [
    FLAT,
    ...book.all('curves').map(({ curve }) => curve),
    ...seasonlessIn(book),
    ...USUAL_EARTHQUAKES,
  ],
  'loss-tables': (book) => book.subjects('loss-tables'),
  'table-perils': (book) => book.all('loss-tables').flatMap(({ perils = [] }) => perils),
  'table-regions': (book) => book.all('loss-tables').flatMap(({ regions = [] }) => regions),
  classes: (book) => book.all('classes').map((shareClass) => shareClass.class),
  investors: (book) => [
    ...[...book.all('investors'), ...book.all('register'), ...book.all('dealing')].map(
      ({ investor }) => investor,
    ),
    ...book.all('dealing').map(({ type, to }) => (type === 'transfer' ? to : undefined)),
  ],
  events: (book) => eventsOf(book).map(({ event }) => event),
  segments: (book) => [...book.all('market'), ...book.all('contracts')].map((f) => f.segment),
  indexes: (book) =>
    [...book.all('indexes'), ...book.all('rates'), ...book.all('bonds')].map(({ index }) => index),
  brokers: (book) => book.all('prices').map(({ broker }) => broker),
  pockets: (book) => [
    ...[...book.all('pockets'), ...book.all('register')].map(({ pocket }) => pocket),
    ...eventsOf(book).map(({ event }) => event),
  ],
  limited: (book) => [
    ...book.all('loss-tables').flatMap(({ perils = [] }) => perils),
    ...HOLDING_KINDS.map(({ many }) => many),
    ...positionsOf(book).flatMap((position) => {
      const { cedant, perils } = position.describe();
      return [position.id, cedant, ...perils.map(({ curve }) => curve)];
    }),
  ],
  trusts: (book) => book.all('contracts').filter(hasTrust).map(trustNameOf),
  'opened-pockets': (book) => [
    ...pocketMoves(book).map(({ pocket }) => pocket),
    ...book.all('register').map(({ pocket }) => pocket),
  ],
  accounts: (book) =>
    [...book.all('accounts'), ...book.all('accruals'), ...book.all('cash')].map((f) => f.account),
  'journal-accounts': (book) => [CASH_ACCOUNT, ...book.subjects('accounts')],
  journals: (book) => book.subjects('journals'),
  accruals: (book) => book.all('accruals').map(({ id }) => id),
};

/** The lists that hold every name of another. */
const WIDER_LISTS: Partial<Record<NameList, NameList[]>> = {
  contracts: ['reinsurance', 'reported', 'positions', 'trusts'],
  participations: ['reinsurance', 'reported', 'positions'],
  bonds: ['positions'],
  pockets: ['opened-pockets'],
  accounts: ['journal-accounts'],
};

export function namesIn(book: Snapshot, list: NameList): string[] {
  return unique(NAMES_IN[list](book)).filter((name) => name !== undefined);
}

function folded(name: string): string {
  return withoutMarks(name).normalize('NFKC').toLowerCase().replace(/\.$/, '');
}

/** Spellings that lead to a name. One that could lead to two leads nowhere. */
class Spellings {
  private readonly exact = new Set<string>();
  private readonly others = new Map<string, string | null>();

  add(name: string, spellings = [name]): void {
    this.exact.add(name);
    for (const key of spellings.map(folded)) {
      const isShared = this.others.has(key) && this.others.get(key) !== name;
      this.others.set(key, isShared ? null : name);
    }
  }

  find(written: string): string | undefined {
    return this.exact.has(written) ? written : (this.others.get(folded(written)) ?? undefined);
  }
}

/** Gives each name in a row the spelling that the book, or an earlier row, has for it. */
export class Names {
  private readonly lists = new Map<NameList, Spellings>();
  private identifiers?: Spellings;
  private investorNames?: InvestorNames;

  constructor(private readonly book: Snapshot) {}

  get investors(): InvestorNames {
    const idOf = (written: string): string | undefined => this.list('investors').find(written);
    return (this.investorNames ??= new InvestorNames(this.book.all('investors'), idOf));
  }

  /** Puts each investor's id in place of their name or number. It comes before `respell`. */
  identifyInvestors(
    kind: RowKind,
    values: Record<string, Value>,
    checks: Record<string, Value> = {},
  ): Message[] {
    const identify = (field: string, also: Omit<Identity, 'investor'> = {}): Message[] => {
      const investor = values[field] as unknown;
      if (typeof investor !== 'string') return [];
      const found = this.investors.identify({ ...also, investor });
      if ('cause' in found) return [{ ...found, field }];
      values[field] = found.investor;
      this.investors.learn(found);
      return [];
    };
    if (kind === 'investors') return this.identifyDetails(values);
    if (kind === 'part-payments') {
      const isInvestors = values.payable !== 'trade' && values.payable !== 'opening-balance';
      return isInvestors ? identify('party') : [];
    }
    const { investorName: name, investorNumber: reference } = checks as Record<
      string,
      string | undefined
    >;
    return [
      ...identify('investor', { name, reference }),
      ...(values.type === 'transfer' ? identify('to') : []),
    ];
  }

  /** A row of details may correct a number, so only its first column says whose they are. */
  private identifyDetails(values: Record<string, Value>): Message[] {
    const { investor, name, reference } = values as Partial<Identity>;
    if (investor === undefined) return [];
    if (reference === investor) delete values.reference;
    // Beside a number of its own, an id that is another investor's number is only a new id.
    const isNewId = 'reference' in values && this.investors.isReference(investor);
    const found = isNewId ? { investor } : this.investors.identify({ investor, name });
    if ('cause' in found) return [{ ...found, field: 'investor' }];
    values.investor = found.investor;
    if (found.name !== undefined) values.name ??= found.name;
    if (found.reference !== undefined) values.reference ??= found.reference;
    this.investors.learn(values as unknown as Identity);
    return [];
  }

  respell(kind: RowKind, values: Record<string, Value>, otherIds: string[] = []): void {
    for (const column of SPECS[kind].columns) {
      const [list, field] = [column.names, column.field];
      const value = values[field] as Value | undefined;
      if (!list || value === undefined) continue;
      const spell = (name: string): string => this.list(list).find(name) ?? name;

      if (column.type === 'perils') {
        values[field] = (value as PerilWeight[]).map((peril) => ({
          ...peril,
          curve: this.peril(peril.curve),
        }));
      } else if (column.type === 'list') values[field] = unique((value as string[]).map(spell));
      else if (column.type === 'name') values[field] = this.introduce(list, value as string);
      else if (list === 'bonds' || list === 'traded')
        values[field] = this.bond([value as string, ...otherIds]) ?? value;
      else if (list === 'classes') values[field] = this.shareClass(value as string);
      else if (kind === 'their-values')
        values[field] = this.position([value as string, ...otherIds], values.date);
      else values[field] = spell(value as string);
    }
    if (kind === 'dealing' && typeof values.to === 'string') {
      values.to =
        values.type === 'transfer'
          ? this.introduce('investors', values.to)
          : this.shareClass(values.to);
    }
    if (kind === 'limits' && values.on === 'peril' && typeof values.name === 'string')
      values.name = this.peril(values.name);
    if (kind === 'exchanges' && typeof values.id === 'string')
      this.list('positions').add(values.id);
    const isTraded = kind === 'bonds' || kind === 'securities';
    if (isTraded && values.id) this.identify(values as unknown as Traded);
  }

  /** The id of the bond or security that the first of these ids, CUSIPs, ISINs or names belongs to. */
  bond(written: string[]): string | undefined {
    for (const text of written) {
      const own = this.list('traded').find(text);
      if (own) return own;
      // A spreadsheet drops the leading zeros of a CUSIP that is all digits.
      const code = text
        .replace(/[\s-]/g, '')
        .replace(/^\d{6,8}$/, (n) => n.padStart(CUSIP_LENGTH, '0'));
      const byCode = [text, code, cusipIn(code)].map((each) => this.bondIdentifiers().find(each));
      const id = byCode.find(Boolean);
      if (id) return id;
    }
    return undefined;
  }

  /** Whether the book, or an earlier row, has this name. */
  knows(list: NameList, name: string): boolean {
    if ((list === 'bonds' || list === 'traded') && this.bond([name])) return true;
    return this.list(list).find(name) !== undefined || (list === 'curves' && isSeasonless(name));
  }

  /** One sheet's "Class A" is another's "A". */
  private shareClass(written: string): string {
    const bare = written.replace(/^(share )?class /i, '');
    const spellings = [written, bare, `Class ${bare}`];
    return spellings.map((text) => this.list('classes').find(text)).find(Boolean) ?? written;
  }

  /** A value that came before its position keeps its name, or importing it again would double it. */
  private position(written: string[], date: Value | undefined): string {
    const isIn = (each: TheirValue): boolean => each.date === date && each.position === written[0];
    if (this.book.about('their-values', written[0]).some(isIn)) return written[0];
    const id = written.map((text) => this.list('positions').find(text)).find(Boolean);
    return id ?? this.bond(written) ?? written[0];
  }

  /** The book's own curves come before the trade's words for the usual ones. */
  private peril(written: string): string {
    const curves = this.list('curves');
    const usual = perilNamed(written);
    const byUsual = curves.find(usual) ?? (isSeasonless(usual) ? usual : undefined);
    return curves.find(written) ?? curves.find(wordsOf(written).join('-')) ?? byUsual ?? written;
  }

  private introduce(list: NameList, written: string): string {
    const name = this.list(list).find(written) ?? written;
    this.list(list).add(name);
    if (list === 'bonds' || list === 'securities') this.list('traded').add(name);
    for (const wider of WIDER_LISTS[list] ?? []) this.list(wider).add(name);
    return name;
  }

  private list(list: NameList): Spellings {
    return remembered(this.lists, list, () => {
      const spellings = new Spellings();
      for (const name of namesIn(this.book, list)) spellings.add(name);
      return spellings;
    });
  }

  private bondIdentifiers(): Spellings {
    if (!this.identifiers) {
      this.identifiers = new Spellings();
      for (const bond of tradedIn(this.book)) this.identify(bond);
    }
    return this.identifiers;
  }

  private identify({ id, isin, cusip, name }: Traded): void {
    const spellings = [isin, cusip?.padStart(CUSIP_LENGTH, '0'), cusipIn(isin ?? id), name];
    this.bondIdentifiers().add(
      id,
      spellings.filter((text) => text !== undefined),
    );
  }
}

/** An American ISIN is a CUSIP between a country and a check digit. */
function cusipIn(code: string): string {
  return /^US(\w{9})\d$/i.exec(code)?.[1] ?? code;
}
