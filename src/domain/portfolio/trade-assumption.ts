import { formatDay } from '../basics/format';
import type { Outlook } from '../holdings/outlook';
import { type PositionAtRisk, isOnTable } from '../holdings/stake';
import { perilOrder } from './assumed-losses';
import { type Assumption, assumesLinks, sourcesOf } from './assumptions';
import type { PortfolioTrade } from './trades';
import type { Dependence } from './trial-set';

interface Book {
  dependence: Dependence;
  held: readonly PositionAtRisk[];
  outlook: Outlook;
}

const assumed = (text: string): Assumption => ({ status: 'assumed', text });

/** How far a candidate's effect on the tail is modelled. */
export function tradeAssumption(trade: PortfolioTrade, book: Book): Assumption {
  const { last } = book.outlook;
  if ('retrocession' in trade) {
    const until = last ? `to ${formatDay(last)}` : 'until its positions run off';
    return assumed(
      `The cover pays on the sum of the fund’s further claims ${until}, so its value rests on every assumption about them.`,
    );
  }
  const [holding] = trade.holdings;
  if (!holding) return { status: 'left-out', text: 'It begins after the 12 months have ended.' };
  const meets = ({ term }: PositionAtRisk): boolean =>
    term.inception <= holding.term.expiry && holding.term.inception <= term.expiry;
  const alongside = book.held.filter(meets);
  if (alongside.length === 0) {
    return assumed(
      'Nothing that the fund holds or has bound is on risk in its term. Renew the book to see it beside next year’s.',
    );
  }
  return linkOf(holding, alongside, book);
}

function linkOf(
  holding: PositionAtRisk,
  alongside: PositionAtRisk[],
  { dependence }: Book,
): Assumption {
  if (isOnTable(holding) && sourcesOf(alongside).includes(sourcesOf([holding])[0])) {
    const { name, catalogue } = holding.table;
    const on = catalogue === undefined ? `on "${name}"` : `in the catalogue "${catalogue}"`;
    const rest = assumesLinks(alongside) ? ' Its link to the rest of the book is assumed.' : '';
    const text = `The candidate meets the same events as the fund’s positions ${on}.${rest}`;
    return { status: 'modelled', text };
  }
  const unlinked = 'No loss table links the candidate to the book, so it is taken to';
  if (dependence === 'independent') return assumed(`${unlinked} be independent of it.`);
  const perilsHeld = new Set(
    alongside.flatMap(({ perils }) => perils.map(({ name }) => perilOrder(name))),
  );
  if (!holding.perils.some(({ name }) => perilsHeld.has(perilOrder(name)))) {
    return assumed(
      'No position on risk in its term names one of its perils, so it is taken to be independent of the book.',
    );
  }
  const flattery = holding.side < 0 ? ' That ignores basis risk, and flatters a hedge.' : '';
  return assumed(
    `${unlinked} be hit in the book’s worst outcomes for its perils, within its term.${flattery}`,
  );
}
