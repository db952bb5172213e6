// What the headings say of amounts on a position that the book has: at whose share they are, and
// whether a reserve counts what is paid. Only the book knows the share, so `shares.ts` applies it.
import { wordKey } from '../../sheets/cells/words';
import type { Heading } from '../../sheets/layout/headings';
import { textOf } from '../../sheets/sheet';
import { type ColumnUnit, questionOnUnit } from '../choices';
import type { Basis, ImportField } from '../columns/column';
import { basesInProse, basisIn } from '../layout/basis';
import type { AmountAsWritten, TypedRow } from '../typed-row';
import { type Qualifier, isFinal, reject, type QualifiedTable } from './qualifier';

const DASH = /^[-–—]+$/;
const OUTSTANDING = /\b(o s|os|osl|oslr|outstanding|unpaid|case)\b/;
const WITH_PAID = /\b(incurred|ultimate|loss(?! reserve)|recovery|recoveries)\b/;
/** With none of these, "incurred" may be what the cedant lost before the attachment. */
const OF_THE_LAYER = /\b(reserves?|layer|ceded|recovery|recoveries)\b/;

const wordsIn = ({ words }: Heading): string => words.join(' ');
const isOwnName = ({ name }: ImportField, { title }: Heading): boolean =>
  wordKey(title) === wordKey(name);

export function claimsIn(table: QualifiedTable): Qualifier[] {
  // A row of contracts has its own share.
  if (table.kind === 'contracts') return [];
  const amounts = [...table.sources].filter(([{ keptAt }]) => keptAt);
  return amounts.map(([column, heading]) => {
    const written: AmountAsWritten = {
      column: column.name,
      title: heading.title,
      basis: basisOf(column, heading, table),
      counts: column.name === 'reserve' ? whatReserveCounts(column, heading, table) : undefined,
    };
    const doubt = mayBeOtherColumn(column, heading, table);
    const read: Qualifier['read'] = (sources, next) => {
      const source = sources[column.name];
      // A dash says that nothing is left to pay, where a blank may only be missing.
      const isSettled = written.counts === 'outstanding' && DASH.test(textOf(source.cell));
      const row = next(isSettled ? { ...sources, reserve: { ...source, cell: '0' } } : sources);
      if (isFinal(source) || moveAsSaid(row, column, table)) return row;
      if (doubt && column.field in row.values) reject(row, column, textOf(source.cell), doubt);
      else row.asWritten = [...(row.asWritten ?? []), written];
      return row;
    };
    return { reads: [], cautions: cautionsOn(column, heading, table), read };
  });
}

function said<Unit extends ColumnUnit>(
  { name }: ImportField,
  { choices }: QualifiedTable,
  ...units: Unit[]
): Unit | undefined {
  return units.find((unit) => choices.unitsFor(name).includes(unit));
}

function statedBasis(
  column: ImportField,
  heading: Heading,
  table: QualifiedTable,
): ReturnType<typeof basisIn> {
  return said(column, table, 'own-share', 'whole-layer') ?? basisIn(heading.title);
}

/** The book keeps `paid` and `reserve` at different shares, which no other file would do unsaid. */
function basisOf(
  column: ImportField,
  heading: Heading,
  table: QualifiedTable,
): AmountAsWritten['basis'] {
  const stated = statedBasis(column, heading, table);
  if (column.name === 'loss') return stated === 'whole-layer' ? stated : undefined;
  if (stated) return stated;
  const isOther = (basis?: Basis | 'unclear'): boolean => basis !== column.keptAt;
  if (table.prose.flatMap(basesInProse).some(isOther)) return 'unclear';
  const partner = [...table.sources].find(
    ([other]) => other !== column && other.keptAt && other.name !== 'loss',
  );
  if (!partner || (isOwnName(column, heading) && isOwnName(...partner))) return undefined;
  return isOther(statedBasis(...partner, table)) ? 'unclear' : undefined;
}

/** In the trade a reserve is what is still to pay, and in the book it is the whole recovery. */
function whatReserveCounts(
  column: ImportField,
  heading: Heading,
  table: QualifiedTable,
): AmountAsWritten['counts'] {
  const stated = said(column, table, 'outstanding', 'with-paid');
  if (stated) return stated;
  if (OUTSTANDING.test(wordsIn(heading))) return 'outstanding';
  if (WITH_PAID.test(wordsIn(heading))) return 'with-paid';
  const hasTotal = table.spare.some(({ words }) => words.includes('incurred'));
  const paid = [...table.sources].find(([{ name }]) => name === 'paid');
  const isBooksOwn = isOwnName(column, heading) && (!paid || isOwnName(...paid));
  return isBooksOwn && !hasTotal ? 'with-paid' : 'unclear';
}

/** The fund's share of a loss has the layer's terms in it, so no scaling makes it the event's. */
function mayBeOtherColumn(
  column: ImportField,
  heading: Heading,
  table: QualifiedTable,
): ReturnType<typeof questionOnUnit> | undefined {
  if (said(column, table, 'own-share', 'whole-layer')) return undefined;
  const [basis, words] = [basisIn(heading.title), wordsIn(heading)];
  const has = `"${heading.title}"`;
  if (column.name === 'loss' && basis === 'own-share') {
    return questionOnUnit(column, `${has} seems to be the fund's part, and not the event's loss.`, {
      'own-share': "It is the fund's part: book it as the reserve",
      'whole-layer': "It is the whole event's loss, before the attachment",
    });
  }
  const isOfLayer = basis === 'own-share' || OF_THE_LAYER.test(words) || OUTSTANDING.test(words);
  if (column.name !== 'reserve' || isOfLayer || !WITH_PAID.test(words)) return undefined;
  return questionOnUnit(column, `${has} does not say whose loss it is.`, {
    ...(basis === 'whole-layer' ? {} : { 'own-share': "The fund's part" }),
    'whole-layer': "The layer's, at 100%",
    'whole-event': "The whole event's, before the attachment",
  });
}

/** True if the user has said that the reserve is the loss, or the loss the reserve. */
function moveAsSaid({ values }: TypedRow, column: ImportField, table: QualifiedTable): boolean {
  const { name, field, insteadOf } = column;
  const isOther = said(column, table, name === 'loss' ? 'own-share' : 'whole-event');
  if (!insteadOf || !isOther || !(field in values) || insteadOf in values) return false;
  values[insteadOf] = values[field];
  delete values[field];
  return true;
}

function cautionsOn(column: ImportField, heading: Heading, table: QualifiedTable): string[] {
  const { sources, spare } = table;
  const has = `"${heading.title}"`;
  const paid = [...sources].find(([{ name }]) => name === 'paid')?.[1];
  if (column.name === 'loss') {
    const ours = spare.find(
      (each) => basisIn(each.title) === 'own-share' && WITH_PAID.test(wordsIn(each)),
    );
    const isPlain = /\b(gross|ground|fgu|event|industry|unl)\b/.test(wordsIn(heading));
    const isInDoubt = ours ?? heading.words.includes('incurred');
    if (isPlain || !isInDoubt || said(column, table, 'own-share', 'whole-layer')) return [];
    return [
      `${has} is read as the whole event's loss, before the attachment. If it is the loss to the ` +
        `layer, match ${ours ? `"${ours.title}"` : 'it'} to the reserve, and nothing to the loss.`,
    ];
  }
  if (column.name !== 'reserve') return [];
  const isKnownToHoldIbnr = /ultimate|ibnr/.test(wordsIn(heading)) || heading.title === column.name;
  const cautions = [...spare, ...sources.values()]
    .filter(({ words }) => words.includes('ibnr') && !isKnownToHoldIbnr)
    .map(({ title }) => `"${title}" is not added, so the reserve has it only if ${has} does.`);
  const counts = whatReserveCounts(column, heading, table);
  if (counts === 'outstanding' && !paid) {
    cautions.push(`${has} leaves out what is paid, and no column is matched to the claims paid.`);
  }
  const isTakenOnTrust = counts === 'with-paid' && !said(column, table, 'with-paid');
  if (paid && isTakenOnTrust && isOwnName(column, heading) && heading.title !== column.name) {
    cautions.push(
      `${has} is read as the fund's whole recovery, with what is paid, and "${paid.title}" at 100% of the layer.`,
    );
  }
  return cautions;
}
