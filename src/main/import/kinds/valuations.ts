// Another administrator's valuation and balances, and the totals among their rows.
import { isHeaded } from '../../sheets/recipe/match';
import { filledTexts, textOf } from '../../sheets/sheet';
import { columnOf } from '../columns';
import { fieldUnder, type Proposal } from '../recipe/proposal';
import { figureOf, isFinal } from '../typed-row';
import type { ReadingRules } from './rules';

const NET = /^net( (total|balances?|(current )?assets))?:?$/i;
/** A valuation's net assets are wanted, to set beside the book's. */
const SUBTOTAL =
  /(^|\|)((grand |sub-? ?)?total (?!net assets?|return)[^|]*|[^|]* (sub-?)?total)(\||$)/i;
const NET_ASSETS_WITH_SHARE = /^((?:total )?net assets?)\W+100(?:[.,]0*)? ?%\W*$/i;

export const theirValues: ReadingRules = {
  leavesOut: () => (row) => (SUBTOTAL.test(filledTexts(row).join('|')) ? 'total' : undefined),
  prepare({ sources }) {
    const name = NET_ASSETS_WITH_SHARE.exec(textOf(sources.position.cell))?.[1];
    if (name) sources.position = { ...sources.position, cell: name };
  },
};

const AMOUNT = columnOf('balances', 'amount');

/** In a trial balance a debit is what the fund has, and a credit what it owes. */
function proposeDebitsAndCredits({ header, match, recipe, notes }: Proposal): void {
  const [debit, credit] = [
    ['debit', 'dr'],
    ['credit', 'cr'],
  ].map((names) => header.headings.find((each) => isHeaded(each, names)));
  const source = match.sources.get('amount');
  if (!debit || !credit || (source !== debit && source !== credit)) return;
  const owed = { ...fieldUnder(credit), sign: { way: 'out', minus: { out: 'repeats' } } } as const;
  recipe.either = [
    { column: debit.index, fields: { amount: fieldUnder(debit) } },
    { column: credit.index, fields: { amount: owed } },
  ];
  notes.push(
    `"${debit.title}" is read as what the fund has, and "${credit.title}" as what it owes.`,
  );
}

export const openingBalances: ReadingRules = {
  propose: proposeDebitsAndCredits,
  // The book keeps a payable with no minus sign.
  finish(row, { alternative, sources }) {
    const isPayable = AMOUNT.signByType?.[row.values.type as string];
    const figure = figureOf(row, AMOUNT);
    if (alternative && isPayable && figure && !isFinal(sources.amount))
      row.values.amount = figure.neg().toFixed();
  },
  // Balances of both signs are totalled as "Net", which is no account's name.
  leavesOut:
    ({ match }) =>
    (row) => {
      const [[label], type] = [filledTexts(row), match.sources.get('type')];
      return NET.test(label) && ['', label].includes(textOf(type && row.cells[type.index]))
        ? 'total'
        : undefined;
    },
};
