// The manual is `docs/` as it stands, bundled with the window.
import { lexer, type Token, type Tokens } from 'marked';
import readme from '../../../../README.md?raw';

const DOCS = '../../../../docs/';
const TEXTS = import.meta.glob<string>('../../../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const IMAGES = import.meta.glob<string>('../../../../docs/images/*.png', {
  import: 'default',
  eager: true,
});

export interface ManualPage {
  file: string;
  title: string;
  tokens: Token[];
}

/** The pages that the README's table lists, in its order and under its titles. */
export const PAGES: ManualPage[] = [...readme.matchAll(/\| \[(.+?)\]\(docs\/(.+?\.md)\)/gm)].map(
  ([, title, file]) => ({ file, title, tokens: lexer(TEXTS[DOCS + file]) }),
);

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
