// Dealing with a column of subscriptions and a column of redemptions, and none for the type.
import { ORDER_HEADINGS } from '../columns/capital-kinds';
import { isHeaded } from '../layout/match';
import { type Companion, isFinal, NO_AMOUNT, reject, type Table } from './companion';

export function orderColumnsIn({ kind, columns, sources, spare }: Table): Companion[] {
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

  const read: Companion['read'] = (rowSources, next, cells) => {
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
      const fault = {
        cause: 'The row holds two orders.',
        remedy: 'Keep one, and enter the other apart.',
      };
      reject(row, amount, cells.textUnder(found.heading), fault);
    }
    return row;
  };
  const reads = byType.map(({ heading }) => ({ heading, column: amount }));
  return [{ reads, note: "The column that holds an order's amount gives its type.", read }];
}
