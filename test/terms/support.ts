import fc from 'fast-check';
import { bookWith, investors, layer, onTable } from '../what-if/support';

export const date = '2025-01-01';
export const fundOn = (tables, facts) => bookWith(tables, { ...investors(10_000), ...facts });

/** A layer on the table `t`, whose own dates and perils are all that it goes by. */
export const cover = (id, attachment, limit, terms = {}) =>
  layer(id, attachment, limit, 1, { ...onTable('t'), perils: undefined, ...terms });

export const stateFund = (id, attachment, limit, terms = {}) =>
  cover(id, attachment, limit, { side: 'inuring', premium: '0', share: '0.9', ...terms });

export const markOf = async (call, id, day = date) =>
  (await call('marks.on', { date: day })).positions.find((position) => position.id === id);

const amount = (most) => fc.integer({ min: 1, max: most }).map((tens) => `${10 * tens}`);
const sometimes = (terms) => fc.oneof(fc.constant({}), fc.record(terms));

const ofType = fc.oneof(
  fc.tuple(
    fc.constant({ type: 'occurrence' }),
    sometimes({ aggregateDeductible: amount(10) }),
    fc.constantFrom(
      {},
      { reinstatements: 1, reinstatementRate: '1' },
      { reinstatements: 2, reinstatementRate: ['1', '0.5'] },
    ),
  ),
  fc.tuple(
    fc.constant({ type: 'aggregate' }),
    sometimes({ eventDeductible: amount(5) }),
    sometimes({ eventCap: amount(20) }),
  ),
);
const ofWarranty = fc.tuple(
  fc.constant({ type: 'ilw' }),
  sometimes({ exhaustion: fc.constantFrom('310', '530') }),
);

function termsFrom(typed) {
  return fc
    .tuple(
      fc.record({ attachment: amount(30), limit: amount(20), share: fc.constantFrom('1', '0.4') }),
      typed,
      sometimes({ franchise: amount(20) }),
      sometimes({ nthEvent: fc.integer({ min: 2, max: 3 }) }),
    )
    .map((parts) => Object.assign({}, ...parts.flat()));
}

/** A contract `C` with any terms, after up to two covers that inure to it. */
export const programmes = fc.oneof(
  termsFrom(ofWarranty).map((terms) => [cover('C', 0, 0, terms)]),
  fc
    .tuple(termsFrom(ofType), fc.array(termsFrom(ofType), { maxLength: 2 }))
    .map(([own, inuring]) => {
      const ids = inuring.map((_, place) => `I${place}`);
      const others = inuring.map((terms, place) =>
        stateFund(ids[place], 0, 0, { ...terms, ...(place > 0 && { inuring: [ids[0]] }) }),
      );
      return [...others, cover('C', 0, 0, { ...own, ...(ids.length > 0 && { inuring: ids }) })];
    }),
);

export const lossSizes = fc.integer({ min: 1, max: 60 }).map((tens) => 10 * tens);
