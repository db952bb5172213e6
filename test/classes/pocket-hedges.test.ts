import { expect, it } from 'vitest';
import { errorsOf } from '@domain/nav/nav';
import { contract, FLAT, loss, shareClass, snapshotWith, subscription } from '../support/facts';
import { strikeAll } from '../support/random-fund';
import { EURO_CLASS, euro, valuesOf } from './support';

const DATES = ['2024-01-05', '2024-02-02', '2024-03-01', '2024-04-05', '2024-05-03'];
const [START, OPENED, FALLEN, WIPED, RELEASED] = DATES;

/**
 * Elm's 1,000 euros are hedged, and Ash has 1,000 dollars. A fifth of each is pocketed as Birch
 * joins. The euro then falls to 0.9, so the pocket pays 20 of the hedge's loss of 100 with cash
 * that it does not have. Then it loses its only position.
 */
function navsWith(rateWhenWiped, { fallen = '0.9', losses = [loss(400, WIPED)] } = {}) {
  const legs = (buyCurrency, sellCurrency) => ({
    buyCurrency,
    sellCurrency,
    buyAmount: '1000',
    sellAmount: '1000',
  });
  const layer = {
    inception: '2024-01-06',
    attachment: '0',
    limit: '400',
    premium: '0',
    perils: FLAT,
  };
  const snapshot = snapshotWith({
    classes: [shareClass(), EURO_CLASS],
    dealing: [
      subscription(START, 'Ash', 1000),
      subscription(START, 'Elm', 1000, { class: 'E' }),
      subscription(OPENED, 'Birch', 800),
    ],
    fx: [euro(START, '1'), euro(OPENED, '1'), euro(FALLEN, fallen), euro(WIPED, rateWhenWiped)],
    exchanges: [
      { id: 'SPOT', date: START, ...legs('USD', 'EUR') },
      {
        id: 'HEDGE',
        class: 'E',
        date: '2024-01-06',
        settleDate: '2024-12-02',
        ...legs('EUR', 'USD'),
      },
    ],
    contracts: [contract(layer)],
    losses,
    pockets: [
      { date: OPENED, pocket: 'Storm', action: 'open', positions: ['LAYER'] },
      { date: RELEASED, pocket: 'Storm', action: 'release' },
    ],
  });
  return strikeAll(snapshot, DATES);
}

it.each([
  // Elm has 800 in the main pool, less the hedge's whole loss of 100, or of 50.
  ['0.9', '700.00'],
  ['0.95', '750.00'],
])(
  "leaves a wiped-out pocket's part of a hedge's loss with the hedged class (euro at %s)",
  (rate, Elm) => {
    const navs = navsWith(rate);
    const [fallen, wiped, released] = navs.slice(2);
    expect(navs.flatMap(errorsOf)).toEqual([]);
    expect(fallen.pools[1]).toMatchObject({ cash: '-20.00', capital: '380.00' });
    expect(wiped.pools[1]).toMatchObject({ cash: '0.00', capital: '0.00' });
    for (const nav of [wiped, released]) {
      expect(valuesOf(nav)).toEqual({ Ash: '800.00', Birch: '800.00', Elm });
    }
  },
);

it("gives a hedge's gain no larger part of a wiped-out pocket's recovery", () => {
  const losses = [loss(400, FALLEN), loss(0, RELEASED, { eventDate: FALLEN })];
  const navs = navsWith('1.01', { fallen: '1.01', losses });
  expect(navs.flatMap(errorsOf)).toEqual([]);
  const { Ash, Birch, Elm } = valuesOf(navs.at(-1));
  expect([Ash, Birch, Elm].map(Math.round)).toEqual([1000, 800, 1010]);
});
