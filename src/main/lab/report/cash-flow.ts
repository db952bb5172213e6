import { formatCount, formatPercent } from '@domain/basics/format';
import type { CashFlowResult, CoverResult } from '@domain/lab/cash-flow/result';
import type { CashFlowStudy } from '@domain/lab/cash-flow/schema';
import { isBeyondError } from '@domain/lab/estimate';
import { type Format, PERCENT, type Row, type Section, type Table } from '../../reports/document';
import * as charts from './cash-flow-charts';
import { amountsLike, cellsOf, errorClause, said, sentences, unitNote, withError } from './parts';
import { sweepSection } from './sweep';

export function cashFlowReport(study: CashFlowStudy, result: CashFlowResult): Section[] {
  const { covers, noCover, sweep } = result;
  const [first] = covers;
  const largestPremium = Math.max(...covers.map(({ fairPremium }) => fairPremium));
  const price = amountsLike(first.fairPremium || largestPremium);
  const flow = amountsLike(Math.abs(noCover.worstMean1 - noCover.meanCashFlow));
  const rows = covers.map((cover) => rowOf(cover, first));
  const allRows = [...rows, { cover: 'No cover', ...cellsOf(noCover) }];
  const note = sentences(
    unitNote(study),
    result.basis ?? '',
    `± is one standard error, from ${formatCount(result.years, 'year')} with seed ${result.seed}.`,
    'Covers meet the same losses, so a difference is surer than either figure alone.',
  );
  return [
    {
      title: 'The answer',
      blocks: [
        { kind: 'text', text: answerOf(result) },
        { ...answerTable(first.id, allRows, price, flow), note },
      ],
    },
    ...(sweep ? [sweepSection(study, result, sweep, { price, flow })] : []),
    {
      title: 'Cash flow and payout',
      blocks: [
        charts.distribution(result),
        charts.tail(result, covers),
        charts.payoutAgainstLoss(result),
        charts.cashFlowAgainstLoss(result),
      ],
    },
    { title: 'Prices', blocks: [priceTable(allRows, price), ...bondTables(covers, flow)] },
    {
      title: 'Basis risk',
      blocks: [...basisTables(first.id, rows, price), ...charts.indexAgainstLoss(covers)],
    },
  ];
}

function rowOf(cover: CoverResult, first: CoverResult): Row {
  const cells = { cover: cover.isQuoted ? `${cover.id} (quoted)` : cover.id, ...cellsOf(cover) };
  if (cover === first) return { ...cells, tailGainOverFirst: null, tailGainOverFirstError: null };
  return { ...cells, verdict: differsInTail(cover) ? 'Yes' : 'No' };
}

function differsInTail(cover: CoverResult): boolean {
  return isBeyondError(cover.tailGainOverFirst, cover.standardErrors.tailGainOverFirst);
}

function answerOf({ covers, noCover }: CashFlowResult): string {
  const [first, ...others] = covers;
  const alone = `${first.id} costs ${said(first.premium)} a year and takes the average cash flow of the worst 1% of years from ${said(noCover.worstMean1)} to ${said(first.worstMean1)}`;
  const chances = `the chance of a loss goes from ${formatPercent(noCover.chanceOfLoss, 1)} to ${formatPercent(first.chanceOfLoss, 1)}`;
  if (others.length === 0) {
    const isSure = isBeyondError(first.tailGain, first.standardErrors.tailGain);
    return `${alone}, ${errorClause(isSure)}; ${chances}.`;
  }
  const rival = others.reduce((best, cover) => (cover.worstMean1 > best.worstMean1 ? cover : best));
  const named = others.length > 1 ? `The best of the others, ${rival.id},` : rival.id;
  const gain = rival.tailGainOverFirst;
  const effect = `leaves those years ${said(Math.abs(gain), 2)} ${gain < 0 ? 'worse' : 'better'}`;
  return `${alone}. ${named} costs ${costAgainst(rival, first)} and ${effect}, ${errorClause(differsInTail(rival))}.`;
}

function costAgainst({ premiumOverFirst: extra }: CoverResult, first: CoverResult): string {
  if (Math.abs(extra) <= 0.005 * first.premium) return 'the same';
  return `${said(Math.abs(extra))} ${extra > 0 ? 'more' : 'less'}`;
}

const COVER = { key: 'cover', header: 'Cover' };

function answerTable(firstId: string, rows: Row[], price: Format, flow: Format): Table {
  const against = [
    ...withError('tailGainOverFirst', `Worst 1% against ${firstId}`, flow),
    { key: 'verdict', header: 'Over twice its error' },
  ];
  return {
    kind: 'table',
    columns: [
      COVER,
      ...withError('premium', 'Premium', price),
      ...withError('chanceOfLoss', 'Chance of a loss', PERCENT),
      ...withError('quantile1', '1-in-100 year', flow),
      ...withError('worstMean1', 'Mean of worst 1%', flow),
      ...(rows.length > 2 ? against : []),
    ],
    rows,
  };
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
      ...withError('premiumOverFirst', 'Premium over the first', price),
      ...withError('meanCashFlow', 'Mean cash flow', price),
    ],
    rows,
  };
}

function bondTables(covers: CoverResult[], flow: Format): Table[] {
  const rows = covers.flatMap(({ id, spreads, triggers = [], triggerError }) => {
    if (!spreads) return [];
    const [trigger, ...higher] = triggers;
    const later = higher.map((one) => said(one, 4)).join(', ');
    return { cover: id, trigger, triggerError, later, ...cellsOf(spreads) };
  });
  const columns = [
    COVER,
    ...withError('trigger', 'First trigger', flow),
    { key: 'later', header: 'Later triggers' },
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
  return rows.length > 1 ? [{ kind: 'table', note, columns, rows: rows.slice(1) }] : [];
}
