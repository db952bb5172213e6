import { groupBy } from '@domain/basics/collections';
import { formatDay, formatMoment } from '@domain/basics/format';
import { describeApprover } from '@domain/basics/sign-off-names';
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

/** The reason for each of a struck NAV's checks, by its place among them. */
function reasonsOf({ nav, strike }: Valuation): (string | undefined)[] {
  const restated = strike?.restatementReason && `Restated: ${strike.restatementReason}`;
  const forTheRest = strike?.reasons ? restated : strike?.warningsReason;
  const reasons = nav.checks.map(() => forTheRest);
  for (const { reason, since, warnings } of strike?.reasons ?? []) {
    const text = since === nav.date ? reason : `${reason} (carried from ${formatDay(since)})`;
    for (const index of warnings) reasons[index] = text;
  }
  return reasons;
}

export function warningsSection(valuation: Valuation): Section {
  const { nav, strike } = valuation;
  const reasons = reasonsOf(valuation);
  const found = [
    ...nav.checks.map((check, index) => ({ ...check, reason: reasons[index] })),
    ...nav.notices.map((notice) => ({ ...notice, severity: 'notice' as const, reason: undefined })),
  ];
  // A large book can raise one warning on hundreds of positions.
  const alike = groupBy(found, ({ severity, cause, reason }) => `${severity} ${cause} ${reason}`);
  const checks: Table = {
    kind: 'table',
    columns: [
      ...(strike && nav.notices.length === 0 ? [] : [{ key: 'severity', label: 'Kind' }]),
      { key: 'place', label: 'About' },
      { key: 'cause', label: 'What the check found' },
      ...(strike && nav.checks.length > 0 ? [{ key: 'reason', label: 'Accepted because' }] : []),
    ],
    rows: [...alike.values()].map((group) => ({
      severity: SEVERITIES[group[0].severity],
      place: group.map(({ place }) => place).join(', '),
      cause: group[0].cause,
      reason: group[0].reason,
    })),
    whenEmpty: 'The checks raised no warning.',
  };
  if (!strike) {
    const note = 'An error stops the strike. A warning needs a recorded reason.';
    return { title: 'Open checks', note, blocks: [checks] };
  }
  const note = strike.warningsReason && `Accepted by ${strike.by}.`;
  return { title: 'Accepted warnings', note, blocks: [checks] };
}

function recordOf(strike: StrikeRecord, status: NavView['status']): Labelled[] {
  const items: Labelled[] = [
    { label: 'Status', value: STATUSES[status] },
    { label: 'Version', value: String(strike.version) },
    { label: 'Restated because', value: strike.restatementReason },
    { label: 'Struck by', value: strike.by },
    { label: 'Signed with key', value: strike.signed?.key },
    { label: 'System account', value: strike.account },
    { label: 'Struck at', value: formatMoment(strike.at) },
    { label: 'Approved by', value: describeApprover(strike) ?? 'No second approval was recorded' },
    { label: 'Approved with key', value: strike.signed?.approverKey },
    { label: 'Changes to who may sign', value: strike.peopleChanged?.join('. ') },
    { label: 'Restored from a backup', value: strike.restored?.join(' ') },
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
  const note = strike.signed
    ? 'The fingerprint is a SHA-256 over this NAV, the NAV before it and every fact that was ' +
      'approved. Both people signed it. Verifying the book checks their signatures, and computes ' +
      'the NAV again from those facts.'
    : 'Nobody signed this NAV: the names are as they were typed. The fingerprint is a SHA-256 over ' +
      'this NAV, its sign-off, and every fact and strike before it. Verifying the book computes ' +
      'the NAV again from those facts and checks it.';
  return { title: 'Sign-off', note, blocks: [record] };
}
