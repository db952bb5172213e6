import { sumFloats } from '../../basics/floats';
import { Refusal } from '../../basics/refusal';
import { yearlyLosses } from '../../risk/tables/columns';
import { type CashFlowStudy, type Cover, LIMITS, type StudyBond } from './schema';
import { type TableSource, tableYears } from './table-years';

/** The first layer runs from the 1-in-10 event to the 1-in-200, as retrocession often does. */
const ATTACHES_AT = 10;
const EXHAUSTS_AT = 200;
const ASSUMED_INDEX = { id: 'Index bond', correlation: 0.9 };
const MOST_INDICES = 4;
/** For a table with no contracts to take a premium from. */
const PREMIUM_MULTIPLE = 2;

interface Band {
  attachment: number;
  limit: number;
}

type Index = Pick<StudyBond, 'id' | 'correlation' | 'industry' | 'width'>;

const rounded = (amount: number, digits = 2): number => Number(amount.toPrecision(digits));

/** The largest event of the year, at the return periods where the first layer begins and ends. */
function layerOn(starts: Uint32Array, losses: Float64Array): Band | undefined {
  const largest = yearlyLosses({ firstRow: starts, loss: losses }).largest.sort();
  const years = largest.length;
  const onceIn = (period: number): number => largest[years - Math.ceil(years / period)];
  const top = onceIn(EXHAUSTS_AT) || largest[years - 1];
  if (!top) return undefined;
  const usual = onceIn(ATTACHES_AT);
  const attachment = rounded(usual > 0 && usual < 0.75 * top ? usual : top / 4);
  return { attachment, limit: rounded(top - attachment) };
}

/** `study`, with an income and covers in proportion to its table's losses. */
export function scaledToTable(study: CashFlowStudy, table: TableSource): CashFlowStudy {
  const { years, starts, losses, industry = new Map<string, never>() } = tableYears(study, table);
  const layer = layerOn(starts, losses);
  if (!layer) {
    throw new Refusal({
      cause: 'There is no loss in any of this table’s years, so there is nothing to cover.',
      remedy: 'Check that the contracts and the table are in the same currency and units.',
    });
  }
  const indices = [...industry].flatMap(([name, events]): Index[] => {
    const width = layerOn(events.starts, events.index)?.limit;
    const id = industry.size > 1 ? `Bond on ${name}`.slice(0, 80) : 'Index bond';
    return width ? [{ id, correlation: 1, industry: name, width }] : [];
  });
  const income = rounded(table.income ?? (PREMIUM_MULTIPLE * sumFloats(losses)) / years, 4);
  return {
    ...study,
    years: Math.max(years, LIMITS.fewestYears),
    insurer: { premiums: Math.max(income, 0), otherClaims: 0, expenses: Math.max(-income, 0) },
    covers: coversOver(layer, indices.slice(0, MOST_INDICES)),
  };
}

/** With no industry table, an index can only be assumed. */
function coversOver(layer: Band, ofIndustry: Index[]): Cover[] {
  const yearly = { aggregateDeductible: 0, reinstatements: 0, reinstatementRate: 0 };
  const bond = {
    type: 'bond',
    principal: layer.limit,
    steps: 4,
    sameCostAs: 'Layer',
    reissue: false,
  } as const;
  const indices = ofIndustry.length > 0 ? ofIndustry : [ASSUMED_INDEX];
  const parts = ['Layer', indices[0].id].map((cover) => ({ cover, share: 0.5 }));
  return [
    { id: 'Layer', type: 'reinsurance', ...layer, ...yearly },
    { id: 'Indemnity bond', ...bond, correlation: 1 },
    ...indices.map((index) => ({ ...bond, ...index })),
    { id: 'Layer and bond', type: 'programme', parts },
  ];
}
