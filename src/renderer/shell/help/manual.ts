// The manual is `docs/` as it stands, bundled with the window.
import { lexer, type Token, type Tokens, walkTokens } from 'marked';
import readme from '../../../../README.md?raw';

const DOCS = '../../../../docs/';
const TEXTS = import.meta.glob<string>('../../../../docs/**/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const IMAGES = import.meta.glob<string>('../../../../docs/images/*.png', {
  import: 'default',
  eager: true,
});

export interface ManualPage {
  /** Its path from `docs/`. Its links and pictures are given in the same way. */
  file: string;
  title: string;
  tokens: Token[];
}

const DOCS_URL = 'file:///docs/';

/** Turns a link on the page `from` into a path from `docs/`, unless it leads out of that folder. */
function resolveLink(link: string, from: string): string {
  const { href } = new URL(link, DOCS_URL + from);
  return href.startsWith(DOCS_URL) ? href.slice(DOCS_URL.length) : href;
}

function readPage(file: string, title: string): ManualPage {
  const tokens = lexer(TEXTS[DOCS + file]);
  void walkTokens(tokens, (token) => {
    if (token.type === 'link' || token.type === 'image') token.href = resolveLink(token.href, file);
  });
  return { file, title, tokens };
}

/** The pages that the README's tables list, in its order and under its headings and titles. */
export const SECTIONS: { heading: string; pages: ManualPage[] }[] = readme
  .split(/^## /m)
  .map((text) => ({
    heading: text.split(/\r?\n/)[0],
    pages: [...text.matchAll(/\| \[(.+?)\]\(docs\/(.+?\.md)\)/g)].map(([, title, file]) =>
      readPage(file, title),
    ),
  }))
  .filter(({ pages }) => pages.length > 0);

export const PAGES: ManualPage[] = SECTIONS.flatMap(({ pages }) => pages);

export function pageNamed(file: string): ManualPage | undefined {
  return PAGES.find((page) => page.file === file);
}

export function imageNamed(file: string): string | undefined {
  return IMAGES[DOCS + file];
}

/** What follows the `#` in a link to this heading. */
export function anchorOf({ text }: Tokens.Heading): string {
  const plain = text.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, '');
  return plain.replaceAll(' ', '-');
}
