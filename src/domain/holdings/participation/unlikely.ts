// Figures that look like the whole sidecar's, where the fund's own share is meant.
import { formatMoney, formatPercent } from '../../basics/format';
import { errorIf } from '../../facts/validation';
import type { Rule } from '../../facts/unlikely';
import type { Loss, Participation, SponsorStatement } from '../../facts/types';
import { amountReported } from '../loss-reports';

/** No sidecar doubles its capital, and one worth a hundredth of it was more likely typed in thousands. */
const MOST_OF_CAPITAL = 2;
const LEAST_OF_CAPITAL = 0.01;

export const lossBeyondCapital: Rule<Loss> = (report, { book }) => {
  const terms = book.find('participations', report.contract);
  if (!terms) return [];
  const loss = amountReported(report);
  const [lost, capital] = [loss.toFixed(), terms.capital].map((each) =>
    formatMoney(each, terms.currency),
  );
  return errorIf(
    loss.gt(terms.capital),
    'loss',
    `${lost} is more than the fund's capital in ${terms.id}, ${capital}.`,
    "Check that it is the fund's own share, and not the whole event's loss.",
  );
};

export const statementFarFromCapital: Rule<SponsorStatement> = (statement, { book }) => {
  const terms = book.find('participations', statement.position);
  if (!terms) return [];
  const part = Number(statement.value) / Number(terms.capital);
  const hasShrunk =
    book.about('collateral', terms.id).length + book.about('losses', terms.id).length > 0;
  return errorIf(
    part > MOST_OF_CAPITAL || (part < LEAST_OF_CAPITAL && !hasShrunk),
    'value',
    `${formatMoney(statement.value, terms.currency)} is ${formatPercent(part)} of the fund's capital in ${terms.id}.`,
    "Check its unit, and that it is the fund's own share.",
  );
};

export const returnBeyondCapital: Rule<Participation> = ({ noLossReturn }) =>
  errorIf(
    Number(noLossReturn) >= 1,
    'no_loss_return',
    `A return of ${formatPercent(noLossReturn)} would at least double the capital.`,
    'Check that it is the gain alone, without the capital.',
  );
