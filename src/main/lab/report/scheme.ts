import type { Row } from '@domain/basics/table';
import type { Payment, SchemeResult, SchemeStudy } from '@domain/lab/scheme';
import type { Chart, Section, Table } from '../../reports/document';
import { line, plot, type Point } from './parts';
import { amountsLike, inUnit, saidIn, unitOf } from './units';
import { sentences } from './words';

export function schemeReport(study: SchemeStudy, result: SchemeResult): Section[] {
  const { payments, expected } = result;
  const parties = Object.keys(payments[0].parties);
  const unit = unitOf(study);
  const format = amountsLike(study.layers[0].upTo, unit);
  // Parties are keyed by their place, since one could be named like another column.
  const columns = [
    ...parties.map((party, index) => ({ key: String(index), label: party, format })),
    { key: 'uncovered', label: 'Uncovered', format },
  ];
  const rowOf = ({ parties: paid, ...rest }: NonNullable<SchemeResult['expected']>): Row => ({
    ...Object.fromEntries(Object.values(paid).entries()),
    ...rest,
  });
  const table: Table = {
    kind: 'table',
    columns: [{ key: 'loss', label: 'Loss', format }, ...columns],
    rows: payments.map(rowOf),
  };
  const yearly: Table[] = [];
  if (expected) {
    const note = sentences(
      'The scheme is applied to each event. These come from a formula, with no simulation error.',
      expected.uncovered === null ? 'The mean of what is uncovered is infinite.' : '',
    );
    const rows = [rowOf(expected)];
    yearly.push({ kind: 'table', title: 'Expected payments a year', note, columns, rows });
  }
  return [
    {
      title: 'The answer',
      blocks: [{ kind: 'text', text: answerOf(payments, unit) }, table, ...yearly],
    },
    { title: 'Payments against loss', blocks: charts(result.corners, parties, unit) },
  ];
}

function answerOf(payments: Payment[], unit: string): string {
  const largest = payments.reduce((most, one) => (one.loss > most.loss ? one : most));
  const shares = Object.entries(largest.parties).map(
    ([party, paid]) => `${saidIn(unit, paid, 6)} falls on ${party}`,
  );
  const left = largest.uncovered > 0 ? saidIn(unit, largest.uncovered, 6) : 'Nothing';
  const listed = new Intl.ListFormat('en-GB').format(shares);
  return `Of a loss of ${saidIn(unit, largest.loss, 6)}, ${listed}. ${left} is left uncovered.`;
}

function charts(corners: Payment[], parties: string[], unit: string): Chart[] {
  const chartTo = (title: string, max: number): Chart => {
    const shown = cornersUpTo(corners, max);
    const series = parties.map((party) => {
      const points = shown.map((corner): Point => [corner.loss, corner.parties[party]]);
      return line(party, points, { stack: 'paid', areaStyle: { opacity: 0.3 } });
    });
    const option = plot(inUnit('The loss', unit), inUnit('Paid', unit), series, { x: { max } });
    return { kind: 'chart', title, option };
  };
  const [below, ceiling] = corners.slice(-2).map(({ loss }) => loss);
  const whole = chartTo('Up to the ceiling, stacked', ceiling);
  const isSquashed = below > 0 && below < ceiling / 4;
  return isSquashed
    ? [whole, chartTo('The lower layers, enlarged', Number((2 * below).toPrecision(1)))]
    : [whole];
}

/** Payments run straight between corners, so the last can be drawn back to `loss`. */
function cornersUpTo(corners: Payment[], loss: number): Payment[] {
  const [from, to] = corners.slice(-2);
  const part = (loss - from.loss) / (to.loss - from.loss);
  const paid = Object.entries(from.parties).map(
    ([party, start]) => [party, start + part * (to.parties[party] - start)] as const,
  );
  return [...corners.slice(0, -1), { loss, parties: Object.fromEntries(paid), uncovered: 0 }];
}
