// What the handed-over files must have between them. Each is imported alone and in any order.
import { unique } from '../../basics/collections';
import { formatDay } from '../../basics/format';
import type { Message } from '../../basics/refusal';
import { openingDateOf } from '../../facts/opening-date';
import type { Snapshot } from '../../facts/snapshot';
import { pocketsAtOpening } from '../../ledger/opening';
import { pocketsInRegister } from './register';

function pocketGaps(snapshot: Snapshot, day: string): Message[] {
  const open = unique([...pocketsAtOpening(snapshot).values()].map(({ name }) => name));
  const owned = pocketsInRegister(snapshot);
  const named = unique([...owned, ...snapshot.all('balances').flatMap((row) => row.pocket ?? [])]);
  const unopened = named.filter((name) => !open.includes(name));
  return [
    ...unopened.map((name) => ({
      place: `Side pocket "${name}"`,
      cause: `The register or the balances name it, but it has no positions on ${day}.`,
      remedy: 'Add the side pocket, with the day that it opened and its positions.',
    })),
    ...open
      .filter((name) => !owned.includes(name))
      .map((name) => ({
        place: `Side pocket "${name}"`,
        cause: `It is open on ${day}, but the register has no shares in it.`,
        remedy: "Name the pocket on its holders' rows of the register, or enter its release.",
      })),
  ];
}

export function gapsInHandover(snapshot: Snapshot): Message[] {
  const opening = openingDateOf(snapshot);
  if (opening === undefined) return [];
  const day = formatDay(opening);
  const gaps: Message[] = [];
  if (snapshot.all('register').length === 0) {
    const cause = `There are opening balances on ${day}, but no shares.`;
    return [{ place: 'Share register', cause, remedy: 'Import the register of that day.' }];
  }
  if (snapshot.all('balances').length === 0) {
    const cause = `There is a share register on ${day}, but no cash.`;
    const remedy = "Import that day's balances. If the fund had no cash, enter a balance of 0.";
    gaps.push({ place: 'Opening balances', cause, remedy });
  }
  return [...gaps, ...pocketGaps(snapshot, day)];
}
