import { formatDay } from '@domain/basics/format';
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
