// The manual's page of columns is made from the importer's own lists. After changing one, run
// this file with `--update`.
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { snakeCase } from '@domain/basics/spelling';
import { keyFieldsOf } from '@domain/facts/identity';
import { ROW_KINDS, SPECS } from '@main/import/columns';

const PAGE = new URL('../../docs/reference/columns.md', import.meta.url).pathname;
const HOLDS = {
  reference: 'name in the book',
  'yes-no': 'yes or no',
  list: 'ids joined by `;`',
  count: 'whole number',
  weight: 'number',
};
const INTRODUCTION = `# Kinds and columns

The name of a kind is what \`--as\` takes. A row whose key is in the book already corrects that row.
A column that is not required may be left out, except \`bid\`, \`months\` and \`written_off\`.
[How files are read](files.md) has the rules for their values.`;

const code = (names) => names.map((name) => `\`${name}\``).join(', ');

function lineOf({ name, type, choices, isRequired, fallback = '', help = '', shownWhen }) {
  const holds = choices ? code(Object.keys(choices)) : (HOLDS[type] ?? type);
  const only = shownWhen ? ` Only for ${code(shownWhen.is)}.` : '';
  const title = name === 'jan' ? '`jan` … `dec`' : code([name]);
  return `| ${title} | ${holds} | ${isRequired ? 'required' : fallback} | ${help}${only} |`;
}

function sectionOf(kind) {
  const { help, columns } = SPECS[kind];
  const fields = keyFieldsOf(kind)?.map(snakeCase);
  const listed = columns.filter(({ name, type }) => type !== 'weight' || name === 'jan');
  const hasReference = columns.some(({ name }) => name === 'reference');
  const keyless = hasReference ? 'No key, unless it has a `reference`.' : 'No key.';
  return [
    `## \`${kind}\`\n`,
    `${help} ${fields ? `Key: ${code(fields)}.` : keyless}\n`,
    '| Column | Holds | If blank | Notes |\n| - | - | - | - |',
    ...listed.map(lineOf),
  ].join('\n');
}

it('has every column of every kind in the manual', async () => {
  const page = [INTRODUCTION, ...ROW_KINDS.map(sectionOf)].join('\n\n');
  const options = { ...(await resolveConfig(PAGE)), filepath: PAGE };
  await expect(await format(page, options)).toMatchFileSnapshot(PAGE);
});
