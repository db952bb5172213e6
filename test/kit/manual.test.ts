import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { lexer, walkTokens } from 'marked';
import { expect, it } from 'vitest';
import { anchorOf, imageNamed, pageNamed, PAGES } from '@renderer/shell/help/manual';
import { TOPICS } from '@renderer/shell/help/topics';

const DOCS = readdirSync('docs', { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => file.replaceAll(sep, '/'));

const tokensOf = (path) => lexer(readFileSync(path, 'utf8'));

const hasAnchor = (tokens, anchor) =>
  !anchor || tokens.some((token) => token.type === 'heading' && anchorOf(token) === anchor);

function targetsIn(tokens, wanted) {
  const targets = [];
  walkTokens(tokens, ({ type, href }) => void (type === wanted && targets.push(href)));
  return targets;
}

function opensInHelp(link) {
  const [file, anchor] = link.split('#');
  const page = pageNamed(file);
  return page !== undefined && hasAnchor(page.tokens, anchor);
}

it('lists every page of the manual once in the README, and so in Help', () => {
  expect(PAGES.map(({ file }) => file).sort()).toEqual([...DOCS].sort());
});

it('has the place that each screen’s Help opens', () => {
  expect(Object.values(TOPICS).filter((topic) => !opensInHelp(topic))).toEqual([]);
});

it.each(PAGES)('follows every link and shows every picture of $file in Help', ({ tokens }) => {
  const links = targetsIn(tokens, 'link').filter((link) => !URL.canParse(link));
  expect(links.filter((link) => !opensInHelp(link))).toEqual([]);
  expect(targetsIn(tokens, 'image').filter((image) => !imageNamed(image))).toEqual([]);
});

it.each(['README.md', 'CHANGELOG.md', ...DOCS.map((file) => `docs/${file}`)])(
  'has every file and heading that %s points to',
  (path) => {
    const tokens = tokensOf(path);
    const targets = [...targetsIn(tokens, 'link'), ...targetsIn(tokens, 'image')];
    const broken = targets.filter((link) => {
      if (URL.canParse(link)) return false;
      const [file, anchor] = link.split('#');
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(target) || (anchor && !hasAnchor(tokensOf(target), anchor));
    });
    expect(broken).toEqual([]);
  },
);
