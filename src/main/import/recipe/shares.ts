// At whose share each amount is, going by its heading. Only the book knows the share of a position,
// so `grading/shares.ts` restates the amounts.
import { wordKey } from '../../sheets/cells/words';
import type { Heading } from '../../sheets/layout/headings';
import type { ColumnUnit } from '../choices';
import type { ImportField } from '../columns/column';
import type { AmountAsWritten } from '../typed-row';
import { basesInProse, basisIn } from './basis';
import { fedColumns, type Proposal } from './proposal';

/** Enough for a share such as a third to give its amounts back to the cent. */
export const SHARE_PLACES = 15;

export function isOwnName({ name }: ImportField, { title }: Heading): boolean {
  return wordKey(title) === wordKey(name);
}

export function said<Unit extends ColumnUnit>(
  { choices }: Proposal,
  name: string,
  ...units: Unit[]
): Unit | undefined {
  return units.find((unit) => choices.unitsFor(name).includes(unit));
}

export function statedBasis(
  proposal: Proposal,
  { name }: ImportField,
  { title }: Heading,
): AmountAsWritten['basis'] {
  return said(proposal, name, 'own-share', 'whole-layer') ?? basisIn(title);
}

export function proposeShares(proposal: Proposal): void {
  const amounts = fedColumns(proposal.match).filter(([{ keptAt }]) => keptAt);
  for (const [column, heading] of amounts) {
    const partner = amounts.find(([other]) => other !== column && other.name !== 'loss');
    // The book keeps `paid` and `reserve` at different shares, which no other file would do unsaid.
    const isAtOdds =
      partner &&
      !(isOwnName(column, heading) && isOwnName(...partner)) &&
      statedBasis(proposal, ...partner) !== column.keptAt;
    const isUnclear =
      isAtOdds || proposal.prose.flatMap(basesInProse).some((basis) => basis !== column.keptAt);
    const basis = statedBasis(proposal, column, heading) ?? (isUnclear ? 'unclear' : undefined);
    proposal.recipe.fields[column.name].asWritten = {
      column: column.name,
      title: heading.title,
      basis,
    };
  }
}
