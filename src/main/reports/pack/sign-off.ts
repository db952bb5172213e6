import { groupBy } from '@domain/basics/collections';
import { formatMoment } from '@domain/basics/format';
import type { NavView, StrikeRecord } from '@domain/nav/types';
import type { Block, Labelled, Section, Table } from '../document';
import type { Valuation } from '../valuation';

const SEVERITIES = { error: 'Error', warning: 'Warning', notice: 'Notice' };
const STATUSES = {
  draft: 'Draft',
  struck: 'Struck',
  superseded: 'Struck, and since restated',
  withdrawn: 'Struck, and since withdrawn',
};

export function warningsSection({ nav, strike }: Valuation): Section {
  // A large book can raise one warning on hundreds of positions.
  const notices = nav.notices.map((notice) => ({ ...notice, severity: 'notice' as const }));
  const alike = groupBy(
    [...nav.checks, ...notices],
    ({ severity, cause }) => `${severity} ${cause}`,
  );
  const checks: Table = {
    kind: 'table',
    columns: [
      ...(strike && notices.length === 0 ? [] : [{ key: 'severity', header: 'Kind' }]),
      { key: 'place', header: 'About' },
      { key: 'cause', header: 'What the check found' },
    ],
    rows: [...alike.values()].map((group) => ({
      severity: SEVERITIES[group[0].severity],
      place: group.map(({ place }) => place).join(', '),
      cause: group[0].cause,
    })),
    whenEmpty: 'The checks raised no warning.',
  };
  if (!strike) {
    const note = 'An error stops the strike. A warning needs a recorded reason.';
    return { title: 'Open checks', note, startsPage: true, blocks: [checks] };
  }
  const note = strike.warningsReason && `Accepted by ${strike.by}: ${strike.warningsReason}`;
  return { title: 'Accepted warnings', note, startsPage: true, blocks: [checks] };
}

function recordOf(strike: StrikeRecord, status: NavView['status']): Labelled[] {
  const items: Labelled[] = [
    { label: 'Status', value: STATUSES[status] },
    { label: 'Version', value: String(strike.version) },
    { label: 'Restated because', value: strike.restatementReason },
    { label: 'Struck by', value: strike.by },
    { label: 'Struck at', value: formatMoment(strike.at) },
    { label: 'Approved by', value: strike.approvedBy ?? 'No second approval was recorded' },
    { label: 'Warnings accepted because', value: strike.warningsReason },
    { label: 'Rules', value: `Version ${strike.rules}` },
    { label: 'Perilbook', value: strike.appVersion && `Version ${strike.appVersion}` },
    { label: 'Last fact seen', value: `Number ${strike.lastFact} in the book's history` },
    { label: 'Fingerprint', value: strike.fingerprint },
  ];
  return items.filter(({ value }) => value !== undefined);
}

export function signOffSection({ strike, status }: Valuation): Section {
  if (!strike) {
    const text = 'This is a draft. Nobody has signed it off, and it has no fingerprint.';
    return { title: 'Sign-off', blocks: [{ kind: 'text', text }] };
  }
  const record: Block = { kind: 'details', items: recordOf(strike, status) };
  const note =
    'The fingerprint is a SHA-256 over this NAV, its sign-off, and every fact and strike before ' +
    'it. Verifying the book computes the NAV again from those facts and checks it.';
  return { title: 'Sign-off', note, blocks: [record] };
}
