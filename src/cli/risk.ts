import type { Command } from 'commander';
import { formatNumber, formatPeril } from '@domain/basics/format';
import { type Column, DAY, PERCENT, type Row, WHOLE } from '@domain/basics/table';
import { type Horizon, HORIZONS } from '@domain/holdings/outlook';
import {
  AMOUNTS,
  eachOf,
  type RiskAmount,
  type LossFigures,
  RISK_LABELS,
} from '@domain/portfolio/figures';
import { LOSS_MEASURES, TAIL_MEASURES } from '@domain/portfolio/measure';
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
  dependence?: Dependence;
  seed?: number;
  candidate?: CandidateKind;
  term?: [string, string][];
}

const whole = (amount: string): string => formatNumber(amount, 0);
const columnsOf = (names: readonly (keyof typeof RISK_LABELS)[]): Column[] =>
  names.map((key) => ({ key, label: RISK_LABELS[key], format: WHOLE }));

function measuresTable(report: RiskReport): string {
  const { candidate, currency, base } = report;
  const sides = candidate ? [report, candidate, candidate.change] : [report];
  const columns = [currency, 'With candidate', 'Change']
    .slice(0, sides.length)
    .flatMap((label, side) => [
      { key: `amount${side}`, label, format: WHOLE },
      { key: `share${side}`, label: side === 0 ? `Of ${base.label}` : '', format: PERCENT },
    ]);
  const row = (label: string, figures: Partial<RiskAmount>[]): Row => {
    const cells = figures.flatMap(({ amount, share }, side) => [
      [`amount${side}`, amount],
      [`share${side}`, share],
    ]);
    return { label, ...Object.fromEntries(cells) };
  };
  return textTable(
    [{ key: 'label', label: '' }, ...columns],
    [
      ...AMOUNTS.map((name) =>
        row(
          RISK_LABELS[name],
          sides.map((side) => side[name]),
        ),
      ),
      ...TAIL_MEASURES.map((name) =>
        row(
          `${RISK_LABELS[name]}, after income`,
          sides.map((side) => side.afterIncome[name]),
        ),
      ),
      row(
        'Chance of losing money',
        sides.map((side) => ({ share: side.chanceOfLoss })),
      ),
    ],
  );
}

function claimsTable(report: RiskReport): string {
  const { claims, afterIncome, samplingError, perilsAlone, currency } = report;
  const row = (label: string, figures: LossFigures): Row => ({
    label,
    ...eachOf(LOSS_MEASURES, (name) => figures[name].amount),
  });
  return textTable(
    [{ key: 'label', label: `Claims, in ${currency}` }, ...columnsOf(LOSS_MEASURES)],
    [
      row('The fund', claims),
      ...(samplingError ? [row('  its sampling error', samplingError)] : []),
      row('  after income', afterIncome),
      ...perilsAlone.flatMap((alone) => [
        row(`${formatPeril(alone.peril)} alone`, alone.claims),
        row('  after income', alone.afterIncome),
      ]),
    ],
  );
}

function curveTable({ curve, base }: RiskReport): string {
  const rows = curve
    .filter(({ returnPeriod }) => SHOWN_RETURN_PERIODS.includes(returnPeriod))
    .map(({ returnPeriod, fall, claims }) => ({
      chance: `1 in ${returnPeriod}`,
      ...fall,
      claims: claims.amount,
    }));
  const columns = [
    { key: 'chance', label: 'Chance' },
    { key: 'amount', label: 'Fall in value', format: WHOLE },
    { key: 'share', label: `Of ${base.label}`, format: PERCENT },
    { key: 'claims', label: 'Claims', format: WHOLE },
  ];
  return textTable(columns, rows);
}

function riskText(report: RiskReport, path: CleanPath): string {
  const { candidate, positions, perils } = report;
  const pathColumns = [
    { key: 'date', label: 'Date', format: DAY },
    { key: 'value', label: path.currency, format: WHOLE },
    { key: 'gainShare', label: 'Gain', format: PERCENT },
  ];
  const assumptions = [
    ...report.assumptions,
    ...(candidate?.assumption ? [candidate.assumption] : []),
  ];
  return [
    report.summary,
    ...(candidate ? [candidate.summary] : []),
    measuresTable(report),
    claimsTable(report),
    curveTable(report),
    textTable(
      [{ key: 'peril', label: 'Peril' }, ...columnsOf(SHOWN)],
      perils.map((row) => ({ ...row, peril: formatPeril(row.peril) })),
    ),
    textTable([{ key: 'id', label: 'Position' }, ...columnsOf(SHOWN)], positions),
    [path.summary, ...path.assumptions].join(' '),
    textTable(pathColumns, path.points),
    `Of the expected loss, ${whole(report.modelledLoss)} is on loss tables and ${whole(report.assumedLoss)} is not.`,
    assumptions.map(({ status, text }) => `${status.padEnd(10)}${text}`).join('\n'),
  ].join('\n\n');
}

export function withRiskOptions(command: Command): Command {
  return command
    .option('--date <day>', 'the day, as YYYY-MM-DD (default: today)')
    .addOption(choice('--horizon <length>', 'how far to look (default: 12m)', HORIZONS))
    .option('--renew', 'follow each position that ends with a copy (the default over 12 months)')
    .option('--no-renew', 'leave the copies out')
    .addOption(
      choice(
        '--dependence <how>',
        'how risks that no table links move within a peril (default: together)',
        DEPENDENCES,
      ),
    )
    .option('--seed <number>', 'for what is assumed (default: 1)', wholeNumber);
}

export function withCandidateOptions(command: Command): Command {
  return command
    .addOption(choice('--candidate <kind>', 'a deal to try', CANDIDATE_KINDS))
    .option('--term <column=value>', "one of the candidate's terms", addPair);
}

export function addRisk(program: Command, terminal: Terminal): void {
  const risk = program
    .command('risk')
    .description('measure the risk that the book has left, and what a candidate deal would change')
    .argument('<book>');
  withCandidateOptions(withRiskOptions(risk)).action(
    async (file: string, options: RiskFlags, subcommand: Command) => {
      const { horizon, renew, dependence, seed, candidate: kind, term } = options;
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
          dependence,
          seed,
          candidate,
        }),
        terminal.call('risk.path', { date, horizon, renew }),
      ]);
      for (const caution of report.cautions) terminal.warn(caution);
      terminal.print(options, { ...report, path: path.points }, () => riskText(report, path));
    },
  );
}
