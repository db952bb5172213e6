import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import type { ReportDocument } from '../../document';
import { STAMP_TEXT } from '../cells';
import { PALETTE } from '../palette';
import { Composer, STYLES } from './blocks';
import { BASE_FONT, type FontFiles, Typesetter } from './fonts';

const A4 = { short: 595.28, long: 841.89 };
const MARGIN = { side: 42, top: 52, bottom: 46 };

// A report is made from its document alone: pdfmake may fetch nothing and read nothing.
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy(() => false);

export async function pdfOf(document: ReportDocument): Promise<Uint8Array> {
  const typesetter = await Typesetter.open();
  const definition = definitionOf(document, typesetter);
  for (const font of await typesetter.files()) addFont(font);
  return pdfmake.createPdf(definition).getBuffer();
}

function definitionOf(document: ReportDocument, typesetter: Typesetter): TDocumentDefinitions {
  const width = (document.landscape ? A4.long : A4.short) - 2 * MARGIN.side;
  const composer = new Composer(typesetter, width);
  const sections = document.sections.map((section, index) => [
    index === 0 || section.startsAfresh ? titleOf(document, composer, index > 0) : [],
    composer.section(section, `section-${index}`),
  ]);
  if (document.contents) sections[0].push(contentsOf(document, composer));

  const stamps = (document.stamps ?? []).map((stamp) => STAMP_TEXT[stamp]).join('   ·   ');
  const running = [document.owner, document.title, document.subtitle].filter(Boolean).join(' · ');
  const header = margins(composer.text(running, 'small'), 26);
  const footer = margins(composer.text(document.footer, 'small'), 16);
  return {
    info: { title: running, creator: 'Perilbook', producer: 'Perilbook' },
    language: 'en',
    pageSize: 'A4',
    pageOrientation: document.landscape ? 'landscape' : 'portrait',
    pageMargins: [MARGIN.side, MARGIN.top, MARGIN.side, MARGIN.bottom],
    defaultStyle: { font: BASE_FONT, fontSize: 9, color: PALETTE.ink },
    styles: STYLES,
    header: () => header(composer.text(stamps, 'stamp')),
    footer: (page, pages) => footer(composer.text(`Page ${page} of ${pages}`, 'small')),
    watermark: watermarkOf(document),
    content: sections.flat(2),
  };
}

function titleOf(document: ReportDocument, composer: Composer, startsPage: boolean): Content {
  const subtitle = [document.owner, document.subtitle].filter(Boolean).join(' · ');
  return {
    stack: [...composer.text(document.title, 'title'), ...composer.text(subtitle, 'subtitle')],
    pageBreak: startsPage ? 'before' : undefined,
  };
}

/** A line in the page's margin. pdfmake changes what it lays out, so each page gets a copy. */
function margins(left: Content[], top: number): (right: Content[]) => Content {
  return (right) => ({
    columns: [
      { stack: structuredClone(left), width: '*' },
      { stack: right, width: 'auto', noWrap: true },
    ],
    columnGap: 12,
    margin: [MARGIN.side, top, MARGIN.side, 0],
  });
}

function watermarkOf({ stamps = [] }: ReportDocument): TDocumentDefinitions['watermark'] {
  const unfinal = stamps.find((stamp) => stamp !== 'sample');
  if (!unfinal) return undefined;
  return { text: unfinal.toUpperCase(), fontSize: 96, color: PALETTE.stamp, opacity: 0.06 };
}

function contentsOf({ sections }: ReportDocument, composer: Composer): Content {
  const entries = sections.map((section, index): Content => {
    const id = `section-${index}`;
    const title = { stack: composer.text(section.title, 'paragraph'), linkToDestination: id };
    return { columns: [{ pageReference: id, width: 18, noWrap: true, style: 'label' }, title] };
  });
  const listed = entries.slice(1);
  const depth = Math.ceil(listed.length / 3);
  const columns = [0, 1, 2].map((column) => listed.slice(column * depth, (column + 1) * depth));
  const stack = [...composer.text('Contents', 'blockTitle'), { columns }];
  return { stack, unbreakable: true, margin: [0, 10, 0, 0] };
}

interface WithVirtualFiles {
  sharedVirtualfs: { writeFileSync(name: string, content: FontFiles['normal']): void };
}

function addFont({ name, normal, bold }: FontFiles): void {
  // pdfmake's published types leave out its file system in memory.
  const files = (pdfmake as unknown as WithVirtualFiles).sharedVirtualfs;
  files.writeFileSync(name, normal);
  files.writeFileSync(`${name}-bold`, bold);
  const faces = { normal: name, italics: name, bold: `${name}-bold`, bolditalics: `${name}-bold` };
  pdfmake.addFonts({ [name]: faces });
}
