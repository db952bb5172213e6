// Reading a tiny book of holdings: a mark, a bridge, or why a row is refused.
import { checkRevisions } from '@domain/checks';
import { bridgeOver } from '@domain/nav/bridge';
import { marksOn, shareClass, snapshotWith, subscription } from './facts';
import { strikeAll } from './random-fund';

export const FUNDED = {
  classes: [shareClass()],
  dealing: [subscription('2023-12-31', 'Alder', 1e9)],
};

export function markOf(facts, id, day) {
  return marksOn(snapshotWith(facts), day).find((mark) => mark.id === id);
}

/** The lines that are not 0, between NAVs struck on the last two of `dates`. */
export function bridgeOf(facts, dates) {
  const [opening, closing] = strikeAll(snapshotWith({ ...FUNDED, ...facts }), [
    '2023-12-31',
    ...dates,
  ]).slice(-2);
  const { lines, unexplained } = bridgeOver({ opening, navs: [closing] });
  const amounts = [...lines, { cause: 'unexplained', amount: unexplained }];
  return Object.fromEntries(
    amounts
      .map(({ cause, amount }) => [cause, Number(amount)])
      .filter(([, amount]) => amount !== 0),
  );
}

/** Each fault as `field: cause`. */
export function errorsOf(facts, kind, row) {
  const [errors] = checkRevisions(snapshotWith(facts), [{ kind, after: row }]);
  return errors.map(({ field, cause }) => `${field}: ${cause}`);
}
