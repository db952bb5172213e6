// Which broker a sheet is from, going by those that came before it.
import { unique } from '@domain/basics/collections';
import { withoutDates } from '../sheets/cells/date';
import { wordKey, wordsOf } from '../sheets/cells/words';
import type { Sender } from './memory';

export type Marks = Omit<Sender, 'broker'>;

const MONTH =
  /^(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)$/;

/** The words that stay the same from week to week. */
function undated(text: string): string {
  return wordsOf(withoutDates(text).replace(/\d+/g, ' '))
    .filter((word) => !MONTH.test(word))
    .join('');
}

export function marksOf(titles: string[], fileName: string): Marks {
  return { letterhead: titles.map(undated).join(''), fileName: undated(fileName) };
}

/** None where it could be another's: bids under the wrong name would replace that broker's own. */
export function brokerOf({ letterhead, fileName }: Marks, senders: Sender[]): string | undefined {
  const alike = senders.filter((sender) => sender.letterhead === letterhead);
  const sameName = alike.filter((sender) => sender.fileName === fileName);
  const candidates = sameName.length > 0 ? sameName : alike;
  const [broker, ...others] = unique(candidates.map((sender) => sender.broker));
  if (!broker || others.length > 0) return undefined;
  const isNamedIn = (text: string): boolean => text.includes(wordKey(broker));
  const wasNamed = candidates.every((sender) => isNamedIn(sender.fileName));
  return wasNamed && !isNamedIn(fileName) && !isNamedIn(letterhead) ? undefined : broker;
}

export function withSender(senders: Sender[], sender: Sender): Sender[] {
  const isKnown = senders.some((each) => JSON.stringify(each) === JSON.stringify(sender));
  return isKnown ? senders : [...senders, sender];
}
