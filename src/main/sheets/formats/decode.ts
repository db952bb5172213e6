import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Refusal } from '@domain/basics/refusal';
import { Unsettled } from '../question';
import { refuseParquet } from './parquet';

const ENCODINGS = [
  { value: 'windows-1252', label: 'Western European' },
  { value: 'macintosh', label: 'Mac Roman' },
  { value: 'shift_jis', label: 'Japanese' },
  { value: 'windows-1250', label: 'Central European' },
  { value: 'windows-1251', label: 'Cyrillic' },
  { value: 'gbk', label: 'Simplified Chinese' },
  { value: 'big5', label: 'Traditional Chinese' },
  { value: 'cp949', label: 'Korean' },
];

const NOT_WESTERN = /[^\0-\x7fÀ-ÿŒœŠšŽžŸ€£¥¢§©®™°±²³µ·ªº«»¼½¾¿¡´–—‘’“”„•…\u00a0\u00ad]|[À-ÿ]{4}/;
/** Accents and punctuation where a writer would put them, in text that is read as Mac Roman. */
const MAC_SPELLINGS = new RegExp(
  [
    String.raw`(?<=\p{L})[ß-öø-ÿœ](?!\p{Lu})`,
    String.raw`[à-öø-ÿœ](?=\p{Ll})`,
    String.raw`(?<!\p{Ll})[ÄÅÇÉÑÖÜÆØ](?=\p{L}{2})|(?<=\p{Lu}{2})[ÄÅÇÉÑÖÜÆØ]`,
    String.raw`(?<=\p{Ll})[’”–—…]|(?<=\b\p{Lu})’|(?<!\p{L})[–—€](?!\p{L}{2})`,
    String.raw`(?<!\p{L})[‘“](?=\p{Lu})|(?<=\d)[”\u00a0]`,
  ].join('|'),
  'gu',
);
/** `Lloyd’s`, `l’an`, `€mn` and quotations from Windows also make words in Mac Roman. */
const WINDOWS_SPELLINGS =
  /’[st]\b|s’(?!\p{L})|(?<=\b[dlDL])’|€(?=mn|bn|mio)|(?<!\p{L})(“[ -~]*?”|‘[ -~]*?’)/gu;
const LONGEST_EXAMPLE = 24;
const NOT_JAPANESE = /[^\0-\x7f\u00a7-\u00f7\u2010-\u30ff\u3200-\u9fff\uf900-\ufaff\uff01-\uffe5]/;
const HALF_WIDTH = /[\uff61-\uff9f]/;
const KANA = /[\u3041-\u30ff]/;
/** An accent inside a Latin word also decodes as one kanji, so only a whole word counts. */
const JAPANESE_WORD = /(?<![A-Za-z])[\u3041-\u9fff]+(?![A-Za-z])/;
/** Cyrillic, Korean and Chinese bytes decode as these rare kanji, or as half-width kana. */
const RARE_KANJI_LEAD = 0xe0;

/** The text of a file, by its byte-order mark or by the one encoding in which it makes sense. */
export function decodeText(bytes: Buffer, encoding?: string): string {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new Refusal({
      cause: `"${String(encoding)}" is not an encoding.`,
      remedy: `Use utf-8, utf-16 or one of ${ENCODINGS.map(({ value }) => value).join(', ')}.`,
    });
  }
  const wide = utf16Of(bytes);
  if (wide) return iconv.decode(bytes, wide);
  refuseBinary(bytes);
  if (isUtf8(bytes)) return iconv.decode(bytes, 'utf-8');
  return iconv.decode(bytes, encoding ?? codePageOf(bytes));
}

function utf16Of(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map(
    (parity) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  if (Math.abs(even - odd) <= start.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function refuseBinary(bytes: Buffer): void {
  refuseParquet(bytes);
  const start = bytes.subarray(0, 2000);
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls <= start.length / 25 && start.toString('latin1', 0, 4) !== '%PDF') return;
  throw new Refusal({
    cause: 'The file is not a table: it is neither text nor an Excel workbook.',
    remedy: 'Save the table as xlsx or CSV, or copy its rows and paste them.',
  });
}

function codePageOf(bytes: Buffer): string {
  const western = iconv.decode(bytes, 'windows-1252');
  const isWestern = !NOT_WESTERN.test(western) && !/[ÂÃ][^\0-\x7f]|â€/.test(western);
  const isJapanese = readsAsJapanese(bytes);
  if (isJapanese && !isWestern) return 'shift_jis';
  if (isWestern && !isJapanese && !readsAsMacRoman(western)) return 'windows-1252';

  const before = bytes.toString('utf8').split('\ufffd', 1)[0];
  throw new Unsettled({
    option: 'encoding',
    place: `line ${before.split(/\r\n?|\n/).length}`,
    cause: 'The text is not UTF-8, and the file does not say which encoding it is in.',
    remedy: `Save it as "CSV UTF-8" or xlsx, or name the encoding (--encoding): windows-1252 gives "${exampleIn(bytes, 'windows-1252')}", and macintosh (Mac Roman) gives "${exampleIn(bytes, 'macintosh')}".`,
    choices: ENCODINGS.map(({ value, label }) => ({
      value,
      label: `${label}: ${exampleIn(bytes, value)}`,
    })),
  });
}

/** The first word that is not ASCII, so that the user can see which encoding spells it. */
function exampleIn(bytes: Buffer, encoding: string): string {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const near = bytes.subarray(Math.max(0, first - LONGEST_EXAMPLE / 2), first + LONGEST_EXAMPLE);
  const word = /\w*[^\0-\x7f][^\s,;|"]*/.exec(iconv.decode(near, encoding));
  return word?.[0].slice(0, LONGEST_EXAMPLE) ?? '';
}

/** Mac Roman's é, ü and ñ are Windows' Ž, Ÿ and –, so either can pass for Western text. */
function readsAsMacRoman(western: string): boolean {
  // Both encodings have these signs in the same places.
  const doubtful = iconv.encode(
    western.replace(WINDOWS_SPELLINGS, '').replace(/[¢£©±µ]/g, ''),
    'windows-1252',
  );
  const mac = iconv.decode(doubtful, 'macintosh');
  const wellPlaced = mac.match(MAC_SPELLINGS)?.length ?? 0;
  return wellPlaced > 0 && 2 * wellPlaced >= doubtful.filter((byte) => byte > 0x7f).length;
}

function readsAsJapanese(bytes: Buffer): boolean {
  const text = iconv.decode(bytes, 'shift_jis');
  if (NOT_JAPANESE.test(text) || !JAPANESE_WORD.test(text)) return false;
  if (KANA.test(text)) return true;
  if (HALF_WIDTH.test(text)) return false;
  const kanji = [...new Set(text.match(/[\u4e00-\u9fff]/g))];
  return kanji.some((letter) => iconv.encode(letter, 'shift_jis')[0] < RARE_KANJI_LEAD);
}
