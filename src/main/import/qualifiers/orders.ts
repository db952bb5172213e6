// Orders whose type is in a heading, or whose size is in their type.
import { wordsOf } from '../../sheets/cells/words';
import { textOf } from '../../sheets/sheet';
import { columnOf } from '../columns';
import { ORDER_HEADINGS } from '../columns/capital-kinds';
import { isHeaded } from '../layout/match';
import {
  type Qualifier,
  isFinal,
  NO_AMOUNT,
  reject,
  type QualifiedTable,
  textsUnder,
} from './qualifier';

const ORDER = '(redemption|redeem|withdrawal|transfer|switch)';
const IN_FULL = new RegExp(
  `^(?:(?:full|complete|entire|100) ${ORDER}|${ORDER} (?:in full|full|all|all shares|100))$`,
);

/** A size beside "Full redemption" is an estimate, which would leave a few shares or lack them. */
export function fullOrdersIn({ kind, sources: fed, records }: QualifiedTable): Qualifier[] {
  const heading = kind === 'dealing' && fed.get(columnOf(kind, 'type'));
  const orderIn = (text: string): string | undefined =>
    IN_FULL.exec(wordsOf(text).join(' '))?.slice(1).find(Boolean);
  const written = heading ? textsUnder(heading, records).find(orderIn) : undefined;
  if (!written) return [];

  const read: Qualifier['read'] = (sources, next) => {
    const order = orderIn(textOf(sources.type.cell));
    if (!order) return next(sources);
    const type = { cell: order, style: {} };
    if (isFinal(sources.amount) || isFinal(sources.shares)) return next({ ...sources, type });
    return next({ ...sources, type, amount: { cell: 'all', style: {} }, shares: { style: {} } });
  };
  const note = `"${written}" is for the whole holding, whatever size stands beside it.`;
  return [{ reads: [], note, read }];
}

export function orderColumnsIn({ kind, columns, sources, spare }: QualifiedTable): Qualifier[] {
  const [type, amount] = ['type', 'amount'].map((name) =>
    columns.find((each) => each.name === name),
  );
  const source = type && sources.get(type);
  if (kind !== 'dealing' || !amount || !source || source !== sources.get(amount)) return [];
  const byType = Object.entries(ORDER_HEADINGS).flatMap(([order, names]) =>
    [source, ...spare]
      .filter((each) => isHeaded(each, names))
      .map((heading) => ({ order, heading })),
  );

  const read: Qualifier['read'] = (rowSources, next, cells) => {
    const filled = byType.filter(({ heading }) => !NO_AMOUNT.test(cells.textUnder(heading)));
    const found = filled.at(0);
    const row = next({
      ...rowSources,
      type: isFinal(rowSources.type) ? rowSources.type : { cell: found?.order, style: {} },
      amount: isFinal(rowSources.amount)
        ? rowSources.amount
        : cells.sourceUnder(amount, found?.heading ?? source),
    });
    if (found && filled.length > 1 && !isFinal(rowSources.amount)) {
      const error = {
        cause: 'The row holds two orders.',
        remedy: 'Keep one, and enter the other apart.',
      };
      reject(row, amount, cells.textUnder(found.heading), error);
    }
    return row;
  };
  const reads = byType.map(({ heading }) => ({ heading, column: amount }));
  return [{ reads, note: "The column that holds an order's amount gives its type.", read }];
}
