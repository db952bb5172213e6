// A PDF has no fallback font, so text is split into runs that one font file can draw. The files
// are inlined by the build, each in a chunk of its own, and so go wherever the program does.
import interRanges from '@fontsource/inter/unicode.json';
import japaneseRanges from '@fontsource/noto-sans-jp/unicode.json';
import koreanRanges from '@fontsource/noto-sans-kr/unicode.json';
import { remembered } from '@domain/basics/collections';
import { type Face, type Measure, openFont } from './shaping';

const FILES = import.meta.glob<string>(
  [
    '/node_modules/@fontsource/inter/files/inter-*-{400,600}-normal.woff',
    '/node_modules/@fontsource/noto-sans-{jp,kr}/files/noto-sans-??-[0-9]*-400-normal.woff',
  ],
  { query: '?inline', import: 'default', exhaustive: true },
);

export const BASE_FONT = 'inter-latin';
/** One whole file, since Fontsource's parts leave out the rarer characters that names use. */
const CHINESE_FONT = 'noto-sans-sc';

/** In order of preference. Fontsource lists each family's files from the least used to the most. */
const FONTS = [
  ...Object.entries(interRanges)
    .reverse()
    .map(([script, ranges]) => fontOf(`inter-${script}`, ranges)),
  ...notoFonts('jp', japaneseRanges),
  ...notoFonts('kr', koreanRanges),
  fontOf(CHINESE_FONT, 'U+2e80-9fff,U+f900-faff,U+fe10-ffef,U+20000-323af'),
];

interface Font {
  name: string;
  covers(character: string): boolean;
}

function notoFonts(language: string, parts: Record<string, string>): Font[] {
  return Object.entries(parts)
    .filter(([part]) => part.startsWith('['))
    .reverse()
    .map(([part, ranges]) => fontOf(`noto-sans-${language}-${part.slice(1, -1)}`, ranges));
}

/** Most documents never look beyond Inter, so a font's ranges are read on first use. */
function fontOf(name: string, ranges: string): Font {
  let pattern: RegExp | undefined;
  function covers(character: string): boolean {
    pattern ??= new RegExp(`[${ranges.replace(/(?:U\+)?([\da-f]+),?/gi, '\\u{$1}')}]`, 'u');
    return pattern.test(character);
  }
  return { name, covers };
}

export interface Run {
  text: string;
  font: string;
}

export interface FontFiles {
  name: string;
  normal: Face;
  bold: Face;
}

/** Splits a document's text by font, and remembers which fonts the document needs. */
export class Typesetter {
  private readonly fontByCharacter = new Map<string, string>([[' ', BASE_FONT]]);

  /** `emsOf` measures text in the base font. */
  private constructor(readonly emsOf: Measure) {}

  static async open(): Promise<Typesetter> {
    const { normal } = await fontNamed(BASE_FONT);
    return new Typesetter(normal.emsOf);
  }

  runs(text: string): Run[] {
    if (isPlainText(text)) return text ? [{ text, font: BASE_FONT }] : [];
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
    const names = [...new Set(this.fontByCharacter.values())];
    return Promise.all(names.map(fontNamed));
  }

  private fontFor(character: string): string {
    return remembered(
      this.fontByCharacter,
      character,
      () => FONTS.find(({ covers }) => covers(character))?.name ?? BASE_FONT,
    );
  }
}

/** One line that the base font draws as it stands, as nearly every cell is. */
export function isPlainText(text: string): boolean {
  return /^[ -~−]*$/.test(text);
}

/** Joins accents to their letters, and drops the characters that have no shape. */
function printable(text: string): string {
  const composed = text.normalize().replaceAll('\t', ' ');
  return composed.replace(/(?!\n)[\p{Cc}\p{Cf}\p{Variation_Selector}\u{f0000}-\u{10ffff}]/gu, '');
}

const loaded = new Map<string, Promise<FontFiles>>();

function fontNamed(name: string): Promise<FontFiles> {
  return remembered(loaded, name, () => loadFont(name));
}

async function loadFont(name: string): Promise<FontFiles> {
  if (name === CHINESE_FONT) {
    const file =
      await import('@expo-google-fonts/noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf?inline');
    const normal = faceOf(file.default);
    return { name, normal, bold: normal };
  }
  const [normal, bold] = await Promise.all([400, 600].map((weight) => loadFile(name, weight)));
  if (!normal) throw new Error(`The font ${name} is missing from the build`);
  return { name, normal, bold: bold ?? normal };
}

async function loadFile(name: string, weight: number): Promise<Face | undefined> {
  const path = Object.keys(FILES).find((file) => file.endsWith(`/${name}-${weight}-normal.woff`));
  return path === undefined ? undefined : faceOf(await FILES[path]());
}

function faceOf(dataUrl: string): Face {
  return openFont(Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64'));
}
