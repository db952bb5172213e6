// A month's figures for anyone to read, on three pages. It names no investor.
import type { Decimal } from '@domain/basics/decimal';
import { formatCount, formatMoney, formatPercent } from '@domain/basics/format';
import { money, PERCENT } from '@domain/basics/table';
import { tiedUpIn } from '@domain/pockets/overview';
import type { RiskReport } from '@domain/portfolio/report';
import type { CleanPath } from '@domain/what-if/clean-path';
import type { Block, Labelled, ReportDocument, Section } from '../document';
import { headingOf } from '../heading';
import { usesExampleBuffers } from '../pack/assumptions';
import { shareOf } from '../pack/net-assets';
import type { Valuation } from '../valuation';
import { type Attributions, attributionSection } from './attribution';
import { performanceSection } from './performance';
import { portfolioSection } from './portfolio';
import { projectionSection } from './projection';

const LIQUIDITY_ROWS = 3;

export interface FactsheetParts {
  /** Both are of the next 12 months, with renewals. */
  risk: RiskReport;
  path: CleanPath;
  attributions: Attributions;
  commentary: string;
}

export function factsheet(valuation: Valuation, parts: FactsheetParts): ReportDocument {
  const { risk, path, attributions, commentary } = parts;
  const [first, ...rest] = [...commentarySection(commentary), attributionSection(attributions)];
  return {
    ...headingOf('Factsheet', valuation),
    sections: [
      headlineSection(valuation, risk),
      performanceSection(valuation, liquidityOf(valuation).length * LIQUIDITY_ROWS),
      { ...first, startsPage: true },
      ...rest,
      portfolioSection(valuation, risk),
      projectionSection(path),
    ],
  };
}

function commentarySection(commentary: string): Section[] {
  const paragraphs = commentary.split(/\n\s*\n/).filter((text) => text.trim());
  const blocks = paragraphs.map((text): Block => ({ kind: 'text', text }));
  return blocks.length > 0 ? [{ title: 'Commentary', blocks }] : [];
}

function headlineSection(valuation: Valuation, risk: RiskReport): Section {
  const { nav } = valuation;
  const { claims } = risk;
  const share = (label: string, figure: { share: number | null }, note: string): Labelled => ({
    label,
    value: figure.share,
    format: PERCENT,
    note,
  });
  const items: Labelled[] = [
    {
      label: 'Net assets',
      value: nav.netAssetsAfterDealing,
      format: money(nav.currency),
      note: `after dealing, in ${formatCount(nav.positions.length, 'position')}`,
    },
    share('No-loss yield', risk.income, 'before fees and interest'),
    share('Expected loss', claims.mean, 'the mean of all years'),
    share('VaR, 1 in 100', claims.var100, `1 in 250: ${formatPercent(claims.var250.share ?? 0)}`),
    share(
      'TVaR, 1 in 100',
      claims.tvar100,
      `1 in 250: ${formatPercent(claims.tvar250.share ?? 0)}`,
    ),
    share('Chance of losing money', { share: risk.chanceOfLoss }, 'after premiums and spreads'),
  ];
  return {
    title: 'At a glance',
    note: basisOf(risk),
    blocks: [{ kind: 'figures', items }, ...liquidityOf(valuation)],
  };
}

function liquidityOf(valuation: Valuation): Block[] {
  const { nav } = valuation;
  const basis = usesExampleBuffers(valuation)
    ? 'On an illustrative buffer table, cedants'
    : 'Cedants';
  const { pocketed, trapped } = tiedUpIn(nav);
  const words = (amount: Decimal): string => {
    const part = formatPercent(shareOf(amount, nav.netAssetsAfterDealing) ?? 0, 1);
    return `${formatMoney(amount, nav.currency)}, ${part} of net assets`;
  };
  const pockets = nav.pools.length - 1;
  if (pockets === 0 && Number(trapped) === 0) return [];
  const sentences = [
    pockets > 0
      ? `${words(pocketed)}, is in ${formatCount(pockets, 'side pocket')} and cannot be redeemed.`
      : 'No side pocket is open.',
    Number(trapped) > 0
      ? `${basis} can keep ${words(trapped)}, as collateral against losses, the reserves for them included.`
      : 'No collateral is trapped.',
  ];
  return [
    { kind: 'text', title: 'Side pockets and trapped collateral', text: sentences.join(' ') },
  ];
}

function basisOf({ base, assumedLoss, modelledLoss, cautions, renewals }: RiskReport): string {
  const [assumed, modelled] = [assumedLoss, modelledLoss].map((amount) => Math.abs(Number(amount)));
  const sentences = [
    `Yield and risk are shares of ${base.label} over the next 12 months, with each position that ends renewed: as bound, or else on the same terms.`,
    'Losses are claims less recoveries, before any premium.',
  ];
  const lapsing = renewals.filter(({ followedBy }) => followedBy === 'nothing').length;
  if (lapsing > 0)
    sentences.push(`The manager does not mean to renew ${formatCount(lapsing, 'position')}.`);
  if (assumed > 0) {
    const part = formatPercent(assumed / (assumed + modelled), 0);
    sentences.push(`${part} of the expected loss is on no loss table, so its tail is assumed.`);
  }
  return [...sentences, ...cautions].join(' ');
}
