import { walkTokens } from 'marked';
import { expect, it } from 'vitest';
import { anchorOf, imageNamed, pageNamed, PAGES } from '@renderer/shell/help/manual';
import { TOPICS } from '@renderer/shell/help/topics';

function leadsSomewhere(link, from) {
  const [file, anchor] = link.split('#');
  const page = file ? pageNamed(file) : from;
  const anchors = page?.tokens.filter(({ type }) => type === 'heading').map(anchorOf);
  return page !== undefined && (!anchor || anchors.includes(anchor));
}

it('has the place that each screen’s Help opens', () => {
  expect(Object.values(TOPICS).filter((topic) => !leadsSomewhere(topic))).toEqual([]);
});

it.each(PAGES)('has every page, heading and picture that $file points to', (page) => {
  const broken = [];
  walkTokens(page.tokens, ({ type, href }) => {
    if (type === 'image' && !imageNamed(href)) broken.push(href);
    if (type === 'link' && !href.includes('/') && !leadsSomewhere(href, page)) broken.push(href);
  });
  expect(broken).toEqual([]);
});
