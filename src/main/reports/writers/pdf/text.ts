// Sets text in lines. PDFKit's own wrapping knows one font at a time, and a name may need several.
import { LineBreaker } from 'linebreak';
import { LRUCache } from 'lru-cache';
import { remembered } from '@domain/basics/collections';
import { sumFloatsOf } from '@domain/basics/floats';
import { PALETTE } from '../palette';
import { type Font, fontNameFor } from './fonts';
import type { Box } from './layout';

export interface TextStyle {
  size: number;
  bold?: boolean;
  color?: string;
  /** As a multiple of the font's own. */
  lineHeight?: number;
  alignsRight?: boolean;
}

/** Text that one font draws with one set of features. */
interface Run {
  text: string;
  font: Font;
  features?: PDFKit.Mixins.FeatureSwitches;
}

const FIGURE = /([−+]?\d(?:[\d,.]*\d)?%?)/;
const IN_BASE_FONT = /^[ -~−]*$/;
const PLAIN_WORDS = /^[A-Za-z ,.]*$/;
const SHAPELESS = /(?!\n)[\p{Cc}\p{Cf}\p{Variation_Selector}\u{f0000}-\u{10ffff}]/gu;

/** Inter's contextual forms would redraw names (`->` as an arrow). */
const AS_TYPED = { calt: false, ccmp: false };
/** Digits of one width. They need no kerning or accents, and looking for those is slow. */
const TABULAR = { ...AS_TYPED, tnum: true, kern: false, mark: false, mkmk: false, locl: false };

/** Joins accents to their letters, and drops the characters that have no shape. */
export function printable(text: string): string {
  return text.normalize().replaceAll('\t', ' ').replace(SHAPELESS, '');
}

function faceNameOf(font: Font, bold = false): string {
  return bold ? `${font.name}-bold` : font.name;
}

/** Figures are runs of their own, since tabular forms would also widen hyphens and spaces. */
function withFeatures({ text, font }: Run): Run[] {
  const runs = text.split(FIGURE).map((piece, index): Run => {
    const isFigure = index % 2 === 1;
    if (isFigure) return { text: piece, font, features: TABULAR };
    // PDFKit remembers the shapes of words, but only of those that are given no features.
    return { text: piece, font, features: PLAIN_WORDS.test(piece) ? undefined : AS_TYPED };
  });
  return runs.filter((run) => run.text);
}

/** Kept between documents, since a fund's letters all say much the same. */
const emsByRun = new LRUCache<string, number>({ max: 20_000 });

function widthOfRun({ text, font, features }: Run, { size, bold }: TextStyle): number {
  // Tabular digits are all as wide as a zero, so most figures need no measuring of their own.
  const measured = features === TABULAR ? text.replace(/\d/g, '0') : text;
  const ems = remembered(emsByRun, `${faceNameOf(font, bold)} ${measured}`, () => {
    const face = bold ? font.bold : font.normal;
    return face.layout(measured, features).advanceWidth / face.unitsPerEm;
  });
  return ems * size;
}

export class Typesetter {
  /** The first of `fonts` draws whatever the others cannot. */
  constructor(
    readonly pdf: PDFKit.PDFDocument,
    private readonly fonts: Font[],
  ) {
    for (const font of fonts) {
      pdf.registerFont(faceNameOf(font), font.normal);
      pdf.registerFont(faceNameOf(font, true), font.bold);
    }
  }

  fontNamed(name: string): Font {
    return this.fonts.find((font) => font.name === name) ?? this.fonts[0];
  }

  /** Splits text wherever its font changes. */
  runs(text: string): Run[] {
    if (IN_BASE_FONT.test(text)) return [{ text, font: this.fonts[0] }];
    const runs: Run[] = [];
    for (const character of printable(text)) {
      const font = this.fontNamed(fontNameFor(character));
      const last = runs.at(-1);
      if (last?.font === font) last.text += character;
      else runs.push({ text: character, font });
    }
    return runs;
  }

  widthOf(text: string, style: TextStyle): number {
    const runs = this.runs(text).flatMap(withFeatures);
    return sumFloatsOf(runs, (run) => widthOfRun(run, style));
  }

  /** A box for each line. Empty text has one too. */
  lines(text: string, style: TextStyle, width: number): Box[] {
    return printable(text)
      .split('\n')
      .flatMap((paragraph) => this.wrap(paragraph.trim(), style, width))
      .map((line) => this.line(line, style, width));
  }

  private wrap(paragraph: string, style: TextStyle, width: number): string[] {
    if (this.widthOf(paragraph, style) <= width) return [paragraph];
    const lines: string[] = [];
    let line = '';
    let reached = 0;
    for (const { substring: word } of new LineBreaker(paragraph)) {
      for (const piece of this.cutToFit(word, style, width)) {
        if (line && reached + this.widthOf(piece.trimEnd(), style) > width) {
          lines.push(line.trimEnd());
          line = '';
          reached = 0;
        }
        line += piece;
        reached += this.widthOf(piece, style);
      }
    }
    return [...lines, line];
  }

  /** A word that no line can hold is cut between its letters. */
  private cutToFit(word: string, style: TextStyle, width: number): string[] {
    if (this.widthOf(word.trimEnd(), style) <= width) return [word];
    const pieces: string[] = [];
    let piece = '';
    for (const letter of word) {
      if (piece && this.widthOf((piece + letter).trimEnd(), style) > width) {
        pieces.push(piece);
        piece = '';
      }
      piece += letter;
    }
    return [...pieces, piece];
  }

  private line(text: string, style: TextStyle, width: number): Box {
    const { size, lineHeight = 1 } = style;
    const runs = this.runs(text).flatMap(withFeatures);
    const fonts = [this.fonts[0], ...runs.map((run) => run.font)];
    const ascent = size * Math.max(...fonts.map((font) => font.ascent));
    const height = size * lineHeight * Math.max(...fonts.map((font) => font.height));
    const indent = style.alignsRight ? width - this.widthOf(text, style) : 0;
    return { height, draw: (x, y) => this.draw(runs, style, x + indent, y + ascent) };
  }

  private draw(runs: Run[], style: TextStyle, x: number, baseline: number): void {
    let left = x;
    for (const run of runs) {
      this.pdf
        .font(faceNameOf(run.font, style.bold), style.size)
        .fillColor(style.color ?? PALETTE.ink);
      this.pdf.text(run.text, left, baseline, {
        features: run.features,
        baseline: 'alphabetic',
        lineBreak: false,
      });
      left += widthOfRun(run, style);
    }
  }
}
