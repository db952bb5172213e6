import { type Command, Option } from 'commander';
import { formatDay, formatNumber, formatPercent } from '@domain/basics/format';
import { type Horizon, HORIZONS } from '@domain/holdings/outlook';
import {
  AMOUNT_LABELS,
  AMOUNTS,
  type Contribution,
  type RiskAmount,
  LOSS_LABELS,
  type LossFigures,
} from '@domain/portfolio/figures';
import { LOSS_MEASURES } from '@domain/portfolio/measure';
import type { RiskReport } from '@domain/portfolio/report';
import { type Dependence, DEPENDENCES } from '@domain/portfolio/trial-set';
import type { CleanPath } from '@domain/what-if/clean-path';
import { CANDIDATE_KINDS, type CandidateKind } from '@main/what-if/candidate-forms';
import { addPair, choice, type Printing, wholeNumber } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

const SHOWN = ['expectedLoss', 'var100', 'tvar100', 'var250', 'tvar250'] as const;
const SHOWN_RETURN_PERIODS = [2, 5, 10, 25, 50, 100, 250, 500, 1000];

export interface RiskFlags extends Printing {
  date?: string;
  horizon?: Horizon;
  renew?: boolean;
  unlessBound?: boolean;
  dependence?: Dependence;
  seed?: number;
  candidate?: CandidateKind;
  term?: [string, string][];
}

const whole = (amount: string): string => formatNumber(amount, 0);
const percent = (share: number | null): string => (share === null ? '' : formatPercent(share));
const cellsOf = ({ amount, share }: RiskAmount): string[] => [whole(amount), percent(share)];

function measuresTable(report: RiskReport): string {
  const { candidate, currency, base } = report;
  const sides = candidate ? [report, candidate, candidate.change] : [report];
  const headers = [currency, 'With candidate', 'Change'].slice(0, sides.length);
  return textTable(
    ['', ...headers.flatMap((header, index) => [header, index === 0 ? `Of ${base.label}` : ''])],
    [
      ...AMOUNTS.map((name) => [
        AMOUNT_LABELS[name],
        ...sides.flatMap((side) => cellsOf(side[name])),
      ]),
      ['Chance of losing money', ...sides.flatMap((side) => ['', percent(side.chanceOfLoss)])],
    ],
  );
}

function claimsTable(report: RiskReport): string {
  const { claims, afterIncome, samplingError, perilsAlone, currency } = report;
  const row = (label: string, figures: LossFigures): string[] => [
    label,
    ...LOSS_MEASURES.map((name) => whole(figures[name].amount)),
  ];
  return textTable(
    [`Claims, in ${currency}`, ...LOSS_MEASURES.map((name) => LOSS_LABELS[name])],
    [
      row('The fund', claims),
      ...(samplingError ? [row('  its sampling error', samplingError)] : []),
      row('  after income', afterIncome),
      ...perilsAlone.flatMap((alone) => [
        row(`${alone.peril} alone`, alone.claims),
        row('  after income', alone.afterIncome),
      ]),
    ],
  );
}

function contributionsTable<Row extends Contribution>(
  heading: string,
  rows: Row[],
  labelOf: (row: Row) => string,
): string {
  return textTable(
    [heading, ...SHOWN.map((name) => AMOUNT_LABELS[name])],
    rows.map((row) => [labelOf(row), ...SHOWN.map((name) => whole(row[name]))]),
  );
}

function riskText(report: RiskReport, path: CleanPath): string {
  const { candidate, positions, perils } = report;
  const curve = report.curve
    .filter(({ returnPeriod }) => SHOWN_RETURN_PERIODS.includes(returnPeriod))
    .map(({ returnPeriod, fall, claims }) => [
      `1 in ${returnPeriod}`,
      ...cellsOf(fall),
      whole(claims.amount),
    ]);
  const points = path.points.map(({ date, value, gainShare }) => [
    formatDay(date),
    whole(value),
    percent(gainShare),
  ]);
  const assumptions = [...report.assumptions, ...(candidate ? [candidate.assumption] : [])];
  return [
    report.summary,
    ...(candidate ? [candidate.summary] : []),
    measuresTable(report),
    claimsTable(report),
    textTable(['Chance', 'Fall in value', `Of ${report.base.label}`, 'Claims'], curve),
    contributionsTable('Peril', perils, (row) => row.peril),
    contributionsTable('Position', positions, (row) => row.id),
    [path.summary, ...path.assumptions].join(' '),
    textTable(['Date', path.currency, 'Gain'], points),
    `Of the expected loss, ${whole(report.modelledLoss)} is on loss tables and ${whole(report.assumedLoss)} is not.`,
    assumptions.map(({ status, text }) => `${status.padEnd(10)}${text}`).join('\n'),
  ].join('\n\n');
}

export function withRiskOptions(command: Command, usual: Horizon): Command {
  return command
    .option('--date <day>', 'the day, as YYYY-MM-DD (default: today)')
    .addOption(choice('--horizon <length>', `how far to look (default: ${usual})`, HORIZONS))
    .option('--renew', 'over 12 months, follow each position that ends with a copy')
    .addOption(
      new Option('--unless-bound', 'renew, but copy no position whose renewal is bound').implies({
        renew: true,
      }),
    )
    .addOption(
      choice(
        '--dependence <how>',
        'how risks that no table links move within a peril (default: together)',
        DEPENDENCES,
      ),
    )
    .option('--seed <number>', 'for what is assumed (default: 1)', wholeNumber)
    .addOption(choice('--candidate <kind>', 'a deal to try', CANDIDATE_KINDS))
    .option('--term <column=value>', "one of the candidate's terms", addPair);
}

export function addRisk(program: Command, terminal: Terminal): void {
  const risk = program
    .command('risk')
    .description('measure the risk that the book has left, and what a candidate deal would change')
    .argument('<book>');
  withRiskOptions(risk, 'run-off').action(
    async (file: string, options: RiskFlags, subcommand: Command) => {
      const { horizon, renew, unlessBound, dependence, seed, candidate: kind, term } = options;
      if (term && !kind) return subcommand.error('error: --term needs --candidate');
      await terminal.call('book.open', { file });
      const date = options.date ?? terminal.session.today();
      const candidate = kind && { kind, terms: Object.fromEntries(term ?? []) };
      // Once the marks are known, the path can be valued while a worker measures the risk.
      await terminal.call('marks.on', { date });
      const [report, path] = await Promise.all([
        terminal.call('risk.run', {
          date,
          horizon,
          renew,
          unlessBound,
          dependence,
          seed,
          candidate,
        }),
        terminal.call('risk.path', { date, horizon, renew, unlessBound }),
      ]);
      for (const caution of report.cautions) terminal.warn(caution);
      terminal.print(options, { ...report, path: path.points }, () => riskText(report, path));
    },
  );
}
