// What each type of change can be made to on a day, with how it stands now.
import { latest, unique } from '../basics/collections';
import type { Day } from '../basics/day';
import {
  formatCompact,
  formatCount,
  formatDay,
  formatNumber,
  formatPercent,
} from '../basics/format';
import { collecting } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import type { Contract, LossTable } from '../facts/types';
import { figuresOf } from '../holdings/mark';
import { positionsOf } from '../holdings/marks';
import { kindOf } from '../holdings/registry';
import { factorOn } from '../holdings/bond/terms';
import { positionsMeeting } from './table-event';
import type { ChangeType } from './scenario';

export interface ScenarioChoice {
  subject: string;
  label: string;
  now: string;
}

export function choicesOn(snapshot: Snapshot, day: Day): Record<ChangeType, ScenarioChoice[]> {
  const base = snapshot.settings.currency;
  const held = positionsOf(snapshot).filter((each) => collecting([], () => each.isHeldOn(day)));
  const contracts = held.flatMap(({ id }) => snapshot.find('contracts', id) ?? []);
  const bonds = held.flatMap(({ id }) => snapshot.find('bonds', id) ?? []);
  const onRisk = contracts.filter(({ expiry }) => expiry >= day);
  const participations = held.flatMap(({ id }) => snapshot.find('participations', id) ?? []);
  const exposed = held.map((position) => position.describe()).filter(({ end }) => end >= day);
  const inuring = snapshot
    .all('contracts')
    .filter((each) => each.side === 'inuring' && each.inception <= day && day <= each.expiry);
  const choice = (subject: string, now: string, name?: string): ScenarioChoice => ({
    subject,
    label: name ? `${subject} · ${name}` : subject,
    now,
  });
  const standing = (figure?: string): string => (figure ? `Now ${figure}.` : 'None is recorded.');

  return {
    loss: [
      ...unique([...onRisk, ...contracts, ...inuring]).map((each) =>
        choice(each.id, termsOf(each, day), each.name),
      ),
      ...participations.map(({ id, name, currency }) =>
        choice(id, `Give the fund's own share, in ${currency}.`, name),
      ),
    ],
    event: unique(exposed.flatMap(({ lossTable }) => lossTable ?? [])).map((table) => {
      const source = snapshot.find('loss-tables', table) as LossTable;
      const { length } = positionsMeeting(snapshot, source, day);
      return choice(table, `Hits ${formatCount(length, 'position')}.`);
    }),
    multiple: unique(onRisk.flatMap(({ segment }) => segment ?? [])).map((segment) =>
      choice(segment, standing(latest(snapshot.about('market', segment), day)?.multiple)),
    ),
    price: held
      .filter((position) => 'manual-prices' in kindOf(position).checks)
      .map((position) => {
        const { id, name } = position;
        const price = collecting([], () => String(figuresOf(position.markOn(day)).price));
        return choice(
          id,
          standing(price && formatNumber(price, 2)),
          name === id ? undefined : name,
        );
      }),
    'write-down': bonds.map((bond) =>
      choice(bond.id, standing(formatPercent(factorOn(snapshot, bond, day))), bond.name),
    ),
    fx: unique([...held, ...snapshot.all('cash')].map(({ currency }) => currency))
      .filter((currency) => currency !== base)
      .map((currency) => {
        const rate = latest(snapshot.about('fx', currency), day)?.rate;
        return choice(currency, standing(rate && `${base} ${rate} for one`));
      }),
  };
}

function termsOf(contract: Contract, day: Day): string {
  const { type, currency, attachment, limit, expiry, exhaustion } = contract;
  if (expiry < day) return `Expired on ${formatDay(expiry)}: name an event to revise its loss.`;
  if (attachment === undefined) return 'It has no attachment, so a loss cannot be tried on it.';
  const [from, size] = [attachment, limit].map((amount) => formatCompact(amount));
  if (type === 'ilw')
    return `Pays ${currency} ${size} on an industry loss of ${formatCompact(exhaustion ?? attachment)}.`;
  return `${currency} ${size} xs ${from}${type === 'occurrence' ? '' : ' in the aggregate'}, at 100%.`;
}
