import type { Content, CustomTableLayout, StyleDictionary } from 'pdfmake/interfaces';
import { formatCell } from '@domain/basics/cells';
import type { Block, Details, KeyFigures, Labelled, Section } from '../../document';
import { blocksIn } from '../cells';
import { PALETTE } from '../palette';
import { chartSvg } from './chart';
import type { Typesetter } from './fonts';
import { pdfTable } from './table';

export const STYLES = {
  title: { fontSize: 22, bold: true, color: PALETTE.accent },
  subtitle: { fontSize: 11, color: PALETTE.muted, margin: [0, 2, 0, 0] },
  sectionTitle: { fontSize: 13, bold: true, color: PALETTE.accent, margin: [0, 10, 0, 4] },
  blockTitle: { fontSize: 9.5, bold: true, margin: [0, 2, 0, 3] },
  note: { fontSize: 8, color: PALETTE.muted, lineHeight: 1.15, margin: [0, 0, 0, 5] },
  paragraph: { lineHeight: 1.2 },
  label: { color: PALETTE.muted },
  small: { fontSize: 7.5, color: PALETTE.muted },
  stamp: { fontSize: 7.5, bold: true, color: PALETTE.stamp },
  keyFigure: { bold: true, color: PALETTE.accent, margin: [0, 3, 0, 2] },
} satisfies StyleDictionary;

const BLOCK_GAP = 10;
const COLUMN_GAP = 24;
const FIGURES_ACROSS = 4;
const LABEL_WIDTH = 150;
const CARD = { gap: 4, padding: 9 };

const CARD_LAYOUT: CustomTableLayout = {
  hLineWidth: () => CARD.gap,
  vLineWidth: (line, { table }) => (line % table.body[0].length === 0 ? 0 : CARD.gap),
  hLineColor: 'white',
  vLineColor: 'white',
  paddingLeft: () => CARD.padding,
  paddingRight: () => CARD.padding,
  paddingTop: () => CARD.padding,
  paddingBottom: () => CARD.padding,
};

/** Turns sections into pdfmake's content, for pages whose text is `width` points wide. */
export class Composer {
  constructor(
    private readonly typesetter: Typesetter,
    private readonly width: number,
  ) {}

  /** Nothing, if there is no text. */
  text(text: string | undefined, style: keyof typeof STYLES): Content[] {
    return text ? [{ text: this.typesetter.runs(text), style }] : [];
  }

  section(section: Section, id: string): Content {
    const heading = [
      ...this.text(section.title, 'sectionTitle'),
      ...this.text(section.note, 'note'),
    ].map((line, index) => (index === 0 ? Object.assign(line, { id }) : line));
    const blocks = rowsOf(blocksIn('page', section.blocks)).map((row, index): Content => {
      const above = index === 0 ? heading : [];
      const content = isHalf(row[0]) ? this.beside(row, above) : this.block(row[0], above);
      return { stack: [content], margin: [0, index === 0 ? 0 : BLOCK_GAP, 0, 0] };
    });
    return {
      stack: blocks.length > 0 ? blocks : heading,
      margin: [0, section.startsPage ? 0 : BLOCK_GAP, 0, 0],
      pageBreak: section.startsPage ? 'before' : undefined,
    };
  }

  private beside(blocks: Block[], sectionHeading: Content[]): Content {
    const width = (this.width - COLUMN_GAP) / 2;
    const half = new Composer(this.typesetter, width);
    const columns = blocks.map((block) => ({ stack: [half.block(block, [])], width }));
    return { stack: [...sectionHeading, { columns, columnGap: COLUMN_GAP }], unbreakable: true };
  }

  private block(block: Block, sectionHeading: Content[]): Content {
    const heading = [
      ...sectionHeading,
      ...this.text('title' in block ? block.title : undefined, 'blockTitle'),
      ...this.text('note' in block ? block.note : undefined, 'note'),
    ];
    const under = (body: Content[], unbreakable = true): Content => ({
      stack: [...heading, ...body],
      unbreakable,
    });
    // What is unbreakable is cut off at the foot of its page, so long text must be free to run on.
    switch (block.kind) {
      case 'text':
        return under(this.text(block.text, 'paragraph'), block.text.length < 1500);
      case 'details':
        return under([this.details(block)], JSON.stringify(block.items).length < 1500);
      case 'figures':
        return under(this.figures(block));
      case 'chart':
        return under([{ svg: chartSvg(block, this.width, this.typesetter), width: this.width }]);
      case 'table':
        if (block.rows.length === 0) return under(this.text(block.whenEmpty ?? 'None.', 'label'));
        return pdfTable(block, heading, this.width, this.typesetter);
    }
  }

  private details({ items }: Details): Content {
    const rows = items.map((item): Content => {
      const value = [...this.text(valueText(item), 'paragraph'), ...this.text(item.note, 'small')];
      const columns = [
        { stack: this.text(item.label, 'label'), width: LABEL_WIDTH },
        { stack: value, width: this.width - LABEL_WIDTH - BLOCK_GAP },
      ];
      return { columns, columnGap: BLOCK_GAP, margin: [0, 1.5] };
    });
    return { stack: rows };
  }

  private figures({ items }: KeyFigures): Content[] {
    const rowCount = Math.ceil(items.length / FIGURES_ACROSS);
    const across = Math.ceil(items.length / rowCount);
    const inner = (this.width - CARD.gap * (across - 1)) / across - 2 * CARD.padding;
    const longest = Math.max(...items.map((item) => valueText(item).length));
    const fontSize = Math.max(8, Math.min(15, inner / (longest * 0.64)));
    const card = (item?: Labelled): Content => {
      if (!item) return { text: '' };
      const value = { stack: this.text(valueText(item), 'keyFigure'), fontSize };
      const stack = [...this.text(item.label, 'small'), value, ...this.text(item.note, 'small')];
      return { stack, fillColor: PALETTE.tint } as Content;
    };
    const body = Array.from({ length: rowCount }, (_, row) =>
      Array.from({ length: across }, (_, column) => card(items.at(row * across + column))),
    );
    return [{ table: { widths: body[0].map(() => inner), body }, layout: CARD_LAYOUT }];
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
