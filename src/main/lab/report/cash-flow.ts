import { formatCount } from '@domain/basics/format';
import { type Format, PERCENT, type Row } from '@domain/basics/table';
import type { CashFlowResult, CoverResult } from '@domain/lab/cash-flow/result';
import type { CashFlowStudy } from '@domain/lab/cash-flow/schema';
import { RISK_LABELS } from '@domain/portfolio/figures';
import type { Section, Table } from '../../reports/document';
import { answerOf, isSure } from './cash-flow-answer';
import * as charts from './cash-flow-charts';
import { cellsOf, withError } from './parts';
import { sweepSection } from './sweep';
import { type AmountFormat, amountsLike, saidIn, unitOf } from './units';
import { sentences } from './words';

export function cashFlowReport(study: CashFlowStudy, result: CashFlowResult): Section[] {
  const { covers, noCover, sweep } = result;
  const [first] = covers;
  const unit = unitOf(study);
  const largestPremium = Math.max(...covers.map(({ fairPremium }) => fairPremium));
  const price = amountsLike(first.fairPremium || largestPremium, unit);
  const flow = amountsLike(Math.abs(noCover.worstMean1 - noCover.meanCashFlow) / 10, unit);
  const rows = covers.map(rowOf);
  const allRows = [...rows, { cover: 'No cover', ...cellsOf(noCover) }];
  const note = sentences(
    result.basis ?? '',
    `± is one standard error, from ${formatCount(result.years, 'year')} with seed ${result.seed}.`,
  );
  return [
    {
      title: 'The answer',
      blocks: [
        { kind: 'text', text: answerOf(result, unit) },
        ...(result.fund?.cautions ?? []).map((text) => ({ kind: 'text' as const, text })),
        { ...answerTable(allRows, price, flow), note },
        ...fundTables(result, flow),
        ...differenceTables(first.id, rows.slice(1), price, flow),
      ],
    },
    ...(sweep ? [sweepSection(study, result, sweep, { price, flow })] : []),
    {
      title: 'Cash flow and payout',
      blocks: [
        charts.distribution(result, unit),
        charts.tail(result, covers, unit),
        charts.payoutAgainstLoss(result, covers, unit),
        charts.cashFlowAgainstLoss(result, unit),
      ],
    },
    {
      title: 'Prices',
      blocks: [
        priceTable(allRows, price),
        ...bondTables(covers, flow),
        ...programmeTables(covers, price),
      ],
    },
    {
      title: 'Basis risk',
      blocks: [
        ...basisTables(first.id, rows.slice(1), price),
        ...charts.indexAgainstLoss(covers, unit),
        ...charts.industryAgainstLoss(covers, unit),
      ],
    },
  ];
}

function rowOf(cover: CoverResult): Row {
  return {
    cover: cover.isQuoted ? `${cover.id} (quoted)` : cover.id,
    ...cellsOf(cover),
    isQuantileSure: isSure(cover, 'quantile1OverFirst') ? 'Yes' : 'No',
    isWorstMeanSure: isSure(cover, 'worstMean1OverFirst') ? 'Yes' : 'No',
  };
}

const COVER = { key: 'cover', label: 'Cover' };

function answerTable(rows: Row[], price: Format, flow: Format): Table {
  return {
    kind: 'table',
    columns: [
      COVER,
      ...withError('premium', 'Premium', price),
      ...withError('chanceOfLoss', 'Chance of a loss', PERCENT),
      ...withError('quantile1', 'Cash flow, 1-in-100 year', flow),
      ...withError('worstMean1', 'Mean of the worst 1%', flow),
    ],
    rows,
  };
}

/** The figures that What-if has for a fund that is wholly on the catalogue. */
function fundTables({ fund }: CashFlowResult, flow: Format): Table[] {
  if (!fund) return [];
  const figures = (['mean', 'var100', 'tvar100'] as const).map((key) => ({
    key,
    label: RISK_LABELS[key],
    format: flow,
  }));
  const columns = [{ key: 'of', label: 'The fund’s claims' }, ...figures];
  const rows = [{ of: 'Before these covers, and before income', ...fund.claims }];
  return [{ kind: 'table', title: 'What is being hedged', columns, rows }];
}

function programmeTables(covers: CoverResult[], price: Format): Table[] {
  const rows = covers.flatMap(({ id, parts = [] }) =>
    parts.map(({ cover: part, share }) => {
      const whole = covers.find((cover) => cover.id === part) as CoverResult;
      const [premium, recovery] = [share * whole.premium, share * whole.expectedRecovery];
      return { cover: id, part, share, premium, recovery };
    }),
  );
  const columns = [
    COVER,
    { key: 'part', label: 'Part' },
    { key: 'share', label: 'Share', format: PERCENT },
    { key: 'premium', label: 'Premium', format: price },
    { key: 'recovery', label: 'Expected recovery', format: price },
  ];
  return rows.length > 0 ? [{ kind: 'table', title: 'Programmes', columns, rows }] : [];
}

function differenceTables(firstId: string, rows: Row[], price: Format, flow: Format): Table[] {
  const columns = [
    { ...COVER, label: `Against ${firstId}` },
    ...withError('premiumOverFirst', 'Premium', price),
    ...withError('quantile1OverFirst', '1-in-100 year', flow),
    { key: 'isQuantileSure', label: 'Beyond error' },
    ...withError('worstMean1OverFirst', 'Mean of the worst 1%', flow),
    { key: 'isWorstMeanSure', label: 'Beyond error' },
  ];
  const note =
    'All covers meet the same losses, so a difference can be surer than either figure. It is beyond error if it is over twice its own.';
  return rows.length > 0 ? [{ kind: 'table', title: 'Differences', note, columns, rows }] : [];
}

function priceTable(rows: Row[], price: Format): Table {
  return {
    kind: 'table',
    title: 'Premiums',
    note: 'The pure premium allows for reinstatement premiums. The fair one adds the loading.',
    columns: [
      COVER,
      ...withError('expectedRecovery', 'Expected recovery', price),
      ...withError('purePremium', 'Pure premium', price),
      ...withError('fairPremium', 'Fair premium', price),
      ...withError('meanCashFlow', 'Mean cash flow', price),
    ],
    rows,
  };
}

function bondTables(covers: CoverResult[], flow: AmountFormat): Table[] {
  const rows = covers.flatMap(({ id, spreads, triggers = [], triggerError, industry }) => {
    if (!spreads) return [];
    const [trigger, ...higher] = triggers;
    const later = higher.map((one) => saidIn(flow.unit, one, 4)).join(', ');
    return {
      cover: industry ? `${id}, on ${industry}` : id,
      trigger,
      triggerError,
      later,
      ...cellsOf(spreads),
    };
  });
  const columns = [
    COVER,
    ...withError('trigger', 'First trigger', flow),
    { key: 'later', label: 'Later triggers' },
    ...withError('pure', 'Pure spread', PERCENT),
    ...withError('loaded', 'Loaded spread', PERCENT),
  ];
  return rows.length > 0 ? [{ kind: 'table', title: 'Bonds', columns, rows }] : [];
}

function basisTables(firstId: string, rows: Row[], price: Format): Table[] {
  const columns = [
    COVER,
    ...withError('paysLessThanFirst', `Pays less than ${firstId}`, price),
    ...withError('paysMoreThanFirst', `Pays more than ${firstId}`, price),
  ];
  const note = 'The yearly mean of the gap between the two recoveries, in each direction.';
  return rows.length > 0 ? [{ kind: 'table', note, columns, rows }] : [];
}
