// Another administrator's valuation and balances, and the totals among their rows.
import { filledTexts, textOf } from '../../sheets/sheet';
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

export const openingBalances: ReadingRules = {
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
