// Turning text into glyphs is most of a PDF's time. PDFKit does it three times for each word, and
// remembers nothing once a font feature is set. These fonts are opened once, and do remember.
import { create, type Font, type Glyph } from 'fontkit';
import { remembered } from '@domain/basics/collections';
import { sumFloatsOf } from '@domain/basics/floats';

const WORDS_KEPT = 20_000;
/** Tabular figures each keep their own width, so they are set one by one. */
const FIGURE = /^[−\d,.%]{2,}$/;
const AFTER_SPACE = /(?<= )/;

type Features = Record<string, boolean> | undefined;
type Place = Record<'xAdvance' | 'yAdvance' | 'xOffset' | 'yOffset', number>;

interface Shape {
  glyphs: Glyph[];
  positions: Place[];
}

/** PDFKit scales the positions in place, so each run has its own. */
class GlyphRun implements Shape {
  readonly glyphs: Glyph[] = [];
  readonly positions: Place[] = [];

  constructor(shapes: Shape[]) {
    for (const { glyphs, positions } of shapes) {
      this.glyphs.push(...glyphs);
      for (const { xAdvance, yAdvance, xOffset, yOffset } of positions) {
        this.positions.push({ xAdvance, yAdvance, xOffset, yOffset });
      }
    }
  }

  get advanceWidth(): number {
    return sumFloatsOf(this.positions, ({ xAdvance }) => xAdvance);
  }
}

export function openFont(bytes: Buffer): Font {
  const font = create(bytes) as Font;
  const shapeAfresh = font.layout.bind(font);
  const known = new Map<Features, Map<string, Shape>>();

  function shape(text: string, features: Features): Shape {
    const shapes = remembered(known, features, () => new Map<string, Shape>());
    if (shapes.size > WORDS_KEPT) shapes.clear();
    return remembered(shapes, text, () => shapeAfresh(text, features && { ...features }));
  }

  function layout(text: string, features: Features): GlyphRun {
    const pieces = features?.tnum && FIGURE.test(text) ? Array.from(text) : text.split(AFTER_SPACE);
    return new GlyphRun(pieces.map((piece) => shape(piece, features)));
  }

  return Object.assign(font, { layout });
}
