import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const NETWORK = {
  regex: '^(node:)?(https?|http2|net|tls|dgram|dns)(/|$)',
  message: 'The app makes no network request.',
};
const ELECTRON = {
  regex: '^electron$',
  message: 'Only main/desktop and the preload use Electron.',
};
const PLATFORM = {
  regex: '^(node:|better-sqlite3$)',
  message: 'This layer has no files, database or operating system.',
};

function layers(names, message, allowTypeImports = false) {
  return { regex: `^(@|(\\.\\./)+)(${names})(/|$)`, message, allowTypeImports };
}

/** A later entry for the same files replaces an earlier one. */
function forbid(files, ...patterns) {
  const rule = ['error', { patterns: [NETWORK, ...patterns] }];
  return { files, rules: { '@typescript-eslint/no-restricted-imports': rule } };
}

const NO_WINDOW = layers('renderer|preload', 'Only the window uses the window’s code.');
const NO_CLI = layers('cli', 'Nothing depends on the command line.');

/** The folders of `src/main`, from the bottom up. Each may import only those before it. */
const MAIN_FOLDERS = [
  'files',
  'jobs',
  'sheets',
  'book',
  'session',
  'people',
  'tables',
  'import',
  'valuation',
  'reconciling',
  'reports',
  'what-if',
  'lab',
  'commands',
  'worker',
  'desktop',
];

/** The same for `src/domain`. */
const DOMAIN_FOLDERS = [
  'basics',
  'facts',
  'terms',
  'risk',
  'holdings',
  'checks',
  'unlikely',
  'ledger',
  'capital',
  'nav',
  'accounts',
  'reconciling',
  'pockets',
  'overview',
  'portfolio',
  'what-if',
  'lab',
];

for (const [layer, folders] of Object.entries({ main: MAIN_FOLDERS, domain: DOMAIN_FOLDERS })) {
  const entries = readdirSync(join(import.meta.dirname, 'src', layer), { withFileTypes: true });
  const unplaced = entries.find((entry) => entry.isDirectory() && !folders.includes(entry.name));
  if (unplaced)
    throw new Error(`Give src/${layer}/${unplaced.name} its place in eslint.config.js.`);
}

const DOMAIN_ONLY = [
  ELECTRON,
  PLATFORM,
  layers('main|cli|renderer|preload', 'The domain depends on no other layer.'),
];

function forbidLaterDomainFolders(folder, index) {
  const later = DOMAIN_FOLDERS.slice(index + 1).join('|');
  // A name is a later folder's only when the path has climbed out of this one.
  return [0, 1, 2].map((depth) => {
    const regex = `^(\\.\\./){${depth + 1}}(${later})(/|$)`;
    const upwards = { regex, message: `domain/${folder} imports only the folders below it.` };
    return forbid([`src/domain/${folder}/${'*/'.repeat(depth)}*.ts`], ...DOMAIN_ONLY, upwards);
  });
}

function forbidLaterFolders(folder, index) {
  const files = [`src/main/${folder}/**`];
  if (folder === 'desktop') return forbid(files, NO_WINDOW, NO_CLI);
  const later = MAIN_FOLDERS.slice(index + 1).join('|');
  const upwards = layers(`(main/)?(${later})`, `main/${folder} imports only the folders below it.`);
  return forbid(files, ELECTRON, NO_WINDOW, NO_CLI, upwards);
}

const LAYER_RULES = [
  forbid(['src/domain/**'], ...DOMAIN_ONLY),
  ...DOMAIN_FOLDERS.slice(0, -1).flatMap(forbidLaterDomainFolders),
  forbid(
    ['src/main/**'],
    ELECTRON,
    NO_WINDOW,
    NO_CLI,
    layers('desktop', 'Commands know no desktop.'),
  ),
  ...MAIN_FOLDERS.map(forbidLaterFolders),
  forbid(['src/cli/**'], ELECTRON, NO_WINDOW),
  forbid(['src/preload/**'], PLATFORM),
  forbid(
    ['src/renderer/**'],
    ELECTRON,
    PLATFORM,
    NO_CLI,
    layers('main', 'The window calls commands, and imports only their types.', true),
    layers('domain(?!/basics/)', 'The window does no finance: call a command.', true),
  ),
];

const KIND_NAME = '/^(contract|bond|security|participation|exchange)$/';
const KIND_OF =
  ':matches([name="kind"], [property.name="kind"], [expression.property.name="kind"])';
const NO_KIND_TESTS = [
  `BinaryExpression[right.value=${KIND_NAME}] > ${KIND_OF}.left`,
  `SwitchStatement:has(> ${KIND_OF}.discriminant) > SwitchCase[test.value=${KIND_NAME}]`,
].map((selector) => ({
  selector,
  message: 'Ask the holding’s kind, through `kindOf`, so that a new kind cannot be left out.',
}));

const NO_CLOCK = 'The domain is given the day, and never reads the clock.';
const PURE_DOMAIN = {
  'no-restricted-properties': [
    'error',
    { object: 'Math', property: 'random', message: 'Use a seeded generator.' },
    { object: 'Date', property: 'now', message: NO_CLOCK },
    { object: 'performance', property: 'now', message: NO_CLOCK },
  ],
  'no-restricted-syntax': [
    'error',
    { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: NO_CLOCK },
    ...NO_KIND_TESTS,
  ],
};

export default defineConfig(
  globalIgnores(['out', 'dist']),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // The type checker finds undefined names, and knows the browser's types.
    rules: { 'no-undef': 'off', 'vue/no-v-html': 'error', 'vue/no-undef-components': 'error' },
  },
  // These send functions to run in the page.
  { files: ['bench/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    rules: { 'no-restricted-globals': ['error', 'fetch', 'XMLHttpRequest', 'WebSocket'] },
  },
  {
    files: ['src/renderer/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Users’ text must stay text.',
        })),
      ],
    },
  },
  { files: ['src/**'], rules: { 'no-restricted-syntax': ['error', ...NO_KIND_TESTS] } },
  { files: ['src/domain/**'], rules: PURE_DOMAIN },
  LAYER_RULES,
);
