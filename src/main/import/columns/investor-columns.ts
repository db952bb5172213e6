// A file may know an investor by an id, a name or a number, and may give several of them.
import { type ImportField, optional } from './column';

export const INVESTOR_NUMBERS =
  'investor no, investor number, investor ref, investor reference, holder id, holder no, holder number, ' +
  'shareholder id, shareholder no, shareholder number';
export const REGISTERED_NAMES = 'registered name, registered holder, holder name, shareholder name';

const KEPT = "Beside the investor, it is kept among the investor's details.";

export function investorNumber(otherHeadings: string): ImportField {
  return optional('investor_number', 'text', {
    also: `${INVESTOR_NUMBERS}, ${otherHeadings}`,
    help: KEPT,
  });
}

export const INVESTOR_NAME = optional('investor_name', 'text', {
  also: `${REGISTERED_NAMES}, account name, legal name, full name`,
  help: KEPT,
});
