// Index rates as central banks serve them: a column of dates, and one for each series.
import { withoutFootnote } from '../../sheets/cells/footnote';
import type { Heading } from '../../sheets/layout/headings';
import { fieldUnder, type Proposal, spareHeadings } from '../recipe/proposal';
import type { ReadingRules } from './rules';

/** Series that show a file to be of rates, without being told. */
const KNOWN_SERIES =
  /\b(DTB\d\w*|DGS\d\w*|TB\dMS|DFF|EFFR|SOFR\w*|SONIA|IUD[A-Z]{4}|SARON|ESTR|TONA|EURIBOR)\b/;
const NO_NAME = /^(rate|fixing|yield|value|close|last|)$/;

/** The Bank of England's heading is a sentence, with the index in brackets and its code at the end. */
function indexIn({ title }: Heading): string {
  return (
    /\(([A-Z]{4,})\)/.exec(title)?.[1] ??
    /\s([A-Z][A-Z\d]{6})$/.exec(title)?.[1] ??
    withoutFootnote(title)
  );
}

function propose(proposal: Proposal): void {
  const { match, recipe, choices, notes } = proposal;
  const [rate, index] = [match.sources.get('rate'), match.sources.get('index')];
  if (index && index !== rate) return;
  const others = 'rate' in choices.mapping ? [] : spareHeadings(proposal);
  const isSeries = ({ holdsWords, keys }: Heading): boolean =>
    !holdsWords && !NO_NAME.test(keys[0]);
  const series = [...(rate ? [rate] : []), ...others].filter(isSeries);
  const named = choices.valueFor('index');
  if ((rate && !isSeries(rate)) || series.length === 0) return;
  if (named !== undefined && series.length > 1) {
    const cause = `The file has ${series.length} series, and only one can be ${named}.`;
    proposal.errors.push({ field: 'rate', cause, remedy: 'Say which column to read.' });
  }
  // As a blank's stand-in, a heading's name can be given another meaning like any word.
  const { index: own } = recipe.fields;
  recipe.across = series.map((heading) => ({
    column: heading.index,
    fields: {
      rate: fieldUnder(heading),
      index: { ...own, column: undefined, blank: indexIn(heading) },
    },
  }));
  if (named === undefined)
    notes.push(`Each index is named as its heading: ${series.map(indexIn).join(', ')}.`);
}

export const rates: ReadingRules = {
  match(sources, headings, mapping) {
    const known = headings.find(({ title }) => KNOWN_SERIES.test(title));
    if (
      known &&
      !sources.has('rate') &&
      !sources.has('index') &&
      !('rate' in mapping || 'index' in mapping)
    )
      sources.set('rate', known).set('index', known);
  },
  propose,
};
