// Turning text into glyphs is most of a PDF's time. PDFKit remembers each word's, but only within
// one document and only while it is given no font feature. So these fonts choose their own
// features, and are opened once for all documents.
import { create, type Font, type Glyph } from 'fontkit';
import { remembered } from '@domain/basics/collections';
import { sumFloatsOf } from '@domain/basics/floats';

const WORDS_KEPT = 20_000;
const FIGURE = /([−+]?\d(?:[\d,.]*\d)?%?)/;
const AFTER_SPACE = /(?<= )/;
/** Gaps are private-use characters, which are taken out of all other text. */
const FIRST_GAP = 0xf0000;
const GAPS_PER_EM = 100;

// Inter's contextual forms would redraw names (`->` as an arrow).
const AS_TYPED = { calt: false, ccmp: false };

type Place = Record<'xAdvance' | 'yAdvance' | 'xOffset' | 'yOffset', number>;

interface Shape {
  glyphs: Glyph[];
  positions: Place[];
}

/** The width of some text, in ems. */
export type Measure = (text: string) => number;

export type Face = Font & { emsOf: Measure };

function advanceOf(positions: Place[]): number {
  return sumFloatsOf(positions, ({ xAdvance }) => xAdvance);
}

/** PDFKit scales the positions in place, so each run has its own. */
function runOf(shapes: Shape[]): Shape & { advanceWidth: number } {
  const glyphs: Glyph[] = [];
  const positions: Place[] = [];
  for (const shape of shapes) {
    glyphs.push(...shape.glyphs);
    for (const { xAdvance, yAdvance, xOffset, yOffset } of shape.positions) {
      positions.push({ xAdvance, yAdvance, xOffset, yOffset });
    }
  }
  return {
    glyphs,
    positions,
    get advanceWidth() {
      return advanceOf(positions);
    },
  };
}

/** A word that is set as one space of this width. */
export function gap(ems: number): string {
  return `${String.fromCodePoint(FIRST_GAP + Math.round(ems * GAPS_PER_EM))} `;
}

export function openFont(bytes: Buffer): Face {
  const font = create(bytes) as Font;
  const shapeAfresh = font.layout.bind(font);
  const words = new Map<string, Shape>();
  const digits = new Map<string, Shape>();

  function shapeWord(word: string): Shape {
    if (words.size > WORDS_KEPT) words.clear();
    // fontkit adds to the features that it is given.
    return remembered(words, word, () => shapeAfresh(word, { ...AS_TYPED }));
  }

  /** Tabular figures each keep their own width, so they are set one by one. */
  function shapeDigit(digit: string): Shape {
    return remembered(digits, digit, () => shapeAfresh(digit, { ...AS_TYPED, tnum: true }));
  }

  function shapeGap(ems: number): Shape {
    const place = { xAdvance: ems * font.unitsPerEm, yAdvance: 0, xOffset: 0, yOffset: 0 };
    return { glyphs: shapeWord(' ').glyphs, positions: [place] };
  }

  /** PDFKit asks for one word at a time, with the space after it. */
  function shapesOf(word: string): Shape[] {
    const gapSteps = (word.codePointAt(0) ?? 0) - FIRST_GAP;
    if (gapSteps >= 0) return [shapeGap(gapSteps / GAPS_PER_EM)];
    const shapes: Shape[] = [];
    // Every second piece is a figure.
    for (const [index, piece] of word.split(FIGURE).entries()) {
      if (index % 2 === 1) for (const digit of piece) shapes.push(shapeDigit(digit));
      else if (piece) shapes.push(shapeWord(piece));
    }
    return shapes;
  }

  function emsOf(text: string): number {
    let units = 0;
    for (const word of text.split(AFTER_SPACE)) {
      for (const { positions } of shapesOf(word)) units += advanceOf(positions);
    }
    return units / font.unitsPerEm;
  }

  return Object.assign(font, { layout: (word: string) => runOf(shapesOf(word)), emsOf });
}
