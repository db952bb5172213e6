import { sumFloats } from '../../basics/floats';
import { Refusal } from '../../basics/refusal';
import { yearlyLosses } from '../../risk/tables/columns';
import { premiumsOf } from './holdings';
import { type CashFlowStudy, type Cover, LIMITS } from './schema';
import { type TableSource, tableYears } from './table-years';

/** The first layer runs from the 1-in-10 event to the 1-in-200, as retrocession often does. */
const ATTACHES_AT = 10;
const EXHAUSTS_AT = 200;
const INDEX_CORRELATION = 0.9;
/** For a table with no contracts to take a premium from. */
const PREMIUM_MULTIPLE = 2;

const rounded = (amount: number, digits = 2): number => Number(amount.toPrecision(digits));

/** `study`, with an income and three covers in proportion to its table's losses. */
export function scaledToTable(study: CashFlowStudy, table: TableSource): CashFlowStudy {
  const { years, starts, losses } = tableYears(study, table);
  const { largest, total } = yearlyLosses({ firstRow: starts, loss: losses });
  largest.sort();
  const onceIn = (period: number): number => largest[years - Math.ceil(years / period)];
  const top = onceIn(EXHAUSTS_AT) || largest[years - 1];
  if (!top) {
    throw new Refusal({
      cause: 'There is no loss in any of this table’s years, so there is nothing to cover.',
      remedy: 'Check that the contracts and the table are in the same currency and units.',
    });
  }
  const usual = onceIn(ATTACHES_AT);
  const attachment = rounded(usual > 0 && usual < 0.75 * top ? usual : top / 4);
  const premiums = table.holdings
    ? premiumsOf(table.holdings)
    : (PREMIUM_MULTIPLE * sumFloats(total)) / years;
  return {
    ...study,
    years: Math.max(years, LIMITS.fewestYears),
    insurer: { ...study.insurer, premiums: rounded(premiums, 4) },
    covers: coversOver(attachment, rounded(top - attachment)),
  };
}

function coversOver(attachment: number, limit: number): Cover[] {
  const yearly = { aggregateDeductible: 0, reinstatements: 0, reinstatementRate: 0 };
  const bond = {
    type: 'bond',
    principal: limit,
    steps: 4,
    sameCostAs: 'Layer',
    reissue: false,
  } as const;
  return [
    { id: 'Layer', type: 'reinsurance', attachment, limit, ...yearly },
    { id: 'Indemnity bond', ...bond, correlation: 1 },
    { id: 'Index bond', ...bond, correlation: INDEX_CORRELATION },
  ];
}
