// A PDF has no fallback font, so text is split into runs that one font file can draw. The files
// are inlined by the build, each in a chunk of its own, and so go wherever the program does.
import interRanges from '@fontsource/inter/unicode.json';
import notoRanges from '@fontsource/noto-sans-jp/unicode.json';
import type { Style } from 'pdfmake/interfaces';
import { remembered } from '@domain/basics/collections';

const FILES = import.meta.glob<string>(
  [
    '/node_modules/@fontsource/inter/files/inter-*-{400,600}-normal.woff',
    '/node_modules/@fontsource/noto-sans-jp/files/noto-sans-jp-[0-9]*-400-normal.woff',
  ],
  { query: '?inline', import: 'default', exhaustive: true },
);

export const BASE_FONT = 'inter-latin';

// Inter's contextual forms would redraw names (`->` as an arrow), and take half of a PDF's time.
const AS_TYPED = { calt: false, ccmp: false };

/** pdfmake's types allow only a list of features to turn on, but it passes any form to fontkit. */
export const FEATURES = {
  text: AS_TYPED,
  figures: { ...AS_TYPED, tnum: true },
} as unknown as Record<'text' | 'figures', Style['fontFeatures']>;

/** In order of preference. Fontsource lists each family's files from the least used to the most. */
const FONTS = [
  ...Object.entries(interRanges)
    .reverse()
    .map(([script, ranges]) => fontOf(`inter-${script}`, ranges)),
  ...Object.entries(notoRanges)
    .filter(([part]) => part.startsWith('['))
    .reverse()
    .map(([part, ranges]) => fontOf(`noto-sans-jp-${part.slice(1, -1)}`, ranges)),
];

function fontOf(name: string, ranges: string): { name: string; covers: RegExp } {
  const members = ranges.replace(/(?:U\+)?([\da-f]+),?/gi, '\\u{$1}');
  return { name, covers: new RegExp(`[${members}]`, 'u') };
}

export interface Run {
  text: string;
  font: string;
}

export interface FontFiles {
  name: string;
  normal: Buffer;
  bold: Buffer;
}

/** Splits a document's text by font, and remembers which fonts the document needs. */
export class Typesetter {
  private readonly fontByCharacter = new Map<string, string>([[' ', BASE_FONT]]);

  runs(text: string): Run[] {
    const runs: Run[] = [];
    for (const character of printable(text)) {
      const font = this.fontFor(character);
      const last = runs.at(-1);
      if (last?.font === font) last.text += character;
      else runs.push({ text: character, font });
    }
    return runs;
  }

  files(): Promise<FontFiles[]> {
    return Promise.all([...new Set(this.fontByCharacter.values())].map(loadFont));
  }

  private fontFor(character: string): string {
    return remembered(
      this.fontByCharacter,
      character,
      () => FONTS.find(({ covers }) => covers.test(character))?.name ?? BASE_FONT,
    );
  }
}

/** Joins accents to their letters, and drops the characters that have no shape. */
function printable(text: string): string {
  const composed = text.normalize().replaceAll('\t', ' ');
  return composed.replace(/(?!\n)[\p{Cc}\p{Cf}\p{Variation_Selector}]/gu, '');
}

async function loadFont(name: string): Promise<FontFiles> {
  const [normal, bold] = await Promise.all([400, 600].map((weight) => loadFile(name, weight)));
  if (!normal) throw new Error(`The font ${name} is missing from the build`);
  return { name, normal, bold: bold ?? normal };
}

async function loadFile(name: string, weight: number): Promise<Buffer | undefined> {
  const path = Object.keys(FILES).find((file) => file.endsWith(`/${name}-${weight}-normal.woff`));
  if (!path) return undefined;
  const dataUrl = await FILES[path]();
  return Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');
}
