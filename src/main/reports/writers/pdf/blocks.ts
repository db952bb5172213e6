import { formatCell } from '@domain/basics/table';
import type { Block, Details, KeyFigures, Labelled, Section } from '../../document';
import { blocksIn } from '../cells';
import { PALETTE } from '../palette';
import { chartBox } from './chart';
import { type Box, breakableRow, padded, type Passage, sideBySide, stack } from './layout';
import { tablePassage } from './table';
import type { TextStyle, Typesetter } from './text';

interface Style extends TextStyle {
  above?: number;
  below?: number;
}

export const STYLES = {
  title: { size: 22, bold: true, color: PALETTE.accent },
  subtitle: { size: 11, color: PALETTE.muted, above: 2 },
  sectionTitle: { size: 13, bold: true, color: PALETTE.accent, above: 10, below: 4 },
  blockTitle: { size: 9.5, bold: true, above: 2, below: 3 },
  note: { size: 8, color: PALETTE.muted, lineHeight: 1.15, below: 5 },
  paragraph: { size: 9, lineHeight: 1.2 },
  label: { size: 9, color: PALETTE.muted },
  small: { size: 7.5, color: PALETTE.muted },
  stamp: { size: 7.5, bold: true, color: PALETTE.stamp },
  keyFigure: { size: 15, bold: true, color: PALETTE.accent, above: 3, below: 2 },
} satisfies Record<string, Style>;

export const BLOCK_GAP = 10;
const COLUMN_GAP = 24;
const FIGURES_ACROSS = 4;
const LABEL_WIDTH = 150;
const DETAIL_PADDING = 1.5;
const CARD = { gap: 4, padding: 9 };
/** Text of this many characters may run on to the next page. */
const LONG_TEXT = 1500;
/** Blocks side by side break only if they are taller than this, which any page can hold. */
const TALLEST_PAIR = 490;

/** Turns sections into passages, for pages whose text is `width` points wide. */
export class Composer {
  constructor(
    readonly typesetter: Typesetter,
    readonly width: number,
  ) {}

  /** Nothing, if there is no text. */
  text(text: string | undefined, style: Style, width = this.width): Box[] {
    if (!text) return [];
    return padded(this.typesetter.lines(text, style, width), style.above ?? 0, style.below ?? 0);
  }

  section(section: Section, destination: string): Passage[] {
    const heading = [
      ...this.text(section.title, STYLES.sectionTitle),
      ...this.text(section.note, STYLES.note),
    ];
    const passages = rowsOf(blocksIn('page', section.blocks)).map((row, index): Passage => {
      const above = index === 0 ? heading : [];
      const passage = isHalf(row[0]) ? this.beside(row, above) : this.block(row[0], above);
      return { ...passage, spaceAbove: BLOCK_GAP };
    });
    const [first = { heading, body: [], spaceAbove: BLOCK_GAP }, ...rest] = passages;
    return [{ ...first, destination, startsPage: section.startsPage }, ...rest];
  }

  private beside(blocks: Block[], heading: Box[]): Passage {
    const half = new Composer(this.typesetter, (this.width - COLUMN_GAP) / 2);
    const halves = blocks.map((block, index) => {
      const passage = half.block(block, []);
      const boxes = [...passage.heading, ...passage.body];
      return { left: index * (half.width + COLUMN_GAP), boxes };
    });
    return { heading, body: breakableRow(halves, TALLEST_PAIR), staysWhole: true };
  }

  private block(block: Block, sectionHeading: Box[]): Passage {
    const heading = [
      ...sectionHeading,
      ...this.text('title' in block ? block.title : undefined, STYLES.blockTitle),
      ...this.text('note' in block ? block.note : undefined, STYLES.note),
    ];
    const under = (body: Box[], staysWhole = true): Passage => ({ heading, body, staysWhole });
    switch (block.kind) {
      case 'text':
        return under(this.text(block.text, STYLES.paragraph), block.text.length < LONG_TEXT);
      case 'details':
        return under(this.details(block), JSON.stringify(block.items).length < LONG_TEXT);
      case 'figures':
        return under(this.figures(block));
      case 'chart':
        return under([chartBox(block, this.width, this.typesetter)]);
      case 'table':
        if (block.rows.length > 0) return tablePassage(block, heading, this.width, this.typesetter);
        return under(this.text(block.whenEmpty ?? 'None.', STYLES.label));
    }
  }

  private details({ items }: Details): Box[] {
    const left = LABEL_WIDTH + BLOCK_GAP;
    return items.flatMap((item) => {
      const label = this.text(item.label, STYLES.label, LABEL_WIDTH);
      const value = this.text(valueText(item), STYLES.paragraph, this.width - left);
      const note = this.text(item.note, STYLES.small, this.width - left);
      const row = breakableRow([
        { left: 0, boxes: label },
        { left, boxes: [...value, ...note] },
      ]);
      return padded(row, DETAIL_PADDING, DETAIL_PADDING);
    });
  }

  private figures({ items }: KeyFigures): Box[] {
    const rowCount = Math.ceil(items.length / FIGURES_ACROSS);
    const across = Math.ceil(items.length / rowCount);
    const cardWidth = (this.width - CARD.gap * (across - 1)) / across;
    const inner = cardWidth - 2 * CARD.padding;
    const longest = Math.max(...items.map((item) => valueText(item).length));
    const size = Math.max(8, Math.min(STYLES.keyFigure.size, inner / (longest * 0.64)));
    const cards = items.map((item) => [
      ...this.text(item.label, STYLES.small, inner),
      ...this.text(valueText(item), { ...STYLES.keyFigure, size }, inner),
      ...this.text(item.note, STYLES.small, inner),
    ]);
    const rows = Array.from({ length: rowCount }, (_, row) =>
      this.cardRow(cards.slice(row * across, (row + 1) * across), cardWidth),
    );
    return rows.flatMap((row, index) => padded([row], index === 0 ? CARD.gap : 0, CARD.gap));
  }

  /** Each card is tinted to the height of the tallest. */
  private cardRow(cards: Box[][], cardWidth: number): Box {
    const lefts = cards.map((_, index) => index * (cardWidth + CARD.gap));
    const texts = cards.map((boxes, index) => ({ left: lefts[index] + CARD.padding, boxes }));
    const row = stack(padded([sideBySide(texts)], CARD.padding, CARD.padding));
    const { pdf } = this.typesetter;
    return {
      height: row.height,
      draw(x, y) {
        for (const left of lefts) pdf.rect(x + left, y, cardWidth, row.height).fill(PALETTE.tint);
        row.draw(x, y);
      },
    };
  }
}

function isHalf(block: Block): boolean {
  return 'isHalf' in block && block.isHalf === true;
}

function rowsOf(blocks: Block[]): Block[][] {
  const rows: Block[][] = [];
  for (const block of blocks) {
    const last = rows.at(-1);
    if (last?.length === 1 && isHalf(last[0]) && isHalf(block)) last.push(block);
    else rows.push([block]);
  }
  return rows;
}

/** Outside a table there is no column header to name the currency. */
function valueText({ value, format }: Labelled): string {
  const text = formatCell(value, format);
  return text && format?.type === 'money' && format.currency ? `${format.currency} ${text}` : text;
}
