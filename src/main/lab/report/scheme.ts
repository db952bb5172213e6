import type { Payment, SchemeResult, SchemeStudy } from '@domain/lab/scheme';
import type { Chart, Row, Section, Table } from '../../reports/document';
import { amountsLike, line, plot, type Point, said, sentences, unitNote } from './parts';

export function schemeReport(study: SchemeStudy, result: SchemeResult): Section[] {
  const { payments, expected } = result;
  const parties = Object.keys(payments[0].parties);
  const format = amountsLike(study.layers[0].upTo);
  // Parties are keyed by their place, since one could be named like another column.
  const columns = [
    ...parties.map((party, index) => ({ key: String(index), header: party, format })),
    { key: 'uncovered', header: 'Uncovered', format },
  ];
  const rowOf = ({ parties: paid, ...rest }: NonNullable<SchemeResult['expected']>): Row => ({
    ...Object.fromEntries(Object.values(paid).entries()),
    ...rest,
  });
  const table: Table = {
    kind: 'table',
    note: unitNote(study),
    columns: [{ key: 'loss', header: 'Loss', format }, ...columns],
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
    { title: 'The answer', blocks: [{ kind: 'text', text: answerOf(payments) }, table, ...yearly] },
    { title: 'Payments against loss', blocks: charts(result.corners, parties) },
  ];
}

function answerOf(payments: Payment[]): string {
  const largest = payments.reduce((most, one) => (one.loss > most.loss ? one : most));
  const shares = Object.entries(largest.parties).map(
    ([party, paid]) => `${said(paid, 6)} falls on ${party}`,
  );
  const left = largest.uncovered > 0 ? said(largest.uncovered, 6) : 'Nothing';
  const listed = new Intl.ListFormat('en-GB').format(shares);
  return `Of a loss of ${said(largest.loss, 6)}, ${listed}. ${left} is left uncovered.`;
}

function charts(corners: Payment[], parties: string[]): Chart[] {
  const chartTo = (title: string, max: number): Chart => {
    const shown = cornersUpTo(corners, max);
    const series = parties.map((party) => {
      const points = shown.map((corner): Point => [corner.loss, corner.parties[party]]);
      return line(party, points, { stack: 'paid', areaStyle: { opacity: 0.3 } });
    });
    return { kind: 'chart', title, option: plot('The loss', series, { x: { max } }) };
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
