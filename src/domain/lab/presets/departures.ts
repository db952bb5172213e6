// Where each preset parts from its source. They speak of its inputs as shipped, so that they stay
// true when a user types over them.

const TYPHOON_YEARS = 'It simulates 100,000 random years, where the paper has 10,000 stratified.';
const EQUAL_COST =
  'One trigger at the layer’s cost is ¥16.45 billion on its inputs, not the printed 16.05 to 16.08.';
const PRINTED_RANGES =
  'printed ranges for securitising (21–30%, 29–39% and 33–45% at h = 0.3, 0.5 and 0.7)';

export const DEPARTURES = {
  typhoon: `${TYPHOON_YEARS} ${EQUAL_COST} Nor does the layer always win: in the long run a loss is likelier with it (8.1%) than with one step (7.3%).`,
  stratified: `${EQUAL_COST} Stratified runs of 10,000 years give 16.43 ± 0.10.`,
  steps: `${TYPHOON_YEARS} ${EQUAL_COST}`,
  correlation: TYPHOON_YEARS,
  trigger: `${TYPHOON_YEARS} The paper’s text reissues the bond after each event, but its figures do not, and nor does the preset. Triggers of ¥12, 8 and 4 billion cost 4.08%, 6.13% and 11.43% of the principal, against a printed 3.99%, 6.08% and 11.37%.`,
  principal: `${TYPHOON_YEARS} The printed spreads are just the layer’s pure premium over each principal. In the long run, principals of ¥50, 100 and 150 billion have pure premiums of ¥4.02, 8.03 and 12.05 billion.`,
  mix: 'It reads the paper’s extra loading of 0.04 as for each 10 of cover, and weights unpaid claims by 2 where the paper has 0. The paper’s tables are too noisy to match: with only 1,000 paths behind each cell, they put the all-bond cost of 13.65 between 5.28 and 13.90.',
  mixInterior:
    'Its losses and prices are not the paper’s, on which a bond for the whole cover is cheapest. It weights unpaid claims by 2 where the paper has 0.',
  jumpDiffusion:
    'A year’s protection costs 35.48 to 44.13 on its inputs, not the printed 4.49 to 6.15, since the index starts 36 above the attachment. Rates here are on the limit alone, where the paper adds the attachment to it.',
  choice: `With the paper’s distress cost of 0.8 no pool forms, so its ${PRINTED_RANGES} do not follow.`,
  costlyDistress: `It raises the paper’s distress cost from 0.8 to 8, so that a pool forms. Its regions are not the ${PRINTED_RANGES}.`,
  japanScheme:
    'The published shares are rounded. At the ceiling they give ¥228.4 and 11,771.6 billion, against a printed 228.7 and 11,771.3.',
};
