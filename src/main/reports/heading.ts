import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { Settings } from '@domain/facts/settings';
import type { NavView } from '@domain/nav/types';
import type { ReportDocument, Stamp } from './document';
import type { Valuation } from './valuation';

type Heading = Pick<ReportDocument, 'title' | 'subtitle' | 'owner' | 'footer' | 'stamps'>;

/** Says on every page which NAV a report is of, and how far it can be relied on. */
export function headingOf(title: string, { status, strike, nav, snapshot }: Valuation): Heading {
  const isRestated = strike && (strike.version > 1 || status === 'superseded');
  const stamps: Stamp[] = status === 'struck' ? [] : [status];
  if (snapshot.settings.sample) stamps.push('sample');
  return {
    title,
    subtitle: formatDay(nav.date) + (isRestated ? `, version ${strike.version}` : ''),
    owner: snapshot.settings.name,
    footer: strike
      ? `Fingerprint ${strike.fingerprint}`
      : 'This NAV has not been struck, and its figures may change.',
    stamps,
  };
}

/** For a report that is read off a run of NAVs. `from` is the NAV that it opens with. */
export function periodHeading(
  title: string,
  { status, from, date }: Pick<NavView, 'status'> & { from: Day | null; date: Day },
  { name, sample }: Pick<Settings, 'name' | 'sample'>,
): Heading {
  const stamps: Stamp[] = status === 'draft' ? ['draft'] : [];
  if (sample) stamps.push('sample');
  const since = from ? formatDay(from) : "the fund's beginning";
  return { title, subtitle: `From ${since} to ${formatDay(date)}`, owner: name, stamps };
}
