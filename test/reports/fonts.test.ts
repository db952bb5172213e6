import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { saveDocument } from '@main/reports/save';
import { hasPoppler, pdfPages } from '../support/documents';
import { newSession } from '../support/session';

/** Every `step`th character of a national standard, from one two-byte code to another. */
function sampleOf(encoding, first, last, step = 23) {
  let text = '';
  for (let code = first; code <= last; code += step) {
    text += iconv.decode(Buffer.from([code >> 8, code & 0xff]), encoding);
  }
  return text.replace(/[^\p{Script=Han}\p{Script=Hangul}]/gu, '');
}

it.for([
  ['simplified Chinese', `中国再保险（集团）股份有限公司${sampleOf('gbk', 0xb0a1, 0xf7fe)}`],
  ['traditional Chinese', `國泰產險、臺灣${sampleOf('big5', 0xa440, 0xf9d5, 41)}`],
  ['Korean', `㈜코리안리재보험한국${sampleOf('euc-kr', 0xb0a1, 0xc8fe)}`],
])('a PDF has a shape for each character of %s', async ([, text], { skip }) => {
  skip(!hasPoppler(), 'pdftotext is not installed');
  const { context, folder } = newSession();
  const rows = text.match(/.{1,30}/gu).map((name) => ({ name }));
  const blocks = [{ kind: 'table', columns: [{ key: 'name', label: 'Name' }], rows }];
  const document = { title: 'Names', sections: [{ title: 'Names', blocks }] };
  const { path } = await saveDocument(context, document, join(folder, 'names.pdf'));
  // An empty box stands for no character, so Poppler does not read it back.
  const printed = pdfPages(path).join('');
  expect([...text.normalize()].filter((character) => !printed.includes(character))).toEqual([]);
});
