import { join } from 'node:path';
import type { ReportDocument } from '../document';
import { lastingNames } from '../names';
import type { DocumentFile } from '../writers/write-files';
import type { Letter } from './letter';

/** A name of Japanese letters this long still fits the 255 bytes that most disks allow. */
const LONGEST_NAME = 80;

/** A file for each investor, such as `Investor statement 2025-12-31 ACME.pdf`. */
export function filesIn(
  folder: string,
  letters: Letter[],
  dated: string,
): (Letter & DocumentFile)[] {
  const wanted = letters.map(({ investor, document }) => {
    const unfinal = document.stamps?.find((stamp) => stamp !== 'sample');
    const name = [document.title, dated, unfinal, investor].filter(Boolean).join(' ');
    return { name, id: investor };
  });
  const names = lastingNames(wanted, LONGEST_NAME);
  return letters.map((letter, index) => ({ ...letter, path: join(folder, `${names[index]}.pdf`) }));
}

/** The letters in one document, each from a new page. */
export function bundled(letters: Letter[]): ReportDocument {
  const sections = letters.flatMap(({ document }, letter) =>
    document.sections.map((section, index) => ({
      ...section,
      startsAfresh: letter > 0 && index === 0,
    })),
  );
  return { ...letters[0].document, sections };
}
