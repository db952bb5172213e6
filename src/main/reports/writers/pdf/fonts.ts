// A PDF has no fallback font, so each character is given a font that can draw it. The files are
// inlined by the build, each in a chunk of its own, and so go wherever the program does.
import interRanges from '@fontsource/inter/unicode.json';
import japaneseRanges from '@fontsource/noto-sans-jp/unicode.json';
import koreanRanges from '@fontsource/noto-sans-kr/unicode.json';
import { create, type Font as Face } from 'fontkit';
import { remembered, unique } from '@domain/basics/collections';
import { rememberingShapes } from './shaping';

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
    .map(([script, ranges]) => coverageOf(`inter-${script}`, ranges)),
  ...notoFonts('jp', japaneseRanges),
  ...notoFonts('kr', koreanRanges),
  coverageOf(CHINESE_FONT, 'U+2e80-9fff,U+f900-faff,U+fe10-ffef,U+20000-323af'),
];

interface Coverage {
  name: string;
  covers(character: string): boolean;
}

function notoFonts(language: string, parts: Record<string, string>): Coverage[] {
  return Object.entries(parts)
    .filter(([part]) => part.startsWith('['))
    .reverse()
    .map(([part, ranges]) => coverageOf(`noto-sans-${language}-${part.slice(1, -1)}`, ranges));
}

/** Most documents never look beyond Inter, so a font's ranges are read on first use. */
function coverageOf(name: string, ranges: string): Coverage {
  let pattern: RegExp | undefined;
  function covers(character: string): boolean {
    pattern ??= new RegExp(`[${ranges.replace(/(?:U\+)?([\da-f]+),?/gi, '\\u{$1}')}]`, 'u');
    return pattern.test(character);
  }
  return { name, covers };
}

export interface Font {
  name: string;
  /** Opened once for all documents, since that takes longer than writing a letter. */
  normal: Face;
  bold: Face;
  /** From the top of a line to its baseline, in ems. */
  ascent: number;
  /** Of a line, in ems. */
  height: number;
}

const nameByCharacter = new Map<string, string>([[' ', BASE_FONT]]);

export function fontNameFor(character: string): string {
  return remembered(
    nameByCharacter,
    character,
    () => FONTS.find(({ covers }) => covers(character))?.name ?? BASE_FONT,
  );
}

const loaded = new Map<string, Promise<Font>>();

/** The base font, and then any others that `text` needs. */
export function fontsFor(text: string): Promise<Font[]> {
  const names = unique([BASE_FONT, ...unique(text).map(fontNameFor)]);
  return Promise.all(names.map((name) => remembered(loaded, name, () => loadFont(name))));
}

async function loadFont(name: string): Promise<Font> {
  const [normal, bold] = await Promise.all([loadFile(name, 400), loadFile(name, 600)]);
  if (!normal) throw new Error(`The font ${name} is missing from the build`);
  const { ascent, descent, unitsPerEm } = normal;
  return {
    name,
    normal,
    bold: bold ?? normal,
    ascent: ascent / unitsPerEm,
    height: (ascent - descent) / unitsPerEm,
  };
}

async function loadFile(name: string, weight: number): Promise<Face | undefined> {
  if (name === CHINESE_FONT && weight === 400) {
    const file =
      await import('@expo-google-fonts/noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf?inline');
    return faceOf(file.default);
  }
  const path = Object.keys(FILES).find((file) => file.endsWith(`/${name}-${weight}-normal.woff`));
  return path === undefined ? undefined : faceOf(await FILES[path]());
}

function faceOf(dataUrl: string): Face {
  // None of the files is a collection of fonts.
  const face = create(Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64')) as Face;
  return rememberingShapes(face);
}
