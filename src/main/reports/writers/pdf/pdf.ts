import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { ReportDocument, Section } from '../../document';
import { STAMP_TEXT } from '../cells';
import { PALETTE } from '../palette';
import { BLOCK_GAP, Composer, STYLES } from './blocks';
import { BASE_FONT, fontsFor } from './fonts';
import { type Box, type Page, paginate, type Passage, sideBySide, stack } from './layout';
import { printable, Typesetter } from './text';

const A4 = { short: 595.28, long: 841.89 };
const MARGIN = { side: 42, top: 52, bottom: 46 };
/** Where each starts, from its edge of the page, and how many lines the margin holds. */
const HEADER = { fromEdge: 26, lines: 2 };
const FOOTER = { fromEdge: 30, lines: 3 };
const MARGIN_GAP = 12;
const CONTENTS = { columns: 3, numberWidth: 18 };
const WATERMARK = { size: 96, opacity: 0.06 };

export async function pdfOf(document: ReportDocument): Promise<Uint8Array> {
  const fonts = await fontsFor(printable(JSON.stringify(document)));
  const [width, height] = document.landscape ? [A4.long, A4.short] : [A4.short, A4.long];
  const pdf = new PDFDocument({
    info: { Title: runningTitleOf(document), Creator: 'Perilbook', Producer: 'Perilbook' },
    lang: 'en',
    size: [width, height],
    autoFirstPage: false,
    // Else PDFKit opens Helvetica, which is never used.
    font: '',
  });
  const composer = new Composer(new Typesetter(pdf, fonts), width - 2 * MARGIN.side);
  const pages = pagesOf(document, composer, height - MARGIN.top - MARGIN.bottom);
  for (const [index, page] of pages.entries()) {
    pdf.addPage();
    stack(page.boxes).draw(MARGIN.side, MARGIN.top);
    for (const { name, top } of page.destinations) {
      pdf.addNamedDestination(name, 'XYZ', MARGIN.side, MARGIN.top + top, null);
    }
    drawMargins(document, composer, `Page ${index + 1} of ${pages.length}`);
    drawWatermark(document, pdf);
  }
  pdf.end();
  return buffer(pdf);
}

function runningTitleOf({ owner, title, subtitle }: ReportDocument): string {
  return [owner, title, subtitle].filter(Boolean).join(' · ');
}

function destinationOf(sectionIndex: number): string {
  return `section-${sectionIndex}`;
}

function pagesOf(document: ReportDocument, composer: Composer, room: number): Page[] {
  const pageNumbers = new Map<string, number>();
  const passages = document.sections.flatMap((section, index) => {
    const parts = composer.section(section, destinationOf(index));
    if (index === 0 || section.startsAfresh) parts.unshift(titleOf(document, composer));
    if (index === 0 && document.contents) {
      parts.push(contentsOf(document.sections, composer, pageNumbers));
    }
    return parts;
  });
  const pages = paginate(passages, room);
  for (const [index, { destinations }] of pages.entries()) {
    for (const { name } of destinations) pageNumbers.set(name, index + 1);
  }
  return pages;
}

function titleOf(document: ReportDocument, composer: Composer): Passage {
  const subtitle = [document.owner, document.subtitle].filter(Boolean).join(' · ');
  return {
    heading: composer.text(document.title, STYLES.title),
    body: composer.text(subtitle, STYLES.subtitle),
    startsPage: true,
  };
}

/** `pageNumbers` is read only when the contents are drawn. */
function contentsOf(
  sections: Section[],
  composer: Composer,
  pageNumbers: ReadonlyMap<string, number>,
): Passage {
  const columnWidth = composer.width / CONTENTS.columns;
  const titleWidth = columnWidth - CONTENTS.numberWidth;
  const entries = sections.map((section, index): Box => {
    const destination = destinationOf(index);
    const title = stack(composer.text(section.title, STYLES.paragraph, titleWidth));
    function draw(x: number, y: number): void {
      stack(composer.text(String(pageNumbers.get(destination)), STYLES.label)).draw(x, y);
      title.draw(x + CONTENTS.numberWidth, y);
      composer.typesetter.pdf.goTo(x, y, columnWidth, title.height, destination);
    }
    return { height: title.height, draw };
  });
  // The first section is above the contents.
  const listed = entries.slice(1);
  const depth = Math.ceil(listed.length / CONTENTS.columns);
  const columns = Array.from({ length: CONTENTS.columns }, (_, column) => ({
    left: column * columnWidth,
    boxes: listed.slice(column * depth, (column + 1) * depth),
  }));
  return {
    heading: composer.text('Contents', STYLES.blockTitle),
    body: [sideBySide(columns)],
    spaceAbove: BLOCK_GAP,
  };
}

function drawMargins(document: ReportDocument, composer: Composer, pageLabel: string): void {
  const { typesetter, width } = composer;
  const stamps = (document.stamps ?? []).map((stamp) => STAMP_TEXT[stamp]).join('   ·   ');
  const header = {
    left: runningTitleOf(document),
    right: stamps,
    style: STYLES.stamp,
    top: HEADER.fromEdge,
    lines: HEADER.lines,
  };
  const footer = {
    left: document.footer,
    right: pageLabel,
    style: STYLES.small,
    top: typesetter.pdf.page.height - FOOTER.fromEdge,
    lines: FOOTER.lines,
  };
  for (const { left, right, style, top, lines } of [header, footer]) {
    const room = width - typesetter.widthOf(right, style) - MARGIN_GAP;
    stack(composer.text(left, STYLES.small, room).slice(0, lines)).draw(MARGIN.side, top);
    stack(composer.text(right, { ...style, alignsRight: true })).draw(MARGIN.side, top);
  }
}

/** Along the page's diagonal. */
function drawWatermark({ stamps = [] }: ReportDocument, pdf: PDFKit.PDFDocument): void {
  const text = stamps.find((stamp) => stamp !== 'sample')?.toUpperCase();
  if (!text) return;
  const [x, y] = [pdf.page.width / 2, pdf.page.height / 2];
  pdf.save();
  pdf.rotate((-Math.atan2(y, x) * 180) / Math.PI, { origin: [x, y] });
  pdf.font(BASE_FONT, WATERMARK.size).fillColor(PALETTE.stamp, WATERMARK.opacity);
  pdf.text(text, x - pdf.widthOfString(text) / 2, y, { baseline: 'middle', lineBreak: false });
  pdf.restore();
}
