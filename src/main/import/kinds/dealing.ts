// Orders whose type is in a heading, or whose size is in their type.
import { wordsOf } from '../../sheets/cells/words';
import { isHeaded } from '../../sheets/recipe/match';
import { textOf } from '../../sheets/sheet';
import { ORDER_HEADINGS } from '../columns/capital-kinds';
import { fieldUnder, type Proposal, spareHeadings, wordsUnder } from '../recipe/proposal';
import { isFinal } from '../typed-row';
import type { Reading, ReadingRules } from './rules';

const ORDER = '(redemption|redeem|withdrawal|transfer|switch)';
const IN_FULL = new RegExp(
  `^(?:(?:full|complete|entire|100) ${ORDER}|${ORDER} (?:in full|full|all|all shares|100))$`,
);

function orderInFull(text: string): string | undefined {
  return IN_FULL.exec(wordsOf(text).join(' '))?.slice(1).find(Boolean);
}

function propose(proposal: Proposal): void {
  const { match, recipe, body, notes } = proposal;
  const source = match.sources.get('type');
  if (!source) return;
  const written = wordsUnder(source, body.records).find(orderInFull);
  if (written) notes.push(`"${written}" is for the whole holding, whatever size stands beside it.`);
  if (source !== match.sources.get('amount')) return;

  const { sign } = recipe.fields.amount;
  recipe.fields.type = { style: {} };
  recipe.either = Object.entries(ORDER_HEADINGS).flatMap(([value, names]) =>
    [source, ...spareHeadings(proposal)]
      .filter((each) => isHeaded(each, names))
      .map((heading) => ({
        column: heading.index,
        fields: { type: { value, style: {} }, amount: { ...fieldUnder(heading), sign } },
      })),
  );
  notes.push("The column that holds an order's amount gives its type.");
}

/** A size beside "Full redemption" is an estimate, which would leave a few shares or lack them. */
function prepare({ sources }: Reading): void {
  const order = orderInFull(textOf(sources.type.cell));
  if (!order) return;
  sources.type = { cell: order, style: {} };
  if (isFinal(sources.amount) || isFinal(sources.shares)) return;
  sources.amount = { cell: 'all', style: {} };
  sources.shares = { style: {} };
}

export const dealing: ReadingRules = { propose, prepare };
