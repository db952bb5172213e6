// A cedant's advice: whose loss each figure is, and what a reserve counts.
import type { Heading } from '../../sheets/layout/headings';
import { columnOf } from '../columns';
import { type Question, questionOn, questionOnUnit } from '../question';
import { basisIn } from '../recipe/basis';
import { type Proposal, spareHeadings, wordsUnder } from '../recipe/proposal';
import { isOwnName, proposeShares, said, statedBasis } from '../recipe/shares';
import type { AmountAsWritten } from '../typed-row';
import type { ReadingRules } from './rules';

const [LOSS, RESERVE, PAID] = ['loss', 'reserve', 'paid'].map((name) => columnOf('losses', name));
const OUTSTANDING = /\b(o s|os|osl|oslr|outstanding|unpaid|case)\b/;
const WITH_PAID = /\b(incurred|ultimate|loss(?! reserve)|recovery|recoveries)\b/;
/** With none of these, "incurred" may be what the cedant lost before the attachment. */
const OF_THE_LAYER = /\b(reserves?|layer|ceded|recovery|recoveries)\b/;
/** A dash says that nothing is left to pay, where a blank may only be missing. */
const SETTLED = { '-': '0', '--': '0', '–': '0', '—': '0' };

const wordsIn = ({ words }: Heading): string => words.join(' ');

function propose(proposal: Proposal): void {
  const { match, recipe } = proposal;
  proposeShares(proposal);
  const [loss, reserve] = [LOSS, RESERVE].map(({ name }) => match.sources.get(name));
  if (loss) proposeLoss(proposal, loss);
  if (reserve) proposeReserve(proposal, reserve);
  askAboutIbnr(proposal, loss ?? reserve);

  const isOurs = loss && !reserve && said(proposal, 'loss', 'own-share');
  const isEvents = reserve && !loss && said(proposal, 'reserve', 'whole-event');
  if (!isOurs && !isEvents) return;
  const { fields } = recipe;
  [fields.loss, fields.reserve] = [fields.reserve, fields.loss].map((field) => ({
    ...field,
    asWritten: undefined,
  }));
}

/** The fund's share of a loss has the layer's terms in it, so no scaling makes it the event's. */
function proposeLoss(proposal: Proposal, heading: Heading): void {
  const { recipe, match, questions, cautions, errors } = proposal;
  const [has, stated] = [`"${heading.title}"`, said(proposal, 'loss', 'own-share', 'whole-layer')];
  // Only a participation's loss is the fund's own, and cannot be given at 100%.
  const basis = statedBasis(proposal, LOSS, heading) === 'whole-layer' ? 'whole-layer' : undefined;
  recipe.fields.loss.asWritten = { column: 'loss', title: heading.title, basis };
  if (stated === 'own-share' && match.sources.has('reserve'))
    errors.push({
      field: 'loss',
      cause: `${has} is the fund's part, and the file has a reserve too.`,
      remedy: 'Read only one of the two.',
    });
  if (stated) return;
  if (basisIn(heading.title) === 'own-share') {
    questions.push(
      questionOnUnit(LOSS, `${has} seems to be the fund's part, and not the event's loss.`, {
        'own-share': "It is the fund's part: book it as the reserve",
        'whole-layer': "It is the whole event's loss, before the attachment",
      }),
    );
  } else if (
    heading.words.includes('incurred') &&
    !/\b(gross|ground|fgu|event|industry|unl)\b/.test(wordsIn(heading))
  ) {
    cautions.push(
      `${has} is read as the whole event's loss, before the attachment. If it is the loss to the ` +
        'layer, match it to the reserve, and nothing to the loss.',
    );
  }
}

function proposeReserve(proposal: Proposal, heading: Heading): void {
  const { recipe, match, questions, cautions } = proposal;
  const field = recipe.fields.reserve;
  const [has, paid] = [`"${heading.title}"`, match.sources.get('paid')];
  const counts = whatReserveCounts(proposal, heading);
  if (field.asWritten) field.asWritten.counts = counts;
  questions.push(...whoseLoss(proposal, heading));
  if (counts === 'outstanding') {
    field.words = { ...SETTLED, ...field.words };
    if (!paid)
      cautions.push(`${has} leaves out what is paid, and no column is matched to the claims paid.`);
  }
  const isTakenOnTrust = counts === 'with-paid' && !said(proposal, 'reserve', 'with-paid');
  if (paid && isTakenOnTrust && isOwnName(RESERVE, heading) && heading.title !== RESERVE.name)
    cautions.push(
      `${has} is read as the fund's whole recovery, with what is paid, and "${paid.title}" at 100% of the layer.`,
    );
}

/** In the trade a reserve is what is still to pay, and in the book it is the whole recovery. */
function whatReserveCounts(proposal: Proposal, heading: Heading): AmountAsWritten['counts'] {
  const stated = said(proposal, 'reserve', 'outstanding', 'with-paid');
  if (stated) return stated;
  if (OUTSTANDING.test(wordsIn(heading))) return 'outstanding';
  if (WITH_PAID.test(wordsIn(heading))) return 'with-paid';
  const hasTotal = spareHeadings(proposal).some(({ words }) => words.includes('incurred'));
  const paid = proposal.match.sources.get('paid');
  const isBooksOwn = isOwnName(RESERVE, heading) && (!paid || isOwnName(PAID, paid));
  return isBooksOwn && !hasTotal ? 'with-paid' : 'unclear';
}

function whoseLoss(proposal: Proposal, heading: Heading): Question[] {
  const [basis, words] = [basisIn(heading.title), wordsIn(heading)];
  const isOfLayer = basis === 'own-share' || OF_THE_LAYER.test(words) || OUTSTANDING.test(words);
  if (
    isOfLayer ||
    !WITH_PAID.test(words) ||
    said(proposal, 'reserve', 'own-share', 'whole-layer', 'whole-event')
  )
    return [];
  return [
    questionOnUnit(RESERVE, `"${heading.title}" does not say whose loss it is.`, {
      ...(basis === 'whole-layer' ? {} : { 'own-share': "The fund's part" }),
      'whole-layer': "The layer's, at 100%",
      'whole-event': "The whole event's, before the attachment",
    }),
  ];
}

/** In the book IBNR is a part of the loss or reserve, where an advice often has it on top. */
function askAboutIbnr(
  { match, body, choices, questions, errors, recipe, notes }: Proposal,
  total?: Heading,
): void {
  const ibnr = match.sources.get('ibnr');
  if (!ibnr || !total) return;
  const bases = [ibnr, total].map(({ title }) => basisIn(title));
  const isOursAlone =
    bases[0] === 'own-share' && bases[1] !== 'own-share' && total.title !== RESERVE.name;
  if (isOursAlone || (bases.includes('own-share') && bases.includes('whole-layer'))) {
    const cause = `"${ibnr.title}" and "${total.title}" are at different shares.`;
    errors.push({ field: 'ibnr', cause, remedy: 'Give both at the same share.' });
  }
  if (choices.meaningsUnder(ibnr.index).length > 0) return;
  const isTemplates = ibnr.title === 'ibnr' && ['loss', 'reserve'].includes(total.title);
  const isSaidToHold =
    /ultimate(?! net)|incl\w* ibnr/.test(wordsIn(total)) || ibnr.words.includes('which');
  if (
    isTemplates ||
    isSaidToHold ||
    !wordsUnder(ibnr, body.records).some((text) => /[1-9]/.test(text))
  )
    return;
  // Paid, outstanding and IBNR with no total are the three parts of one.
  const { reserve } = recipe.fields;
  if (
    total === match.sources.get('reserve') &&
    OUTSTANDING.test(wordsIn(total)) &&
    match.sources.has('paid')
  ) {
    (reserve.others ??= []).push({ column: ibnr.index, effect: 'add', unit: ibnr.unit });
    notes.push(`"${ibnr.title}" is added to what is paid and outstanding.`);
    return;
  }
  const meaning = { type: 'meaning', heading: ibnr.index } as const;
  questions.push(
    questionOn('ibnr', `"${total.title}" does not say whether it counts "${ibnr.title}".`, [
      ['The IBNR comes on top', `--mean "${ibnr.title}=add"`, { ...meaning, value: 'add' }],
      ['It is counted already', `--mean "${ibnr.title}=keep"`, { ...meaning, value: 'keep' }],
    ]),
  );
}

/** The cedant's own loss, however the advice words it, unless that is said to be somebody's part. */
function isGroundUp(heading: Heading): boolean {
  const words = wordsIn(heading);
  const isPart =
    basisIn(heading.title) === 'own-share' || OF_THE_LAYER.test(words) || OUTSTANDING.test(words);
  return (
    /\b(ultimate net loss|unl)\b/.test(words) &&
    !isPart &&
    !/\b(paid|previous|prior|change|movement)\b/.test(words)
  );
}

export const losses: ReadingRules = {
  match(sources, headings, mapping) {
    const [only, ...others] = headings.filter(isGroundUp);
    if (
      only &&
      others.length === 0 &&
      !sources.has('loss') &&
      !sources.has('reserve') &&
      !('loss' in mapping)
    )
      sources.set('loss', only);
  },
  propose,
};
