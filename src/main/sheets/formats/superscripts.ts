// The library joins a cell's runs of text, so a bid of 8 with footnote 1 would become 81. Each
// format's superscripts are turned into Unicode's raised characters, which mean the same in a CSV file.
import type { CellObject } from '@e965/xlsx';
import { raised } from '../cells/footnote';
import { containers } from './container';

const RUN_TAG = /<\/?(span|[bius]|sub)( style=[^<>]*)?>/g;
const SUP = /<((?:\w+:)?sup)\b[^<>]*>(.{0,400}?)<\/\1>/gis;

const OPEN_DOCUMENT = 'vnd.oasis.opendocument';
const TEXT_STYLE = /<style:style style:name="([^"]+)"[^<>]*>\s*<style:text-properties([^<>]*)>/g;
const RAISED_POSITION = /style:text-position="(super|[1-9])/;
const SPAN = /(<text:span text:style-name="([^"]+)">)(.{0,400}?)(?=<\/text:span>)/gs;

/** Raises the text, and leaves its tags and entities alone. */
function raisedMarkup(markup: string): string {
  return markup.replace(/<[^<>]*>|&#?\w+;|([^<&]+)/g, (all, text?: string) =>
    text ? raised(text) : all,
  );
}

/** For a web page, or Excel's XML of 2003. */
export function raiseInMarkup(markup: string): string {
  return markup.replace(SUP, (_all, _tag, inner: string) => raisedMarkup(inner));
}

/** The library gives an xlsx cell's runs as HTML, with their text not escaped. */
export function textWithRaised({ v: value, h: html }: CellObject): string {
  if (!html?.includes('<sup>')) return String(value);
  return raiseInMarkup(html).replaceAll('<br/>', ' ').replace(RUN_TAG, '');
}

/** Any other zip, or an ods file with no superscript, is given back as it is. */
export function raiseInOpenDocument(bytes: Buffer): Buffer {
  if (!bytes.includes(OPEN_DOCUMENT) && !bytes.includes('META-INF/manifest.xml')) return bytes;
  const zip = containers.read(bytes, { type: 'buffer' });
  const part = containers.find(zip, 'content.xml');
  const xml = Buffer.from(part?.content ?? []).toString();
  const styles = [...xml.matchAll(TEXT_STYLE)]
    .filter(([, , properties]) => RAISED_POSITION.test(properties))
    .map(([, name]) => name);
  if (!part || styles.length === 0) return bytes;

  const content = xml.replace(SPAN, (all, tag: string, style: string, inner: string) =>
    styles.includes(style) ? tag + raisedMarkup(inner) : all,
  );
  containers.utils.cfb_add(zip, 'content.xml', Buffer.from(content));
  return containers.write(zip, { type: 'buffer', fileType: 'zip' });
}
