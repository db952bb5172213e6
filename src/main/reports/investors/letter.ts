import type { InvestorAccount } from '@domain/accounts/investor-account';
import type { Details, Labelled, ReportDocument, Section } from '../document';
import { headingOf } from '../heading';
import type { Valuation } from '../valuation';
import { withPrivateSeries } from './series-names';

/** What one investor is sent. */
export interface Letter {
  investor: string;
  reference?: string;
  document: ReportDocument;
}

/** A letter that opens with whom it is for, and then `particulars`. */
export function letterTo(
  investor: string,
  valuation: Valuation,
  content: { title: string; particulars: Labelled[]; sections: Section[] },
): Letter {
  const known = valuation.present.find('investors', investor);
  const name = known?.name ?? investor;
  const items: Labelled[] = [
    { label: 'Address', value: known?.address },
    { label: 'Investor id', value: name === investor ? undefined : investor },
    { label: 'Investor number', value: known?.reference },
    ...content.particulars,
  ];
  const details: Details = { kind: 'details', items: items.filter(({ value }) => value) };
  const body = withPrivateSeries(content.sections, investor, valuation.snapshot);
  const sections = [{ title: name, blocks: [details] }, ...body];
  const document = { ...headingOf(content.title, valuation), sections };
  return { investor, reference: known?.reference, document };
}

/** The sections of each of an investor's accounts. Where there are several, each names its currency. */
export function byCurrency(
  accounts: readonly InvestorAccount[],
  sectionsOf: (account: InvestorAccount) => Section[],
): Section[] {
  return accounts.flatMap((account, index) =>
    sectionsOf(account).map((section, place) =>
      accounts.length > 1
        ? {
            ...section,
            title: `${section.title}, in ${account.currency}`,
            startsPage: index > 0 && place === 0,
          }
        : section,
    ),
  );
}
