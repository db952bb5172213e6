// Shaping text is most of a PDF's work. PDFKit shapes a run that has features twice each time it
// draws it, and forgets the rest between documents.
import type { Font as Face, GlyphRun } from 'fontkit';
import { LRUCache } from 'lru-cache';
import { remembered } from '@domain/basics/collections';
import { sumFloatsOf } from '@domain/basics/floats';

const RUNS_KEPT = 20_000;

/** What PDFKit reads of a run. */
type ShapedRun = Pick<GlyphRun, 'glyphs' | 'positions' | 'advanceWidth'>;

/** PDFKit scales the positions in place, so each caller has its own. */
function joined(runs: readonly GlyphRun[]): ShapedRun {
  const positions = runs.flatMap((run) => run.positions).map((position) => ({ ...position }));
  return {
    glyphs: runs.flatMap((run) => run.glyphs),
    positions,
    get advanceWidth() {
      return sumFloatsOf(positions, ({ xAdvance }) => xAdvance);
    },
  };
}

/** Has the face shape each run only once. */
export function rememberingShapes(face: Face): Face {
  const shape = face.layout.bind(face);
  const shapes = new LRUCache<string, GlyphRun>({ max: RUNS_KEPT });
  function layout(text: string, features?: PDFKit.Mixins.FeatureSwitches): ShapedRun {
    const style = JSON.stringify(features ?? {});
    // Tabular figures are not kerned, so a dozen characters make every one of them.
    const pieces = features?.tnum ? [...text] : [text];
    // fontkit adds to the features that it is given.
    const runs = pieces.map((piece) =>
      remembered(shapes, style + piece, () => shape(piece, { ...features })),
    );
    return joined(runs);
  }
  return Object.assign(face, { layout });
}
