// An investor is known by id, name or reference, whichever a file gives.
import { remembered, unique } from '@domain/basics/collections';
import { formatFirstFew } from '@domain/basics/format';
import type { Message } from '@domain/basics/refusal';
import type { Investor } from '@domain/facts/types';

export type Identity = Pick<Investor, 'investor' | 'name' | 'reference'>;

/** A spreadsheet drops the leading zeros of a number. */
function keyOf(text: string): string {
  const plain = text.normalize('NFKC').toLowerCase().replace(/\.$/, '');
  return plain.replace(/^0+(?=\d+$)/, '');
}

function isSame(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && keyOf(a) === keyOf(b);
}

const TELL_APART =
  "Correct the row or the investor's details. If that column holds no investors' numbers, leave it unread.";

export class InvestorNames {
  private readonly details = new Map<string, Identity>();
  private readonly byReference = new Map<string, Set<string>>();
  private readonly byName = new Map<string, Set<string>>();

  /** `idOf` gives the book's spelling of an id that it has. */
  constructor(
    known: readonly Investor[],
    private readonly idOf: (written: string) => string | undefined,
  ) {
    for (const details of known) this.learn(details);
  }

  /** Only what is blank so far is filled in. */
  learn({ investor, name, reference }: Identity): void {
    const known = remembered(this.details, investor, (): Identity => ({ investor }));
    const index = (by: Map<string, Set<string>>, text: string | undefined): void => {
      if (text !== undefined) remembered(by, keyOf(text), () => new Set()).add(investor);
    };
    known.name ??= name;
    known.reference ??= reference;
    index(this.byName, name);
    index(this.byReference, reference);
  }

  isReference(written: string): boolean {
    return this.idOf(written) === undefined && this.byReference.has(keyOf(written));
  }

  detailsOf(investor: string): Identity | undefined {
    return this.details.get(investor);
  }

  /** Who a row is about, with what else it calls them, or why that cannot be said. */
  identify(row: Identity): Identity | Message {
    const { investor: written, name, reference } = row;
    const byNumber = reference === undefined ? [] : this.numbered(reference);
    const asWritten = this.called(written);
    const agreed = asWritten.filter((id) => byNumber.includes(id));
    const found = agreed.length > 0 ? agreed : unique([...asWritten, ...byNumber]);
    if (found.length > 1) {
      const given =
        reference === undefined ? `"${written}"` : `"${written}" with the number ${reference}`;
      const cause = `${given} could be any of ${formatFirstFew(found)}.`;
      return { cause, remedy: "Give the investor's ID, or correct their details." };
    }

    const id = found.at(0) ?? this.heldUnder(name) ?? written;
    const known = this.details.get(id);
    if (reference !== undefined && known?.reference !== undefined && !byNumber.includes(id)) {
      const cause = `${id} has the number ${known.reference}, and this row gives ${reference}.`;
      return { cause, remedy: TELL_APART };
    }
    // A number that is wrong, or that is not an investor's at all, must not give the row to another.
    const isOnlyNumbered = isSame(id, reference) && known?.name === undefined;
    if (
      asWritten.length === 0 &&
      byNumber.length > 0 &&
      !isOnlyNumbered &&
      !this.called(name).includes(id)
    ) {
      const cause = `${reference} is the number of ${known?.name ?? id}, and this row gives it to "${written}".`;
      return { cause, remedy: TELL_APART };
    }
    const isNumber =
      found.length === 0 ||
      isSame(written, known?.reference) ||
      (asWritten.length === 0 && name !== undefined);
    const other = (text: string | undefined): string | undefined =>
      isSame(text, id) ? undefined : text;
    return {
      investor: id,
      name: other(name ?? (isNumber ? undefined : written)),
      reference: other(reference ?? (isNumber ? written : undefined)),
    };
  }

  private numbered(written: string): string[] {
    const id = this.idOf(written);
    const referred = [...(this.byReference.get(keyOf(written)) ?? [])];
    return referred.length === 0 && id !== undefined ? [id] : referred;
  }

  /** An id comes first, since it names only one. */
  private called(written: string | undefined): string[] {
    if (written === undefined) return [];
    const id = this.idOf(written);
    if (id !== undefined) return [id];
    return unique(
      [this.byReference, this.byName].flatMap((by) => [...(by.get(keyOf(written)) ?? [])]),
    );
  }

  /** A holder whose id is this name, and who has no number yet, is the one that the row numbers. */
  private heldUnder(name: string | undefined): string | undefined {
    const id = name === undefined ? undefined : this.idOf(name);
    return id !== undefined && this.details.get(id)?.reference === undefined ? id : undefined;
  }
}
