// Draws Markdown's tokens as elements, so that no HTML is ever written into the page.
import type { MarkedToken, Token, Tokens } from 'marked';
import { h, type VNodeChild } from 'vue';
import { anchorOf, imageNamed, pageNamed } from './manual';

type Follow = (topic: string) => void;

const TAGS = { paragraph: 'p', blockquote: 'blockquote', strong: 'strong', em: 'em' };

export function drawMarkdown(tokens: Token[], follow: Follow): VNodeChild[] {
  return tokens.map((token) => draw(token as MarkedToken, follow));
}

function draw(token: MarkedToken, follow: Follow): VNodeChild {
  const inner = 'tokens' in token && token.tokens ? drawMarkdown(token.tokens, follow) : undefined;
  switch (token.type) {
    case 'paragraph':
    case 'blockquote':
    case 'strong':
    case 'em':
      return h(TAGS[token.type], inner);
    case 'heading':
      // The dialog's own title is an h2.
      return h(`h${Math.min(token.depth + 2, 6)}`, { 'data-anchor': anchorOf(token) }, inner);
    case 'list':
      return h(token.ordered ? 'ol' : 'ul', drawMarkdown(token.items, follow));
    case 'list_item':
      return h('li', inner);
    case 'table':
      return drawTable(token, follow);
    case 'code':
      return h('pre', token.text);
    case 'codespan':
      return h('code', token.text);
    case 'image':
      return h('img', { src: imageNamed(token.href), alt: token.text });
    case 'link':
      return drawLink(token.href, inner, follow);
    case 'html':
      return null;
    default:
      return inner ?? ('text' in token ? token.text : null);
  }
}

/** A link that leads out of the manual is shown as plain text. */
function drawLink(href: string, label: VNodeChild[] | undefined, follow: Follow): VNodeChild {
  const [file] = href.split('#');
  if (!pageNamed(file)) return label;
  return h('button', { type: 'button', class: 'link', onClick: () => follow(href) }, label);
}

function drawTable({ header, rows }: Tokens.Table, follow: Follow): VNodeChild {
  function line(tag: string, cells: Tokens.TableCell[]): VNodeChild {
    const drawn = cells.map(({ tokens, align }) =>
      h(tag, { class: { number: align === 'right' } }, drawMarkdown(tokens, follow)),
    );
    return h('tr', drawn);
  }
  const body = rows.map((cells) => line('td', cells));
  return h('table', { class: 'plain-table' }, [h('thead', [line('th', header)]), h('tbody', body)]);
}
